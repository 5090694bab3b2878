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
  const { text, tree } = source;
  if (tree.errors.length > 0) return text;
  const ending = lineEndingOf(text, options.lineEnding);
  const output = new Output(text, options, ending);
  const selection = lines?.map(({ first, last }) => ({
    start: source.lineStarts[first - 1] ?? Infinity,
    end: source.lineStarts[last] ?? Infinity,
  }));
  new StatementPrinter(output, signatures, source.template, selection).printFile(tree);
  return lines ? output.finish() : withLineEnding(output.finish(), ending);
}
