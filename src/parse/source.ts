import { countBefore } from "../common/lists.js";
import { BOM } from "./characters.js";
import { parse } from "./parse.js";
import type { Span, Tree } from "./tree.js";

/** Both count from 1. A column counts UTF-16 code units, and a BOM takes none. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One file's text. Its tree and its table of lines are made on first use, once. */
export class Source {
  private parsed: Tree | undefined;
  private starts: number[] | undefined;

  constructor(
    /** Absolute, with `/` between its parts on every platform. */
    readonly path: string,
    readonly text: string,
    /** An input of `configure_file`: `@VAR@` may stand for anything. */
    readonly template: boolean = /\.in$/i.test(path),
  ) {}

  get tree(): Tree {
    return (this.parsed ??= parse(this.text, { template: this.template }));
  }

  /** Lets the tree go, for a run that is done with the file. It is made again if it is needed. */
  forgetTree(): void {
    this.parsed = undefined;
  }

  /** The offset at which each line starts. */
  get lineStarts(): readonly number[] {
    if (this.starts) return this.starts;
    const { text } = this;
    const starts = [text.charCodeAt(0) === BOM ? 1 : 0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.starts = starts);
  }

  position(offset: number): Position {
    const starts = this.lineStarts;
    const line = Math.max(
      1,
      countBefore(starts, (start) => start <= offset),
    );
    return { line, column: Math.max(0, offset - starts[line - 1]) + 1 };
  }

  /** The text of a node, or of a part of one. */
  spanText({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Without its line end. */
  lineText(line: number): string {
    const starts = this.lineStarts;
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$/, "");
  }

  withText(text: string): Source {
    return new Source(this.path, text, this.template);
  }
}
