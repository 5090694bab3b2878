import { ErrorCodes, ResponseError } from "vscode-languageserver/node";
import { type Position, type Range, TextDocument } from "vscode-languageserver-textdocument";
import type { Source } from "../parse/source.js";
import type { Span } from "../parse/tree.js";

interface Lines {
  readonly document: TextDocument;
  /** How many characters of the source come before the editor's text. */
  readonly skipped: number;
}

const lines = new WeakMap<Source, Lines>();

/** Says that an editor holds this text for the source, which has the same offsets. */
export function showAs(source: Source, text: string): Source {
  lines.set(source, { document: TextDocument.create("", "", 0, text), skipped: 0 });
  return source;
}

/** An editor that opens a saved file hides its BOM. */
function linesOf(source: Source): Lines {
  let found = lines.get(source);
  if (!found) {
    const skipped = Number(source.text.startsWith("\ufeff"));
    found = { document: TextDocument.create("", "", 0, source.text.slice(skipped)), skipped };
    lines.set(source, found);
  }
  return found;
}

export function rangeOf(source: Source, { start, end }: Span): Range {
  const { document, skipped } = linesOf(source);
  return { start: document.positionAt(start - skipped), end: document.positionAt(end - skipped) };
}

export function offsetOf(source: Source, position: Position): number {
  if (typeof position?.line !== "number" || typeof position.character !== "number")
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      "A position needs a `line` and a `character`.",
    );
  const { document, skipped } = linesOf(source);
  return document.offsetAt(position) + skipped;
}

/** A place in any file, as plain data that can go from the worker to the server. */
export interface FileRange {
  readonly path: string;
  readonly range: Range;
}

export function fileRangeOf(source: Source, span: Span): FileRange {
  return { path: source.path, range: rangeOf(source, span) };
}

/** Where an offset of a text was in an older one. Nothing if it lies in the part that has changed. */
export function offsetBefore(old: string, text: string, offset: number): number | undefined {
  if (old.startsWith(text.slice(0, offset))) return offset;
  return old.endsWith(text.slice(offset)) ? offset + old.length - text.length : undefined;
}
