import { memo } from "../../common/memo.js";
import type { Source } from "../../parse/source.js";
import { isComment, type Span } from "../../parse/tree.js";
import type { Scope } from "../../symbols/scope.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isRead, type Use } from "../../symbols/use.js";
import { blocksOf, leavesOf } from "./leaves.js";
import { contentSpan } from "./names.js";
import { targetsWrittenIn } from "./target-creations.js";

/** Something that a file defines. The span is that of the whole command or block. */
export interface Entry extends Span {
  readonly name: string;
  readonly kind: "function" | "macro" | "target" | "option" | "variable";
  readonly nameSpan: Span;
  readonly children: readonly Entry[];
}

/** In source order. A variable is listed where it is first set, unless it is a function's local. */
export const outlineOf = memo((source: Source): readonly Entry[] => entriesIn(scopesOf(source)[0]));

function entriesIn(scope: Scope): Entry[] {
  const definitions = scopesOf(scope.source)
    .filter(({ parent }) => parent === scope)
    .flatMap(definitionEntry);
  const targets = targetsWrittenIn(scope.source)
    .filter(({ at }) => at.site.scope === scope)
    .map(({ name, at }) => leafEntry(name, "target", at.site.command, at));
  const firstWrites = new Map<string, Use>();
  for (const use of scope.uses)
    if (isListed(use) && !firstWrites.has(use.name)) firstWrites.set(use.name, use);
  const variables = [...firstWrites.values()].map((use) =>
    leafEntry(use.name, use.kind === "cache" ? "option" : "variable", use.command, use),
  );
  return [...definitions, ...targets, ...variables].sort((a, b) => a.start - b.start);
}

function definitionEntry(scope: Scope): Entry[] {
  const { start, end, type, clauses } = scope.definition!;
  const [argument] = clauses[0].head.args;
  const name = scope.name ?? argument?.text;
  if (!name?.trim()) return [];
  const kind = type === "macro" ? type : "function";
  return [{ name, kind, start, end, nameSpan: contentSpan(argument), children: entriesIn(scope) }];
}

function isListed(use: Use): boolean {
  if (isRead(use) || use.name.trim() === "") return false;
  const isAssignment = use.kind === "set" || use.kind === "update";
  return use.kind === "cache" || (isAssignment && use.scope.kind === "file");
}

function leafEntry(name: string, kind: Entry["kind"], { start, end }: Span, at: Span): Entry {
  return { name, kind, start, end, nameSpan: { start: at.start, end: at.end }, children: [] };
}

export interface Fold extends Span {
  /** A clause reaches up to the command that ends it, which stays in sight. */
  readonly kind: "clause" | "call" | "comment";
}

/** Whatever may span several lines: each clause of a block, each call, each run of comments. */
export function foldsOf(source: Source): Fold[] {
  const blocks = blocksOf(source);
  const folds = [...blocks.values()].flatMap(({ clauses, closer, end }) =>
    clauses.map(({ head }, at): Fold => {
      const next = clauses[at + 1]?.head ?? closer;
      return { kind: next ? "clause" : "call", start: head.start, end: next?.start ?? end };
    }),
  );
  const heads = new Set(folds.map(({ start }) => start));
  leavesOf(source).forEach((leaf, at, leaves) => {
    const { start, end, before } = leaf;
    if (leaf.kind === "command" && !heads.has(start)) folds.push({ kind: "call", start, end });
    if (!isComment(leaf) || (at > 0 && !before.includes("\n"))) return;
    const last = folds.at(-1);
    const continues =
      last?.kind === "comment" &&
      last.end === leaves[at - 1].end &&
      before.split("\n").length === 2;
    folds.push({ kind: "comment", start: continues ? folds.pop()!.start : start, end });
  });
  return folds.sort((a, b) => a.start - b.start);
}
