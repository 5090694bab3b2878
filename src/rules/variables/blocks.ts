import type { Block, Span } from "../../parse/tree.js";
import type { Use } from "./use.js";

/** The blocks of its scope that hold a use, outermost first. A head counts as inside its block. */
export function blocksAround({ scope, start }: Use): Block[] {
  const blocks: Block[] = [];
  let body = scope.definition?.clauses[0].body ?? scope.source.tree.body;
  for (;;) {
    const node = body[lastFrom(body, start, (statement) => statement)];
    if (node?.kind !== "block" || node.end <= start) return blocks;
    blocks.push(node);
    ({ body } = node.clauses[lastFrom(node.clauses, start, ({ head }) => head)]);
  }
}

/** The index of the last item that starts at or before the offset, or -1. Items are in source order. */
export function lastFrom<Item>(
  items: readonly Item[],
  offset: number,
  spanOf: (item: Item) => Span,
): number {
  let low = -1;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (spanOf(items[middle]).start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the innermost clause around a use ends, so that what comes before may follow the use. */
export function clauseEnd(use: Use): number {
  const block = blocksAround(use).at(-1);
  return (
    block?.clauses.find(({ head }) => head.start > use.start)?.head.start ?? block?.end ?? Infinity
  );
}

/** Whether the second use is in a later branch of an `if` that holds the first. */
export function isInLaterBranch(first: Use, second: Use): boolean {
  return blocksAround(first).some(({ clauses, end }) => {
    const next = clauses.find(({ head }) => head.start > first.start);
    return next !== undefined && next.head.start <= second.start && second.start < end;
  });
}

/** Whether a condition guards the other use. */
export function guards(test: Use, use: Use): boolean {
  return blocksAround(use).some(({ clauses }) => clauses.some(({ head }) => head === test.command));
}
