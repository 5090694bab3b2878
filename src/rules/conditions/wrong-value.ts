import { memo } from "../../common/memo.js";
import { nearest } from "../../common/spelling.js";
import { argumentText } from "../../parse/print.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { isTrueConstant } from "../../parse/truth.js";
import { alternativesOf, builtinValues } from "../../semantic/conditions/builtin-values.js";
import { bareName, type Operand, variableOf } from "../../semantic/conditions/condition.js";
import {
  isBoolean,
  isVariableAt,
  setsBoolean,
  writesSeenBy,
} from "../../semantic/conditions/variables.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { scopeAt, symbolsOf } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import type { Context, Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { quoteNode, spanOfNode } from "./visitors.js";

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
  if (
    /VERSION|NOT APPLE/.test(condition) ||
    knowsAppleClang(context.source) ||
    isForBareMetal(context)
  )
    return undefined;
  if (
    !/GNU\w*"? OR |OR \S+ \w+ "?GNU|OR CMAKE_COMPILER_IS_GNU|\bAPPLE AND|AND APPLE\b/.test(
      condition,
    )
  )
    return undefined;
  if (passesLinkerOptions(command, context.source)) return undefined;
  if (context.flow.policy(command, 25)?.join() !== "NEW") return undefined;
  return {
    at: literal.argument,
    kind: "value",
    message: "The compiler of macOS calls itself `AppleClang`, so this test leaves it out",
    help: didYouMean('MATCHES "Clang"'),
    fix: conditionFix(context, command, replace(command.args[literal.at - 1], "MATCHES")),
  };
}

/** Apple's linker takes other options than that of GCC and Clang does. */
function passesLinkerOptions(head: Command, source: Source): boolean {
  return scopeAt(source, head.start).sites.some(
    ({ command, enclosing }) =>
      enclosing?.clause.head === head && command.args.some(({ text }) => text.includes("-Wl,")),
  );
}

const knowsAppleClang = memo((source: Source): boolean =>
  symbolsOf(source).sites.some(({ command }) =>
    command.args.some(({ text }) => text.includes("AppleClang")),
  ),
);

/** The project has a toolchain for a system called `Generic`, and the file never asks for Apple's. */
function isForBareMetal({ variables, source }: Context): boolean {
  const isGeneric = ({ command }: Use): boolean =>
    command.args.length > 1 && contentOf(command.args[1]) === "Generic";
  if (variables.reads.get("APPLE")?.some(({ scope }) => scope.source === source)) return false;
  return variables.writes.get("CMAKE_SYSTEM_NAME")?.some(isGeneric) ?? false;
}

/** Anchors, alternatives or `.*`: nothing that a variable holds looks like this. */
const PATTERN = /^\^[\w(]|^\(?[\w.-]+(?:\|[\w.-]+)+\)?\$?$|\w\.[*+]|^\.\*\w/;

/** `STREQUAL "^(arm|aarch64)"` */
export function patternAsText(
  literal: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  const { operator, text, side, other, at, argument } = literal;
  if (operator !== "STREQUAL" || side !== "right" || !PATTERN.test(text ?? "")) return undefined;
  const name = variableOf(other!);
  // Code that builds a pattern compares it too, so the variable must be one that CMake fills.
  if (name === undefined || !name.startsWith("CMAKE_") || name.startsWith("CMAKE_MATCH_"))
    return undefined;
  return {
    at: argument,
    kind: "value",
    message: `\`STREQUAL\` takes ${quote(text!)} as plain text, which ${quote(name)} never is`,
    help: didYouMean("MATCHES"),
    fix: conditionFix(context, command, replace(command.args[at - 1], "MATCHES")),
  };
}

/** An option may be `ON`, `TRUE` or `1`, and only a test of its truth takes them all. */
export function switchAsText(
  subject: Operand,
  literal: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  const { operator, text = "", parent } = literal;
  const isNumeric = operator === "EQUAL" && /^[01]$/.test(text);
  const name =
    isNumeric || (operator === "STREQUAL" && /^(?:ON|OFF|TRUE|FALSE|YES|NO)$/i.test(text))
      ? variableOf(subject)
      : undefined;
  const writes = name === undefined ? [] : writesSeenBy(command, name, context);
  const isOption =
    writes.length > 0 &&
    writes.every(setsBoolean) &&
    writes.some((write) => write.command.id === "option");
  const word =
    isNumeric && name !== undefined
      ? context.flow
          .variable(command, name)
          ?.known.find((value) => /^(?:on|true|yes)$/i.test(value ?? ""))
      : undefined;
  if (!isOption && !(word && text === "1")) return undefined;
  // A variable that is also compared with other words has more than two states.
  const comparisons = context.variables.reads
    .get(name!)!
    .filter(({ command }) =>
      command.args.some((each) => each.text === "STREQUAL" || each.text === "MATCHES"),
    );
  if (
    !isNumeric &&
    (comparisons.some(({ command }) => comparesWithWord(command, name!)) ||
      comparisons.find(({ scope }) => scope.source === context.source)?.command !== command)
  )
    return undefined;
  const meant = isTrueConstant(text) ? name! : `NOT ${name}`;
  return {
    at: spanOfNode(command, parent!),
    kind: "truth",
    message: isNumeric
      ? `\`EQUAL\` compares numbers, so ${quoteNode(command, parent!)} is false when ${quote(name!)} is ${quote(word ?? (text === "1" ? "ON" : "OFF"))}`
      : `${quoteNode(command, parent!)} is false for the other spellings of the option's value, such as \`-D${name}=${isTrueConstant(text) ? 1 : 0}\``,
    help: `Write ${quote(meant)}.`,
  };
}

function comparesWithWord({ args }: Command, name: string): boolean {
  return args.some(
    ({ text }, at) =>
      (text === "STREQUAL" || text === "MATCHES") &&
      args[at - 1]?.text.includes(name) &&
      !!args[at + 1] &&
      !isBoolean(contentOf(args[at + 1])),
  );
}
