import { dirname } from "node:path";
import { isDefinition } from "../../src/parse/tree.js";
import { compareVersions } from "../../src/spec/version.js";
import { pick } from "../random.js";
import {
  ANY,
  anyTypo,
  CONDITION,
  inserted,
  type Kind,
  misspelled,
  replaced,
  rewrite,
  type Shape,
  siblingsOf,
  where,
} from "./plant.js";
import type { Site } from "./subject.js";

/** Whether the project may run there with a CMake that is older than the version. */
function allowsOlder({ subject, blocks, source, command }: Site, version: string): boolean {
  const around = source.text.slice(blocks[0]?.start ?? command.start, command.end);
  return compareVersions(subject.minimum, version) < 0 && !/CMAKE_\w*VERSION|POLICY/.test(around);
}

function newerOperator(version: string, pattern: RegExp, replacement: string): Shape {
  return where((site) => allowsOlder(site, version), rewrite(CONDITION, pattern, replacement));
}

/** Adds one of the lines, each of which comes after the version that it needs. */
function newerLine(...lines: string[]): Shape {
  return (site, random) => {
    const [version, ...words] = pick(lines, random).split(" ");
    const suits = site.command.id === "set" && allowsOlder(site, version);
    return suits ? [inserted(site.command, words.join(" "))] : undefined;
  };
}

const MAY_BE_EMPTY = /^(?:ENV\{\w+\}|\{CMAKE_BUILD_TYPE\}|\{\w*VERSION_(?:PATCH|TWEAK)\})$/;

/** The environment, the build type, an optional part of a version, an input, or a cache entry with no default. */
function mayBeEmpty(reference: string, { source }: Site): boolean {
  if (MAY_BE_EMPTY.test(reference)) return true;
  const name = reference.slice(1, -1);
  const origin = String.raw`(?:OUTPUT_VARIABLE|file\s*\((?:READ|STRINGS)\s+\S+)\s+${name}\b|set\s*\(${name}\s+""\s+CACHE`;
  return new RegExp(origin, "i").test(source.text);
}

function unquoted(ids: RegExp, pattern: RegExp): Shape {
  return rewrite(
    ids,
    pattern,
    ([, reference], site) => mayBeEmpty(reference, site) && `$${reference}`,
  );
}

const REGEX_ARGUMENT = String.raw`(?<=(?:MATCHES|REGEX(?:\s+MATCH\w*|\s+REPLACE)?)\s+"[^"]*)`;
const inRegex = (pattern: RegExp, replacement: string): Shape =>
  rewrite(/^(?:if|elseif|string|file)$/, new RegExp(REGEX_ARGUMENT + pattern.source), replacement);

/** Drops the only `include` of a module in the project. The first call that needs it is the bug. */
const droppedInclude: Shape = ({ command, subject, source }) => {
  const module =
    command.id === "include"
      ? /^(?:Check\w+|CMakeDependentOption|GenerateExportHeader)$/.exec(command.args[0].text)?.[0]
      : undefined;
  if (!module) return undefined;
  const includes = subject.sites.filter(
    (site) => site.command.id === "include" && site.command.args[0].text === module,
  );
  const user = subject.sites.find(
    (site) =>
      site.source === source &&
      site.command.start > command.end &&
      site.command.id.replaceAll("_", "") === module.toLowerCase(),
  );
  if (includes.length > 1 || !user) return undefined;
  return [replaced(command, "", false), replaced(user.command, user.text)];
};

/** A check takes over the result variable of the one before it. */
const reusedResult: Shape = (site) => {
  const { command, text } = site;
  if (!/^check_(?:c|cxx|include|function|symbol|library)_/.test(command.id)) return undefined;
  const before = siblingsOf(site).findLast(
    ({ id, end }) => id === command.id && end < command.start,
  );
  const [own, other] = [command, before].map((check) => check?.args.at(-1)?.text ?? "");
  if (own === other || !/^\w+$/.test(own) || !/^\w+$/.test(other)) return undefined;
  return [replaced(command, text.replace(new RegExp(`${own}(?=\\s*\\)$)`), other))];
};

