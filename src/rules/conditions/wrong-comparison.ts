import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { bareName, type Operand, variableOf } from "../../semantic/conditions/condition.js";
import { isBoolean, isNeverSet, isVariableAt } from "../../semantic/conditions/variables.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { didYouMean } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { eachOperand, quoteNode, spanOfNode } from "./visitors.js";
import { wrongTruth } from "./wrong-truth.js";
import { impossibleValue, missedAppleClang, patternAsText, switchAsText } from "./wrong-value.js";

export const wrongComparison = defineRule({
  name: "wrong-comparison",
  summary: "A test that does not suit its operands, such as `EQUAL` on text or `LESS` on versions",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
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
              impossibleValue(operand, other, test.command, context) ??
              patternAsText(operand, test.command, context) ??
              switchAsText(other, operand, test.command, context) ??
              missedAppleClang(other, operand, test.command, context))
            : undefined;
      if (problem) context.report(problem);
    }),
});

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
    if (isText(left, command, context) || isText(right, command, context)) return undefined;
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
  if (bareName(operand) && isNeverSet(name, command, context))
    return operand.side === "right" && (isBoolean(name) || /^[A-Za-z][a-z]+$/.test(name));
  const value = operand.expands ? undefined : context.flow.variable(command, name);
  const texts = value?.uncertain.length === 0 ? value.known : [];
  return texts.some(Boolean) && texts.every((known) => !known || !isNumber(known));
}

/** `${major}.${minor}` lies on the same side of 5.0 as a number and as a version. */
const TWO_PARTS = /^\$\{\w+\}\.\$\{\w+\}$/;

function isVersion({ argument, operator, side }: Operand, other: Operand): boolean {
  const content = contentOf(argument);
  if (TWO_PARTS.test(content) && /^\d+(?:\.0)?$/.test(other.text ?? "")) return false;
  if (/^\d+(?:\.\d+){2,}$|^\$\{\w*MAJOR\w*\}\.\$\{\w+\}/i.test(content)) return true;
  if (
    !/^\d+\.\d+$/.test(content) ||
    !/VERSION|_VER(?![A-Z])|DEPLOYMENT_TARGET/i.test(other.argument.text)
  )
    return false;
  if (content.endsWith(".0") && TWO_PARTS.test(contentOf(other.argument))) return false;
  // `EQUAL 10.0` accepts every 10.0.x and nothing else, which `VERSION_EQUAL` cannot say.
  if (operator === "EQUAL" && content.endsWith(".0")) return false;
  // Below 5.0 and from 5.0 on are the same for a number and for a version.
  const isBound = side === "right" ? /^(?:LESS|GREATER_EQUAL)$/ : /^(?:GREATER|LESS_EQUAL)$/;
  return !(content.endsWith(".0") && isBound.test(operator));
}

/** As in the files that `install(EXPORT)` writes. No CMake 2 has a minor version above 8. */
function isAncientCMakeCheck(left: Operand, right: Operand): boolean {
  return /CMAKE_(?:MAJOR_)?VERSION/.test(left.argument.text) && /^2\.\d$/.test(right.text ?? "");
}
