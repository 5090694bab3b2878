/** Gives a whole number below the bound. */
export type Random = (bound: number) => number;

/** The minimal standard generator of Park and Miller. */
export function seeded(seed: string): Random {
  const modulus = 2 ** 31 - 1;
  let state =
    [...seed].reduce((sum, letter) => (sum * 257 + letter.charCodeAt(0)) % modulus, 1) || 1;
  return (bound) => (state = (state * 48271) % modulus) % bound;
}

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random(items.length)];
}
