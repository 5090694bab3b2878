import {
  type DocumentLink,
  type Location,
  LSPErrorCodes,
  type Range,
  type ReferenceParams,
  type RenameParams,
  ResponseError,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { appendTo } from "../../common/lists.js";
import type { Occurrence } from "../../semantic/navigation/names.js";
import { linksIn } from "../../semantic/navigation/paths.js";
import { type Place, placesToRename, UnsafeRename } from "../../semantic/navigation/rename.js";
import {
  definitionsOf,
  type NamedSymbol,
  occurrencesOf,
  symbolAt,
} from "../../semantic/navigation/symbol.js";
import { offsetOf, rangeOf } from "../positions.js";
import type { View } from "../session.js";
import { workspaceEdit } from "./edits.js";

const TOP = { line: 0, character: 0 };

export function definition(view: View, params: TextDocumentPositionParams): Location[] {
  const symbol = symbolUnder(view, params);
  if (!symbol) return [];
  if (symbol.kind === "file")
    return [{ uri: view.uriOf(symbol.path), range: { start: TOP, end: TOP } }];
  const written = definitionsOf(view.model, symbol).map((each) => locationOf(view, each));
  return written.length > 0 ? written : computedDefinitions(view, symbol);
}

/** Only the analysis knows which target `add_library(${name})` creates. */
function computedDefinitions({ facts, uriOf }: View, symbol: NamedSymbol): Location[] {
  const targets = symbol.kind === "target" ? (facts?.targets ?? []) : [];
  return targets
    .filter(({ name }) => name === symbol.name)
    .map(({ path, range }) => ({ uri: uriOf(path), range }));
}

export function references(view: View, params: ReferenceParams): Location[] {
  const symbol = symbolUnder(view, params);
  return (symbol ? occurrencesOf(view.model, symbol) : [])
    .filter(({ isDefinition }) => !isDefinition || params.context?.includeDeclaration)
    .map((each) => locationOf(view, each));
}

export function links({ model, file, uriOf }: View): DocumentLink[] {
  return linksIn(model, file.repaired).map((link) => ({
    range: rangeOf(file.repaired, link),
    target: uriOf(link.path),
  }));
}

export function prepareRename(view: View, params: TextDocumentPositionParams): Range | null {
  const symbol = symbolUnder(view, params);
  if (!symbol) return null;
  placesOrRefusal(view, symbol);
  return rangeOf(view.file.repaired, symbol);
}

export function rename(view: View, params: RenameParams): WorkspaceEdit | null {
  const symbol = symbolUnder(view, params);
  if (!symbol) return null;
  const newText = params.newName ?? "";
  const byPath = new Map<string, TextEdit[]>();
  for (const place of placesOrRefusal(view, symbol, newText))
    appendTo(byPath, place.source.path, { range: rangeOf(place.source, place), newText });
  return workspaceEdit(view, byPath);
}

function placesOrRefusal({ model }: View, symbol: NamedSymbol, newName?: string): Place[] {
  try {
    return placesToRename(model, symbol, newName);
  } catch (error) {
    if (error instanceof UnsafeRename)
      throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}

export function symbolUnder(
  { model, file }: View,
  { position }: TextDocumentPositionParams,
): NamedSymbol | undefined {
  return symbolAt(model, file.repaired, offsetOf(file.repaired, position));
}

function locationOf({ uriOf }: View, occurrence: Occurrence): Location {
  const { source } = occurrence.site;
  return { uri: uriOf(source.path), range: rangeOf(source, occurrence) };
}
