import { countBefore } from "../../common/lists.js";
import { contentOf, soleReferenceOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { bareName, type Operand, type Test } from "../../semantic/conditions/condition.js";
import { heldText, holdsName, textByName } from "../../semantic/conditions/values.js";
import { writesSeenBy } from "../../semantic/conditions/variables.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Context, Problem } from "../rule.js";
import { insert } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";

/** An operand that is tested for truth, although it is no switch. */
export function wrongTruth(operand: Operand, test: Test, context: Context): Problem | undefined {
  const { command } = test;
  return (
    loneAlternative(operand, command, context) ??
    repeatedAlternative(operand, command) ??
    quotedText(operand, command, context) ??
    numberAsSwitch(operand, test, context)
  );
}

/** `A OR A`, where the second was meant to be another name. */
function repeatedAlternative({ at, argument }: Operand, { args }: Command): Problem | undefined {
  const joins = (index: number): boolean => /^(?:AND|OR)$/.test(args[index]?.text ?? "");
  const isRepeat = joins(at - 1) && args[at - 2]?.text === argument.text;
  const isSame = (index: number): boolean =>
    !args[index] || args[index].kind === "paren" || args[index].text === args[at - 1].text;
  if (!isRepeat || !isSame(at - 3) || !isSame(at + 1)) return undefined;
  return {
    at: argument,
    kind: "alternative",
    message: `${quote(argument.text)} stands on both sides of ${quote(args[at - 1].text)}, so the second changes nothing`,
    help: "Write the name that was meant, or remove it.",
  };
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
      ? (textByName(name) ?? textByUse(argument, command, context))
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

/** The body hands the value on or builds on it, which it would not do with a mere switch. */
function textByUse(argument: Argument, head: Command, { source }: Context): string | undefined {
  const { sites } = symbolsOf(source);
  const first = sites[countBefore(sites, ({ command }) => command.start <= head.start)];
  if (first?.enclosing?.clause.head !== head || first.command.id === "message") return undefined;
  return first.command.args.some(({ text }) => text.includes(contentOf(argument)))
    ? "a path or a word"
    : undefined;
}
