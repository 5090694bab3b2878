import type { Command } from "../../parse/tree.js";
import { bareName, type Operand } from "../../semantic/conditions/condition.js";
import { passedValues } from "../../semantic/conditions/values.js";
import {
  isBoolean,
  isVariableAt,
  setsBoolean,
  writesSeenBy,
} from "../../semantic/conditions/variables.js";
import { isPlatformFlag } from "../../spec/platforms.js";
import { type Context, defineRule } from "../rule.js";
import { replace } from "../shared/edits.js";
import { setHere } from "../shared/setters.js";
import { quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { eachOperand } from "./visitors.js";

export const accidentalDereference = defineRule({
  name: "accidental-dereference",
  summary: "A bare word that is meant as text but names a variable, as in `STREQUAL MSVC`",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  supersedes: ["dead-branch", "constant-condition"],
  create: (context) =>
    eachOperand(context, (operand, { command }) => {
      const { operator, side, other, argument } = operand;
      const word =
        operator === "STREQUAL" || (operator === "IN_LIST" && side === "left")
          ? bareName(operand)
          : undefined;
      // An unquoted reference is looked up too, so it still equals the word that it expands to.
      if (!word || !other || (operator === "STREQUAL" && other.expands)) return;
      if (!isVariableAt(command, word, context) || !isMeantAsText(word, other, command, context))
        return;
      context.report({
        at: argument,
        message: `${quote(word)} is also a variable, so its value is compared wherever it is set, not the word`,
        help: `Write \`"${word}"\`.`,
        fix: conditionFix(context, command, replace(argument, `"${word}"`)),
        related: setHere(writesSeenBy(command, word, context)[0]),
      });
    }),
});

function isMeantAsText(
  word: string,
  other: Operand,
  command: Command,
  context: Context<unknown>,
): boolean {
  const name = other.quoted ? /^"\$\{(\w+)\}"$/.exec(other.argument.text)?.[1] : bareName(other);
  if (!name || isBoolean(name) || isSwitch(name, command, context)) return false;
  const known = context.flow.variable(command, name)?.known ?? [];
  const values = [
    ...known.flatMap((value) => value?.split(";")),
    ...passedValues(name, command, context),
  ];
  if (values.includes(word) && /^[A-Z]/.test(word)) return true;
  // Two switches may be compared, as in `A STREQUAL CACHED_A`.
  if (
    values.some((value) => value && isBoolean(value)) ||
    (name.includes(word) && !isPlatformFlag(word))
  )
    return false;
  return (
    isSwitch(word, command, context) &&
    (other.side === "left" ||
      other.operator === "IN_LIST" ||
      other.quoted ||
      (isPlatformFlag(word) && isVariableAt(command, name, context)))
  );
}

function isSwitch(name: string, command: Command, context: Context<unknown>): boolean {
  const writes = writesSeenBy(command, name, context);
  return writes.length === 0 ? isPlatformFlag(name) : writes.every(setsBoolean);
}
