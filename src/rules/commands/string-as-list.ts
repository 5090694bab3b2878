// One quoted string with spaces where CMake wants several arguments.
import { contentOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isListOfWords } from "../../semantic/variables/lists.js";
import { forEachGroup } from "../../spec/mismatches.js";
import type { Context, Fix } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

/** A path may hold spaces too, so the second word must look like an option or a script. */
const PROGRAM_WITH_ARGUMENTS =
  /^(?:\$\{\w+\}|\$<TARGET_FILE:[^ ]+>|[a-z][\w.+-]*)(?: +[a-z]+)* +(?:--?[A-Za-z]|\$\{\w+_DIR\}\/)|^(?:\$\{\w+_(?:EXECUTABLE|COMMAND|PROGRAM)\}|git|echo|make|python3?) +\S/;

export function checkCommandLines(context: Context, command: Command): void {
  const call = context.call(command)!;
  forEachGroup(call.root, ({ section, items }) => {
    if (section.layout !== "command-line") return;
    const first = items.find(
      (item) => typeof item === "number" && call.slots[item]?.max === Infinity,
    );
    const program = typeof first === "number" ? command.args[first] : undefined;
    if (program?.kind !== "quoted" || !PROGRAM_WITH_ARGUMENTS.test(contentOf(program))) return;
    context.report({
      kind: "command-line",
      at: program,
      message: `${quote(program.text)} is one argument, so all of it is taken for the name of the program`,
      help: "Give the program and each of its arguments separately.",
      fix: unquoted(program),
    });
  });
}

export function checkOptionLists(context: Context, options: readonly Argument[]): void {
  for (const option of options) {
    if (option.kind !== "quoted") continue;
    // `-x c++` and `-include a.h` break in the same way as two options do.
    if (
      !/^(?:-[\w=+,.-]+ +-[A-Za-z]|\/[A-Za-z][\w:-]* +\/[A-Za-z][\w:-]*(?: |$)|-(?:include|isystem|arch|x|Xclang|Xlinker|framework|mllvm|z) +\S)/.test(
        contentOf(option),
      )
    )
      continue;
    context.report({
      kind: "options",
      at: option,
      message: `${quote(option.text)} is one option, so the compiler gets it in quotes and does not know it`,
      help: 'Give the options separately, or write `"SHELL:..."` to keep them together.',
      fix: unsafeFix(replace(option, `"SHELL:${option.text.slice(1)}`)),
    });
  }
}

const LIST_VARIABLE =
  /^CMAKE_(?:(?:MODULE|PREFIX|INCLUDE|LIBRARY|PROGRAM|FIND_ROOT)_PATH|REQUIRED_INCLUDES|(?:INSTALL|BUILD)_RPATH|CONFIGURATION_TYPES|OSX_ARCHITECTURES)$/;

/** `set(CMAKE_MODULE_PATH "${CMAKE_MODULE_PATH} dir")` and `string(APPEND CMAKE_MODULE_PATH " dir")`. */
export function checkSpacedList(context: Context, { id, args }: Command): void {
  if (id === "string" && args[0]?.text !== "APPEND") return;
  const [name, value] = id === "set" ? args : args.slice(1, 3);
  if (value?.kind !== "quoted") return;
  const text = contentOf(value);
  const self = `\${${name.text}}`;
  const isSpaced =
    id === "set" ? text.includes(`${self} `) || text.includes(` ${self}`) : text.startsWith(" ");
  if (!isSpaced || !(LIST_VARIABLE.test(name.text) || isListOfWords(name.text, context))) return;
  context.report({
    kind: "spaces",
    at: value,
    message: `${quote(name.text)} is a list, so a space in ${quote(value.text)} joins two entries into one`,
    help: `Write \`list(APPEND ${name.text} <entry>)\`.`,
  });
}

function unquoted(argument: Argument): Fix | undefined {
  const text = contentOf(argument);
  return /["'\\;#()|&<>\n]/.test(text) ? undefined : unsafeFix(replace(argument, text));
}
