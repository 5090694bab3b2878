import {
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import { type Entry, foldsOf, outlineOf } from "../../semantic/navigation/outline.js";
import { rangeOf } from "../positions.js";
import type { View } from "../session.js";
import { matcherFor } from "./matching.js";

const KINDS: Readonly<Record<Entry["kind"], SymbolKind>> = {
  function: SymbolKind.Function,
  macro: SymbolKind.Function,
  target: SymbolKind.Class,
  option: SymbolKind.Property,
  variable: SymbolKind.Variable,
};
const MAX_SYMBOLS = 500;

export function documentSymbols({ file: { repaired } }: View): DocumentSymbol[] {
  const convert = (entry: Entry): DocumentSymbol => ({
    name: entry.name,
    detail: entry.kind,
    kind: KINDS[entry.kind],
    range: rangeOf(repaired, entry),
    selectionRange: rangeOf(repaired, entry.nameSpan),
    children: entry.children.map(convert),
  });
  return outlineOf(repaired).map(convert);
}

export function workspaceSymbols(views: readonly View[], query = ""): SymbolInformation[] {
  const match = matcherFor(query);
  const withInner = (entry: Entry): Entry[] => [entry, ...entry.children.flatMap(withInner)];
  return views
    .flatMap(({ model, uriOf }) =>
      model.project.sources.flatMap((source) =>
        outlineOf(source)
          .flatMap(withInner)
          .map((entry) => ({ entry, source, uriOf, rank: match(entry.name) })),
      ),
    )
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_SYMBOLS)
    .map(({ entry, source, uriOf }) => ({
      name: entry.name,
      kind: KINDS[entry.kind],
      location: { uri: uriOf(source.path), range: rangeOf(source, entry.nameSpan) },
    }));
}

export function folding({ file: { repaired } }: View): FoldingRange[] {
  return foldsOf(repaired).flatMap((fold) => {
    const { start, end } = rangeOf(repaired, fold);
    const endLine = fold.kind === "clause" ? end.line - 1 : end.line;
    const kind = fold.kind === "comment" ? FoldingRangeKind.Comment : undefined;
    return endLine > start.line ? { startLine: start.line, endLine, kind } : [];
  });
}
