import { standardSignatures } from "../../spec/signatures.js";
import { ALWAYS, type Guard } from "../build/event.js";
import { conditionOfWords } from "../conditions/translate.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Builtin } from "../state/state.js";
import { FORGOTTEN, passing } from "../values/value.js";
import { applySignature } from "./effects.js";

/** `cmake_dependent_option(name help default conditions otherwise)`. */
export const dependentOption: Builtin = (words, step, state) => {
  const { variables, recorder } = state;
  const [name, , initial, conditions, otherwise] = words;
  if (
    !recorder ||
    words.length !== 5 ||
    typeof name.text !== "string" ||
    typeof conditions.text !== "string"
  )
    return applySignature(standardSignatures("cmake_dependent_option")!, words, step, state);
  const event = recorder.current!;
  const before = variables.read(variables.named(name.text));
  const when = splitList(conditions.text, false).reduce<Guard>((outer, condition) => {
    const formula = conditionOfWords(wordsIn(condition), step, state);
    return { kind: "test", outer, event, formula, holds: true };
  }, ALWAYS);
  applySignature(standardSignatures("cmake_dependent_option")!, words, step, state);
  const [first, second] = [passing(FORGOTTEN.content), passing(otherwise.text)];
  first.history = { kind: "default", before, words: [initial] };
  variables.describe(name.text, { kind: "merge", when, first, second });
};

function wordsIn(condition: string): Word[] {
  const tokens = condition.match(/"[^"]*"|[()]|[^\s()"]+/g) ?? [];
  return tokens.map((token) =>
    token.startsWith('"') ? wordOf(token.slice(1, -1), true) : wordOf(token),
  );
}
