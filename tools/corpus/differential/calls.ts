import type { Suite } from "./compare.js";
import { type Dice, quoted } from "./dice.js";
import * as values from "./values.js";

const PRELUDE = `cmake_minimum_required(VERSION 4.4)
set(ENV{SOURCE_DATE_EPOCH} 1704067199)
macro(show)
  foreach(name \${ARGN})
    if(DEFINED \${name})
      message(STATUS "\${name}=<\${\${name}}>")
    endif()
  endforeach()
endmacro()
function(show_files directory)
  file(GLOB_RECURSE paths LIST_DIRECTORIES true RELATIVE \${CMAKE_CURRENT_LIST_DIR} \${directory}/*)
  foreach(path IN LISTS paths)
    set(content "a directory")
    if(NOT IS_DIRECTORY \${CMAKE_CURRENT_LIST_DIR}/\${path})
      file(READ \${path} content HEX)
    endif()
    message(STATUS "\${path}: \${content}")
  endforeach()
endfunction()
`;

const SHOWN = "l p u out err CMAKE_MATCH_COUNT CMAKE_MATCH_0 CMAKE_MATCH_1 CMAKE_MATCH_2";
const PARSED = "x_A x_B x_C x_D x_UNPARSED_ARGUMENTS x_KEYWORDS_MISSING_VALUES";
const HASHES = "MD5|SHA1|SHA224|SHA256|SHA384|SHA512|SHA3_224|SHA3_256|SHA3_384|SHA3_512";

/** What `<name>` stands for in a form. */
const HOLES: Readonly<Record<string, (dice: Dice) => string>> = {
  ...values,
  name: (dice) => dice.word("l l l l l l l u"),
  pathname: (dice) => dice.word("p p p p p p p p p p p u"),
  key: (dice) => dice.word("a b 0 0 1 é 7"),
  code: (dice) => dice.word("65 97 59 32 255 200 1 126 0 256 65x"),
  absolute: (dice) => `/${values.path(dice)}`,
  format: (dice) =>
    dice.text(
      [..."aAbBdfHIjmMsSUVwyYzZ%q"].map((name) => `%${name} `),
      4,
    ),
  keywords: (dice) => dice.repeat(0, 2, () => dice.word("A B C D")).join(";"),
  file: (dice) =>
    `DIR/${dice.word("a.txt a.txt a.txt b.c sub sub/ sub/c.txt sub/in new new/n.txt")}`,
  input: (dice) => `DIR/${dice.word("a.txt a.txt a.txt a.txt a.txt b.c new")}`,
  glob: (dice) => `DIR/${dice.word("* *.txt ?.c [ab].* [!a]* */* sub/* s*/*.txt sub a.txt */ x*")}`,
  count: (dice) => dice.word("0 1 2 3 5 9"),
  word: (dice) => dice.pick([..."ABCDABCDxy", "", "x;y", "A;x", "x\\;y", "[x;y]"]),
};

/**
 * The forms of the calls, by family. `a|b` is one of the words, `?` and `*` after a word make it
 * optional or repeated, and words joined by `,` go together.
 */
