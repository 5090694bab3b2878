import { argumentText } from "../../parse/print.js";
import type { Source } from "../../parse/source.js";
import { excerpt } from "../../parse/syntax-errors.js";
import type { Command, Span } from "../../parse/tree.js";

/** The user's text for a message: in backticks, and cut to one short line. */
export const quote = excerpt;

export function quoteSpan(source: Source, span: Span): string {
  return quote(source.spanText(span));
}

/** A call on one line and without its comments, so that no layout changes the message. */
export function quoteCall(command: Command): string {
  return quote(`${command.id}(${argumentText(command)})`);
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function nameSpan({ start, name }: Command): Span {
  return { start, end: start + name.length };
}

export function spanOf(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The sentence for a finding's `help`, if there is a suggestion. */
export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean ${quote(suggestion)}?`;
}
