import { distance } from "../shared/spelling.js";
import { append } from "./patterns.js";

/** How a name differs from the one that it may stand for, from the most telling. */
export const SLIPS = ["case", "underscore", "letter", "order", "ending", "prefix"] as const;
export type Slip = (typeof SLIPS)[number];

export interface NearName {
  readonly name: string;
  readonly slip: Slip;
}

/** Names that are numbered or generated have many neighbours, and none of them is a slip. */
const MAX_NEIGHBOURS = 8;
const MAX_NAME = 100;

/**
 * For each suspect, the names that are one slip away. Two such names share a key, so the time is
 * linear: no suspect is compared with every name.
 */
export function nearNames(
  suspects: Iterable<string>,
  names: Iterable<string>,
): Map<string, NearName[]> {
  const index = new Map<number, string[]>();
  for (const suspect of suspects) {
    for (const key of keysOf(suspect)) append(index, key, suspect);
  }
  const found = new Map<string, NearName[]>();
  if (index.size === 0) return found;
  for (const name of names) {
    for (const key of keysOf(name)) {
      const bucket = index.get(key);
      if (!bucket || bucket.length > MAX_NEIGHBOURS) continue;
      for (const suspect of bucket) {
        const near = found.get(suspect) ?? [];
        if (near.length > MAX_NEIGHBOURS || near.some((other) => other.name === name)) continue;
        const slip = slipOf(suspect, name);
        if (slip) append(found, suspect, { name, slip });
      }
    }
  }
  return found;
}

export function slipOf(wrong: string, right: string): Slip | undefined {
  if (wrong === right) return undefined;
  if (wrong.toUpperCase() === right.toUpperCase()) return "case";
  const [a, b] = [wordsOf(wrong), wordsOf(right)];
  if (a.join("") === b.join("")) return "underscore";
  if (a.map(stemOf).join() === b.map(stemOf).join()) return "ending";
  if (distance(wrong, right, 1) === 1) return "letter";
  if (a.toSorted().join() === b.toSorted().join()) return "order";
  if (right.endsWith(`_${wrong}`) || wrong.endsWith(`_${right}`)) return "prefix";
  return undefined;
}

export function wordsOf(name: string): string[] {
  return name.toUpperCase().match(/[^_]+/g) ?? [];
}

const STEMS = new Map([
  ...["LIBRARY", "LIBRARIES"].map((word) => [word, "LIB"] as const),
  ...["DIRECTORY", "DIRECTORIES"].map((word) => [word, "DIR"] as const),
  ["CPP", "CXX"],
  ["SRC", "SOURCE"],
  ["SRCS", "SOURCE"],
]);

function stemOf(word: string): string {
  return STEMS.get(word) ?? (word.length > 3 && word.endsWith("S") ? word.slice(0, -1) : word);
}

const BASE = 131;

/** Hashes of the name, of it without any one letter or its first word, and of its words in any order. */
function keysOf(name: string): number[] {
  if (name.length > MAX_NAME) return [];
  const words = wordsOf(name);
  const letters = words.join("");
  const whole = hash(letters);
  const keys = [whole, hash(words.slice(1).join(""))];
  keys.push(hash(words.map(stemOf).sort().join()));

  const heads = [0];
  for (let at = 0; at < letters.length; at++)
    heads.push((Math.imul(heads[at], BASE) + letters.charCodeAt(at)) | 0);
  for (let at = letters.length - 1, tail = 0, power = 1; at >= 0; at--) {
    if (letters[at] !== letters[at + 1]) keys.push((Math.imul(heads[at], power) + tail) | 0);
    tail = (tail + Math.imul(letters.charCodeAt(at), power)) | 0;
    power = Math.imul(power, BASE);
  }
  return keys;
}

function hash(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, BASE) + text.charCodeAt(at)) | 0;
  return sum;
}
