import { contentOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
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
      const found = command.args.flatMap((argument, at) => {
        const outcome =
          argument.kind === "legacy" && argument.text.includes('"') && outcomeAt(command, at);
        return outcome ? { argument, outcome } : [];
      });
      if (found.length === 0) return;
      // One fix does for all that the call has.
      const [{ argument, outcome }] = found;
      context.report({
        at: argument,
        message: `The quotes in ${quote(argument.text)} are part of the argument, so ${outcome}`,
        help: `Put them around the whole argument: ${quote(requoted(argument))}.`,
        fix: unsafeFix(...found.map((each) => replace(each.argument, requoted(each.argument)))),
      });
    },
  }),
});

/** `NAME="value"`, perhaps with `-D` and a type. */
const ASSIGNMENT = /^(-D)?[\w.]+(?::[A-Z]+)?="([^"]+)"$/;
/** These commands start the program themselves, with no shell between. */
const STARTS_PROGRAM = /^(?:execute_process|add_test)$/;

/** What goes wrong, if the quotes are not meant to reach a shell or to make a string for C. */
function outcomeAt({ id, args }: Command, at: number): string | undefined {
  const { text } = args[at];
  if (id.endsWith("_compile_definitions"))
    return /^\$<.*>:"\w+">$/.test(text) ? "they become part of the macro's name" : undefined;
  const [, isDefinition, value] = ASSIGNMENT.exec(text) ?? [];
  if (value === undefined) return undefined;
  const start = args
    .slice(0, at)
    .findLastIndex((argument) =>
      /^(?:[A-Z_]*(?:COMMAND|ARGS)|ENVIRONMENT|CMAKE_FLAGS)$/.test(argument.text),
    );
  const keyword = args[start]?.text;
  if (keyword === "ENVIRONMENT")
    return start === at - 1 ? "they stay in the variable's value" : undefined;
  if (!isDefinition) return undefined;
  if (keyword === "CMAKE_ARGS" || keyword === "CMAKE_CACHE_ARGS")
    return "they stay in the value that the other project gets";
  const line = args.slice(start + 1, at).map(contentOf);
  if (!line.includes("${CMAKE_COMMAND}") || line.includes("-E")) return undefined;
  if (
    STARTS_PROGRAM.test(id) ||
    (id.startsWith("add_custom_") && args.some((argument) => argument.text === "VERBATIM"))
  )
    return "they stay in the value that CMake gets";
  // The shell takes the quotes off, but then keeps the backslash that CMake puts before a space.
  return id.startsWith("add_custom_") && /\$\{/.test(value)
    ? "a value with a space in it arrives with a backslash"
    : undefined;
}

function requoted({ text }: Argument): string {
  return `"${text.replaceAll('"', "")}"`;
}
