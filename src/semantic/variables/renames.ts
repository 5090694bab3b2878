import { appendTo } from "../../common/lists.js";
import { partsOf } from "./near-names.js";

/** How the words of a name differ from those of another, from the most telling. */
export const CHANGES = ["same", "doubled", "scrambled", "added", "dropped", "replaced"] as const;
export type Change = (typeof CHANGES)[number];

export interface Rename {
  readonly name: string;
  readonly change: Change;
}

const MAX_WORDS = 10;
/** A stem that many names share, as `HAVE_*_H`, tells nothing. */
const MAX_SIBLINGS = 60;

/** Finds the names that are one whole word away from a given one. */
export class WordIndex {
  private readonly whole = new Map<string, string[]>();
  /** By the words with one left out, and then with `*` in its place. */
  private readonly shortened = new Map<string, string[]>();
  private readonly blanked = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const words = partsOf(name);
      appendTo(this.whole, words.join(), name);
      if (words.length < 2 || words.length > MAX_WORDS) continue;
      for (let at = 0; at < words.length; at++) {
        appendTo(this.shortened, words.toSpliced(at, 1).join(), name);
        appendTo(this.blanked, words.with(at, "*").join(), name);
      }
    }
  }

  /** The most telling first. */
  near(name: string): Rename[] {
    const words = partsOf(name);
    const found: Rename[] = [];
    const add = (names: readonly string[] = [], changeOf: (other: string) => Change): void => {
      if (names.length > MAX_SIBLINGS) return;
      for (const other of names)
        if (other !== name) found.push({ name: other, change: changeOf(other) });
    };
    add(this.whole.get(words.join()), () => "same");
    if (words.length < 2 || words.length > MAX_WORDS) return found;
    add(this.shortened.get(words.join()), () => "dropped");
    words.forEach((word, at) => {
      add(this.whole.get(words.toSpliced(at, 1).join()), () =>
        word === words[at + 1] ? "doubled" : "added",
      );
      add(this.blanked.get(words.with(at, "*").join()), (other) =>
        isScrambled(word, partsOf(other)[at]) ? "scrambled" : "replaced",
      );
    });
    return found.sort((a, b) => CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change));
  }
}

function isScrambled(a: string, b: string): boolean {
  return a.length > 3 && a !== b && [...a].sort().join() === [...b].sort().join();
}
