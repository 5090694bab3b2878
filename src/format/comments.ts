import type { Comment } from "../parse/tree.js";
import { hasBlankLine, type Output } from "./output.js";
import { displayWidth, lastLineWidth } from "./width.js";

/**
 * Places comments. One that the author lined up under a trailing comment goes on with it, and says
 * nothing about the code below, so it stays under it.
 */
export class Comments {
  /** The last trailing comment, or the last line that continues it. */
  private last: Comment | undefined;
  /** The indentation of the lines that continue it, once there is one. */
  private padding: string | undefined;
  private lineBefore = "";

  constructor(private readonly output: Output) {}

  /** After code on its line. */
  trail(comment: Comment, gap = " "): void {
    const { output } = this;
    output.setGap(comment, gap);
    if (comment.kind === "line-comment" && output.options.listWrap === "preserve") {
      this.last = comment;
      this.padding = undefined;
      this.lineBefore = output.lineUpTo(comment.start);
    }
    output.trim(comment);
  }

  /** On a line of its own. */
  startLine(comment: Comment, blanks: number, levels: number, spaces = 0): void {
    const { output } = this;
    const padding = this.continues(comment) && (this.padding ??= paddingFor(this.lineBefore));
    if (padding) this.last = comment;
    if (padding && displayWidth(padding) !== displayWidth(output.indentation(levels)) + spaces) {
      output.setGap(comment, output.ending + padding);
    } else {
      output.startLine(comment, blanks, levels, spaces);
    }
    output.trim(comment);
  }

  private continues({ kind, before, start }: Comment): boolean {
    const { last } = this;
    if (last?.end !== start - before.length || kind !== "line-comment") return false;
    const column = lastLineWidth(this.output.source.slice(0, last.start));
    return !hasBlankLine(before) && lastLineWidth(before) === column;
  }
}

function paddingFor(line: string): string {
  const tabs = /^\t*/.exec(line)![0];
  return tabs + " ".repeat(displayWidth(line.slice(tabs.length)));
}
