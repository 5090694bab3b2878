import { stripVTControlCharacters } from "node:util";
import { displayWidth } from "../format/width.js";

/**
 * Breaks `text` at spaces, so that no line passes `columns` unless one word does. `head` starts the
 * first line, and `indent` the others.
 */
export function wrap(
  head: string,
  text: string,
  columns: number,
  indent = " ".repeat(widthOf(head)),
): string {
  if (columns === Infinity) return head + text;
  const [first, ...rest] = text.split(" ");
  const lines = [head + first];
  for (const word of rest) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push(indent + word);
  }
  return lines.join("\n");
}

function widthOf(text: string): number {
  return displayWidth(stripVTControlCharacters(text));
}
