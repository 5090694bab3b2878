import { builtinVariable } from "../../src/spec/variables.js";
import { pick } from "../random.js";
import {
  ANY,
  anyTypo,
  CONDITION,
  inserted,
  type Kind,
  misspelled,
  parametersAt,
  replaced,
  rewrite,
  type Shape,
  siblingsOf,
  type Slip,
  TYPOS,
  where,
} from "./plant.js";
import type { Site } from "./subject.js";

const READ =
  /(?<=(?<!\\)\$\{)\w+(?=\})|(?<=^(?:else)?if\s*\((?:NOT )?)\w+(?=\s*(?:\)|AND|OR|STREQUAL|MATCHES))/i;
const REFERENCE = /(?<![\\{])\$\{(\w+)\}/;
const FIRST_ARGUMENT = /(?<=^\w+\s*\(\s*)\w+(?=\s)/;

const isBuiltin = (name: string): boolean => builtinVariable(name)?.documented ?? false;
const isParameter = (name: string, site: Site): boolean =>
  [...parametersAt(site, "function"), ...parametersAt(site, "macro")].includes(name);
const isOwn = (name: string, site: Site): boolean =>
  !isBuiltin(name) && (site.subject.assigned.has(name) || isParameter(name, site));
const isVariable = (name: string, site: Site): boolean => isBuiltin(name) || isOwn(name, site);
const isRead = (name: string, site: Site): boolean =>
  isOwn(name, site) && site.subject.referenced.has(name);

function slipIn(
  ids: RegExp,
  place: RegExp,
  suits: (name: string, site: Site) => boolean,
  slip: Slip,
): Shape {
  return rewrite(
    ids,
    place,
    ([name], site, random) => suits(name, site) && misspelled(name, slip, site, random),
  );
}

const wrongCase: Slip = (name) =>
  /[a-z]/.test(name)
    ? name.toUpperCase()
    : name.replace(/[A-Z]{2,}/, (word) => word[0] + word.slice(1).toLowerCase());
const lostPrefix: Slip = (name) => name.replace(/^[A-Za-z\d]+_(?=\w+_)/, "");
const swappedWords: Slip = (name) => name.replace(/(?<=_)([^_]+)_([^_]+)$/, "$2_$1");

function malformed(text: string): Shape {
  return rewrite(
    ANY,
    REFERENCE,
    ([, name], site) => isVariable(name, site) && text.replace("X", name),
  );
}

/** Group 1 is the name. */
function bare(ids: RegExp, pattern: RegExp): Shape {
  return rewrite(ids, pattern, ([, name], site) => isVariable(name, site) && name);
}

function dereferenced(ids: RegExp, pattern: RegExp): Shape {
  return rewrite(ids, pattern, ([name], site) => isVariable(name, site) && `\${${name}}`);
}

const lostParentScope = (name: RegExp): Shape =>
  where(
    ({ blocks, command }) =>
      blocks.some(({ type }) => type === "function") && name.test(command.args[0]?.text),
    rewrite(/^set$/, /\s+PARENT_SCOPE(?=\s*\)$)/, ""),
  );

function keywordRead(change: (prefix: string, keyword: string) => string): Shape {
  return rewrite(ANY, READ, ([name], { blocks, source, command, subject }) => {
    const before = source.text.slice(blocks[0]?.start ?? command.start, command.start);
    const [, prefix] =
      /cmake_parse_arguments\s*\(\s*(?:PARSE_ARGV\s+\d+\s+)?"?(\w+)/i.exec(before) ?? [];
    if (!prefix || !name.startsWith(`${prefix}_`) || subject.assigned.has(name)) return undefined;
    const changed = change(prefix, name.slice(prefix.length + 1));
    return subject.assigned.has(changed) ? undefined : changed;
  });
}

/** Moves an option that is on by default below the first block of its file that tests it. */
const lateOption: Shape = ({ command, text, blocks, source }) => {
  if (command.id !== "option" || blocks.length > 0 || !/^(?:ON|TRUE)$/.test(command.args[2]?.text))
    return undefined;
  const name = command.args[0].text;
  const user = source.tree.body.find(
    (node) =>
      node.kind === "block" &&
      node.start > command.end &&
      node.clauses[0].head.args.some((argument) => argument.text === name),
  );
  if (user?.kind !== "block") return undefined;
  const { head } = user.clauses[0];
  const end = { start: user.end, end: user.end };
  return [
    replaced(command, "", false),
    replaced(head, source.text.slice(head.start, head.end)),
    replaced(end, `\n${text}`),
  ];
};

/** Moves a command that changes a target above the one that creates it. */
const earlyTarget: Shape = (site) => {
  const { command, text } = site;
  if (!/^(?:target_\w+|set_target_properties|add_dependencies)$/.test(command.id)) return undefined;
  const creator = siblingsOf(site).find(
    ({ id, args, end }) =>
      /^add_(?:library|executable)$/.test(id) &&
      end < command.start &&
      args[0].text === command.args[0].text,
  );
  return creator && [inserted(creator, text), replaced(command, "", false)];
};

/** The second of two neighbours that build up a variable starts it afresh. */
const forgottenAppend: Shape = (site) => {
  const { command, source } = site;
  const extension =
    /^(?:set\s*\(\s*(\w+)\s+("?)\$\{\1\}\s*|(?:list|string)\s*\(\s*APPEND\s+(\w+)\s+)/i.exec(
      site.text,
    );
  if (!extension) return undefined;
  const name = extension[1] ?? extension[3];
  const siblings = siblingsOf(site);
  const before = siblings[siblings.indexOf(command) - 1];
  if (!before || source.text.slice(before.end, command.start).trim() !== "") return undefined;
  const [target, value] = before.args.slice(before.args[0]?.text === "APPEND" ? 1 : 0);
  if (
    !/^(?:set|list|string)$/.test(before.id) ||
    target?.text !== name ||
    !value ||
    value.text === '""'
  )
    return undefined;
  return [
    replaced(command, `set(${name} ${extension[2] ?? ""}${site.text.slice(extension[0].length)}`),
  ];
};

const CONFIGURATIONS = ["DEBUG", "RELEASE", "RELWITHDEBINFO", "MINSIZEREL"];

export const VARIABLE_KINDS: readonly Kind[] = [
  {
    name: "undefined-var-read",
    realBugs: 11,
    shapes: {
      "swapped letters": slipIn(ANY, READ, isOwn, TYPOS["swapped letters"]),
      "lost letter": slipIn(ANY, READ, isOwn, TYPOS["lost letter"]),
      "stray letter": slipIn(ANY, READ, isOwn, TYPOS["stray letter"]),
      "wrong case": slipIn(ANY, READ, isOwn, wrongCase),
      "lost prefix": slipIn(ANY, READ, isOwn, lostPrefix),
      "swapped words": slipIn(ANY, READ, isOwn, swappedWords),
      "lost underscore": rewrite(
        ANY,
        READ,
        ([name], site) => isParameter(name, site) && name.replace(/^_+/, ""),
      ),
    },
  },
  {
    name: "misspelled-builtin",
    realBugs: 8,
    shapes: {
      read: slipIn(ANY, READ, isBuiltin, anyTypo),
      write: slipIn(/^(?:set|option)$/, FIRST_ARGUMENT, isBuiltin, anyTypo),
      "lost underscore": slipIn(ANY, READ, isBuiltin, (name) => name.replace(/_(?=[^_]+$)/, "")),
      property: slipIn(
        /^set_(?:target_properties|property)$/,
        /(?<=\sPROPERT(?:Y|IES)\s+)[A-Z_]+(?=\s)/,
        () => true,
        anyTypo,
      ),
    },
  },
  {
    name: "malformed-var-ref",
    realBugs: 8,
    shapes: Object.fromEntries(
      ["{X}", "$X", "$(X)", "$(X}", "$[X}", "$X}", "${X"].map((text) => [text, malformed(text)]),
    ),
  },
  {
    name: "missing-deref",
    realBugs: 8,
    shapes: {
      "file test": bare(
        CONDITION,
        /(?<=(?:EXISTS|IS_DIRECTORY|IS_ABSOLUTE)\s+"?)\$\{(\w+)\}(?=["\s)/])/,
      ),
      loop: bare(/^foreach$/, /(?<=\(\s*\w+\s+)\$\{(\w+)\}(?=\s*\))/),
      "generator expression": bare(ANY, /(?<=\$<BOOL:)\$\{(\w+)\}(?=>)/),
      "value of set": bare(/^set$/, /(?<=\w\s+)\$\{(\w+)\}(?=[\s)])/),
      "other argument": bare(
        /^(?:add_(?:library|executable|subdirectory)|target_\w+|include_directories|install|string|list|file)$/,
        /(?<=[\s(])\$\{(\w+)\}(?=[\s)])/,
      ),
    },
  },
  {
    name: "copy-paste-wrong-var",
    realBugs: 5,
    shapes: {
      configuration: rewrite(
        /^set$/,
        /(?<=\(\s*(\w+_)(DEBUG|RELEASE|RELWITHDEBINFO|MINSIZEREL)\s+"?\$\{)\1\2(?=\})/,
        ([, stem, own], _, random) =>
          stem +
          pick(
            CONFIGURATIONS.filter((other) => other !== own),
            random,
          ),
      ),
      language: rewrite(/^set$/, /(?<=\(\s*CMAKE_CXX_FLAGS\s+"\$\{CMAKE_)CXX(?=_FLAGS\})/, "C"),
      "self-assignment": rewrite(/^set$/, /(?<=\(\s*(\w+)\s+"?\$\{)\w+(?=\}"?\s*\))/, "%1"),
      version: rewrite(ANY, /(?<=\$\{(\w*MAJOR\w*)\}\.\$\{)\w*MINOR\w*/, "%1"),
    },
  },
  {
    name: "misspelled-var-write",
    realBugs: 4,
    shapes: {
      set: slipIn(/^set$/, FIRST_ARGUMENT, isRead, anyTypo),
      option: slipIn(/^option$/, FIRST_ARGUMENT, isOwn, anyTypo),
      append: slipIn(/^list$/, /(?<=APPEND\s+)\w+(?=\s)/, isRead, anyTypo),
      "stray brace": rewrite(/^set$/, FIRST_ARGUMENT, "%0}"),
    },
  },
  {
    name: "extra-deref",
    realBugs: 4,
    shapes: {
      DEFINED: rewrite(
        CONDITION,
        /(?<=DEFINED\s+)(?:(ENV\{\w+\})|(\w+))(?=[\s)])/,
        ([, environment, name]) => (environment ? `$${environment}` : `\${${name}}`),
      ),
      "IN LISTS": rewrite(/^foreach$/, /(?<=IN\s+LISTS\s+)\w+(?=[\s)])/, "${%0}"),
      IN_LIST: dereferenced(CONDITION, /(?<=IN_LIST\s+)\w+(?=[\s)])/),
      list: dereferenced(/^list$/, /(?<=\(\s*[A-Z_]+\s+)\w+(?=[\s)])/),
    },
  },
  {
    name: "missing-parent-scope",
    realBugs: 3,
    shapes: { "fixed name": lostParentScope(/^\w+$/), "computed name": lostParentScope(/\$/) },
  },
  {
    name: "parse-args-prefix",
    realBugs: 2,
    shapes: {
      "wrong prefix": keywordRead(
        (prefix, keyword) => `${prefix === "ARG" ? "ARGS" : "ARG"}_${keyword}`,
      ),
      "no prefix": keywordRead((_, keyword) => keyword),
    },
  },
  {
    name: "use-before-definition",
    realBugs: 2,
    shapes: { option: lateOption, target: earlyTarget },
  },
  {
    name: "stray-character",
    realBugs: 2,
    shapes: {
      comma: rewrite(
        /^(?:set|option|list|add_library|add_executable|target_link_libraries)$/,
        /(?<=^[^"]*[\s(])[\w./]+(?=\s+[^\s)])/,
        "%0,",
      ),
      quotes: rewrite(/^(?:if|elseif|set)$/, /(?<=^[^"]*\s)"(\w+)"/, "“%1”"),
    },
  },
  { name: "overwritten-value", realBugs: 1, shapes: { "forgotten append": forgottenAppend } },
];
