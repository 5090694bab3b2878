import { memo } from "../../common/memo.js";
import { nearest } from "../../common/spelling.js";
import { argumentText } from "../../parse/print.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { alternativesOf, builtinValues } from "../../semantic/conditions/builtin-values.js";
import { bareName, type Operand, variableOf } from "../../semantic/conditions/condition.js";
import { isVariableAt, writesSeenBy } from "../../semantic/conditions/variables.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import type { Context, Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";

/** A value that one of CMake's variables never has, but that is close to one which it does. */
export function impossibleValue(
  subject: Operand,
  literal: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  const { operator, text, argument } = literal;
  const name =
    text !== undefined && subject.lookedUp && /^(?:STREQUAL|EQUAL|MATCHES)$/.test(operator)
      ? variableOf(subject)
      : undefined;
  const set = name === undefined ? undefined : builtinValues(name);
  if (
    !set ||
    text === undefined ||
    (literal.lookedUp && bareName(literal) && isVariableAt(command, text, context))
  )
    return undefined;
  const isRegex = operator === "MATCHES";
  if (!isRegex && /[|*^$]/.test(text)) {
    return {
      at: argument,
      kind: "value",
      message: `\`${operator}\` takes ${quote(text)} as plain text, which ${quote(name!)} never is`,
      help: didYouMean("MATCHES"),
      fix:
        literal.side === "right"
          ? conditionFix(context, command, replace(command.args[literal.at - 1], "MATCHES"))
          : undefined,
    };
  }
  const tested = command.args.map(contentOf).join(" ");
  for (const word of isRegex ? alternativesOf(text) : [text]) {
    if (set.values.some((value) => (isRegex ? value.includes(word) : value === word))) continue;
    const meant =
      set.mistaken.get(word.toLowerCase()) ??
      (/^\d+$/.test(word) ? undefined : nearest(word, set.values, word.length < 5 ? 0 : 1));
    // With the right spelling beside it, the wrong one does no harm.
    if (!meant || new RegExp(`\\b${meant}\\b`).test(tested)) continue;
    if (!set.mistaken.has(word.toLowerCase()) && isForNewerCMake(context, command)) continue;
    if (
      writesSeenBy(command, name!, context).some((write) =>
        write.command.args.some((value) => contentOf(value) === word),
      )
    )
      continue;
    return {
      at: argument,
      kind: "value",
      message: `CMake never sets ${quote(name!)} to ${isRegex ? "a text with " : ""}${quote(word)}`,
      help: didYouMean(meant),
      fix: conditionFix(context, command, replace(argument, argument.text.replace(word, meant))),
    };
  }
  return undefined;
}

const knowsAppleClang = memo(({ text }: Source) => text.includes("AppleClang"));

/** `STREQUAL "Clang"` in a test for every compiler that is like GCC, or for the one on macOS. */
export function missedAppleClang(
  subject: Operand,
  literal: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  if (literal.operator !== "STREQUAL" || literal.text !== "Clang") return undefined;
  if (!/^CMAKE_(?:C|CXX)_COMPILER_ID$/.test(variableOf(subject) ?? "")) return undefined;
  const condition = argumentText(command);
  // Apple numbers its releases in its own way, so a test of the version leaves it out on purpose.
  if (/VERSION|NOT APPLE/.test(condition) || knowsAppleClang(context.source)) return undefined;
  if (
    !/GNU\w*"? OR |OR \S+ \w+ "?GNU|OR CMAKE_COMPILER_IS_GNU|\bAPPLE AND|AND APPLE\b/.test(
      condition,
    )
  )
    return undefined;
  if (context.flow.policy(command, 25)?.join() !== "NEW") return undefined;
  return {
    at: literal.argument,
    kind: "value",
    message: "The compiler of macOS calls itself `AppleClang`, so this test leaves it out",
    help: didYouMean('MATCHES "Clang"'),
    fix: conditionFix(context, command, replace(command.args[literal.at - 1], "MATCHES")),
  };
}
