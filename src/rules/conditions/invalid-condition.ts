import { type Condition, CONDITION_KEYWORDS } from "../../parse/condition.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import type { Operand } from "../../semantic/conditions/condition.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { explainMalformed } from "./malformed.js";
import { eachCondition, quoteNode, spanOfNode } from "./visitors.js";

export const invalidCondition = defineRule({
  name: "invalid-condition",
  summary: "A condition that CMake rejects or misreads, such as `a == b` or `!X`",
  severity: "error",
  preset: "recommended",
  fix: "unsafe",
  supersedes: [
    "dead-branch",
    "constant-condition",
    "unquoted-condition-reference",
    "wrong-comparison",
    "misspelled-variable",
  ],
  create: (context) =>
    eachCondition(context, ({ command, steps, operands, error }) => {
      const report = (problem: Problem | undefined): void => problem && context.report(problem);
      const outcome = error ? "CMake stops with an error" : "CMake takes the group for false";
      for (const step of steps) {
        if (step.kind !== "malformed") continue;
        if (!isForNewerCMake(context, command))
          report(explainMalformed(step, command, outcome, context));
        return;
      }
      for (const step of steps) report(groupAsOperand(step, command) ?? lostSubject(step, command));
      for (const operand of operands) report(misreadOperand(operand, command, context));
    }),
});

/** A group gives `0` or `1`, so `DEFINED(X)` asks for a variable of that name. */
function groupAsOperand(step: Condition, command: Command): Problem | undefined {
  if (step.kind !== "unary" && step.kind !== "binary") return undefined;
  const [group, other] =
    step.kind === "unary"
      ? [step.operand]
      : step.right.kind === "group"
        ? [step.right, step.left]
        : [step.left, step.right];
  if (group.kind !== "group" || (other && other.kind !== "word")) return undefined;
  // `(a AND b) EQUAL 1` and `x EQUAL (a AND b)` compare truth values on purpose.
  if (other && /^[01]$/.test(contentOf(command.args[other.first]))) return undefined;
  if (step.operator === "EQUAL" && group.operand.kind !== "word" && !holdsNumber(group, command))
    return undefined;
  return {
    at: spanOfNode(command, group),
    message: `${quoteNode(command, group)} is evaluated first, so \`${step.operator}\` is given \`0\` or \`1\``,
    help:
      group.operand.kind !== "word"
        ? `Repeat \`${step.operator}\` for each alternative.`
        : step.operator === "MATCHES"
          ? "Quote the regular expression."
          : "Drop the parentheses.",
  };
}

function holdsNumber({ first, last }: Condition, { args }: Command): boolean {
  return args.slice(first + 1, last).every(({ text }) => /^(?:\d+|OR)$/.test(text));
}

/** `MATCHES x` with nothing before it is false, for the sake of references that vanish. */
function lostSubject(step: Condition, command: Command): Problem | undefined {
  if (step.kind !== "false" || step.last <= step.first) return undefined;
  return {
    at: spanOfNode(command, step),
    message: `${quoteNode(command, step)} has nothing to match, so it is always false`,
  };
}

/** Outside references, whose names are not the condition's text. */
const FOREIGN_SIGN = /[=!<>]=|&&|\|\||[=<>]/;

function misreadOperand(
  operand: Operand,
  command: Command,
  context: Context<unknown>,
): Problem | undefined {
  const { argument, operator, side, other, quoted } = operand;
  if (!operand.lookedUp) return undefined;
  const { text } = argument;
  const isTruth = operator === "";
  const fix = (meant: string): Pick<Problem, "at" | "help" | "fix"> => ({
    at: argument,
    help: didYouMean(meant),
    fix: conditionFix(context, command, replace(argument, meant)),
  });

  if (
    /^"?\$<[A-Z_\d]+[:>].*>?"?$/.test(text) &&
    text.includes(">") &&
    isFixedWord(other, operator)
  ) {
    return {
      at: argument,
      message: `${quote(text)} is plain text here: generator expressions are evaluated after all conditions`,
      help: "Test a variable, or move the condition into the generator expression.",
    };
  }
  if (quoted) return undefined;
  if (/^(?:ENV|CACHE)\{.+\}$/.test(text)) {
    const outcome = isTruth ? "it is always false" : "its own text is compared";
    const message = `A condition does not look up ${quote(text)}, so ${outcome}`;
    return { message, ...fix(isTruth && text[0] === "E" ? `DEFINED ${text}` : `"$${text}"`) };
  }
  if (/^![\w$]/.test(text) && side !== "right" && operator !== "IN_LIST") {
    const message = `\`!\` does not negate: ${quote(text)} is taken for a name that no variable has`;
    const problem = { message, ...fix(`NOT ${text.slice(1)}`) };
    return command.args[operand.at - 1]?.text === "NOT" ? { ...problem, fix: undefined } : problem;
  }
  if (!isTruth) return undefined;
  const sign = text.includes("$<") ? undefined : FOREIGN_SIGN.exec(text)?.[0];
  if (sign) {
    return {
      at: argument,
      message: `${quote(sign)} is not an operator: ${quote(text)} is one name, and always false`,
      help: "Write the comparison with spaces and a keyword, such as `STREQUAL`, `EQUAL`, `AND` or `OR`.",
    };
  }
  // These are also common names of inputs.
  const mayBeInput = /^(?:TARGET|TEST|COMMAND|POLICY|DIAGNOSTIC)$/.test(text);
  if (CONDITION_KEYWORDS.has(text) && !mayBeInput && !context.variables.writes.has(text))
    return {
      at: argument,
      message: `${quote(text)} lacks an operand, so it is taken for a name and is false`,
    };
  return undefined;
}

/** A variable may hold the text of a generator expression, but a plain word is its result. */
function isFixedWord(other: Operand | undefined, operator: string): boolean {
  if (!other) return operator === "";
  const text = other.text ?? "";
  return operator !== "IN_LIST" && (other.quoted ? /^\w+$/ : /^(?:\d+|Debug|Release)$/).test(text);
}
