import { appendTo } from "../common/lists.js";
import type { Source } from "../parse/source.js";
import { type Block, type Command, type Comment, isComment, type Span } from "../parse/tree.js";
import type { Visitor } from "../rules/rule.js";
import { isSelector, type OwnDirective, parseDirective } from "./directive.js";
import type { Finding } from "./finding.js";
import type { Dialect, Directive } from "./settings.js";
import { commandAt, commandFrom } from "./walk.js";

export interface SuppressionComment {
  readonly comment: Comment;
  readonly action: Directive["action"];
  readonly targets: readonly Target[];
  /** Missing for another tool's comment. */
  readonly own: OwnDirective | undefined;
  readonly block: Block | undefined;
}

/** One name in a comment. */
export interface Target {
  readonly selectors: readonly string[];
  /** Whether it hid a finding or, in an `enable`, ended a region. */
  used: boolean;
}

interface Region {
  readonly target: Target;
  readonly selector: string;
  readonly start: number;
  end: number;
  /** What an `enable` has taken out of it. */
  readonly except: readonly string[];
}

/** The layout has its own comments, and a file that does not parse has none to trust. */
export const NEVER_SUPPRESSED: readonly string[] = ["format", "syntax-error"];

/** Collects a file's suppression comments during the walk, and then applies them. */
export class Suppressions {
  readonly comments: SuppressionComment[] = [];
  readonly visitor: Visitor;

  constructor(
    private readonly source: Source,
    dialect: Dialect | undefined,
    blocks: readonly Block[],
  ) {
    const comment = (comment: Comment, command: Command | undefined): void => {
      const own = parseDirective(comment);
      const block = blocks.at(-1);
      if (own) {
        const names = own.names.length > 0 ? own.names.map(({ text }) => text) : ["*"];
        const targets = names.map((name) => targetOf(dialect?.selectors(name) ?? [name]));
        this.comments.push({ comment, action: own.action, targets, own, block });
        return;
      }
      for (const { action, selectors } of dialect?.directives(comment, !!command, source) ?? []) {
        this.comments.push({ comment, action, targets: [targetOf(selectors)], own, block });
      }
    };
    this.visitor = { comment };
  }

  /** The findings that no comment hides. They must be in source order. */
  filter(findings: Finding[], commands: readonly Command[]): Finding[] {
    if (this.comments.length === 0) return findings;
    const regions = this.regions(commands).sort((a, b) => a.start - b.start);
    const begun = new Map<string, Region[]>();
    let next = 0;
    return findings.filter(({ at, rule, kind }) => {
      if (NEVER_SUPPRESSED.includes(rule)) return rule !== "format" || !this.disablesLayout();
      for (; next < regions.length && regions[next].start <= at.start; next++) {
        dropEnded(begun.get(regions[next].selector) ?? [], at.start);
        appendTo(begun, regions[next].selector, regions[next]);
      }
      // A bare comment would otherwise hide the report that it is unused.
      const selectors = [`${rule}/${kind}`, rule, ...(rule === "unused-suppression" ? [] : ["*"])];
      for (const selector of selectors) {
        const stack = begun.get(selector) ?? [];
        dropEnded(stack, at.start);
        const region = stack.findLast(
          ({ end, except }) => at.start < end && !except.some((name) => selectors.includes(name)),
        );
        if (!region) continue;
        region.target.used = true;
        return false;
      }
      return true;
    });
  }

  /** Other linters check layout with rules, so their comments can turn it off for a file. */
  private disablesLayout(): boolean {
    return this.comments.some(
      ({ action, targets }) =>
        action === "disable-file" && targets.some(({ selectors }) => selectors.includes("format")),
    );
  }

  private regions(commands: readonly Command[]): Region[] {
    const all: Region[] = [];
    const open = new Map<string, Region[]>();
    for (const entry of this.comments) {
      if (entry.action === "malformed") continue;
      const { start, end } = this.reach(entry, commands);
      for (const target of entry.targets) {
        for (const selector of target.selectors.filter(isSelector)) {
          if (entry.action === "enable") {
            if (enable(selector, start, open, all)) target.used = true;
            continue;
          }
          const region = { target, selector, start, end, except: [] };
          all.push(region);
          if (entry.action === "disable") appendTo(open, region.selector, region);
        }
      }
    }
    return all;
  }

  /** Whole commands are covered, so that no change of layout moves a finding out of reach. */
  private reach(
    { comment, action, block }: SuppressionComment,
    commands: readonly Command[],
  ): Span {
    const holder = commandAt(commands, comment.start);
    const start = holder ? this.lineAround(holder.start).start : comment.start;
    switch (action) {
      case "disable-line": {
        const line = this.lineAround(comment.start);
        const command = holder ?? commandFrom(commands, line.start);
        return command && command.start < line.end ? this.linesOf(command) : line;
      }
      case "disable-next-line": {
        const command = commandFrom(commands, comment.start);
        return { start, end: command ? this.linesOf(command).end : Infinity };
      }
      case "disable-block":
        return restOfClause(block, comment, start);
      case "disable-file":
        return { start: 0, end: Infinity };
      default:
        return { start: comment.start, end: Infinity };
    }
  }

  private linesOf({ start, end }: Span): Span {
    return { start: this.lineAround(start).start, end: this.lineAround(end).end };
  }

  private lineAround(offset: number): Span {
    const { line } = this.source.position(offset);
    const starts = this.source.lineStarts;
    return { start: starts[line - 1], end: starts[line] ?? Infinity };
  }
}

/** Ends the open regions that the selector names, and takes it out of wider ones. */
function enable(selector: string, at: number, open: Map<string, Region[]>, all: Region[]): boolean {
  const covers = (wide: string, narrow: string): boolean =>
    wide === "*" || narrow.startsWith(`${wide}/`);
  let found = false;
  for (const [name, regions] of [...open]) {
    const ends = name === selector || covers(selector, name);
    if (!ends && !covers(name, selector)) continue;
    found = true;
    open.delete(name);
    for (const region of regions) region.end = at;
    if (ends) continue;
    const last = regions.at(-1)!;
    const except = [...new Set([...last.except, selector])];
    const rest = { ...last, start: at, end: Infinity, except };
    all.push(rest);
    appendTo(open, rest.selector, rest);
  }
  return found;
}

/** A comment that opens a body covers its head too, where findings about the whole body stand. */
function restOfClause(block: Block | undefined, comment: Comment, start: number): Span {
  if (!block) return { start, end: Infinity };
  const index = block.clauses.findLastIndex(({ head }) => head.start < comment.start);
  const { head, body } = block.clauses[index];
  const opens = (body.find((node) => !isComment(node))?.start ?? Infinity) > comment.start;
  const next = block.clauses[index + 1]?.head ?? block.closer;
  return { start: opens ? head.start : start, end: next?.start ?? Infinity };
}

function dropEnded(stack: Region[], offset: number): void {
  while (stack.length > 0 && stack.at(-1)!.end <= offset) stack.pop();
}

function targetOf(selectors: readonly string[]): Target {
  return { selectors, used: false };
}