export const FORMS: Readonly<Record<string, readonly string[]>> = {
  list: [
    "list LENGTH <name> out",
    "list GET <name> <index> <index>? out",
    "list JOIN <name> <text> out",
    "list SUBLIST <name> <index> <index> out",
    "list FIND <name> <element> out",
    "list APPEND|PREPEND <name> <element>*",
    "list INSERT <name> <index> <element> <element>*",
    "list POP_BACK|POP_FRONT <name> out? err? l|p?",
    "list REMOVE_ITEM <name> <element>*",
    "list REMOVE_AT <name> <index> <index>?",
    "list REMOVE_DUPLICATES|REVERSE <name>",
    "list FILTER <name> INCLUDE|EXCLUDE REGEX <regex>",
    "list SORT <name> COMPARE,STRING|FILE_BASENAME|NATURAL? CASE,SENSITIVE|INSENSITIVE? ORDER,ASCENDING|DESCENDING?",
    ...[
      "APPEND|PREPEND <text>",
      "TOLOWER|TOUPPER|STRIP|GENEX_STRIP",
      "REPLACE <regex> <replacement>",
    ].flatMap((action) =>
      ["AT,<index>,<index>?", "FOR <index> <index> <index>?", "REGEX,<regex>?"].map(
        (selector) => `list TRANSFORM <name> ${action} ${selector} OUTPUT_VARIABLE,out?`,
      ),
    ),
  ],
  string: [
    "string FIND <subject> a|b|ab|é out REVERSE?",
    "string FIND <text> <element> out REVERSE?",
    "string REPLACE <element> <text> out <list> <text>*",
    "string APPEND|PREPEND <name> <text>*",
    "string CONCAT out <text>*",
    "string JOIN <text> out <text>*",
    "string TOLOWER|TOUPPER|LENGTH|STRIP|HEX|MAKE_C_IDENTIFIER <text> out",
    "string GENEX_STRIP <text>|<list> out",
    "string SUBSTRING <text> <index> <index> out",
    "string REPEAT <text> <index> out",
    "string COMPARE LESS|GREATER|EQUAL|NOTEQUAL|LESS_EQUAL|GREATER_EQUAL <element> <element> out",
    `string ${HASHES} out <text>`,
    "string ASCII <code> <code>? out",
    "string CONFIGURE <template> out @ONLY? ESCAPE_QUOTES?",
    "string TIMESTAMP out <format>? UTC?",
    "string UUID out NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430c8 NAME <text> TYPE MD5|SHA1 UPPER?",
  ],
  regex: [
    "string REGEX MATCH|MATCHALL <regex> out <subject> <subject>?",
    "string REGEX MATCH|MATCHALL <regex> out <subject>",
    "string REGEX REPLACE <regex> <replacement> out <subject> <subject>?",
    "string REGEX REPLACE <regex> <replacement> out <subject>",
    "string REGEX QUOTE out <regex> <text>?",
  ],
  math: ["math EXPR out <arithmetic> OUTPUT_FORMAT,DECIMAL|HEXADECIMAL?"],
  json: [
    "string JSON out ERROR_VARIABLE err GET|GET_RAW|TYPE|LENGTH <json> <key>? <key>?",
    "string JSON out ERROR_VARIABLE err MEMBER|REMOVE <json> <key>? <key>",
    "string JSON out ERROR_VARIABLE err SET <json> <key>? <key> <json>",
    "string JSON out ERROR_VARIABLE,err? EQUAL|PARTIAL_EQUAL <json> <json>",
    "string JSON out ERROR_VARIABLE,err? STRING_ENCODE <text>",
    "string JSON out GET <json> <key>?",
  ],
  path: [
    "cmake_path GET <pathname> ROOT_NAME|ROOT_DIRECTORY|ROOT_PATH|FILENAME|RELATIVE_PART|PARENT_PATH out",
    "cmake_path GET <pathname> EXTENSION|STEM LAST_ONLY? out",
    "cmake_path HAS_ROOT_NAME|HAS_ROOT_DIRECTORY|HAS_ROOT_PATH|HAS_FILENAME|HAS_EXTENSION <pathname> out",
    "cmake_path HAS_STEM|HAS_RELATIVE_PART|HAS_PARENT_PATH|IS_ABSOLUTE|IS_RELATIVE <pathname> out",
    "cmake_path IS_PREFIX <pathname> <path> NORMALIZE? out",
    "cmake_path COMPARE <path> EQUAL|NOT_EQUAL <path> out",
    "cmake_path SET out NORMALIZE? <path>",
    "cmake_path APPEND|APPEND_STRING <pathname> <path>* OUTPUT_VARIABLE,out?",
    "cmake_path REMOVE_FILENAME|NORMAL_PATH <pathname> OUTPUT_VARIABLE,out?",
    "cmake_path REPLACE_FILENAME <pathname> <path> OUTPUT_VARIABLE,out?",
    "cmake_path REMOVE_EXTENSION <pathname> LAST_ONLY? OUTPUT_VARIABLE,out?",
    "cmake_path REPLACE_EXTENSION <pathname> LAST_ONLY? <path> OUTPUT_VARIABLE,out?",
    "cmake_path RELATIVE_PATH <pathname> BASE_DIRECTORY,<path>? OUTPUT_VARIABLE,out?",
    "cmake_path ABSOLUTE_PATH <pathname> BASE_DIRECTORY,<path>? NORMALIZE? OUTPUT_VARIABLE,out?",
    "cmake_path NATIVE_PATH <pathname> NORMALIZE? out",
    "cmake_path CONVERT <path> TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST out NORMALIZE?",
    "get_filename_component out <path> DIRECTORY|PATH|NAME|EXT|NAME_WE|LAST_EXT|NAME_WLE",
    "get_filename_component out <path> ABSOLUTE|REALPATH BASE_DIR,<path>?",
    "file RELATIVE_PATH out <absolute> <absolute>",
    "file TO_CMAKE_PATH|TO_NATIVE_PATH <path> out",
  ],
  arguments: [
    "separate_arguments out UNIX_COMMAND|WINDOWS_COMMAND|NATIVE_COMMAND <commandLine>",
    "separate_arguments <name>",
    "cmake_parse_arguments x A B C;D <word>* <word>* <word>*",
    "cmake_parse_arguments x <keywords> <keywords> <keywords> <word>* <word>*",
  ],
};

