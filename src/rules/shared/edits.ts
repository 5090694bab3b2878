import type { Source } from "../../parse/source.js";
import type { Span } from "../../parse/tree.js";
import type { Edit, Fix } from "../rule.js";

export function safeFix(...edits: Edit[]): Fix {
  return { safe: true, edits };
}

export function unsafeFix(...edits: Edit[]): Fix {
  return { safe: false, edits };
}

/** For edits that keep the meaning of `around`, unless something is substituted in it first. */
export function safeAsWritten(source: Source, around: Span, ...edits: Edit[]): Fix {
  return { safe: !hasPlaceholder(source, around), edits };
}

/**
 * Whether `configure_file` may put text there, which can hold quotes, parentheses and line ends.
 * `@NAME@` counts in any file, since a template need not be named `.in`.
 */
export function hasPlaceholder({ text, template }: Source, { start, end }: Span): boolean {
  const written = text.slice(start, end);
  return /@[\w./+-]+@/.test(written) || (template && /\$\w*\{/.test(written));
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Removes statements or a comment with the blanks around them, and lines that this leaves empty. */
export function removeLines({ text, lineStarts }: Source, span: Span): Edit {
  let { start, end } = span;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  while (text[end] === " " || text[end] === "\t") end++;
  const lineEnd = text.startsWith("\r\n", end) ? 2 : text[end] === "\n" ? 1 : 0;
  if (lineEnd === 0 && end < text.length) return { start: span.start, end, text: "" };
  const alone = start === lineStarts[0] || text[start - 1] === "\n";
  return { start, end: alone ? end + lineEnd : end, text: "" };
}
