import {
  type Argument,
  type Block,
  type Command,
  type Comment,
  isComment,
  type Span,
  type Statement,
  type Tree,
} from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { printCall, type CallContext } from "./call.js";
import { isPadding, paddedTokens } from "./columns.js";
import { Comments } from "./comments.js";
import { isTrailingSkip, markersIn } from "./markers.js";
import { hasBlankLine, type Gapped, type Output } from "./output.js";
import { OwnBlocks } from "./own-blocks.js";
import { paragraphAround, rowsOfParagraph } from "./paragraphs.js";
import { lastLineWidth } from "./width.js";

type Leaf = Exclude<Statement, Block>;

const NO_BODY: readonly Statement[] = [];

/** Puts each statement on its line, and decides which ones are left as they are. */
export class StatementPrinter implements CallContext {
  readonly comments: Comments;
  private previous: Leaf | undefined;
  /** Whether the line of `previous` is being formatted. */
  private formatting = false;
  private atBlockStart = true;
  private off = false;
  private ignoreNext = false;
  /** The statement being printed is `body[index]`. The commands of a block itself are in no body. */
  private body = NO_BODY;
  private index = 0;
  private depth = 0;
  /** The columns of the paragraph that was last asked about, which ends at `end`. */
  private columns: { end: number; padded: ReadonlySet<Argument | Comment> } | undefined;

  constructor(
    readonly output: Output,
    readonly signatures: Signatures,
    readonly template: boolean,
    private readonly selection: readonly Span[] | undefined,
  ) {
    this.comments = new Comments(output);
  }

  printFile({ body, after }: Tree): void {
    this.printBody(body, 0, body.length);
    const end = { before: after, start: this.output.source.length };
    if (this.off) return;
    const indentation = this.selects(end.start - 1, end.start) ? "" : undefined;
    this.setGapInParts(end, this.formatting || !this.selection, 0, indentation);
  }

  isInColumn(token: Argument | Comment): boolean {
    if (!isPadding(token.before) || this.output.options.listWrap !== "preserve") return false;
    const { body, index, depth } = this;
    if (body.length === 0) return false;
    if (!this.columns || token.start >= this.columns.end) {
      const paragraph = paragraphAround(body, index);
      const padded = paddedTokens(rowsOfParagraph(paragraph, depth, this));
      this.columns = { end: paragraph.at(-1)!.end, padded };
    }
    return this.columns.padded.has(token);
  }

  /** The statements from `outdented` on are comments about the next clause. */
  private printBody(body: readonly Statement[], depth: number, outdented: number): void {
    const own = new OwnBlocks(body, this.signatures);
    for (let at = 0; at < body.length && !this.output.isDone; at++) {
      const node = body[at];
      const endsBlock = own.close(at);
      this.body = body;
      this.index = at;
      this.depth = depth + own.depth;
      if (node.kind === "block") this.printBlock(node, this.depth, body.at(at + 1));
      else
        this.printLeaf(node, at < outdented ? this.depth : depth - 1, endsBlock, body.at(at + 1));
      if (own.open(at)) this.atBlockStart = true;
    }
  }

  private printBlock(block: Block, depth: number, after: Statement | undefined): void {
    const { clauses, closer } = block;
    if (this.ignoreNext) {
      this.printLeaf(clauses[0].head, depth, false, undefined);
      this.previous = closer;
      return;
    }
    const preserve = this.output.options.listWrap === "preserve";
    for (let at = 0; at < clauses.length; at++) {
      const { head, body } = clauses[at];
      this.body = NO_BODY;
      this.printLeaf(head, depth, at > 0, body.at(0));
      this.atBlockStart = true;
      const next = preserve ? clauses[at + 1]?.head : undefined;
      this.printBody(body, depth + 1, next ? startOfCommentsAbout(next, body) : body.length);
    }
    this.body = NO_BODY;
    this.printLeaf(closer!, depth, true, after);
  }

  private printLeaf(
    node: Leaf,
    depth: number,
    endsBlock: boolean,
    next: Statement | undefined,
  ): void {
    const comment = isComment(node);
    const markers = markersIn(node);
    const startsLine = !this.previous || node.before.includes("\n");
    if (startsLine) {
      const isKept = comment
        ? this.off && markers[0] !== "on"
        : this.off || this.ignoreNext || markers.length > 0 || isTrailingSkip(next);
      this.printLine(node, depth, endsBlock, !isKept && this.selects(node.start, node.end));
    } else if (comment && this.formatting) {
      // Anything else here follows a placeholder, which may stand for `#`, and must stay as it is.
      this.comments.trail(node, this.isInColumn(node) ? node.before : " ");
    }

    this.previous = node;
    if (!comment) this.ignoreNext = false;
    for (const marker of markers) {
      if (marker === "off" || marker === "on") this.off = marker === "off";
      else if (comment && !this.off && (marker === "ignore" || startsLine)) this.ignoreNext = true;
    }
  }

  private printLine(node: Leaf, depth: number, endsBlock: boolean, formatting: boolean): void {
    const { output } = this;
    output.nextLine();
    const blanks = this.previous ? output.blanksIn(node.before, this.atBlockStart || endsBlock) : 0;
    if (formatting && this.formatting && !this.off) {
      if (isComment(node)) this.comments.startLine(node, blanks, depth);
      else output.startLine(node, blanks, depth);
    } else {
      const indentation = formatting ? output.indentation(depth) : undefined;
      this.setGapInParts(node, this.formatting, blanks, indentation);
      if (formatting && isComment(node)) output.trim(node);
    }
    if (formatting && node.kind === "command") printCall(node, depth, this);
    this.formatting = formatting;
    this.atBlockStart = false;
  }

  /**
   * Next to text that is kept, a gap has three parts with an owner each: the end of the line above,
   * the blank lines, and the indentation of the line below.
   */
  private setGapInParts(
    gap: Gapped,
    endsLine: boolean,
    blanks: number,
    indentation: string | undefined,
  ): void {
    const { output, previous } = this;
    const { before, start } = gap;
    const first = previous ? before.indexOf("\n") + 1 : 0;
    const last = before.lastIndexOf("\n") + 1;
    const from = start - before.length;
    const setsBlanks =
      !this.off &&
      this.selects(from + first, from + first + 1) &&
      this.selects(from + last - 1, from + last);
    output.setGap(
      gap,
      (previous && endsLine ? output.ending : before.slice(0, first)) +
        (!setsBlanks ? before.slice(first, last) : output.ending.repeat(blanks)) +
        (indentation ?? before.slice(last)),
    );
  }

  private selects(start: number, end: number): boolean {
    return this.selection?.some((span) => start < span.end && end > span.start) ?? true;
  }
}

/** Comments right above an `else()` that are in line with it, and not with the code before. */
function startOfCommentsAbout(head: Command, body: readonly Statement[]): number {
  const column = lastLineWidth(head.before);
  let start = body.length;
  for (let below = head.before; start > 0; start--) {
    const node = body[start - 1];
    if (node.kind !== "line-comment" || hasBlankLine(below) || !node.before.includes("\n")) break;
    if (lastLineWidth(node.before) !== column) break;
    below = node.before;
  }
  if (start === body.length) return start;
  const code = body.find((node) => node.kind === "command" || node.kind === "block");
  const first = code?.kind === "block" ? code.clauses[0].head : code;
  return first && lastLineWidth(first.before) > column ? start : body.length;
}
