import { CR, SPACE, TAB } from "../parse/characters.js";
import { LimitError, MAX_FILE_SIZE, SIZE_LIMIT } from "../parse/limits.js";
import type { Comment } from "../parse/tree.js";
import type { LineEnding } from "./line-endings.js";
import type { FormatOptions } from "./options.js";

/** A token, a command, or the `)` of a call. */
export interface Gapped {
  readonly before: string;
  readonly start: number;
}

/**
 * The formatted text, made by replacing pieces of the source in their order. What is not replaced
 * is copied, so a file that is already formatted costs no new string.
 */
export class Output {
  /** Whether the source after the current statement is of no interest. */
  isDone = false;
  /** Whether each character of the source is a line end or takes one column. */
  readonly isAscii: boolean;
  private readonly pieces: string[] = [];
  private copied = 0;
  private growth = 0;
  private readonly lineStarts: string[] = [];

  constructor(
    readonly source: string,
    readonly options: FormatOptions,
    readonly ending: LineEnding,
    private readonly onlyFirstChange: boolean,
  ) {
    this.isAscii = !/[^\n -~]/.test(source);
  }

  /** Called before each statement that starts a line, when the lines above are all but settled. */
  nextLine(): void {
    this.isDone = this.onlyFirstChange && this.isChanged;
  }

  get isChanged(): boolean {
    return this.pieces.length > 0;
  }

  finish(): string {
    return this.pieces.join("") + this.source.slice(this.copied);
  }

  replace(start: number, old: string, text: string): void {
    if (text === old) return;
    // Deep indentation can make gigabytes of a small file.
    this.growth += text.length - old.length;
    if (this.growth > 0 && this.source.length + this.growth > MAX_FILE_SIZE)
      throw new LimitError(`Once formatted, the file would be past ${SIZE_LIMIT}`);
    this.pieces.push(this.source.slice(this.copied, start), text);
    this.copied = start + old.length;
  }

  setGap({ before, start }: Gapped, gap: string): void {
    this.replace(start - before.length, before, gap);
  }

  /** Puts the token at the start of a line: after `levels` of indentation and some spaces. */
  startLine(token: Gapped, blanks: number, levels: number, spaces = 0): void {
    const gap = (this.lineStarts[levels] ??= this.ending + this.indentation(levels));
    const aligned = spaces === 0 ? gap : gap + " ".repeat(spaces);
    const lines = blanks === 0 ? aligned : this.ending.repeat(blanks) + aligned;
    // An argument may end in an escaped CR, which would become part of a line end right after it.
    const end = token.start - token.before.length;
    const endsInCr = end > this.copied && this.source.charCodeAt(end - 1) === CR;
    this.setGap(token, endsInCr ? ` ${lines}` : lines);
  }

  /** How many of the blank lines in a gap stay. `atEdge` is at the start or the end of a block. */
  blanksIn(gap: string, atEdge = false): number {
    if (!hasBlankLine(gap)) return 0;
    const { blankLines } = this.options;
    if (blankLines === "preserve") return gap.split("\n").length - 2;
    return atEdge && blankLines === "compact" ? 0 : 1;
  }

  indentation(levels: number): string {
    const { useTabs, indentWidth } = this.options;
    return useTabs ? "\t".repeat(levels) : " ".repeat(levels * indentWidth);
  }

  trim({ kind, text, start }: Comment): void {
    if (kind !== "line-comment") return;
    let end = text.length;
    while (isBlank(text.charCodeAt(end - 1))) end--;
    if (end < text.length) this.replace(start + end, text.slice(end), "");
  }

  /** The formatted text from the start of its line up to a source offset not yet passed. */
  lineUpTo(offset: number): string {
    let line = "";
    let piece = this.source.slice(this.copied, offset);
    for (let at = this.pieces.length - 1; at >= 0 && !piece.includes("\n"); at--) {
      line = piece + line;
      piece = this.pieces[at];
    }
    return piece.slice(piece.lastIndexOf("\n") + 1) + line;
  }
}

export function hasBlankLine(gap: string): boolean {
  return gap.length > 1 && gap.includes("\n", gap.indexOf("\n") + 1);
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === CR;
}
