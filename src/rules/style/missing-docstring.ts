import { markerOf } from "../../format/markers.js";
import { type Comment, isComment, isDefinition, type Statement } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { describeDefinition } from "../shared/definitions.js";

const EMPTY = /^#(?:\[=*\[\s*\]=*\])?\s*$/;

export const missingDocstring = defineRule({
  name: "missing-docstring",
  summary: "A function or macro with no comment directly above it",
  severity: "warning",
  preset: "strict",
  kinds: ["missing", "empty"],
  create: (context) => ({
    body(statements) {
      statements.forEach((node, index) => {
        if (node.kind !== "block" || !isDefinition(node)) return;
        const { head } = node.clauses[0];
        const comments = commentsAbove(statements, index, head.before, context.blocks.length === 0);
        if (comments.some(({ text }) => !EMPTY.test(text))) return;
        const empty = comments.length > 0;
        context.report({
          at: head.args[0] ?? head,
          kind: empty ? "empty" : "missing",
          message: `The ${describeDefinition(node)} has ${empty ? "an empty" : "no"} comment above it`,
          help: "Say what it does and what its arguments are, with no blank line after the comment.",
        });
      });
    },
  }),
});

/** The comments that have lines to themselves, up to a blank line, apart from those addressed to us. */
function commentsAbove(
  statements: readonly Statement[],
  index: number,
  gap: string,
  topLevel: boolean,
): Comment[] {
  const comments: Comment[] = [];
  for (let at = index - 1; at >= 0 && !/\n[^]*\n/.test(gap); at--) {
    const node = statements[at];
    if (!isComment(node) || !(node.before.includes("\n") || (topLevel && at === 0))) break;
    if (!markerOf(node.text) && !/^#+\s*cmakelint-/.test(node.text)) comments.push(node);
    gap = node.before;
  }
  return comments;
}
