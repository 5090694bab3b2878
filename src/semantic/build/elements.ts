import type { Event } from "../../eval/build/event.js";
import type { Word } from "../../eval/state/arguments.js";
import type { Build, Item } from "./build.js";
import type { Scenario } from "./scenario.js";

/** How many variables and parameters may lie between a loop's variable and a word that holds it. */
const MAX_STEPS = 4;

/** The elements of the list that a loop makes the word from: one if the loop was unrolled, or else all. */
export function loopElementsOf(
  build: Build,
  event: Event,
  at: number,
  scenario?: Pick<Scenario, "chooser">,
): Item[] {
  let words: readonly Word[] = event.words.slice(at, at + 1);
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const values = words
      .flatMap(({ parts }) => parts ?? [])
      .flatMap((part) => (typeof part === "string" ? [] : part.value.original));
    const loops = values.filter(({ history }) => history?.kind === "element");
    if (loops.length > 1) return [];
    for (const { history, event: loop } of loops)
      if (history?.kind === "element" && loop)
        return history.words.flatMap((word) => build.itemsOfWord(word, loop, scenario));
    words = values.flatMap(({ history }) =>
      history?.kind === "list" && !history.base && history.words.length === 1 ? history.words : [],
    );
  }
  return [];
}
