// Finds the lists that a comment asks to keep sorted.
import { hasBlankLine } from "../../format/output.js";
import { looksLikeKeyword, takesValue } from "../../format/words.js";
import {
  type Argument,
  type Command,
  type Comment,
  isComment,
  type Span,
} from "../../parse/tree.js";
import { matchCall, wordsOf } from "../../spec/match.js";
import type { Group } from "../../spec/signature.js";
import type { Context } from "../rule.js";

/** `sort` is ours. The other two are tags of cmake-format. */
type Marker = "sort" | "sortable" | "unsortable";

/** Words that move as one. The span includes the comments above them and after them. */
export interface Entry extends Span {
  readonly before: string;
  readonly words: readonly Argument[];
  readonly hasComment: boolean;
}

export interface MarkedList {
  readonly marker: Marker;
  readonly entries: readonly Entry[];
}

const OWN = /^#+(?:\[=*\[)?[ \t]*cmakelint:[ \t]*sort(?![\w-])/;
const TAG = /^#(?:\[=*\[)?[ \t]*(?:cmake-format|cmf):[ \t]*(un)?sort(?:able)?(?![\w-])/i;
const PREFIXES = new Set(["optimized", "debug", "general", "ENV"]);

export function sortMarkerOf({ text }: Comment): Marker | undefined {
  if (OWN.test(text)) return "sort";
  const tag = TAG.exec(text);
  return tag ? (tag.at(1) ? "unsortable" : "sortable") : undefined;
}

/**
 * A marker is about the next list. Ours is about all of them if it stands above the command, or
 * before the keyword of the first. A blank line parts a list into two that are sorted apart.
 */
export function markedLists(
  command: Command,
  above: Comment | undefined,
  context: Context<unknown>,
): MarkedList[] {
  const { items } = command;
  if (!above && !items.some((item) => isComment(item) && sortMarkerOf(item))) return [];
  // What follows a placeholder may be commented out, so nothing must move past one.
  if (context.source.template && items.some(({ text }) => text.includes("@"))) return [];

  const kinds = kindsOf(command, context);
  const lists: MarkedList[] = [];
  let general: Marker | undefined = above && "sort";
  let marker: Marker | undefined;
  let isFirst = true;
  for (let at = 0; at < items.length;) {
    const item = items[at];
    const own = isComment(item) ? sortMarkerOf(item) : undefined;
    // A list would have started at the first of several comment lines.
    const isTried = at > 0 && isComment(item) && isCommentLine(items[at - 1]);
    const end = own || isTried ? at : endOfList(items, at, kinds);
    if (end > at) {
      const applies = marker ?? general;
      if (applies && applies !== "unsortable")
        for (const entries of groupsOf(items.slice(at, end), kinds))
          lists.push({ marker: applies, entries });
      [marker, isFirst, at] = [undefined, false, end];
      continue;
    }
    if (own) marker = own;
    else if (!isComment(item) && marker === "sort" && isFirst && looksLikeKeyword(item))
      general = marker;
    at++;
  }
  return lists;
}

function isCommentLine(item: Argument | Comment): boolean {
  return isComment(item) && item.before.includes("\n") && !sortMarkerOf(item);
}

/** Only the arguments that are in a list have a kind. A `key` moves with the next argument. */
type Kinds = ReadonlyMap<Argument | Comment, "item" | "key">;

function kindsOf(command: Command, { signatures }: Context<unknown>): Kinds {
  const { args } = command;
  const kinds = new Map<Argument, "item" | "key">();
  const add = (at: number, isKey = false): void => {
    kinds.set(
      args[at],
      isKey || PREFIXES.has(args[at].text) || takesValue(args, at) ? "key" : "item",
    );
  };
  const signature = signatures(command.id);
  const call = signature && matchCall(signature, wordsOf(command));
  if (!call?.form) {
    // The first word of an unknown command is its subject, unless a comment leads it.
    const first = command.items[0] === args[0] ? 1 : 0;
    for (let at = first; at < args.length; at++) if (!looksLikeKeyword(args[at])) add(at);
    return kinds;
  }

  const isStray = (at: number): boolean =>
    call.signature.origin !== "builtin" && looksLikeKeyword(args[at]);
  (function visit({ section, items }: Group, isRoot: boolean): void {
    let count = 0;
    for (const item of items) {
      if (typeof item !== "number") visit(item, false);
      else if (
        call.slots[item]?.max === Infinity &&
        section.layout !== "command-line" &&
        !(isRoot && isStray(item))
      )
        add(item, section.layout === "pairs" && count++ % 2 === 0);
    }
  })(call.root, true);
  return kinds;
}

/** After the last value and the comment that trails it. `start` if no list starts there. */
function endOfList(items: readonly (Argument | Comment)[], start: number, kinds: Kinds): number {
  let end = start;
  if (isComment(items[start]) && !items[start].before.includes("\n")) return end;
  for (let at = start; at < items.length; at++) {
    const item = items[at];
    if (isComment(item) ? sortMarkerOf(item) : !kinds.has(item)) break;
    if (!isComment(item) || (at === end && at > start && !item.before.includes("\n"))) end = at + 1;
  }
  return end;
}

function groupsOf(items: readonly (Argument | Comment)[], kinds: Kinds): Entry[][] {
  const groups: Entry[][] = [[]];
  for (let start = 0; start < items.length;) {
    const end = endOfEntry(items, start, kinds);
    const parts = items.slice(start, end);
    // A comment above the first entry of a later group is the heading of that group.
    const blank = parts.findLastIndex((part) => hasBlankLine(part.before));
    const firstWord = parts.findIndex((part) => !isComment(part));
    const startsGroup = blank >= 0 && blank <= firstWord;
    if (startsGroup) groups.push([]);
    const moved = startsGroup ? parts.slice(firstWord) : parts;
    const words = moved.filter((part): part is Argument => !isComment(part));
    const { before } = moved[0];
    const hasComment = words.length < moved.length;
    groups
      .at(-1)!
      .push({ before, start: moved[0].start, end: moved.at(-1)!.end, words, hasComment });
    start = end;
  }
  return groups;
}

/** An entry goes on after a key, and within parentheses or a generator expression. */
function endOfEntry(items: readonly (Argument | Comment)[], start: number, kinds: Kinds): number {
  let at = start;
  for (let depth = 0, isOpen = true; isOpen && at < items.length; at++) {
    const item = items[at];
    if (isComment(item)) continue;
    if (item.kind === "paren") depth += item.text === "(" ? 1 : -1;
    else
      for (const [mark] of item.text.matchAll(/\$<|>/g))
        depth = Math.max(0, depth + (mark === ">" ? -1 : 1));
    isOpen = depth > 0 || kinds.get(item) === "key";
  }
  while (at < items.length && isComment(items[at]) && !items[at].before.includes("\n")) at++;
  return at;
}
