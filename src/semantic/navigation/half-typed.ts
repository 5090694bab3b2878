import { memo } from "../../common/memo.js";
import {
  bracketLevel,
  skipBracket,
  skipLegacy,
  skipLine,
  skipQuoted,
  skipUnquoted,
  skipWhitespace,
  UNTERMINATED,
} from "../../parse/scanner.js";
import { Source } from "../../parse/source.js";
import { type Argument, type Comment } from "../../parse/tree.js";
import { leavesOf } from "./leaves.js";

/** The start of a call, as far as a text goes. */
export interface PartialCall {
  readonly name: string;
  readonly items: readonly (Argument | Comment)[];
  /** Where the parentheses stand that are still open, its own first. None if the call has ended. */
  readonly open: readonly number[];
  /** Whether the text ends inside the quotes or brackets of the last item. */
  readonly isCut: boolean;
}

const MAX_REPAIRS = 8;

/**
 * The source with its unclosed calls closed, so that they have symbols while they are being typed.
 * A repair overwrites one character, and so every offset stays.
 */
export const repaired = memo((original: Source): Source => {
  let source = original;
  for (let count = 0; count < MAX_REPAIRS && source.tree.errors.length > 0; count++) {
    const text = repairFirst(source);
    if (text === undefined) break;
    source = new Repair(original, text);
  }
  return source;
});

/** It keeps the lines of the original, though a `)` may have taken the place of a line end. */
class Repair extends Source {
  constructor(
    private readonly original: Source,
    text: string,
  ) {
    super(original.path, text, original.template);
  }

  override get lineStarts(): readonly number[] {
    return this.original.lineStarts;
  }
}

function repairFirst(source: Source): string | undefined {
  const { text } = source;
  const put = (at: number, character: string): string =>
    text.slice(0, at) + character + text.slice(at + 1);
  const leaves = leavesOf(source);
  for (const [index, { kind, start }] of leaves.entries()) {
    if (kind !== "invalid") continue;
    const call = scanCall(text.slice(0, leaves[index + 1]?.start), start);
    if (!call) continue;
    const runaway = call.items.find((item) => isRunaway(item, call));
    if (runaway) return put(runaway.start, " ");
    if (call.open.length === 0) continue;
    if (call.open.length > 1) return put(call.open[1], " ");
    const end = closingPlace(text, call);
    if (end !== undefined) return put(end, ")");
  }
  return undefined;
}

/** The last line end, or else blank, that the call can do without. A line comment needs its own. */
function closingPlace(text: string, { items, open }: PartialCall): number | undefined {
  for (const { kind, end } of [...items.toReversed(), { kind: "paren", end: open[0] + 1 }]) {
    const next = skipWhitespace(text, end);
    const first = kind === "line-comment" ? text.indexOf("\n", end) + 1 || Infinity : end;
    if (next === text.length && first <= next) return next;
    const lineEnd = text.lastIndexOf("\n", next - 1);
    if (next > first) return lineEnd >= first ? lineEnd : next - 1;
    if (!kind.endsWith("comment")) break;
  }
  return undefined;
}

/** A quote that is never closed, or is closed by one in a later command. */
function isRunaway(item: Argument | Comment, { items, isCut }: PartialCall): boolean {
  if (item.kind !== "quoted") return false;
  return (isCut && item === items.at(-1)) || /\n[ \t]*\w+[ \t]*\(/.test(item.text);
}

const OPENING = /([A-Za-z_]\w*)[ \t]*\(/y;

/** Reads the call that starts at an offset, up to its end or the text's. It refuses nothing. */
export function scanCall(text: string, start: number): PartialCall | undefined {
  OPENING.lastIndex = start;
  const name = OPENING.exec(text)?.[1];
  if (name === undefined) return undefined;
  const items: (Argument | Comment)[] = [];
  const open = [OPENING.lastIndex - 1];
  let isCut = false;
  for (let at = skipWhitespace(text, OPENING.lastIndex); at < text.length;) {
    if (text[at] === "(") open.push(at);
    if (text[at] === ")") open.pop();
    if (open.length === 0) break;
    const [kind, found] = scanItem(text, at);
    isCut = found === UNTERMINATED;
    const end = isCut ? text.length : found;
    items.push({ kind, before: "", text: text.slice(at, end), start: at, end });
    at = skipWhitespace(text, end);
  }
  return { name, items, open, isCut };
}

function scanItem(text: string, at: number): [(Argument | Comment)["kind"], end: number] {
  if (text[at] === "(" || text[at] === ")") return ["paren", at + 1];
  if (text[at] === '"') return ["quoted", skipQuoted(text, at)];
  const opener = text[at] === "#" ? at + 1 : at;
  const level = bracketLevel(text, opener);
  if (level >= 0)
    return [opener > at ? "bracket-comment" : "bracket", skipBracket(text, opener, level)];
  if (opener > at) return ["line-comment", skipLine(text, at)];
  return ["unquoted", Math.max(at + 1, skipLegacy(text, skipUnquoted(text, at)))];
}