function wrongPath(ids: RegExp, pattern: RegExp): Shape {
  return rewrite(ids, pattern, ([path], site, random) => {
    const { source, subject, blocks } = site;
    const exists = (name: string): boolean =>
      subject.project.host.kind(`${dirname(source.path)}/${name}`) !== undefined;
    if (!source.path.endsWith("/CMakeLists.txt") || !exists(path)) return undefined;
    if (blocks.some(isDefinition)) return undefined;
    const changed = anyTypo(path, random);
    return !exists(changed) && changed;
  });
}

export const COMMAND_KINDS: readonly Kind[] = [
  {
    name: "newer-than-minimum",
    realBugs: 9,
    shapes: {
      VERSION_GREATER_EQUAL: newerOperator("3.7", /\bVERSION_(?:GREATER|LESS)\b/, "%0_EQUAL"),
      GREATER_EQUAL: newerOperator("3.7", /\b(?:GREATER|LESS)\b/, "%0_EQUAL"),
      command: newerLine(
        "3.13 add_link_options(-s)",
        "3.12 add_compile_definitions(PLANTED)",
        "3.20 cmake_path(SET planted a/b)",
      ),
      "sub-command or keyword": newerLine(
        "3.15 list(PREPEND planted a)",
        "3.12 file(GLOB planted CONFIGURE_DEPENDS *.c)",
        "3.18 find_program(PLANTED planted REQUIRED)",
        "3.19 execute_process(COMMAND planted COMMAND_ERROR_IS_FATAL ANY)",
      ),
      policy: newerLine("3.13 cmake_policy(SET CMP0077 NEW)", "3.24 cmake_policy(SET CMP0135 NEW)"),
    },
  },
  {
    name: "unquoted-empty",
    realBugs: 8,
    shapes: {
      condition: unquoted(CONDITION, /"\$((?:ENV)?\{\w+\})"(?=\s+(?:STREQUAL|EQUAL|VERSION_\w+))/),
      string: unquoted(
        /^string$/,
        /(?<=\(\s*(?:TOUPPER|TOLOWER|STRIP|LENGTH|FIND|SUBSTRING)\s+)"\$((?:ENV)?\{\w+\})"/,
      ),
      replacement: unquoted(
        /^string$/,
        /(?<=^string\s*\(\s*(?:REGEX|REPLACE)\s[^]*\s\w+\s+)"\$((?:ENV)?\{\w+\})"(?=\s*\)$)/i,
      ),
      path: unquoted(
        /^(?:file|get_filename_component)$/,
        /(?<=\(\s*(?:TO_\w+|\w*[a-z]\w*|\w+_DIR)\s+)"\$((?:ENV)?\{\w+\})"(?=\s+\w)/,
      ),
    },
  },
  {
    name: "bad-signature",
    realBugs: 7,
    shapes: {
      "lost scope": rewrite(
        /^target_(?:include_directories|compile_\w+|sources)$/,
        /(?<=\(\s*\S+)\s+(?:PRIVATE|PUBLIC|INTERFACE)(?=\s)/,
        "",
      ),
      "short CACHE": rewrite(/^set$/, /(?<=\sCACHE)\s+[A-Z]+\s+"[^"]*"(?=\s*\)$)/, ""),
      "lost argument": rewrite(
        /^(?:get_target_property|get_filename_component|configure_file|math|check_symbol_exists|check_include_file)$/,
        /(?<=\(\s*\S+(?:\s+\S+)?)\s+(?!@ONLY|COPYONLY|IMMEDIATE)[^\s()"]+(?=\s*\)$)/,
        "",
      ),
      "lost keyword": rewrite(
        /^set_(?:target_properties|tests_properties|property)$/,
        /\s+PROPERT(?:Y|IES)(?=\s)/,
        "",
      ),
      "misspelled keyword": rewrite(
        /^(?:install|execute_process|add_custom_command|add_test|list|string|file)$/,
        /(?<=[\s(])(?:DESTINATION|WORKING_DIRECTORY|OUTPUT_VARIABLE|DEPENDS|APPEND|REPLACE|REMOVE_ITEM|GLOB)(?=\s)/,
        ([word], site, random) => misspelled(word, anyTypo, site, random),
      ),
      "misspelled command": rewrite(
        /^(?!(?:else)?if$|else$|foreach$|while$|function$|macro$)/,
        /^\w{6,}/,
        ([word], site, random) => misspelled(word, anyTypo, site, random),
      ),
    },
  },
  {
    name: "regex-mistake",
    realBugs: 6,
    shapes: {
      "Perl digit": inRegex(/\[0-9\]/, "\\\\d"),
      "Perl space": inRegex(/\[(?: \\t|\\t )\]/, "\\\\s"),
      "repeated capture": where(
        ({ text }) => /\\\\1/.test(text),
        inRegex(/(?<!\([^"]*)\((\[[^\]]+\])\+\)/, "(%1)+"),
      ),
      "accidental range": inRegex(/(?<=\[[^\]]*[a-z9Z_])\](?=[+*])/, "+-~]"),
      "ungrouped alternative": inRegex(/\[([A-Z])([a-z])\](?=[a-z])/, "%1|%2"),
      "single backslash": inRegex(/(?<!\\)\\\\\./, "\\."),
    },
  },
  {
    name: "message-mode",
    realBugs: 4,
    shapes: {
      FATAL: rewrite(/^message$/, /(?<=\(\s*)FATAL_ERROR/, "FATAL"),
      ERROR: rewrite(/^message$/, /(?<=\(\s*)(?:FATAL|SEND)_ERROR/, "ERROR"),
      WARN: rewrite(/^message$/, /(?<=\(\s*)WARNING/, "WARN"),
      typo: rewrite(
        /^message$/,
        /(?<=\(\s*)(?:FATAL_ERROR|WARNING|STATUS)/,
        ([word], site, random) => misspelled(word, anyTypo, site, random),
      ),
    },
  },
  { name: "missing-include", realBugs: 4, shapes: { "dropped include": droppedInclude } },
  {
    name: "list-vs-string",
    realBugs: 3,
    shapes: {
      "list(APPEND)": rewrite(
        /^set$/,
        /^set\s*\(\s*(CMAKE_\w+_FLAGS\w*)\s+"\$\{\1\}\s+([^"]+)"\s*\)$/i,
        'list(APPEND %1 "%2")',
      ),
      "lost quotes": rewrite(
        /^set$/,
        /(?<=\(\s*(CMAKE_\w+_FLAGS\w*)\s+)"(\$\{\1\}\s+[^"()#]+)"(?=\s*\))/,
        "%2",
      ),
      "quoted command line": rewrite(
        /^(?:add_custom_\w+|execute_process)$/,
        /(?<=\sCOMMAND\s+)([^\s"()]+) (-[^\s"()]+)(?=[\s)])/,
        '"%1 %2"',
      ),
    },
  },
  {
    name: "parse-error",
    realBugs: 3,
    shapes: {
      "else without parentheses": rewrite(/^else$/, /\s*\(\s*\)/, ""),
      "lost parenthesis": rewrite(ANY, /\)$/, ""),
      "bad escape": rewrite(
        /^(?:set|message|string)$/,
        /(?<=^[^"]*"[^"]*\w)\/(?=[a-mo-qsu-z])/,
        "\\",
      ),
    },
  },
  {
    name: "bad-path",
    realBugs: 3,
    shapes: {
      input: wrongPath(
        /^(?:configure_file|include|add_subdirectory)$/,
        /(?<=\(\s*"?(?:\$\{CMAKE_CURRENT_SOURCE_DIR\}\/)?)\w[\w./-]*(?=["\s)])/,
      ),
      "relative test": rewrite(
        CONDITION,
        /(?<=(?:EXISTS|IS_DIRECTORY)\s+"?)\$\{(?:CMAKE_CURRENT|CMAKE|PROJECT)_(?:SOURCE|LIST)_DIR\}\//,
        "",
      ),
    },
  },
  { name: "cache-result-reused", realBugs: 2, shapes: { "same result": reusedResult } },
];
