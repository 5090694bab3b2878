import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { FormatOptions } from "./options.js";
import { hasBlankLine } from "./output.js";
import { isFused, pinnedGaps } from "./placeholders.js";
import { displayWidth, indentationOf, isPlain, lastLineWidth, TAB_STOP } from "./width.js";

export interface Setting {
  readonly options: FormatOptions;
  /** The columns before the command's name. */
  readonly margin: number;
  /** The columns of the name and its `(`. */
  readonly opening: number;
  readonly isCondition: boolean;
  readonly template: boolean;
  /** Whether each character of the file is a line end or takes one column. */
  readonly isAscii: boolean;
}

export const enum Break {
  None,
  /** The author's, which only `listWrap: preserve` sees. */
  Author,
  /** A comment, a blank line or a placeholder needs it. */
  Forced,
}

/** The widths of a call's arguments, and where the author broke it. Columns count from its name. */
export class MeasuredCall {
  readonly options: FormatOptions;
  readonly isCondition: boolean;
  /** The columns of the name and its `(`. */
  readonly opening: number;
  readonly command: Command;
  readonly args: readonly Argument[];
  readonly count: number;
  readonly preserve: boolean;
  /** The columns of one level of indentation. */
  readonly step: number;
  /** The last column that fits. */
  readonly limit: number;
  /** Whether a comment or a placeholder keeps `)` off the last line. */
  readonly forcesClose: boolean;
  /** For each argument, its index in `items`, or that of the bracket comments that lead it. */
  readonly firstItems: number[] = [];

  protected readonly items: readonly (Argument | Comment)[];
  protected breaks: Break[] = [];
  /** The arguments that must stay on the line of a placeholder. */
  protected held: Set<number> | undefined;
  protected readonly spaces: number[] = [];
  protected readonly widths: number[] = [];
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
    this.step = Math.max(1, options.indentWidth);
    this.limit = options.lineWidth - margin;
    this.opening = setting.opening;

    const pinned = template ? pinnedGaps(items) : undefined;
    let afterArgument = 0;
    for (let at = 0; at < items.length; at++) {
      if (isComment(items[at])) continue;
      let first = at;
      while (first > afterArgument && !items[first].before.includes("\n")) first--;
      const { before } = items[first];
      const startsLine = before.includes("\n");
      if (pinned && ((pinned[first] && !startsLine) || isFused(items[first - 1], items[first])))
        (this.held ??= new Set()).add(this.breaks.length);
      const forced =
        first > afterArgument ||
        (startsLine && (pinned?.[first] || (first > 0 && hasBlankLine(before))));
      const author = this.preserve && startsLine;
      this.breaks.push(forced ? Break.Forced : author ? Break.Author : Break.None);
      this.spaces.push(first === 0 || isJoined(items[first - 1], items[first], template) ? 0 : 1);
      this.measure(first, at, setting);
      this.firstItems.push(first);
      afterArgument = at + 1;
    }
    this.forcesClose =
      (afterArgument < items.length || pinned?.at(-1) === true) &&
      (beforeClose.includes("\n") ||
        items.slice(afterArgument).some(({ before }) => before.includes("\n")));
  }

  /** Whether the author started a line at the argument, and `listWrap` lets that count. */
  wasBrokenAt(at: number): boolean {
    return this.preserve && at < this.count && this.breaks[at] !== Break.None;
  }

  /** Whether the author started a line at any argument, and `listWrap` lets that count. */
  get wasBroken(): boolean {
    return (
      this.preserve && (this.breaks.includes(Break.Author) || this.breaks.includes(Break.Forced))
    );
  }

  hasCommentBefore(at: number): boolean {
    return this.firstItems[at] > 0 && isComment(this.items[this.firstItems[at] - 1]);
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
  writtenIndent(at: number): number {
    return this.indentAfter(this.items[this.firstItems[at]].before);
  }

  /** The indentation that a gap with a line end leads to, less that of the command. */
  indentAfter(gap: string): number {
    const { before } = this.command;
    // A file that mixes tabs and spaces means the usual tab stops. Otherwise a tab is a level.
    const isMixed = !this.options.useTabs && (before.endsWith(" ") || gap.endsWith(" "));
    const tab = isMixed ? TAB_STOP : this.step;
    const indent = indentationOf(gap, tab) - indentationOf(before, tab);
    // Below a command that is indented with spaces, a line with tabs is meant to be deeper.
    if (indent > 0 || !before.endsWith(" ")) return indent;
    return indentationOf(gap, TAB_STOP) - indentationOf(before, TAB_STOP);
  }

  /** The column at which the argument ends if it starts at `column`. */
  columnAfter(at: number, column: number): number {
    return this.tails?.get(at) ?? column + this.widths[at];
  }

  /** Measures `items[last]` together with the comments from `items[first]` on. */
  private measure(first: number, last: number, { margin, isAscii }: Setting): void {
    let { text } = this.items[first];
    for (let at = first + 1; at <= last; at++) {
      text += (this.items[at].text === ")" ? "" : " ") + this.items[at].text;
    }
    const plain = isAscii ? !text.includes("\n") : isPlain(text);
    const spansLines = !plain && text.includes("\n");
    if (spansLines)
      (this.tails ??= new Map()).set(this.widths.length, lastLineWidth(text) - margin);
    this.widths.push(plain ? text.length : spansLines ? 0 : displayWidth(text));
  }
}

/** Whether no space goes between two items on a line. */
export function isJoined(
  previous: Argument | Comment | undefined,
  item: Argument | Comment,
  template: boolean,
): boolean {
  if (!previous || previous.text === "(" || item.text === ")") return true;
  return template && isFused(previous, item);
}
