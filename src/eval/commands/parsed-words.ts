// `cmake_parse_arguments` on arguments that are only partly known, in a run that records events.

import { appendTo } from "../../common/lists.js";
import { itemsOf } from "../build/items.js";
import type { KeywordKind } from "../scripting/keywords.js";
import { splitList } from "../scripting/lists.js";
import { parseFormOf } from "../scripting/parse-arguments.js";
import type { Word } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import { EMPTY, join, mayBe, mayBeList, NONE, SOURCE, unknown } from "../values/content.js";
import { knownTexts, listOfWords } from "../words.js";

export interface ParsedWords {
  readonly prefix: string;
  readonly kinds: ReadonlyMap<string, KeywordKind>;
  /** By keyword, for those that were given. */
  readonly values: ReadonlyMap<string, readonly Word[]>;
}

const REST = "UNPARSED_ARGUMENTS";
const KINDS: readonly KeywordKind[] = ["option", "one", "many"];

/** Nothing if one of the unknown words may be a keyword. */
export function parseWords(words: readonly Word[], state: State): ParsedWords | undefined {
  const { prefixAt } = parseFormOf(words[0]?.text);
  const [prefix, ...lists] = knownTexts(words.slice(prefixAt, prefixAt + 4)) ?? [];
  const args = state.recorder && lists.length === 3 && argumentsOf(words, prefixAt, state);
  if (!args) return undefined;
  const kinds = new Map<string, KeywordKind>();
  for (const [at, list] of lists.entries())
    for (const keyword of splitList(list, false))
      if (!kinds.has(keyword)) kinds.set(keyword, KINDS[at]);

  const values = new Map<string, Word[]>();
  let open = REST;
  for (const word of args) {
    const { text } = word;
    if (typeof text === "string" && kinds.has(text)) {
      if (kinds.get(text) !== "many" || !values.has(text)) values.set(text, []);
      open = kinds.get(text) === "option" ? REST : text;
      continue;
    }
    if (mayHoldKeyword(word, kinds, state)) return undefined;
    appendTo(values, open, word);
    if (kinds.get(open) === "one") open = REST;
  }
  return { prefix, kinds, values };
}

/** Gives each variable its history, and its value too where the command itself could not. */
export function storeParsed(
  { prefix, kinds, values }: ParsedWords,
  step: Step,
  { variables }: State,
): void {
  // A list in the place of one value leaves its other elements over.
  const spills = [...values].some(
    ([keyword, [word]]) => kinds.get(keyword) === "one" && word?.spread,
  );
  for (const [keyword, kind] of [...kinds, [REST, "many"] as const]) {
    const variable = variables.named(`${prefix}_${keyword}`);
    const words = values.get(keyword);
    const isVague = keyword === REST ? spills : kind === "one" && words?.[0]?.spread === true;
    if (typeof variables.read(variable).content === "object") {
      const content = kind === "option" ? (words ? "TRUE" : "FALSE") : listOfWords(words ?? NONE);
      // Whether an empty value counts as one depends on the form and on a policy.
      const widened = isVague
        ? unknown(SOURCE.computed)
        : mayBe(content, EMPTY)
          ? join(content, undefined)
          : content;
      variables.bind(variable, variables.make(widened, step, false));
    }
    if (kind !== "option")
      variables.describe(variable.name, { kind: "list", words: words ?? NONE, exact: !isVague });
  }
}

function argumentsOf(
  words: readonly Word[],
  prefixAt: number,
  { variables }: State,
): readonly Word[] | undefined {
  if (prefixAt === 0) return words.slice(4).flatMap(splitAgain);
  const { history } = variables.read(variables.named(prefixAt === 1 ? "ARGN" : "ARGV")).original;
  const first = prefixAt === 1 ? 0 : Number(words[1].text);
  if (history?.kind !== "list" || history.base || Number.isNaN(first)) return undefined;
  return history.words.slice(0, first).some(({ spread }) => spread)
    ? undefined
    : history.words.slice(first);
}

/** The first form splits even a quoted argument. */
function splitAgain(word: Word): Word[] {
  const { text, quoted } = word;
  if (!quoted) return [word];
  if (typeof text === "string")
    return splitList(text, false).map((each) => ({ ...word, text: each }));
  return [{ ...word, spread: mayBe(text, EMPTY) || mayBeList(text) }];
}

/** A list from outside holds values. Keywords come from the project's own code, or from a caller. */
function mayHoldKeyword(
  word: Word,
  kinds: ReadonlyMap<string, unknown>,
  { recorder }: State,
): boolean {
  if (typeof word.text === "string") return false;
  return itemsOf(word, recorder!.current!).some(({ text }) =>
    typeof text === "string" ? kinds.has(text) : (text.sources & SOURCE.parameter) !== 0,
  );
}
