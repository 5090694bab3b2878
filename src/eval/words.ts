import { UNKNOWN_MANY, UNKNOWN_ONE, type Word as SignatureWord } from "../spec/signature.js";
import { CMakeError } from "./machine.js";
import { join as joinStrings } from "./scripting/text.js";
import type { Word } from "./state/arguments.js";
import { type Content, MAX_CANDIDATES, SOURCE, unknown } from "./values/content.js";
import { appendList, elementsOf } from "./values/text.js";

/** The texts of the words, if they are all known. */
export function knownTexts(words: readonly Word[]): string[] | undefined {
  const texts: string[] = [];
  for (const { text } of words) {
    if (typeof text !== "string") return undefined;
    texts.push(text);
  }
  return texts;
}

/** The words as `matchCall` takes them. */
export function signatureWords(words: readonly Word[]): SignatureWord[] {
  return words.map(({ text, spread }) =>
    typeof text === "string" ? text : spread ? UNKNOWN_MANY : UNKNOWN_ONE,
  );
}

/** For a command that an analysis cannot follow with unknown words: it then forgets everything. */
export function requireKnown(words: readonly Word[]): string[] {
  const texts = knownTexts(words);
  if (!texts) throw new CMakeError("the arguments are not known");
  return texts;
}

/** The words from `start` to `end` as one list. It is unset if there is no word. */
export function listOfWords(words: readonly Word[], start = 0, end = words.length): Content {
  let list: Content;
  let run: string[] = [];
  let unknowns = 0;
  for (let at = start; at < end; at++) {
    const { text, spread } = words[at];
    if (typeof text === "string") {
      run.push(text);
      continue;
    }
    if (run.length > 0) list = appendList(list, joinStrings(run, ";"));
    run = [];
    if (++unknowns > MAX_CANDIDATES) return appendList(list, unknown(SOURCE.computed));
    list = appendList(list, spread ? elementsOf(text) : text);
  }
  return run.length > 0 ? appendList(list, joinStrings(run, ";")) : list;
}
