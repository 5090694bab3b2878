import {
  type Change,
  CONDITION,
  type Kind,
  parametersAt,
  replaced,
  rewrite,
  type Shape,
  where,
} from "./plant.js";

const emptyElseif: Shape = ({ command }) =>
  command.id === "else" ? [replaced(command, "elseif()")] : undefined;

/** The body of a function that returns early becomes that of a macro. */
const returnInMacro: Shape = ({ command, text, blocks }) => {
  const [definition] = blocks;
  if (command.id !== "return" || definition?.type !== "function") return undefined;
  const rename = ({ start, name }: { start: number; name: string }, to: string): Change =>
    replaced({ start, end: start + name.length }, to, false);
  return [
    rename(definition.clauses[0].head, "macro"),
    replaced(command, text),
    rename(definition.closer!, "endmacro"),
  ];
};

export const CONDITION_KINDS: readonly Kind[] = [
  {
    name: "bad-if-syntax",
    realBugs: 6,
    shapes: {
      "infix NOT": rewrite(
        CONDITION,
        /\bNOT\s+([^\s()]+)\s+(STREQUAL|EQUAL|MATCHES)\b/,
        "%1 NOT %2",
      ),
      "!": rewrite(CONDITION, /\bNOT\s+(?=\w+\s*(?:\)|AND|OR))/, "!"),
      "lower case": rewrite(CONDITION, /(?<=[\s(])(?:AND|OR|NOT)(?=\s)/, ([word]) =>
        word.toLowerCase(),
      ),
      "C operator": rewrite(
        CONDITION,
        /(?<=\s)(?:STREQUAL|AND|OR)(?=\s)/,
        ([word]) => ({ AND: "&&", OR: "||" })[word] ?? "==",
      ),
      "lost operator": rewrite(CONDITION, /\s(?:AND|OR)(?=\s)/, ""),
    },
  },
  { name: "empty-elseif", realBugs: 4, shapes: { "for else": emptyElseif } },
  {
    name: "wrong-comparison",
    realBugs: 4,
    shapes: {
      "EQUAL on text": rewrite(CONDITION, /\bSTREQUAL(?=\s+"[A-Za-z])/, "EQUAL"),
      "LESS on a version": rewrite(
        CONDITION,
        /\bVERSION_(LESS|GREATER|EQUAL)(?=\w*\s+"?\d+\.\d)/,
        "%1",
      ),
      "Clang without AppleClang": rewrite(
        CONDITION,
        /(?<=COMPILER_ID\}?"?\s+)MATCHES(?=\s+"?Clang"?[\s)])/,
        "STREQUAL",
      ),
      "version part as a truth value": rewrite(
        CONDITION,
        /\bDEFINED\s+(\w*VERSION_(?:MINOR|PATCH|TWEAK))\b/,
        "%1",
      ),
    },
  },
  {
    name: "if-double-deref",
    realBugs: 3,
    shapes: {
      "bare word": rewrite(
        CONDITION,
        /(?<=STREQUAL\s+)"(\w+)"/,
        ([, word], { subject }) =>
          (/^(?:MSVC|WIN32|APPLE|UNIX|CYGWIN|ANDROID)$/.test(word) || subject.assigned.has(word)) &&
          word,
      ),
      reference: rewrite(
        CONDITION,
        /(?<=[\s(])CMAKE_\w+_COMPILER_ID(?=\s+(?:STREQUAL|MATCHES)\s+"?MSVC)/,
        "${%0}",
      ),
    },
  },
  {
    name: "macro-arg-as-var",
    realBugs: 3,
    shapes: {
      condition: rewrite(
        CONDITION,
        /(?<=[\s(])(?<!(?:DEFINED|EXISTS|TARGET|COMMAND|MATCHES|IN_LIST)\s+)("?)\$\{(\w+)\}\1(?=[\s)])/,
        ([, , name], site) => parametersAt(site, "macro").includes(name) && name,
      ),
      ARGN: where(
        ({ blocks }) => blocks[0]?.type === "macro",
        rewrite(/^foreach$/, /(?<=\(\s*\w+\s+)\$\{ARGN\}(?=\s*\))/, "IN LISTS ARGN"),
      ),
    },
  },
  {
    name: "undefined-vs-empty",
    realBugs: 1,
    shapes: {
      input: rewrite(
        CONDITION,
        /(?<=\()NOT\s+(?:DEFINED\s+)?([A-Z]\w+_\w+)(?=\s*\))/,
        ([, name], { subject }) =>
          subject.referenced.has(name) && !subject.assigned.has(name) && `${name} STREQUAL ""`,
      ),
    },
  },
  {
    name: "if-env",
    realBugs: 1,
    shapes: {
      "lost DEFINED or $": rewrite(CONDITION, /(?<=[\s(])(?:DEFINED\s+|\$)(?=ENV\{\w+\}[\s)])/, ""),
    },
  },
  {
    name: "and-or-precedence",
    realBugs: 1,
    shapes: {
      "lost parentheses": rewrite(
        CONDITION,
        /(?<=\sAND\s+)\(([^()]+\sOR\s[^()]+)\)|(?<=\sOR\s+)\(([^()]+\sAND\s[^()]+)\)/,
        "%1%2",
      ),
    },
  },
  { name: "return-in-macro", realBugs: 1, shapes: { "function made a macro": returnInMacro } },
];
