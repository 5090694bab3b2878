import { isDigit } from "../parse/characters.js";
import { NEWEST_CMAKE } from "./generated/version.js";

export { NEWEST_CMAKE };

const [MAJOR, MINOR] = NEWEST_CMAKE.split(".").map(Number);

/** The lowest version that a CMake newer than the tables can have. Patch releases add nothing. */
export const NEXT_CMAKE = `${MAJOR}.${MINOR + 1}`;

/**
 * Whether every CMake from this version on is newer than the tables, so that a word which they lack
 * may be valid. False where no minimum is known.
 */
export function isNewerThanTables(minimum: string | undefined): boolean {
  return minimum !== undefined && compareVersions(minimum, NEXT_CMAKE) >= 0;
}

/**
 * Negative, zero or positive, as the `VERSION_` operators of `if` decide. A part that is not a
 * number ends a version, and missing parts are 0: `1.2-rc1` equals `1.2.0`.
 */
export function compareVersions(a: string, b: string): number {
  for (let i = 0, j = 0; isDigit(a.charCodeAt(i)) || isDigit(b.charCodeAt(j));) {
    // Digits are compared without leading zeros, since a part may be too long for a number.
    while (a[i] === "0") i++;
    while (b[j] === "0") j++;
    let difference = 0;
    for (; isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j)); i++, j++)
      difference ||= a.charCodeAt(i) - b.charCodeAt(j);
    if (isDigit(a.charCodeAt(i))) return 1;
    if (isDigit(b.charCodeAt(j))) return -1;
    if (difference !== 0) return difference;
    if (a[i] === ".") i++;
    if (b[j] === ".") j++;
  }
  return 0;
}
