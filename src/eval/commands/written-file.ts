import { fromByteString } from "../../parse/encoding.js";
import { Source } from "../../parse/source.js";
import { BUILD_DIRECTORY } from "../build/event.js";
import { soleTextOf } from "../build/items.js";
import { splitList } from "../scripting/lists.js";
import type { Word } from "../state/arguments.js";
import type { State } from "../state/state.js";

const RECENT_EVENTS = 200;

/** The text that the latest `file(WRITE)` gave a path in the build tree, if its inputs are all at hand. */
export function writtenFile(path: Word, state: State): Source | undefined {
  const { recorder, analysis } = state;
  if (!recorder || !path.parts || !analysis!.budget.affordsCall()) return undefined;
  const options = { project: analysis!.project };
  const wanted = soleTextOf(path, recorder.current!, options);
  if (!wanted?.startsWith(BUILD_DIRECTORY)) return undefined;
  const write = recorder.events
    .slice(-RECENT_EVENTS)
    .findLast(
      (event) =>
        event.command.id === "file" &&
        event.words.length > 1 &&
        soleTextOf(event.words[1], event, options) === wanted,
    );
  if (write?.words[0].text !== "WRITE") return undefined;
  const texts = write.words.slice(2).map((word) => {
    const text = soleTextOf(word, write, options);
    return text !== undefined && word.spread ? splitList(text, false).join("") : text;
  });
  if (texts.includes(undefined)) return undefined;
  const source = new Source(
    `${analysis!.project.root}/${wanted}`,
    fromByteString(texts.join("")),
    false,
  );
  return source.tree.errors.length === 0 ? source : undefined;
}
