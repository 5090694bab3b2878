import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { FormatOptions } from "./options.js";
import { hasBlankLine } from "./output.js";
import { pinnedGaps } from "./placeholders.js";
import { displayWidth, indentationOf, isPlain, lastLineWidth, TAB_STOP } from "./width.js";

/** In `indents`: the argument goes on with the line of the one before it. */
export const INLINE = -1;

interface Setting {
  readonly options: FormatOptions;
  /** The columns before the command's name. */
  readonly margin: number;
  /** The columns of the name and its `(`. */
  readonly opening: number;
  readonly isCondition: boolean;
  readonly template: boolean;
}

const enum Break {
  None,
  /** The author's, which only `listWrap: preserve` sees. */
  Author,
  /** A comment, a blank line or a placeholder needs it. */
  Forced,
}

/**
 * Where the lines of one call start. The arguments are measured once, and then placed from the
 * first to the last. A range of them is `[start, end)`; columns count from the command's name.
 */
export class Plan {
  readonly command: Command;
  readonly args: readonly Argument[];
  readonly count: number;
  readonly preserve: boolean;
  readonly isCondition: boolean;
  readonly options: FormatOptions;
  /** The columns of the name and its `(`. */
  readonly opening: number;
  /** The columns of one level of indentation. */
  readonly step: number;
  /** The last column that fits. */
  readonly limit: number;
  /** Whether a comment or a placeholder keeps `)` off the last line. */
  readonly forcesClose: boolean;
  /** For each argument, its index in `items`, or that of the bracket comments that lead it. */
  readonly firstItems: number[] = [];
  /** The result: for each argument, the indentation of the line that it starts, or `INLINE`. */
  readonly indents: number[] = [];
  column: number;
  broken = false;
  /** Whether a line is too long. */
  overflows = false;
  /** The indentation of the outermost lines after the opening line. */
  base: number;
  /** Whether a list starts beside its keyword, and goes on under its first value. */
  hangs = false;
  /** Whether `)` follows the last argument even in an expanded call. */
  hugsParen = false;
  /** Whether `)` has a line of its own even in a call that is not expanded. */
  dangles = false;
  /** Whether the indentation within the call is alignment, which `useTabs` leaves to spaces. */
  padsWithSpaces = false;

  private readonly items: readonly (Argument | Comment)[];
  private opensEmpty = false;
  private isAligned = false;
  /** What stands in for the author's indentation after `adopt`. */
  private adopted: Pick<Plan, "indents" | "closesApart" | "padsWithSpaces"> | undefined;
  private breaks: Break[] = [];
  /** The arguments that must stay on the line of a placeholder. */
  private held: Set<number> | undefined;
  private readonly spaces: number[] = [];
  private readonly widths: number[] = [];
  /** The column at which each argument that spans lines ends. */
  private tails: Map<number, number> | undefined;

  constructor(command: Command, setting: Setting) {
    const { items, args, beforeClose } = command;
    const { options, margin, template } = setting;
    this.command = command;
    this.options = options;
    this.isCondition = setting.isCondition;
    this.items = items;
    this.args = args;
    this.count = args.length;
    this.preserve = options.listWrap === "preserve";
    this.base = this.step = Math.max(1, options.indentWidth);
    this.limit = options.lineWidth - margin;
    this.column = this.opening = setting.opening;

    const pinned = template ? pinnedGaps(items) : undefined;
    let afterArgument = 0;
    for (let at = 0; at < items.length; at++) {
      if (isComment(items[at])) continue;
      let first = at;
      while (first > afterArgument && !items[first].before.includes("\n")) first--;
      const { before } = items[first];
      const startsLine = before.includes("\n");
      if (pinned?.[first] && !startsLine) (this.held ??= new Set()).add(this.breaks.length);
      const forced =
        first > afterArgument ||
        (startsLine && (pinned?.[first] || (first > 0 && hasBlankLine(before))));
      const author = this.preserve && startsLine;
      this.breaks.push(forced ? Break.Forced : author ? Break.Author : Break.None);
      this.spaces.push(isJoined(items[first - 1], items[first], template) ? 0 : 1);
      this.measure(first, at, margin);
      this.firstItems.push(first);
      afterArgument = at + 1;
    }
    const closing = items.slice(afterArgument);
    this.forcesClose =
      (closing.length > 0 || pinned?.at(-1) === true) &&
      (beforeClose.includes("\n") || closing.some(({ before }) => before.includes("\n")));
  }

  /** Whether a line must start at the argument, or the author started one there. */
  breaksAt(at: number): boolean {
    return this.breaks[at] !== Break.None || (at === 0 && this.opensEmpty);
  }

