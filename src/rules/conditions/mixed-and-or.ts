import type { Condition } from "../../parse/condition.js";
import type { Command } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { eachCondition, quoteNode, spanOfNode } from "./visitors.js";

export const mixedAndOr = defineRule({
  name: "mixed-and-or",
  summary: "`A OR B AND C`, which CMake groups otherwise than C does",
  severity: "warning",
  preset: "recommended",
  create: (context) =>
    eachCondition(context, ({ command, steps, error }) => {
      if (error) return;
      // C's reading is an OR of ANDs, so the two differ just where an AND holds a bare OR.
      for (const step of steps) {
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
