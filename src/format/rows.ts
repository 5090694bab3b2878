// The lines of the output in which `columns.ts` looks for columns.
import { isComment, type Argument, type Comment } from "../parse/tree.js";
import { isPadding, paddedTokens, type Row } from "./columns.js";
import { INLINE, type Plan } from "./plan.js";
import { displayWidth } from "./width.js";

/** The tokens of an expanded call that keep the blanks before them. */
export function paddedInCall(plan: Plan): Set<Argument | Comment> {
  const { items } = plan.command;
  const rows: Row[] = [];
  const anchors: (Argument | Comment)[] = [];
  for (let start = 0, end = 1; start < plan.count; start = end++) {
    while (end < plan.count && plan.indents[end] === INLINE) end++;
    const line = items.slice(plan.firstItems[start], plan.firstItems[end] ?? items.length);
    const [words, next] = [line.slice(0, end - start), line.at(end - start)];
    const trails = next?.kind === "line-comment" && !next.before.includes("\n");
    const indent = plan.indents[start] === INLINE ? plan.opening : plan.indents[start];
    const paren = end === plan.count && !plan.closesApart ? 1 : 0;
    // In `PROPERTIES A 1`, the row starts at `A` if the next line goes on under that.
    const first = end < plan.count ? wordAtColumn(words, indent, plan.indents[end]) : 0;
    if (first > 0 && isPadding(words[first].before)) anchors.push(words[first]);
    const row = rowOf(
      words.slice(first),
      first > 0 ? plan.indents[end] : indent,
      plan.limit - paren,
    );
    if (row) rows.push(trails ? { ...row, cells: [...row.cells, next] } : row);
  }
  return new Set([...anchors, ...paddedTokens(rows)]);
}

/** The first word that its own blanks bring to `wanted`, or 0. */
function wordAtColumn(
  words: readonly (Argument | Comment)[],
  indent: number,
  wanted: number,
): number {
  for (let at = 1, column = indent; at < words.length && column < wanted; at++) {
    const { kind, before } = words[at];
    if (kind === "paren" || words[at - 1].kind === "paren" || isComment(words[at])) break;
    column += displayWidth(words[at - 1].text) + 1;
    if (column + (isPadding(before) ? before.length - 1 : 0) === wanted) return at;
  }
  return 0;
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
