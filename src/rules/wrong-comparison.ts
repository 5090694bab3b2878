import { contentOf, soleReferenceOf } from "../parse/references.js";
import type { Command } from "../parse/tree.js";
import { alternativesOf, builtinValues } from "./conditions/builtin-values.js";
import {
  bareName,
  eachOperand,
  type Operand,
  quoteNode,
  spanOfNode,
  type Test,
} from "./conditions/condition.js";
import { conditionFix } from "./conditions/fix.js";
import { heldText, holdsName, textByName } from "./conditions/values.js";
import { isBoolean, isNeverSet, isVariableAt, writesSeenBy } from "./conditions/variables.js";
import { type Context, defineRule, type Problem } from "./rule.js";
import { insert, replace } from "./shared/edits.js";
import { didYouMean, nearest } from "./shared/spelling.js";
import { quote } from "./shared/text.js";

export const wrongComparison = defineRule({
  name: "wrong-comparison",
  summary: "A test that does not suit its operands, such as `EQUAL` on text or `LESS` on versions",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["text", "version", "value", "alternative", "truth"],
  supersedes: ["dead-branch", "constant-condition"],
  create: (context) =>
    eachOperand(context, (operand, test) => {
      const { operator, side, other } = operand;
      const problem =
        operator === ""
          ? wrongTruth(operand, test, context)
          : side === "right" && other
            ? (wrongOperator(other, operand, test.command, context) ??
              impossibleValue(other, operand, test.command, context) ??
              impossibleValue(operand, other, test.command, context))
            : undefined;
      if (problem) context.report(problem);
    }),
});

/** The variable that an operand reads, as `X`, `${X}` or `"${X}"`. */
function variableOf(operand: Operand): string | undefined {
  const content = contentOf(operand.argument);
  if (operand.text === undefined && content.startsWith("${") && soleReferenceOf(operand.argument))
    return content.slice(2, -1);
  return !operand.quoted && /^[A-Za-z_]/.test(content) ? content : undefined;
}

const NUMERIC = /^(?:LESS|GREATER|EQUAL)/;

function wrongOperator(
  left: Operand,
  right: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  const { operator, parent } = right;
  const problem = (kind: string, outcome: string, meant: string): Problem => ({
    at: spanOfNode(command, parent!),
    kind,
    message: `\`${operator}\` ${outcome}`,
    help: didYouMean(meant),
    fix: conditionFix(context, command, replace(command.args[right.at - 1], meant)),
  });
  const whole = (): string => quoteNode(command, parent!);

  if (NUMERIC.test(operator)) {
    if (isText(left, command, context) || isText(right, command, context))
      return problem("text", `compares numbers, so ${whole()} is always false`, `STR${operator}`);
    if ((isVersion(left, right) || isVersion(right, left)) && !isAncientCMakeCheck(left, right))
      return problem(
        "version",
        `reads a version as a decimal number, in which 3.10 is below 3.9 and a third part is lost`,
        `VERSION_${operator}`,
      );
  }
  const number = [left, right].find(({ text }) => /^\d+(?:\.\d+)*$/.test(text ?? ""))?.text;
  if (number && /^STR(?:LESS|GREATER)/.test(operator) && !/^\d{8,}$/.test(number)) {
    const order = operator.slice("STR".length);
    return problem(
      "version",
      `compares letter by letter, so in ${whole()} 10 comes before 9`,
      number.includes(".") ? `VERSION_${order}` : order,
    );
  }
  return undefined;
}

const TEXT_VARIABLE =
  /^(?:CMAKE_(?:BUILD_TYPE|GENERATOR|INSTALL_PREFIX|\w*(?:_COMPILER_ID|SYSTEM_NAME|SYSTEM_PROCESSOR))|(?:CMAKE|CMAKE_CURRENT|PROJECT)_(?:SOURCE|BINARY|LIST)_DIR|(?:CMAKE_)?PROJECT_NAME)$/;

function isNumber(text: string): boolean {
  return /^\s*[-+]?(?:\.?\d|inf|nan)/i.test(text);
}

function isText(operand: Operand, command: Command, context: Context): boolean {
  const { text } = operand;
  const name = variableOf(operand);
  if (name === undefined)
    return (
      text !== undefined &&
      !isNumber(text) &&
      !(/^\w+$/.test(text) && isVariableAt(command, text, context))
    );
  if (TEXT_VARIABLE.test(name)) return true;
  if (bareName(operand) && isNeverSet(name, context))
    return operand.side === "right" && (isBoolean(name) || /^[A-Za-z][a-z]+$/.test(name));
  const value = operand.expands ? undefined : context.facts.variable(command, name);
  const texts = value?.uncertain.length === 0 ? value.known : [];
  return texts.some(Boolean) && texts.every((known) => !known || !isNumber(known));
}

