/**
 * The other name that is the fewest typos away, letter case aside; of equals, the first. By default
 * a word of up to three letters may differ in case only, and one of nine or more by two typos.
 */
export function nearest(
  word: string,
  names: Iterable<string>,
  limit = word.length < 4 ? 0 : word.length < 9 ? 1 : 2,
): string | undefined {
  const folded = word.toLowerCase();
  let best: string | undefined;
  for (const name of names) {
    if (Math.abs(name.length - word.length) > limit || name === word) continue;
    const typos = distance(folded, name.toLowerCase(), limit);
    if (typos > limit) continue;
    if (typos === 0) return name;
    best = name;
    limit = typos - 1;
  }
  return best;
}

/**
 * How many letters were added, lost, changed or swapped with a neighbour; `limit + 1` for any
 * number above `limit`. The time is linear in the length and exponential in the limit: keep it small.
 */
export function distance(a: string, b: string, limit: number): number {
  return distanceFrom(a, 0, b, 0, limit);
}

function distanceFrom(a: string, i: number, b: string, j: number, limit: number): number {
  const gap = Math.abs(a.length - i - (b.length - j));
  if (gap > limit) return limit + 1;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i === a.length || j === b.length) return gap;
  if (limit === 0) return 1;
  const rest = Math.min(
    distanceFrom(a, i + 1, b, j + 1, limit - 1),
    distanceFrom(a, i + 1, b, j, limit - 1),
    distanceFrom(a, i, b, j + 1, limit - 1),
    a[i] === b[j + 1] && a[i + 1] === b[j] ? distanceFrom(a, i + 2, b, j + 2, limit - 1) : limit,
  );
  return rest + 1;
}
