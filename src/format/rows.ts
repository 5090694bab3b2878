// The lines of the output in which `columns.ts` looks for columns.
import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { Row } from "./columns.js";
import { INLINE, type Plan } from "./plan.js";
import { displayWidth } from "./width.js";

/** The lines of an expanded call. The first argument of each is not a cell. */
export function rowsOfCall({ items }: Command, plan: Plan): Row[] {
  const rows: Row[] = [];
  for (let start = 0, end = 1; start < plan.count; start = end++) {
    while (end < plan.count && plan.indents[end] === INLINE) end++;
    const line = items.slice(plan.firstItems[start], plan.firstItems[end] ?? items.length);
    const [words, next] = [line.slice(0, end - start), line.at(end - start)];
    const trails = next?.kind === "line-comment" && !next.before.includes("\n");
    const indent = plan.indents[start] === INLINE ? plan.opening : plan.indents[start];
    const paren = end === plan.count && !plan.closesApart ? 1 : 0;
    const row = rowOf(words, indent, plan.limit - paren);
    if (row) rows.push(trails ? { ...row, cells: [...row.cells, next] } : row);
  }
  return rows;
}

/** `limit` is the last column that fits. Nothing for a line whose gaps are not all plain. */
export function rowOf(
  words: readonly (Argument | Comment)[],
  indent: number,
  limit: number,
): Row | undefined {
  const isOdd = (word: Argument | Comment, at: number): boolean =>
    isComment(word) ||
    word.kind === "paren" ||
    word.text.includes("\n") ||
    (at > 0 && word.before === "");
  if (words.some(isOdd)) return undefined;
  const [first = 0, ...others] = words.map(({ text }) => displayWidth(text));
  const end = others.reduce((column, width) => column + 1 + width, indent + first);
  return { start: indent + first, cells: words.slice(1), room: limit - end };
}
