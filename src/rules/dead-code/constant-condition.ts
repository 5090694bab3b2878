import type { Block } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import {
  isAboutRelease,
  isAboutRow,
  isGenerated,
  isLastCase,
  isPresenceGuard,
  isResultCheck,
  isSecondGuard,
} from "../../semantic/conventions/precautions.js";
import { isFatalMessage } from "../../symbols/exits.js";
import { type Context, defineRule } from "../rule.js";
import { quoteCall } from "../shared/text.js";
import { adviceOf, explanationOf } from "./reasons.js";

export const constantCondition = defineRule({
  name: "constant-condition",
  summary: "A condition that always holds",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  options: {
    allowLiteral: {
      type: "boolean",
      default: false,
      description: "Accept a condition that a constant turns on, as in if(TRUE)",
    },
  },
  create: (context) => ({
    block(block) {
      // After any but the last clause there is a dead branch, which its own rule reports.
      const { head } = block.clauses.at(-1)!;
      if (head.id !== "if" && head.id !== "elseif" && head.id !== "while") return;
      const branch = context.flow.branch(head);
      if (!branch?.taken || branch.skipped) return;
      if (head.id === "while" ? mayLeave(block, context) : isLastCase(block, branch.reasons))
        return;
      if (head.id !== "while" && branch.reasons.length === 0 && context.options.allowLiteral)
        return;
      if (isSecondGuard(branch.reasons, context.source) || isGenerated(context.source)) return;
      if (isAboutRow(branch.reasons, context.blocks) || isAboutRelease(branch.reasons)) return;
      // Such files repeat one pattern for each component, whatever is known of it.
      if (context.files.roleOf(context.source) === "package-config") return;
      const loop = head.id === "while";
      if (!loop && (isPresenceGuard(block, branch.reasons) || isResultCheck(branch.reasons)))
        return;
      const { because, related } = explanationOf(branch.reasons, head);
      context.report({
        at: head,
        message: `${quoteCall(head)} is always true${loop ? ", so the loop never ends" : ""}${because}`,
        help: loop
          ? "Change the condition's variables in the loop, or leave it with `break()`."
          : adviceOf(
              branch.reasons,
              `Fix the condition, or ${head.id === "if" ? "remove the test" : "write `else()`"}.`,
            ),
        related,
      });
    },
  }),
});

/** A macro may hold the `break()`. */
function mayLeave({ clauses }: Block, { signatures }: Pick<Context, "signatures">): boolean {
  let found = false;
  forEachCommand(clauses[0].body, (command) => {
    found ||=
      /^(?:break|return|cmake_language|include)$/.test(command.id) ||
      isFatalMessage(command) ||
      signatures(command.id)?.origin !== "builtin";
  });
  return found;
}
