import { skipWhitespace } from "../parse/scanner.js";

/** A span of the source, with either its formatted text or its parts. */
export interface Node {
  readonly type: "file" | "text";
  readonly start: number;
  readonly end: number;
  readonly text?: string;
  readonly children?: readonly Node[];
}

/**
 * Prettier follows the cursor by comparing the old and the new text of the node that holds it,
 * which takes quadratic time. So the gap at the cursor, with the character after it, gets a node of
 * its own. It is found by counting the characters that are not whitespace, which formatting keeps.
 */
export function toNodes(source: string, formatted: string, cursor: number): Node {
  const end = source.length;
  if (cursor < 0) return { type: "file", start: 0, end, text: formatted };

  let [start, newStart] = [0, 0];
  let [at, newAt] = [skipWhitespace(source, 0), skipWhitespace(formatted, 0)];
  while (at < cursor && at < end) {
    [start, newStart] = [at + 1, newAt + 1];
    at = skipWhitespace(source, at + 1);
    newAt = skipWhitespace(formatted, newAt + 1);
  }
  // Given an empty node, Prettier would compare the whole texts.
  if (newStart === formatted.length) [start, newStart] = [start - 1, newStart - 1];
  const [stop, newStop] = [Math.min(at + 1, end), newAt + 1];
  const children: Node[] = [
    { type: "text", start: 0, end: start, text: formatted.slice(0, newStart) },
    { type: "text", start, end: stop, text: formatted.slice(newStart, newStop) },
    { type: "text", start: stop, end, text: formatted.slice(newStop) },
  ];
  return { type: "file", start: 0, end, children: children.filter(({ text }) => text !== "") };
}
