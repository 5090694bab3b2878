import { isComment, type Argument, type Comment } from "../parse/tree.js";

const PLACEHOLDER = /@[\w./+-]+@/;
const SUBSTITUTION = /@|\$(?:ENV|CACHE)?\{/;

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

/**
 * Whether two arguments of a template touch, and must stay so. Once `"@A@"b` or `"${A}"b` is
 * substituted, CMake may read the end of the first and the second as one argument.
 */
export function isFused(
  previous: Argument | Comment | undefined,
  item: Argument | Comment,
): boolean {
  if (!previous || item.before !== "" || !isWord(previous) || !isWord(item)) return false;
  return SUBSTITUTION.test(previous.text) || SUBSTITUTION.test(item.text);
}

function isWord(item: Argument | Comment): boolean {
  return !isComment(item) && item.kind !== "paren";
}
