/**
 * Negative, zero or positive, as the `VERSION_` operators of `if` decide. A part that is not a
 * number ends a version, and missing parts are 0: `1.2-rc1` equals `1.2.0`.
 */
export function compareVersions(a: string, b: string): number {
  const left = partsOf(a);
  const right = partsOf(b);
  for (let at = 0; at < left.length || at < right.length; at++) {
    const x = left[at] ?? "";
    const y = right[at] ?? "";
    if (x !== y) return x.length - y.length || (x < y ? -1 : 1);
  }
  return 0;
}

/** Digits without leading zeros, since a part may be too long for a number. */
function partsOf(version: string): string[] {
  return /^[\d.]*/
    .exec(version)![0]
    .split(".")
    .map((part) => part.replace(/^0+/, ""));
}
