import { appendTo } from "../../common/lists.js";
import { isIdentifierPart } from "../../parse/characters.js";
import type { Source } from "../../parse/source.js";
import type { Use } from "../../symbols/use.js";

export interface Mention {
  readonly source: Source;
  readonly start: number;
}

/**
 * Where the names stand as words in the text, `-DNAME` included. A name in a comment, a list, a
 * string of code or a call of an unknown command may be read or set in a way that no table shows.
 */
export function findMentions(
  sources: readonly Source[],
  names: ReadonlySet<string>,
): Map<string, Mention[]> {
  const found = new Map<string, Mention[]>();
  if (names.size === 0) return found;
  // Cutting out each word of a project would cost more than the search itself.
  const shapes = new Uint8Array(1 << 16);
  for (const name of names) shapes[shapeOf(name, 0, name.length)] = 1;
  for (const source of sources) {
    const { text } = source;
    for (let at = 0; at < text.length; at++) {
      if (!isIdentifierPart(text.charCodeAt(at))) continue;
      const start = text[at] === "D" && text[at - 1] === "-" ? at + 1 : at;
      while (isIdentifierPart(text.charCodeAt(at))) at++;
      if (!shapes[shapeOf(text, start, at)]) continue;
      const word = text.slice(start, at);
      if (names.has(word)) appendTo(found, word, { source, start });
    }
  }
  return found;
}

function shapeOf(text: string, start: number, end: number): number {
  const ends = text.charCodeAt(start) * 31 + text.charCodeAt(end - 1);
  return ((ends * 31 + text.charCodeAt((start + end) >> 1)) * 31 + end - start) & 0xffff;
}

const CLOSER = /^\s*(?:else|end[a-z]+)\s*\(/i;

/** Whether the name stands anywhere but in the commands of these uses and in `endif(…)`. */
export function isMentionedBeyond(
  mentions: readonly Mention[] = [],
  uses: readonly Use[],
): boolean {
  return mentions.some(
    ({ source, start }) =>
      !uses.some(
        ({ scope, command }) =>
          scope.source === source && command.start <= start && start < command.end,
      ) && !CLOSER.test(source.lineText(source.position(start).line)),
  );
}
