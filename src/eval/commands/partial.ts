import { readVariable } from "../expand.js";
import { splitList } from "../scripting/lists.js";
import { parseFormOf } from "../scripting/parse-arguments.js";
import type { Word } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import { isOpen, mayBe, oneOf, prefixOf, SOURCE, TEXT, unknown, UNSET } from "../values/content.js";
import { appendList, concat, listOf, type Text, textOf } from "../values/text.js";
import { knownTexts, listOfWords } from "../words.js";

/** What an analysis can tell of a scripting command's result from inputs that it does not know. */
export function approximate(id: string, words: readonly Word[], step: Step, state: State): boolean {
  if (id === "cmake_parse_arguments") return parseUnknownArguments(words, step, state);
  const [mode, name] = [words[0]?.text, words[1]?.text];
  if (typeof name !== "string" || words.length < 3) return false;
  const { variables } = state;
  const adding = mode === "APPEND" || mode === "PREPEND";
  if (id === "list" && adding) {
    const { content, cached } = readVariable(variables.named(name), step, state);
    const [list, items] = [listOf(content), listOfWords(words, 2)];
    if (!isOpen(list) && !isOpen(items)) return false;
    const result = mode === "APPEND" ? appendList(list, items) : appendList(items, list);
    // With nothing to add, the variable stays as it was.
    const staysSet = !cached && !mayBe(content, UNSET);
    variables.set(name, staysSet ? textOf(result) : result, step);
    return true;
  }
  if (id !== "string" || (!adding && mode !== "CONCAT")) return false;
  if (words.some(({ spread }) => spread)) return false;
  const added = words.slice(2).reduce<Text>((text, word) => concat(text, word.text), "");
  const before = adding ? readVariable(variables.named(name), step, state).text : "";
  if (!isOpen(before) && !isOpen(added)) return false;
  variables.set(name, mode === "PREPEND" ? concat(added, before) : concat(before, added), step);
  return true;
}

const FLAG = oneOf(["TRUE", "FALSE"]);
const ONE_VALUE = unknown(SOURCE.parameter);
const VALUES = unknown(SOURCE.parameter, UNSET | TEXT);

function parseUnknownArguments(words: readonly Word[], step: Step, state: State): boolean {
  const { variables } = state;
  const { prefixAt, reads } = parseFormOf(words[0]?.text);
  const fromArgv = prefixAt > 0;
  const head = words.slice(prefixAt, prefixAt + 4);
  const isKnown = (name: string): boolean => typeof variables.get(name) === "string";
  if (head.length < 4 || (knownTexts(words) && reads.every(isKnown))) return false;
  const texts = knownTexts(head);
  if (!texts) {
    variables.forgetMatching(prefixOf(concat(head[0].text, "_")), "");
    return true;
  }
  const [prefix, options, oneValue, multiValue] = texts;
  const groups = [
    [options, FLAG],
    // Only `PARSE_ARGV` and `PARSE_ARGN` keep empty arguments.
    [oneValue, fromArgv ? ONE_VALUE : VALUES],
    [`${multiValue};UNPARSED_ARGUMENTS;KEYWORDS_MISSING_VALUES`, fromArgv ? ONE_VALUE : VALUES],
  ] as const;
  for (const [keywords, content] of groups)
    for (const keyword of splitList(keywords, false))
      variables.bind(variables.named(`${prefix}_${keyword}`), variables.make(content, step, false));
  return true;
}
