import { countBefore } from "../common/lists.js";
import type { Block, Command, Span, Statement } from "./tree.js";

/**
 * Visits every command in source order, the heads and closers of blocks included. `blocks` holds
 * the blocks around the command, outermost first; it is reused, so copy it to keep it.
 */
export function forEachCommand(
  statements: readonly Statement[],
  visit: (command: Command, blocks: readonly Block[]) => void,
  blocks: Block[] = [],
): void {
  for (const node of statements) {
    if (node.kind === "command") {
      visit(node, blocks);
    } else if (node.kind === "block") {
      for (const { head, body } of node.clauses) {
        visit(head, blocks);
        blocks.push(node);
        forEachCommand(body, visit, blocks);
        blocks.pop();
      }
      if (node.closer) visit(node.closer, blocks);
    }
  }
}

/** The index of the last item that starts at or before the offset, or -1. Items are in source order. */
export function lastFrom<Item>(
  items: readonly Item[],
  offset: number,
  spanOf: (item: Item) => Span,
): number {
  return countBefore(items, (item) => spanOf(item).start <= offset) - 1;
}
