import type { Argument, Comment } from "../parse/tree.js";

const PLACEHOLDER = /@[\w./+-]+@/;

/**
 * For each item of a call in a template, and last for its `)`: whether the gap before it follows a
 * placeholder on its line. `@IF_GUI@` may become `#`, so no line break may come or go in such a gap.
 */
export function pinnedGaps(items: readonly (Argument | Comment)[]): boolean[] {
  const pinned = [false];
  for (const { kind, before, text } of items) {
    const isPlaceholder = (kind === "unquoted" || kind === "legacy") && PLACEHOLDER.test(text);
    pinned.push(isPlaceholder || (pinned.at(-1)! && !before.includes("\n")));
  }
  return pinned;
}
