import type { Word } from "../state/arguments.js";
import type { State } from "../state/state.js";
import { FORGOTTEN } from "../values/value.js";

/**
 * A path with the value that the build last gave to each variable which the analysis has since
 * forgotten. If the project has a file there, unseen code has hardly moved it.
 */
export function pathAsLastKnown({ text, parts }: Word, { recorder }: State): string | undefined {
  if (typeof text === "string" || !parts || !recorder) return undefined;
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const { original, content } = part.value;
    if (original !== FORGOTTEN && original.history?.kind !== "stale") return content;
    const last = recorder.lastWritten.get(part.name);
    return last?.event!.guard.kind === "always" && last.content;
  });
  return texts.every((each) => typeof each === "string") ? texts.join("") : undefined;
}
