import { readVariable } from "../expand.js";
import { CMakeError } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import {
  type Content,
  DEFINED,
  EMPTY,
  isOpen,
  join,
  mayBeList,
  shapeOf,
  SOURCE,
  TEXT,
  unknown,
} from "../values/content.js";
import { type Text, textOf } from "../values/text.js";
import { knownTexts } from "../words.js";

/** What a `foreach` sets its variables to. */
export interface Iterations {
  readonly names: readonly Text[];
  /** Missing when the number is not known. */
  readonly count: number | undefined;
  /** What a loop with one variable goes through. */
  readonly items?: readonly Word[];
  /** The value of each variable in an iteration. */
  at(iteration: number): readonly Content[];
  /** Stands for all of a variable's values. */
  any(variable: number): Content;
}

export function iterationsOf(words: readonly Word[], step: Step, state: State): Iterations {
  if (words.length === 0) throw new CMakeError("foreach needs a loop variable");
  const keyword = words.findIndex(({ text }) => text === "IN");
  if (keyword >= 0)
    return inIterations(words.slice(0, keyword), words.slice(keyword + 1), step, state);
  const [{ text: name }, ...items] = words;
  return items[0]?.text === "RANGE"
    ? rangeIterations(name, items.slice(1))
    : itemIterations(name, items);
}

function itemIterations(name: Text, items: readonly Word[]): Iterations {
  return {
    names: [name],
    items,
    count: items.some(({ spread }) => spread) ? undefined : items.length,
    at: (iteration) => [items[iteration].text],
    any: () => items.map(anyElement).reduce(join),
  };
}

function anyElement({ text, spread, quoted }: Word): Content {
  if (!spread) return text;
  const { known, sources } = shapeOf(text);
  // `IN LISTS` keeps empty elements, and is marked as quoted for that.
  const elements: Content[] = known.flatMap((value) => (value ? splitList(value, quoted) : []));
  // An element can be a list itself: `a\;b` gives `a;b`, as a line of `file(STRINGS)` does.
  if (isOpen(text) || elements.length === 0)
    elements.push(unknown(sources || SOURCE.computed, quoted ? DEFINED : TEXT));
  return elements.reduce(join);
}

const ANY_NUMBER = unknown(SOURCE.computed, TEXT, false);

function rangeIterations(name: Text, words: readonly Word[]): Iterations {
  const texts = knownTexts(words);
  if (!texts) return { names: [name], count: undefined, at: () => [], any: () => ANY_NUMBER };
  const bounds = texts.length > 3 ? [] : texts.map(integerOf);
  const [start = 0, stop = 0, given = 0] = bounds.length === 1 ? [0, ...bounds] : bounds;
  const step = given || (start > stop ? -1 : 1);
  if ((stop - start) * step < 0)
    throw new CMakeError(`foreach cannot count from ${start} to ${stop} in steps of ${step}`);
  return {
    names: [name],
    count: Math.floor((stop - start) / step) + 1,
    at: (iteration) => [String(start + iteration * step)],
    any: () => ANY_NUMBER,
  };
}

function integerOf(text: string): number {
  const value = parseInt(/^\s*[+-]?\d+/.exec(text)?.[0] ?? "", 10);
  if (value !== (value | 0)) throw new CMakeError(`foreach RANGE needs an integer, not "${text}"`);
  return value;
}

function inIterations(
  variables: readonly Word[],
  words: readonly Word[],
  step: Step,
  state: State,
): Iterations {
  const names = variables.map(({ text }) => text);
  const elementsOf = ({ text, argument }: Word): Word[] => {
    if (typeof text !== "string") return listElements(unknown(SOURCE.computed), argument);
    const value = readVariable(state.variables.named(text), step, state);
    return listElements(
      value.content,
      argument,
      state.recorder && [{ name: text, value, start: undefined }],
    );
  };
  if (names.length === 0) throw new CMakeError("foreach needs a loop variable before IN");
  if (words[0]?.text === "ZIP_LISTS") {
    if (words.some(({ text }) => text === "LISTS" || text === "ITEMS"))
      throw new CMakeError("foreach cannot mix ZIP_LISTS with LISTS or ITEMS");
    if (words.some(({ spread }) => spread)) throw new CMakeError("the lists are not known");
    return zipIterations(names, words.filter(({ text }) => text !== "ZIP_LISTS").map(elementsOf));
  }
  if (names.length > 1 && words.length > 0)
    throw new CMakeError("foreach takes several loop variables only with ZIP_LISTS");
  let mode: Text | undefined;
  const items = words.flatMap((word) => {
    if (word.text === "ZIP_LISTS")
      throw new CMakeError("foreach cannot mix ZIP_LISTS with LISTS or ITEMS");
    if (word.text === "LISTS" || word.text === "ITEMS") mode = word.text;
    else if (mode) return mode === "LISTS" ? elementsOf(word) : word;
    else throw new CMakeError("foreach needs LISTS, ITEMS or ZIP_LISTS after IN");
    return [];
  });
  return itemIterations(names[0], items);
}

function listElements(content: Content, argument: Word["argument"], parts?: Word["parts"]): Word[] {
  const text = textOf(content);
  if (typeof text === "string")
    return text ? splitList(text, true).map((each) => wordOf(each, false, argument, parts)) : [];
  const spread = mayBeList(text) || (text.kinds & EMPTY) !== 0 || text.known.includes("");
  return [{ ...wordOf(text, true, argument, parts), spread }];
}

function zipIterations(names: readonly Text[], lists: readonly (readonly Word[])[]): Iterations {
  if (names.length > 1 && lists.length > 0 && names.length !== lists.length)
    throw new CMakeError(`foreach has ${names.length} loop variables for ${lists.length} lists`);
  const [first] = names;
  if (typeof first !== "string") throw new CMakeError("the loop variable is not known");
  return {
    names: names.length > 1 ? names : lists.map((_, index) => `${first}_${index}`),
    count: lists.some((list) => list.some(({ spread }) => spread))
      ? undefined
      : lists.reduce((most, { length }) => Math.max(most, length), 0),
    at: (iteration) => lists.map((list) => list[iteration]?.text),
    any: (index) => lists[index].map(anyElement).reduce(join, undefined),
  };
}
