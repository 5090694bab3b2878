// To a signature, all the words that it does not name are alike, so thousands of calls have a few
// dozen shapes between them: `set(_ _)`, `set(_ _ PARENT_SCOPE)`. Each shape is matched once.
import type { Call, Section, Signature, Word } from "./signature.js";

/** A node of a tree that branches on each word. */
export interface Shape {
  call: Call | undefined;
  /** By the number of the next word. */
  readonly next: (Shape | undefined)[];
}

interface Shapes {
  readonly root: Shape;
  /** The numbers of the words that the signature names. */
  readonly numbers: Map<string, number>;
  readonly prefixes: readonly string[];
}

/** A longer call seldom has the shape of another. */
const MAX_WORDS = 24;
/** An unknown word is its own number: `UNKNOWN_ONE` or `UNKNOWN_MANY`. */
const OTHER = 0;
const FIRST_NAMED = 3;

const bySignature = new WeakMap<Signature, Shapes>();

/** Missing for a call that has to be matched on its own. */
export function shapeOf(signature: Signature, words: readonly Word[]): Shape | undefined {
  if (words.length > MAX_WORDS) return undefined;
  let shapes = bySignature.get(signature);
  if (!shapes) bySignature.set(signature, (shapes = emptyShapes(signature)));
  const first = words[0];
  for (const prefix of shapes.prefixes)
    if (typeof first === "string" && first.startsWith(prefix)) return undefined;

  let shape = shapes.root;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const number = typeof word === "string" ? (shapes.numbers.get(word) ?? OTHER) : word;
    shape = shape.next[number] ??= { call: undefined, next: [] };
  }
  return shape;
}

function emptyShapes({ forms }: Signature): Shapes {
  const numbers = new Map<string, number>();
  const addWord = (word: string): void => {
    if (!numbers.has(word)) numbers.set(word, FIRST_NAMED + numbers.size);
  };
  const addSection = ({ keyword, slots, keywords }: Section): void => {
    addWord(keyword);
    slots.forEach(({ choices }) => choices?.forEach((_, word) => addWord(word)));
    keywords.forEach(addSection);
  };
  const prefixes: string[] = [];
  for (const form of forms) {
    addSection(form);
    form.subcommand.forEach(addWord);
    if (form.prefix) prefixes.push(form.prefix);
  }
  return { root: { call: undefined, next: [] }, numbers, prefixes };
}
