import { appendTo } from "../../common/lists.js";
import { isIdentifierPart } from "../../parse/characters.js";
import type { Source } from "../../parse/source.js";
import { type Command, isComment, type Statement } from "../../parse/tree.js";
import type { Use } from "../../symbols/use.js";

/** The command that has a name in an argument, or `undefined` for a comment. */
export type Mention = Command | undefined;

/**
 * Where the names stand as words in comments and arguments. A name in a list, a string of code or a
 * call of an unknown command may be read or set in a way that no table shows.
 */
export function findMentions(
  sources: readonly Source[],
  names: ReadonlySet<string>,
): Map<string, Mention[]> {
  const found = new Map<string, Mention[]>();
  const search = wordSearch(names);
  const scan = (text: string, place: Mention): void =>
    search(text, (word) => appendTo(found, word, place));

  function visit(statements: readonly Statement[]): void {
    for (const node of statements) {
      if (node.kind === "command") {
        if (node.id === "else") continue;
        for (const item of node.items) scan(item.text, isComment(item) ? undefined : node);
      } else if (node.kind === "block") {
        for (const { head, body } of node.clauses) {
          visit([head]);
          visit(body);
        }
      } else scan(node.text, undefined);
    }
  }

  if (names.size > 0) for (const { tree } of sources) visit(tree.body);
  return found;
}

/** Whether the name stands anywhere but in the commands of these uses. */
export function isMentionedBeyond(
  mentions: readonly Mention[] = [],
  uses: readonly Use[],
): boolean {
  const own = new Set<Mention>(uses.map(({ command }) => command));
  return mentions.some((mention) => !own.has(mention));
}

type WordSearch = (text: string, visit: (word: string, start: number) => void) => void;

/** Finds the names as whole words, `-DNAME` included. */
export function wordSearch(names: ReadonlySet<string>): WordSearch {
  // Cutting out each word of a project would cost more than the search itself.
  const shapes = new Uint8Array(1 << 16);
  for (const name of names) shapes[shapeOf(name, 0, name.length)] = 1;
  return (text, visit) => {
    for (let at = 0; at < text.length; at++) {
      if (!isIdentifierPart(text.charCodeAt(at))) continue;
      const start = text[at] === "D" && text[at - 1] === "-" ? at + 1 : at;
      while (isIdentifierPart(text.charCodeAt(at))) at++;
      if (!shapes[shapeOf(text, start, at)]) continue;
      const word = text.slice(start, at);
      if (names.has(word)) visit(word, start);
    }
  };
}

function shapeOf(text: string, start: number, end: number): number {
  const ends = text.charCodeAt(start) * 31 + text.charCodeAt(end - 1);
  return ((ends * 31 + text.charCodeAt((start + end) >> 1)) * 31 + end - start) & 0xffff;
}
