import { partsOf } from "./near-names.js";

/** The words that names are made of. It tells a typo from another word, as OPENCL is to OPENGL. */
export class Vocabulary {
  private counts: Map<string, number> | undefined;

  constructor(private readonly names: Iterable<string>) {}

  /** For names that are one letter apart: whether that makes a word which no other name has. */
  isTypo(wrong: string, right: string): boolean {
    const words = differingWords(wrong, right);
    if (!words || this.count(words[0]) > 1 || isNumbering(...words)) return false;
    const [typed, meant] = words;
    if (isSwap(typed, meant)) return typed.length >= 3;
    // A first or last letter often makes another word: POLL and EPOLL, LIB and LIBC.
    const [short, long] = typed.length < meant.length ? words : [meant, typed];
    const atEdge = long.endsWith(short) || long.startsWith(short) || typed[0] !== meant[0];
    return atEdge ? short.length >= 7 && !long.endsWith(short) : long.length >= 5;
  }

  /** Asks less than `isTypo`, and less still if there is other evidence against the name. */
  isPlausible(wrong: string, right: string, isSuspect: boolean): boolean {
    const words = differingWords(wrong, right);
    if (!words || isNumbering(...words)) return false;
    const longest = Math.max(words[0].length, words[1].length);
    if (longest < (isSuspect && partsOf(wrong).length > 1 ? 3 : 5)) return false;
    return this.count(words[0]) <= (longest < 5 ? 1 : 2) || isSwap(...words);
  }

  /** Positive if the word in which two names differ is rarer in the first. */
  rarity(a: string, b: string): number {
    const words = differingWords(a, b);
    return words ? this.count(words[1]) - this.count(words[0]) : 0;
  }

  /** How many names have the word. */
  private count(word: string): number {
    if (!this.counts) {
      this.counts = new Map();
      for (const name of this.names) {
        for (const each of new Set(partsOf(name)))
          this.counts.set(each, (this.counts.get(each) ?? 0) + 1);
      }
    }
    return this.counts.get(word) ?? 0;
  }
}

export function differsInShortWord(a: string, b: string): boolean {
  return differingWords(a, b)?.every((word) => word.length <= 3) ?? false;
}

function differingWords(a: string, b: string): [string, string] | undefined {
  const [left, right] = [partsOf(a), partsOf(b)];
  const at = left.findIndex((word, index) => word !== right[index]);
  return at >= 0 && left.length === right.length ? [left[at], right[at]] : undefined;
}

/** `AVX512F` and `AVX512PF`: in a word with a number, each letter counts. */
function isNumbering(a: string, b: string): boolean {
  return /\d/.test(a + b) && !isSwap(a, b);
}

/** Of the typos that keep the length, only a swap changes two places. */
function isSwap(a: string, b: string): boolean {
  return a.length === b.length && [...a].filter((letter, at) => letter !== b[at]).length === 2;
}
