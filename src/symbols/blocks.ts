import type { Block, Clause } from "../parse/tree.js";
import { lastFrom } from "../parse/walk.js";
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

/** The clause of the block that a use is in, and the one after it. */
export function clausesAt({ clauses }: Block, { start }: Use): [Clause, Clause | undefined] {
  const at = lastFrom(clauses, start, ({ head }) => head);
  return [clauses[at], clauses[at + 1]];
}

/** Where the innermost clause around a use ends, so that what comes before may follow the use. */
export function clauseEnd(use: Use): number {
  const block = blocksAround(use).at(-1);
  return block ? (clausesAt(block, use)[1]?.head.start ?? block.end) : Infinity;
}

/** Whether the second use is in a later branch of an `if` that holds the first. */
export function isInLaterBranch(first: Use, second: Use): boolean {
  return blocksAround(first).some((block) => {
    const [, next] = clausesAt(block, first);
    return next !== undefined && next.head.start <= second.start && second.start < block.end;
  });
}

/** Whether the first use is in a condition that decides if the second runs. */
export function guards(test: Use, use: Use): boolean {
  return blocksAround(use).some(
    (block) => block.start <= test.start && clausesAt(block, test)[0].head === test.command,
  );
}
