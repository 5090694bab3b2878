import type { Source } from "../../parse/source.js";
import type { Block } from "../../parse/tree.js";
import {
  isAboutRelease,
  isAboutRow,
  isAssertion,
  isDefault,
  isGenerated,
} from "../../semantic/conventions/precautions.js";
import { defineRule, type Edit } from "../rule.js";
import { removeLines, replace, unsafeFix } from "../shared/edits.js";
import { nameSpan, quoteCall, spanOf } from "../shared/text.js";
import { adviceOf, explanationOf } from "./reasons.js";

export const deadBranch = defineRule({
  name: "dead-branch",
  summary: "A branch or loop whose body runs in no configuration",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  options: {
    allowLiteral: {
      type: "boolean",
      default: false,
      description: "Accept code that a constant turns off, as in if(FALSE)",
    },
  },
  create: (context) => ({
    block(block) {
      if (block.type !== "if" && block.type !== "while") return;
      let decider = block.clauses[0].head;
      for (const [index, { head }] of block.clauses.entries()) {
        const branch = context.flow.branch(head);
        if (branch?.tested) decider = head;
        if (!branch || branch.taken) continue;
        const { reasons } = context.flow.branch(decider)!;
        if (reasons.length === 0 && context.options.allowLiteral && decider.args.length > 0)
          continue;
        if (isDefault(block, reasons, context.source) || isGenerated(context.source)) continue;
        if (isAboutRow(reasons, context.blocks) || isAboutRelease(reasons)) continue;
        if (isAssertion(block, index, reasons, context.source)) continue;
        const { because, related } = explanationOf(reasons, decider);
        const empty = head.id === "elseif" && head.args.length === 0 && branch.tested;
        context.report({
          at: head,
          message: branch.tested
            ? `${quoteCall(head)} is never true, so its body never runs${because}`
            : `${quoteCall(head)} is never reached, as ${quoteCall(decider)} is always true${because}`,
          help: empty
            ? "An empty condition is false. Did you mean `else()`?"
            : adviceOf(reasons, "Fix the condition, or remove the branch."),
          related,
          fix: unsafeFix(
            ...(empty && index === block.clauses.length - 1
              ? [replace(nameSpan(head), "else")]
              : removal(block, index, context.source)),
          ),
        });
      }
    },
  }),
});

function removal(block: Block, index: number, source: Source): Edit[] {
  const { head } = block.clauses[index];
  const closer = block.closer!;
  const next = block.clauses[index + 1]?.head;
  if (index > 0) return [replace({ start: head.start, end: (next ?? closer).start }, "")];
  if (!next) return [removeLines(source, block)];
  if (next.id === "else")
    return [removeLines(source, spanOf(head, next)), removeLines(source, closer)];
  // An `endif` that repeats the old condition would make CMake warn.
  return [replace(spanOf(head, nameSpan(next)), head.name), replace(closer, `${closer.name}()`)];
}
