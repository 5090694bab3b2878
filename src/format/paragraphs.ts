// Calls on neighbouring lines, whose words may be in columns.
import type { Statement } from "../parse/tree.js";
import { type CallContext, openingWidth, planCall } from "./call.js";
import type { Row } from "./columns.js";
import { hasBlankLine } from "./output.js";
import { rowOf } from "./rows.js";

/** The statements around `body[at]` that no blank line and no block parts from it. */
export function paragraphAround(body: readonly Statement[], at: number): Statement[] {
  const joinsAbove = (below: number): boolean => {
    const node = body[below];
    return node.kind !== "block" && body[below - 1].kind !== "block" && !hasBlankLine(node.before);
  };
  let [start, end] = [at, at + 1];
  while (start > 0 && joinsAbove(start)) start--;
  while (end < body.length && joinsAbove(end)) end++;
  return body.slice(start, end);
}

/** A row for each call that takes one line, with the comment that trails it. */
export function rowsOfParagraph(
  paragraph: readonly Statement[],
  depth: number,
  context: CallContext,
): Row[] {
  const { options } = context.output;
  const beforeParen = options.lineWidth - depth * options.indentWidth - 1;
  return paragraph.flatMap((node, at) => {
    if (node.kind !== "command") return [];
    const plan = planCall(node, depth, context);
    if (plan && (plan.broken || plan.closesApart)) return [];
    const row = rowOf(node.items, openingWidth(node, options), beforeParen);
    const next = paragraph.at(at + 1);
    // Each comment has a `)` before it, so that has no say in which ones line up.
    const trails = next?.kind === "line-comment" && !next.before.includes("\n");
    return row && trails ? { ...row, cells: [...row.cells, next] } : (row ?? []);
  });
}
