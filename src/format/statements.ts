import { isComment } from "../parse/tree.js";
import type { Block, Command, Span, Statement, Tree } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { printCall, type CallContext } from "./call.js";
import { Comments } from "./comments.js";
import { markerOf } from "./markers.js";
import { hasBlankLine, type Output } from "./output.js";
import { lastLineWidth } from "./width.js";

type Leaf = Exclude<Statement, Block>;

/** Puts each statement on its line, and decides which ones are left as they are. */
export class StatementPrinter implements CallContext {
  readonly comments: Comments;
  private previous: Leaf | undefined;
  /** Whether the line of `previous` is being formatted. */
  private formatting = false;
  private atBlockStart = true;
  private off = false;
  private ignoreNext = false;

  constructor(
    readonly output: Output,
    readonly signatures: Signatures,
    readonly template: boolean,
    private readonly selection: readonly Span[] | undefined,
  ) {
    this.comments = new Comments(output);
  }

  printFile({ body, after }: Tree): void {
    const { output } = this;
    this.printBody(body, 0, body.length);
    const end = output.source.length;
    if (this.off || !this.isSelected(Math.max(0, end - 1), end + 1)) return;
    if (this.formatting || this.isSelected(end - after.length, end - after.length + 1)) {
      output.setGap({ before: after, start: end }, this.previous ? output.ending : "");
    }
  }

  /** The statements from `outdented` on are comments about the next clause. */
  private printBody(body: readonly Statement[], depth: number, outdented: number): void {
    for (let at = 0; at < body.length; at++) {
      const node = body[at];
      if (node.kind === "block") this.printBlock(node, depth);
      else this.printLeaf(node, at < outdented ? depth : depth - 1, false);
    }
  }

  private printBlock(block: Block, depth: number): void {
    const { clauses, closer } = block;
    if (this.ignoreNext) {
      this.printLeaf(clauses[0].head, depth, false);
      this.previous = closer;
      return;
    }
    const preserve = this.output.options.listWrap === "preserve";
    for (let at = 0; at < clauses.length; at++) {
      const { head, body } = clauses[at];
      this.printLeaf(head, depth, at > 0);
      this.atBlockStart = true;
      const next = preserve ? clauses[at + 1]?.head : undefined;
      this.printBody(body, depth + 1, next ? startOfCommentsAbout(next, body) : body.length);
    }
    this.printLeaf(closer!, depth, true);
  }

  private printLeaf(node: Leaf, depth: number, endsBlock: boolean): void {
    const { output, previous } = this;
    const comment = isComment(node);
    const marker = node.kind === "line-comment" ? markerOf(node.text) : undefined;
    const ignored = this.ignoreNext && !comment;
    const holdsMarker = node.kind === "command" && node.items !== node.args && hasMarker(node);

    if (previous && !node.before.includes("\n")) {
      // A placeholder may stand for `#`, so what follows it must stay on its line.
      if (comment && this.formatting && !this.off) this.comments.trail(node);
    } else {
      const blank = !this.atBlockStart && !endsBlock && hasBlankLine(node.before);
      const wasFormatting = this.formatting;
      const verbatim = this.off ? marker !== "on" : ignored || holdsMarker;
      this.formatting = !verbatim && this.isSelected(node.start, node.end);
      this.atBlockStart = false;
      const ownsGap =
        !this.off &&
        (!this.selection ||
          !previous ||
          wasFormatting ||
          this.isSelected(previous.end - 1, previous.end)) &&
        this.isSelected(previous ? node.start : 0, node.end);
      if (!ownsGap || !this.formatting) this.keepSomeOfGap(node, depth, ownsGap, blank);
      else if (!previous) output.setGap(node, "");
      else if (comment) this.comments.startLine(node, blank, depth);
      else output.startLine(node, blank, depth);

      if (this.formatting && node.kind === "command") printCall(node, depth, this);
      else if (this.formatting && comment && (!ownsGap || !previous)) output.trim(node);
    }

    this.previous = node;
    if (ignored) this.ignoreNext = false;
    if (marker === "ignore") this.ignoreNext = !this.off;
    else if (marker) this.off = marker === "off";
    else if (holdsMarker) this.off = isOffAfter(node, this.off);
  }

  /** Where formatted text meets text that is kept, the line ends and the indentation part ways. */
  private keepSomeOfGap(node: Leaf, depth: number, setLineEnds: boolean, blank: boolean): void {
    const { output } = this;
    const split = node.before.lastIndexOf("\n") + 1;
    const lineEnds = !this.previous ? "" : output.ending.repeat(blank ? 2 : 1);
    output.setGap(
      node,
      (setLineEnds ? lineEnds : node.before.slice(0, split)) +
        (this.formatting ? output.indentation(depth) : node.before.slice(split)),
    );
  }

  private isSelected(start: number, end: number): boolean {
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

function hasMarker({ items }: Command): boolean {
  return items.some((item) => item.kind === "line-comment" && markerOf(item.text));
}

function isOffAfter({ items }: Command, off: boolean): boolean {
  for (const item of items) {
    const marker = item.kind === "line-comment" ? markerOf(item.text) : undefined;
    if (marker === "off" || marker === "on") off = marker === "off";
  }
  return off;
}
