import type { Condition } from "../../parse/condition.js";
import type { Command } from "../../parse/tree.js";
import { defineRule, type Problem } from "../rule.js";
import { eachCondition, quoteNode, spanOfNode } from "./visitors.js";

export const mixedAndOr = defineRule({
  name: "mixed-and-or",
  summary: "`AND` and `OR` without parentheses, where CMake groups them otherwise than is meant",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create: (context) =>
    eachCondition(context, ({ command, steps, error }) => {
      if (error) return;
      // C's reading is an OR of ANDs, so the two differ just where an AND holds a bare OR.
      for (const step of steps) {
        if (step.kind === "or" && escapesGuard(step, command))
          return context.report(explainEscape(step, command));
        if (step.kind !== "and") continue;
        // `GCC OR CLANG AND NOT WASM` makes an exception to all before it, as CMake reads it.
        if (step.left.kind === "or" && step.right.kind === "not") continue;
        const or = [step.left, step.right].find(({ kind }) => kind === "or");
        if (or) return context.report({ at: spanOfNode(command, or), ...explain(command, or) });
      }
    }),
});

function explain(command: Command, or: Condition): { message: string; help: string } {
  return {
    message: `CMake evaluates ${quoteNode(command, or)} before the \`AND\` next to it, unlike C`,
    help: "`AND` and `OR` have the same precedence. Add parentheses around the part that is meant to go first.",
  };
}

type Or = Extract<Condition, { kind: "and" | "or" }>;

/** `A AND B OR C`, where `B` and `C` ask about one thing and `A` about another. */
function escapesGuard({ left, right }: Or, command: Command): boolean {
  if (left.kind !== "and") return false;
  const subject = subjectOf(right, command);
  const guard = command.args.slice(left.left.first, left.left.last + 1);
  return (
    subject !== undefined &&
    subject === subjectOf(left.right, command) &&
    !guard.some(({ text }) => text === subject)
  );
}

/** The left side of a comparison, or the operator of a test such as `NOT TARGET a`. */
function subjectOf(node: Condition, command: Command): string | undefined {
  if (node.kind === "group") return subjectOf(node.operand, command);
  if (node.kind === "not")
    return node.operand.kind === "unary" && node.operand.operator === "TARGET"
      ? "TARGET"
      : undefined;
  return node.kind === "binary" && /^(?:STREQUAL|MATCHES|EQUAL)$/.test(node.operator)
    ? command.args[node.first].text
    : undefined;
}

function explainEscape({ left, right }: Or, command: Command): Problem {
  const guard = quoteNode(command, (left as Or).left);
  return {
    at: spanOfNode(command, right),
    message: `${quoteNode(command, right)} makes the condition true by itself, whatever ${guard} is`,
    help: "`AND` and `OR` go from left to right. Put the alternatives in parentheses, or the part before `OR`.",
  };
}
