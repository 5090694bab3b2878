import type { Argument, Comment } from "../parse/tree.js";
import { Break, MeasuredCall } from "./measured-call.js";

/** In `indents`: the argument goes on with the line of the one before it. */
export const INLINE = -1;

/**
 * Where the lines of one call start. The arguments are placed from the first to the last, and a
 * range of them is `[start, end)`.
 */
export class Plan extends MeasuredCall {
  /** The result: for each argument, the indentation of the line that it starts, or `INLINE`. */
  readonly indents: number[] = [];
  column = this.opening;
  broken = false;
  /** Whether a line is too long. */
  overflows = false;
  /** The indentation of the outermost lines after the opening line. */
  base = this.step;
  /** Whether a list starts beside its keyword, and goes on under its first value. */
  hangs = false;
  /** Whether `)` follows the last argument even in an expanded call. */
  hugsParen = false;
  /** Whether `)` has a line of its own even in a call that is not expanded. */
  dangles = false;
  /** Whether the indentation within the call is alignment, which `useTabs` leaves to spaces. */
  padsWithSpaces = false;

  private opensEmpty = false;
  private isAligned = false;
  /** What stands in for the author's indentation after `adopt`. */
  private adopted: Pick<Plan, "indents" | "closesApart" | "padsWithSpaces"> | undefined;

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

  /** `writtenIndent`, or what has been adopted in its place. */
  sourceIndent(at: number): number {
    return this.adopted?.indents[at] ?? this.writtenIndent(at);
  }

  /** The column at which the argument would start on the current line. */
  nextColumn(at: number): number {
    return this.column + this.spaces[at];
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
  replan(place: () => void): void {
    const { breaks, adopted } = this;
    this.adopt();
    place();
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
}

function tabsIn(gap: string): number {
  return gap.slice(gap.lastIndexOf("\n") + 1).replaceAll(" ", "").length;
}
