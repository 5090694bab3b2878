import { contentOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { replace } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const literalQuotes = defineRule({
  name: "literal-quotes",
  summary: 'Quotes inside an argument, as in `-DDIR="${dir}"`, where no shell takes them off',
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: ["legacy-unquoted-argument"],
  create: (context) => ({
    command(command) {
      if (!command.args.some(({ kind }) => kind === "legacy")) return;
      const found = findQuoted(command);
      if (found.length === 0) return;
      // One fix does for all that the call has.
      const [{ argument, outcome }] = found;
      context.report({
        at: argument,
        message: `The quotes in ${quote(argument.text)} are part of the argument, so ${outcome}`,
        help: `Put them around the whole argument: ${quote(requoted(argument))}.`,
        fix: {
          safe: false,
          edits: found.map((each) => replace(each.argument, requoted(each.argument))),
        },
      });
    },
  }),
});

/** The words between the last keyword and an argument. */
interface Section {
  readonly keyword: string;
  readonly words: Set<string>;
}

const KEYWORD = /^(?:[A-Z_]*(?:COMMAND|ARGS)|ENVIRONMENT|CMAKE_FLAGS)$/;

function findQuoted({ id, args }: Command): { argument: Argument; outcome: string }[] {
  const isVerbatim = args.some(({ text }) => text === "VERBATIM");
  let section: Section = { keyword: "", words: new Set() };
  return args.flatMap((argument) => {
    const { kind, text } = argument;
    const outcome = kind === "legacy" && outcomeOf(text, id, section, isVerbatim);
    if (KEYWORD.test(text)) section = { keyword: text, words: new Set() };
    else section.words.add(contentOf(argument));
    return outcome ? { argument, outcome } : [];
  });
}

/** `NAME="value"`, perhaps with `-D` and a type. */
const ASSIGNMENT = /^(-D)?[\w.]+(?::[A-Z]+)?="([^"]+)"$/;
/** These commands start the program themselves, with no shell between. */
const STARTS_PROGRAM = /^(?:execute_process|add_test)$/;

/** What goes wrong, if the quotes are not meant to reach a shell or to make a string for C. */
function outcomeOf(
  text: string,
  id: string,
  { keyword, words }: Section,
  isVerbatim: boolean,
): string | undefined {
  if (id.endsWith("_compile_definitions"))
    return /^\$<.*>:"\w+">$/.test(text) ? "they become part of the macro's name" : undefined;
  const [, isDefinition, value] = ASSIGNMENT.exec(text) ?? [];
  if (value === undefined) return undefined;
  if (keyword === "ENVIRONMENT")
    return words.size === 0 ? "they stay in the variable's value" : undefined;
  if (!isDefinition) return undefined;
  if (keyword === "CMAKE_ARGS" || keyword === "CMAKE_CACHE_ARGS")
    return "they stay in the value that the other project gets";
  if (!words.has("${CMAKE_COMMAND}") || words.has("-E")) return undefined;
  if (STARTS_PROGRAM.test(id) || (id.startsWith("add_custom_") && isVerbatim))
    return "they stay in the value that CMake gets";
  // The shell takes the quotes off, but then keeps the backslash that CMake puts before a space.
  return id.startsWith("add_custom_") && /\$\{/.test(value)
    ? "a value with a space in it arrives with a backslash"
    : undefined;
}

function requoted({ text }: Argument): string {
  return `"${text.replaceAll('"', "")}"`;
}
