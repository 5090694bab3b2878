import { createHash } from "node:crypto";

/**
 * Draws up to `count` items. The groups take turns, so one gives more than its share only when the
 * others have run out. An item's rank follows from the seed and its key alone: a larger draw
 * contains a smaller one.
 */
export function drawFairly<Item>(
  groups: readonly (readonly Item[])[],
  count: number,
  seed: string,
  keyOf: (item: Item) => string,
): Item[] {
  const rankOf = (item: Item): string =>
    createHash("sha256")
      .update(`${seed}:${keyOf(item)}`)
      .digest("hex");
  const byRank = (a: { rank: string }, b: { rank: string }): number => a.rank.localeCompare(b.rank);
  const drawn = groups
    .flatMap((items) =>
      items
        .map((item) => ({ item, rank: rankOf(item) }))
        .sort(byRank)
        .map((ranked, turn) => ({ ...ranked, turn })),
    )
    .sort((a, b) => a.turn - b.turn || byRank(a, b))
    .slice(0, count);
  const chosen = new Set(drawn.map(({ item }) => item));
  return groups.flat().filter((item) => chosen.has(item));
}