/** `DIR` is a directory of the case's own. */
const FILE_FORMS = [
  "file READ <input> out OFFSET,<count>? LIMIT,<count>? HEX?",
  "file STRINGS DIR/a.txt out LENGTH_MINIMUM,<count>? LENGTH_MAXIMUM,<count>? NEWLINE_CONSUME?",
  "file STRINGS DIR/a.txt out LIMIT_COUNT|LIMIT_INPUT|LIMIT_OUTPUT <count> ENCODING,UTF-8?",
  "file STRINGS <input> out REGEX,<regex>? ENCODING,UTF-8?",
  "file SIZE|MD5|SHA256 <input> out",
  "file WRITE|APPEND <file> <text>*",
  "file TOUCH|TOUCH_NOCREATE|MAKE_DIRECTORY|REMOVE|REMOVE_RECURSE <file> <file>?",
  "file RENAME <file> <file> RESULT,out? NO_REPLACE?",
  "file COPY_FILE <file> <file> RESULT,out? ONLY_IF_DIFFERENT?",
  "file COPY <file> DESTINATION DIR/new|DIR/b.c FILES_MATCHING? PATTERN,*.txt|in,EXCLUDE? REGEX,c?",
  "file GLOB|GLOB_RECURSE out LIST_DIRECTORIES,true|false? <glob> <glob>?",
  "file REAL_PATH <file> out",
  "file CONFIGURE OUTPUT <file> CONTENT <template> @ONLY? NEWLINE_STYLE,LF|CRLF?",
  "configure_file DIR/b.c|<file> <file> COPYONLY|@ONLY|ESCAPE_QUOTES? NEWLINE_STYLE,UNIX|DOS?",
];

/** Each case sets some variables, makes one call, and prints all that the call could change. */
export function callSuite(forms: readonly string[], count: number, dice: Dice): Suite {
  const cases = Array.from({ length: count }, () => {
    const [command, ...form] = dice.pick(forms).split(" ");
    const stray = (): string => dice.pick(["", "err", "1", "OUTPUT_VARIABLE", "NORMALIZE"]);
    const args = dice.damage(
      form.flatMap((word) => fill(word, dice)),
      6,
      stray,
    );
    return [
      ...(dice.chance(25) ? [`cmake_policy(SET ${dice.word("CMP0121 CMP0186")} OLD)`] : []),
      ...(dice.chance(25) ? ['string(REGEX MATCH "(x)(y)" out xy)'] : []),
      `set(l ${quoted(values.list(dice))})`,
      `set(p ${quoted(values.path(dice))})`,
      "set(n l)",
      `${command}(${args.map(quoted).join(" ")})`,
      `show(${command === "cmake_parse_arguments" ? PARSED : SHOWN})`,
    ].join("\n");
  });
  return { prelude: PRELUDE, cases };
}

/** Each case makes a small tree of files, makes one call, and prints the tree. */
export function fileSuite(count: number, dice: Dice): Suite {
  const cases = Array.from({ length: count }, (_, index) => {
    const [command, ...form] = dice.pick(FILE_FORMS).split(" ");
    const content = dice.text([..."aab ;\n\n\t\\", "\r\n", "\r", "é", "\x01"], 12);
    return [
      'set(l "a;\\"b")',
      `file(WRITE DIR/a.txt ${quoted(content)})`,
      `file(WRITE DIR/b.c ${quoted(values.template(dice))})`,
      "file(WRITE DIR/sub/c.txt c)",
      "file(MAKE_DIRECTORY DIR/sub/in)",
      `${command}(${form
        .flatMap((word) => fill(word, dice))
        .map(quoted)
        .join(" ")})`,
      `show(${SHOWN})`,
      "show_files(DIR)",
    ]
      .join("\n")
      .replace(/\bDIR\b/g, `case${index}`);
  });
  return { prelude: PRELUDE, cases };
}

function fill(word: string, dice: Dice): string[] {
  if (word.endsWith("?")) return dice.chance(50) ? fill(word.slice(0, -1), dice) : [];
  if (word.endsWith("*")) return dice.repeat(0, 3, () => fill(word.slice(0, -1), dice)).flat();
  return word.split(",").map((choices) => {
    const choice = dice.pick(choices.split("|"));
    return choice.startsWith("<") ? HOLES[choice.slice(1, -1)](dice) : choice;
  });
}
