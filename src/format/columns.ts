// Blanks that line up the words or the trailing comments of several lines.
import { appendTo } from "../common/lists.js";
import { SPACE } from "../parse/characters.js";
import type { Argument, Comment } from "../parse/tree.js";
import { displayWidth } from "./width.js";

type Token = Argument | Comment;

/** A line of the output. Columns count from any place that is the same for all rows. */
export interface Row {
  /** Where the word before the first cell ends. */
  readonly start: number;
  /** The words that follow on the line, and its trailing comment. */
  readonly cells: readonly Token[];
  /** How many blanks may be added before the line is too long. */
  readonly room: number;
}

export function isPadding(gap: string): boolean {
  return gap.length > 1 && gap.charCodeAt(0) === SPACE && /^ +$/.test(gap);
}

/**
 * The tokens that keep the blanks before them: those that start in one column with a token of
 * another row, after a different number of blanks. That seldom happens by chance.
 */
export function paddedTokens(rows: readonly Row[]): Set<Token> {
  const padded = new Set<Token>();
  const cursors = rows.map((row) => ({ ...row, column: row.start, mayPad: hasRoom(row) }));
  type Cursor = (typeof cursors)[number];

  function settle(line: readonly (readonly [Cursor, Token])[]): void {
    const byColumn = new Map<number, { cursor: Cursor; token: Token; gap: number }[]>();
    for (const [cursor, token] of line) {
      const mayPad = cursor.mayPad || token.kind === "line-comment";
      const gap = mayPad && isPadding(token.before) ? token.before.length : 1;
      appendTo(byColumn, cursor.column + gap, { cursor, token, gap });
    }
    for (const column of byColumn.values()) {
      const isDeliberate = column.some(({ gap }) => gap !== column[0].gap);
      for (const { cursor, token, gap } of column) {
        if (isDeliberate && gap > 1) padded.add(token);
        cursor.column += (isDeliberate ? gap : 1) + displayWidth(token.text);
      }
    }
  }

  const words: [Cursor, Token][][] = [];
  const comments: [Cursor, Token][] = [];
  for (const cursor of cursors) {
    cursor.cells.forEach((token, at) => {
      (token.kind === "line-comment" ? comments : (words[at] ??= [])).push([cursor, token]);
    });
  }
  [...words, comments].forEach(settle);
  return padded;
}

/** Whether the row fits with its blanks, or does not fit without them either. */
function hasRoom({ cells, room }: Row): boolean {
  let added = 0;
  for (const { kind, before } of cells)
    if (kind !== "line-comment" && isPadding(before)) added += before.length - 1;
  return added <= room || room < 0;
}
