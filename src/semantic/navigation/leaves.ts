import { memo } from "../../common/memo.js";
import type { Source } from "../../parse/source.js";
import {
  type Block,
  type Command,
  isComment,
  type Span,
  type Statement,
} from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";

export type Leaf = Exclude<Statement, Block>;

/** All that a file consists of, in source order, with each block taken apart. */
export const leavesOf = memo((source: Source): readonly Leaf[] =>
  source.tree.body.flatMap(flatten),
);

function flatten(node: Statement): Leaf[] {
  if (node.kind !== "block") return [node];
  const leaves = node.clauses.flatMap(({ head, body }) => [head, ...body.flatMap(flatten)]);
  return node.closer ? [...leaves, node.closer] : leaves;
}

/** Each block of a file by the command that opens it, in source order. */
export const blocksOf = memo((source: Source): ReadonlyMap<Command, Block> => {
  const within = (body: readonly Statement[]): Block[] =>
    body.flatMap((node) =>
      node.kind === "block" ? [node, ...node.clauses.flatMap((clause) => within(clause.body))] : [],
    );
  return new Map(within(source.tree.body).map((block) => [block.clauses[0].head, block]));
});

/** The last leaf that starts at or before the offset. It may end before it. */
export function leafFrom(source: Source, offset: number): Leaf | undefined {
  const leaves = leavesOf(source);
  return leaves[lastFrom(leaves, offset, (leaf) => leaf)];
}

/** A cursor at either end of a span touches it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The text of the comments right above the command that starts at an offset, without their marks. */
export function commentAbove(source: Source, start: number): string {
  const leaves = leavesOf(source);
  const lines: string[] = [];
  for (let at = lastFrom(leaves, start, (leaf) => leaf); at > 0; at--) {
    const above = leaves[at - 1];
    const isAdjacent = leaves[at].before.split("\n").length === 2;
    const startsLine = at === 1 || above.before.includes("\n");
    if (!isComment(above) || !isAdjacent || !startsLine) break;
    const marks = above.kind === "line-comment" ? /^#+ ?/ : /^#\[=*\[(?:\.rst:)?|#?\]=*\]$/g;
    lines.unshift(...above.text.replace(marks, "").split(/\r?\n/));
  }
  return lines
    .filter((line) => !/^\s*[-=*#~]{4,}\s*$|^cmakelint-/.test(line))
    .join("\n")
    .trim();
}
