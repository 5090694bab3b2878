import type { Finding } from "../lint/finding.js";
import type { Source } from "../parse/source.js";
import type { Span } from "../parse/tree.js";
import { identify } from "./identity.js";
import type { Place, ReportedFinding, Snippet } from "./report.js";

/** How much of a long line is kept before, inside and after the marked text. */
const CONTEXT = 100;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** `nameOf` turns an absolute path into what the report calls the file. */
export function locate(finding: Finding, nameOf: (path: string) => string): ReportedFinding {
  const { source, at, rule, kind, severity, message, help, fix, related, reproduce } = finding;
  return {
    ...place(source, at, nameOf),
    rule,
    kind,
    severity,
    identity: identify(finding),
    message: wellFormed(message),
    help: help && wellFormed(help),
    fix: fix && { safe: fix.safe },
    reproduce: reproduce?.map(wellFormed),
    related: related?.length
      ? related.map((other) => ({
          ...place(other.source, other.at, nameOf),
          message: wellFormed(other.message),
        }))
      : undefined,
  };
}

function place(source: Source, at: Span, nameOf: (path: string) => string): Place {
  const { line, column } = source.position(at.start);
  const { line: endLine, column: endColumn } = source.position(at.end);
  const file = nameOf(source.path);
  return { file, line, column, endLine, endColumn, snippet: snippet(source, line, at) };
}

function snippet({ text, lineStarts }: Source, line: number, at: Span): Snippet {
  const lineStart = lineStarts[line - 1];
  const newline = line < lineStarts.length ? lineStarts[line] - 1 : text.length;
  const lineEnd = text[newline - 1] === "\r" ? newline - 1 : newline;
  const onLine = (offset: number): number => Math.max(lineStart, Math.min(offset, lineEnd));
  const [start, end] = [onLine(at.start), onLine(at.end)];

  const piece = (from: number, to: number): string =>
    wellFormed(to - from > CONTEXT ? `${text.slice(from, from + CONTEXT)}…` : text.slice(from, to));
  return {
    before:
      start - lineStart > CONTEXT ? `…${piece(start - CONTEXT, start)}` : piece(lineStart, start),
    marked: piece(start, end),
    after: end - start > CONTEXT ? "" : piece(end, lineEnd),
  };
}

/** A byte that is not UTF-8 is a lone surrogate in source text, which no report could hold. */
function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, "\ufffd");
}
