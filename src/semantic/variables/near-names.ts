import { appendTo } from "../../common/lists.js";
import { distance } from "../../common/spelling.js";

/** How a name differs from the one that it may stand for, from the most telling. */
export const TYPOS = ["case", "underscore", "letter", "order", "ending", "prefix"] as const;
export type Typo = (typeof TYPOS)[number];

export interface NearName {
  readonly name: string;
  readonly typo: Typo;
}

/** Names that are numbered or generated have many neighbours, and none of them is a typo. */
const MAX_NEIGHBOURS = 12;
const MAX_NAME = 100;
const FILTER = 2 ** 18 - 1;

/**
 * For each suspect, the names that are one typo away. Two such names share a key, so the time is
 * linear: no suspect is compared with every name.
 */
export function nearNames(
  suspects: Iterable<string>,
  names: Iterable<string>,
): Map<string, NearName[]> {
  const index = new Map<number, string[]>();
  const isKey = new Uint8Array(FILTER + 1);
  for (const suspect of suspects) {
    const add = (key: number): void => {
      isKey[key & FILTER] = 1;
      if (index.get(key)?.at(-1) !== suspect) appendTo(index, key, suspect);
    };
    forEachKey(suspect, undefined, add);
    for (const variant of withOtherEndings(suspect)) add(weightOf(variant));
  }

  const found = new Map<string, NearName[]>();
  let name = "";
  const compare = (key: number): void => {
    const bucket = index.get(key);
    if (!bucket || bucket.length > MAX_NEIGHBOURS) return;
    for (const suspect of bucket) {
      const near = found.get(suspect);
      if (near && (near.length > MAX_NEIGHBOURS || near.at(-1)!.name === name)) continue;
      const typo = typoOf(suspect, name);
      if (typo) appendTo(found, suspect, { name, typo });
    }
  };
  if (index.size > 0) for (name of names) forEachKey(name, isKey, compare);
  return found;
}

export function typoOf(wrong: string, right: string): Typo | undefined {
  if (wrong === right) return undefined;
  if (wrong.toUpperCase() === right.toUpperCase()) return "case";
  const [a, b] = [partsOf(wrong), partsOf(right)];
  if (a.join("") === b.join("")) return "underscore";
  if (a.map(stemOf).join() === b.map(stemOf).join()) return "ending";
  if (distance(wrong, right, 1) === 1) return "letter";
  if (a.toSorted().join() === b.toSorted().join()) return "order";
  if (right.endsWith(`_${wrong}`) || wrong.endsWith(`_${right}`)) return "prefix";
  return undefined;
}

export function partsOf(name: string): string[] {
  return name.toUpperCase().match(/[^_]+/g) ?? [];
}

const SYNONYMS = [
  ["LIB", "LIBS", "LIBRARY", "LIBRARIES"],
  ["DIR", "DIRS", "DIRECTORY", "DIRECTORIES"],
  ["SOURCE", "SOURCES", "SRC", "SRCS"],
  ["VERSION", "VER"],
  ["LINKER", "LINK"],
  ["INCLUDEDIR", "INCDIR"],
  ["CXX", "CPP"],
];
const SYNONYMS_BY_WORD = new Map(SYNONYMS.flatMap((words) => words.map((word) => [word, words])));

function stemOf(word: string): string {
  return (
    SYNONYMS_BY_WORD.get(word)?.[0] ??
    (word.length > 3 && word.endsWith("S") ? word.slice(0, -1) : word)
  );
}

function withOtherEndings(name: string): string[] {
  const words = name.length > MAX_NAME ? [] : partsOf(name);
  return words.flatMap(
    (word, at) => SYNONYMS_BY_WORD.get(word)?.map((other) => words.with(at, other).join("")) ?? [],
  );
}

/** A scattered number for each character, the same in both cases. An underscore weighs nothing. */
const WEIGHTS = Int32Array.from({ length: 128 }, (_, code) => {
  const letter = String.fromCharCode(code).toUpperCase().charCodeAt(0);
  return letter === "_".charCodeAt(0)
    ? 0
    : Math.floor(Math.abs(Math.sin(letter)) * 2 ** 40) % 2 ** 23;
});

function weightOf(text: string, end = text.length): number {
  let sum = 0;
  for (let at = 0; at < end; at++) sum += WEIGHTS[text.charCodeAt(at) & 127];
  return sum;
}

/**
 * The weight of a name depends on neither order, case nor underscores. Its other keys are its weight
 * without any one letter, and without its first word. A `filter` rules most of them out.
 */
function forEachKey(
  name: string,
  filter: Uint8Array | undefined,
  visit: (key: number) => void,
): void {
  if (name.length > MAX_NAME) return;
  const whole = weightOf(name);
  visit(whole);
  visit(whole - weightOf(name, name.indexOf("_", 1)));
  for (let at = 0; at < name.length; at++) {
    const key = whole - WEIGHTS[name.charCodeAt(at) & 127];
    if (!filter || filter[key & FILTER]) visit(key);
  }
}
