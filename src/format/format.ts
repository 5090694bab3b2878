import type { Source } from "../parse/source.js";
import type { Signatures } from "../spec/signature.js";
import { lineEndingOf, withLineEnding } from "./line-endings.js";
import type { FormatOptions } from "./options.js";
import { Output } from "./output.js";
import { StatementPrinter } from "./statements.js";

/** Both count from 1, and both are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/**
 * The text in the canonical layout; that of a file with a syntax error comes back as it is. With
 * `lines`, only the commands and comments that touch one of those lines change.
 */
export function format(
  source: Source,
  options: FormatOptions,
  signatures: Signatures,
  lines?: readonly LineRange[],
): string {
  if (source.tree.errors.length > 0) return source.text;
  const output = print(source, options, signatures, lines, false);
  return lines ? output.finish() : withLineEnding(output.finish(), output.ending);
}

/** Agrees with `format` up to the end of the first line that changes. The rest may be anything. */
export function formatFirstChange(
  source: Source,
  options: FormatOptions,
  signatures: Signatures,
): string {
  if (source.tree.errors.length > 0) return source.text;
  const output = print(source, options, signatures, undefined, true);
  return withLineEnding(output.finish(), output.ending);
}

/** Whether `format` would give the text back. It stops at the first thing that it would change. */
export function isFormatted(
  source: Source,
  options: FormatOptions,
  signatures: Signatures,
  lines?: readonly LineRange[],
): boolean {
  if (source.tree.errors.length > 0) return true;
  const { isChanged, ending } = print(source, options, signatures, lines, true);
  return !isChanged && (lines !== undefined || withLineEnding(source.text, ending) === source.text);
}

function print(
  source: Source,
  options: FormatOptions,
  signatures: Signatures,
  lines: readonly LineRange[] | undefined,
  onlyFirstChange: boolean,
): Output {
  const ending = lineEndingOf(source.text, options.lineEnding);
  const output = new Output(source.text, options, ending, onlyFirstChange);
  const selection = lines?.map(({ first, last }) => ({
    start: source.lineStarts[first - 1] ?? Infinity,
    end: source.lineStarts[last] ?? Infinity,
  }));
  new StatementPrinter(output, signatures, source.template, selection).printFile(source.tree);
  return output;
}