function isVersion({ argument, operator, side }: Operand, other: Operand): boolean {
  const content = contentOf(argument);
  if (/^\d+(?:\.\d+){2,}$|^\$\{\w*MAJOR\w*\}\.\$\{\w+\}/i.test(content)) return true;
  if (!/^\d+\.\d+$/.test(content) || !/VERSION|_VER(?![A-Z])/i.test(other.argument.text))
    return false;
  // Below 5.0 and from 5.0 on are the same for a number and for a version.
  const isBound = side === "right" ? /^(?:LESS|GREATER_EQUAL)$/ : /^(?:GREATER|LESS_EQUAL)$/;
  return !(content.endsWith(".0") && isBound.test(operator));
}

/** As in the files that `install(EXPORT)` writes. No CMake 2 has a minor version above 8. */
function isAncientCMakeCheck(left: Operand, right: Operand): boolean {
  return /CMAKE_(?:MAJOR_)?VERSION/.test(left.argument.text) && /^2\.\d$/.test(right.text ?? "");
}

/** A value that one of CMake's variables never has, but that is close to one which it does. */
function impossibleValue(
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

function wrongTruth(operand: Operand, test: Test, context: Context): Problem | undefined {
  const { command } = test;
  return (
    loneAlternative(operand, command, context) ??
    quotedText(operand, command, context) ??
    numberAsSwitch(operand, test, context)
  );
}

/** `x STREQUAL "a" OR "b"` */
function loneAlternative(
  { at, text, quoted, argument }: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  if (text === undefined || command.args[at - 1]?.text !== "OR" || !(quoted || /^\d+$/.test(text)))
    return undefined;
  let from = at;
  while (command.args[from - 1]?.text === "OR") from -= 2;
  const [subject, operator] = [command.args[from - 2], command.args[from - 1]];
  if (
    !subject ||
    !/^(?:STREQUAL|EQUAL|MATCHES)$/.test(operator.text) ||
    (!quoted && (operator.text !== "EQUAL" || /^[01]$/.test(text)))
  )
    return undefined;
  const comparison = `${subject.text} ${operator.text} `;
  return {
    at: argument,
    kind: "alternative",
    message: `${quote(argument.text)} is tested for truth on its own, and not compared with ${quote(subject.text)}`,
    help: didYouMean(comparison + argument.text),
    fix: conditionFix(context, command, insert(argument.start, comparison)),
  };
}

/** In quotes, only a true constant or a number is true. */
function quotedText(
  { argument, quoted }: Operand,
  command: Command,
  context: Context,
): Problem | undefined {
  const reference = quoted ? soleReferenceOf(argument) : undefined;
  if (!reference?.name) return undefined;
  const { name, namespace } = reference;
  const held =
    namespace === "env"
      ? textByName(name)
      : holdsName(name, command, context)
        ? undefined
        : heldText(name, command, context);
  if (!held) return undefined;
  return {
    at: argument,
    kind: "truth",
    message: `${quote(argument.text)} is false when it is ${held}: of quoted texts, only a true constant or a number is true`,
    help: `Write ${quote(namespace === "env" ? `DEFINED ENV{${name}}` : name)}.`,
  };
}

/** An index or a part of a version, for which 0 is a value like any other. */
function numberAsSwitch(
  operand: Operand,
  { command, operands }: Test,
  context: Context,
): Problem | undefined {
  const name = bareName(operand);
  if (!name) return undefined;
  const family = /^(.*VER\w*_)(?:MINOR|PATCH|MICRO)$|^(.*_)(?:MINOR|PATCH)_VERSION$/i.exec(name);
  const prefix = family?.[1] ?? family?.[2];
  if (
    prefix &&
    command.args[operand.at - 1]?.text === "AND" &&
    operands.some(
      ({ text, operator }) => operator === "" && text?.startsWith(prefix) && /MAJOR/i.test(text),
    )
  ) {
    return {
      at: operand.argument,
      kind: "truth",
      message: `${quote(name)} is false for a version in which that part is 0`,
      help: `Write ${quote(`DEFINED ${name}`)}.`,
    };
  }
  const writes = operand.parent?.kind === "not" ? [] : writesSeenBy(command, name, context);
  const isIndex = ({ id, args }: Command): boolean =>
    (id === "string" || id === "list") && args[0].text === "FIND";
  if (writes.length === 0 || !writes.every((write) => isIndex(write.command))) return undefined;
  if (operands.some(({ text, operator }) => text === name && operator !== "")) return undefined;
  return {
    at: operand.argument,
    kind: "truth",
    message: `${quote(name)} is an index: it is true when nothing was found (-1), and false for the first place (0)`,
    help: `Write ${quote(`${name} GREATER -1`)}.`,
  };
}