  isForced(at: number): boolean {
    return this.breaks[at] === Break.Forced || (at === 0 && this.opensEmpty);
  }

  breaksIn(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.breaksAt(at)) return true;
    return false;
  }

  isForcedIn(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.isForced(at)) return true;
    return false;
  }

  /** Whether the author started a line at the argument, and `listWrap` lets that count. */
  wasBrokenAt(at: number): boolean {
    return this.preserve && at < this.count && this.breaks[at] !== Break.None;
  }

  /** Whether the author started a line at any argument, and `listWrap` lets that count. */
  get wasBroken(): boolean {
    return this.preserve && this.breaks.some((kind) => kind !== Break.None);
  }

  /** Whether the author gave `)` a line of its own. */
  get wasClosedApart(): boolean {
    return this.adopted?.closesApart ?? this.command.beforeClose.includes("\n");
  }

  /** Whether the author aligned the lines, and used no more tabs in them than before the command. */
  get wasPaddedWithSpaces(): boolean {
    if (this.adopted || !this.options.useTabs) return this.adopted?.padsWithSpaces ?? false;
    const tabs = tabsIn(this.command.before);
    const lines = this.firstItems.filter(
      (_, at) => this.wasBrokenAt(at) && !this.startsAtMargin(at),
    );
    const isAligned = ({ before }: Argument | Comment): boolean =>
      this.indentAfter(before) >= this.opening && tabsIn(before) <= tabs;
    return lines.length > 0 ? lines.every((item) => isAligned(this.items[item])) : this.isCondition;
  }

  /** Whether arguments that are not a list share lines. After an empty opening line they do not. */
  get fills(): boolean {
    return !this.opensEmpty || this.hangs;
  }

  hasCommentBefore(at: number): boolean {
    return this.items[this.firstItems[at] - 1]?.kind.endsWith("comment") ?? false;
  }

  /** The result for `)`: whether it has a line of its own. */
  get closesApart(): boolean {
    return this.forcesClose || this.dangles || (this.broken && !this.hugsParen);
  }

  /** Whether the planned lines are the author's. */
  get isAsWritten(): boolean {
    for (let at = 0; at < this.count; at++) {
      const indent = this.indents[at];
      if (indent === INLINE ? this.wasBrokenAt(at) : !this.wasBrokenAt(at)) return false;
      if (indent !== INLINE && indent !== this.sourceIndent(at) && !this.startsAtMargin(at))
        return false;
    }
    return this.closesApart === this.wasClosedApart;
  }

  /** Whether the argument touches the one before it, so that no line should start there. */
  touches(at: number): boolean {
    return this.spaces[at] === 0;
  }

  spansLines(at: number): boolean {
    return this.tails?.has(at) ?? false;
  }

  /** A string that spans lines and starts in the first column is in line with its other lines. */
  startsAtMargin(at: number): boolean {
    const first = this.items[this.firstItems[at]];
    return this.preserve && this.spansLines(at) && !isComment(first) && first.before.endsWith("\n");
  }

  /** The author's indentation of the line that the argument starts. It may be negative. */
  sourceIndent(at: number): number {
    return this.adopted?.indents[at] ?? this.writtenIndent(at);
  }

  /** The same, whatever has been adopted since. */
  writtenIndent(at: number): number {
    return this.indentAfter(this.items[this.firstItems[at]].before);
  }

  /** The indentation that a gap with a line end leads to, less that of the command. */
  indentAfter(gap: string): number {
    const tab = this.options.useTabs ? this.step : TAB_STOP;
    return indentationOf(gap, tab) - indentationOf(this.command.before, tab);
  }

  /** The column at which the argument would start on the current line. */
  nextColumn(at: number): number {
    return this.column + this.spaces[at];
  }

  /** The column at which the argument ends if it starts at `column`. */
  columnAfter(at: number, column: number): number {
    return this.tails?.get(at) ?? column + this.widths[at];
  }

  /** Whether the arguments fit on the current line. */
  fits(start: number, end: number): boolean {
    const paren = end === this.count && (this.hugsParen || !this.broken);
    return this.fitsFrom(this.column + this.spaces[start], start, end, paren, Infinity);
  }

  /** Whether the arguments fit on a line of their own. */
  fitsAt(indent: number, start: number, end: number): boolean {
    return this.fitsFrom(indent, start, end, end === this.count && this.hugsParen, Infinity);
  }

  /** Whether they fit on the current line, but for one that would not fit at `indent` either. */
  fitsAsWellAsAt(indent: number, start: number, end: number): boolean {
    const paren = end === this.count && (this.hugsParen || !this.broken);
    return this.fitsFrom(this.column + this.spaces[start], start, end, paren, indent);
  }

  /** Places the arguments on the current line. */
  append(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      this.indents[at] = INLINE;
      this.column = this.columnAfter(at, this.nextColumn(at));
      this.overflows ||= this.column > this.limit;
    }
  }

  /** Places the arguments on a new line, unless they are held on this one or aligned already. */
  startLine(indent: number, start: number, end = start + 1): void {
    const isInPlace =
      (this.hangs || (start === 0 && this.isAligned)) &&
      indent === this.nextColumn(start) &&
      !this.isForced(start);
    if (isInPlace || this.held?.has(start)) return this.append(start, end);
    this.column = indent - this.spaces[start];
    this.append(start, end);
    this.indents[start] = indent;
    this.broken = true;
  }

  /** Goes back to the opening line, to place the arguments again. */
  restart(): void {
    this.column = this.opening;
    this.broken = this.overflows = false;
  }

  /** Restarts in a shape. An `aligned` call has its lines under its first argument. */
  reshape(shape: "default" | "empty" | "aligned", hangs = false): void {
    const { closingParen } = this.options;
    this.opensEmpty = shape === "empty";
    this.isAligned = shape === "aligned";
    this.padsWithSpaces = this.isAligned || (this.isCondition && !this.opensEmpty);
    this.base = this.padsWithSpaces ? this.opening : this.step;
    this.hangs = hangs;
    const keepsParen =
      closingParen === "preserve" && this.preserve && (this.wasClosedApart || this.wasBroken);
    this.dangles = keepsParen && this.wasClosedApart;
    this.hugsParen = keepsParen
      ? !this.wasClosedApart
      : closingParen === "same-line" || (this.isCondition && !this.opensEmpty);
    this.restart();
  }

  /** Restarts as if the author had written the lines that were planned. */
  adopt(): void {
    const { indents, closesApart, padsWithSpaces } = this;
    this.adopted = { indents: [...indents], closesApart, padsWithSpaces };
    this.breaks = this.breaks.map((kind, at) =>
      kind === Break.Forced ? kind : indents[at] === INLINE ? Break.None : Break.Author,
    );
    this.restart();
  }

  /** Runs `place` as after `adopt`, and then goes back to what the author wrote. */
  replan(place: (plan: Plan) => void): void {
    const { breaks, adopted } = this;
    this.adopt();
    place(this);
    this.breaks = breaks;
    this.adopted = adopted;
  }

  /** The lines of a string that spans lines cannot be moved, so they do not count. */
  private fitsFrom(
    column: number,
    start: number,
    end: number,
    paren: boolean,
    excuseAt: number,
  ): boolean {
    let excused = excuseAt === Infinity;
    for (let at = start; at < end; at++) {
      if (at > start) column += this.spaces[at];
      const width = this.widths[at];
      const last = at === this.count - 1 && this.hugsParen ? 1 : 0;
      if (this.spansLines(at)) {
        if (column >= this.limit) return false;
        column = 0;
      } else if (!excused && excuseAt + width + last > this.limit) {
        excused = true;
      } else {
        column += width;
      }
      if (column > this.limit) return false;
    }
    return !paren || column < this.limit;
  }

  /** Measures `items[last]` together with the comments from `items[first]` on. */
  private measure(first: number, last: number, margin: number): void {
    let { text } = this.items[first];
    for (let at = first + 1; at <= last; at++) {
      text += (this.items[at].text === ")" ? "" : " ") + this.items[at].text;
    }
    const plain = isPlain(text);
    const spansLines = !plain && text.includes("\n");
    if (spansLines)
      (this.tails ??= new Map()).set(this.widths.length, lastLineWidth(text) - margin);
    this.widths.push(plain ? text.length : spansLines ? 0 : displayWidth(text));
  }
}

function tabsIn(gap: string): number {
  return gap.slice(gap.lastIndexOf("\n") + 1).replaceAll(" ", "").length;
}

/**
 * Whether no space goes between two items on a line. Arguments that touch in a template stay so:
 * once `@A@"b"` is substituted, CMake may read it as one.
 */
export function isJoined(
  previous: Argument | Comment | undefined,
  item: Argument | Comment,
  template: boolean,
): boolean {
  if (!previous || previous.text === "(" || item.text === ")") return true;
  if (!template || item.before !== "" || isComment(item) || isComment(previous)) return false;
  return item.kind !== "paren" && (previous.text.includes("@") || item.text.includes("@"));
}
