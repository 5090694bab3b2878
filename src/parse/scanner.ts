import {
  BACKSLASH,
  CLOSE_PAREN,
  CR,
  DOLLAR,
  EQUALS,
  HASH,
  isIdentifierPart,
  LF,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
  SPACE,
  TAB,
} from "./characters.js";

// Each function takes the offset where a token may start and returns the offset after it.

export const UNTERMINATED = -1;

export function skipWhitespace(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE && code !== LF && code !== TAB && code !== CR) break;
  }
  return at;
}

/** A lone CR is a blank to CMake, not a line end. */
export function skipBlanks(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE && code !== TAB && code !== CR) break;
  }
  return at;
}

export function skipIdentifier(text: string, at: number): number {
  while (at < text.length && isIdentifierPart(text.charCodeAt(at))) at++;
  return at;
}

/** Stops before the LF or CRLF. */
export function skipLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  if (end < 0) return text.length;
  return end > at && text.charCodeAt(end - 1) === CR ? end - 1 : end;
}

/** The number of `=` in the opener `[==[` at `at`, or -1 if no bracket opens there. */
export function bracketLevel(text: string, at: number): number {
  if (at >= text.length || text.charCodeAt(at) !== OPEN_BRACKET) return -1;
  let end = at + 1;
  while (text.charCodeAt(end) === EQUALS) end++;
  return text.charCodeAt(end) === OPEN_BRACKET ? end - at - 1 : -1;
}

export function skipBracket(text: string, at: number, level: number): number {
  const close = text.indexOf(`]${"=".repeat(level)}]`, at + level + 2);
  return close < 0 ? UNTERMINATED : close + level + 2;
}

export function skipQuoted(text: string, at: number): number {
  for (let quote = text.indexOf('"', at + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let run = quote;
    while (text.charCodeAt(run - 1) === BACKSLASH) run--;
    if ((quote - run) % 2 === 0) return quote + 1;
  }
  return UNTERMINATED;
}

const ENDS_PLAIN_TEXT = new Uint8Array(128);
// NUL is plain text here: CMake refuses it in an unquoted argument, but not in a legacy one.
for (const code of [TAB, LF, CR, SPACE, QUOTE, HASH, OPEN_PAREN, CLOSE_PAREN, BACKSLASH]) {
  ENDS_PLAIN_TEXT[code] = 1;
}

/** Unquoted text, up to a quote or to the parenthesis of `$(NAME)`. */
export function skipUnquoted(text: string, at: number): number {
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code >= 128 || ENDS_PLAIN_TEXT[code] === 0) at++;
    else if (code === BACKSLASH && isEscapable(text, at + 1)) at += 2;
    else break;
  }
  return at;
}

/** Goes on where `skipUnquoted` stopped, through the pieces that make an argument a legacy one. */
export function skipLegacy(text: string, at: number): number {
  for (;;) {
    const end =
      text.charCodeAt(at) === QUOTE ? skipEmbeddedQuote(text, at) : skipMakeVariable(text, at);
    if (end === at) return at;
    at = skipUnquoted(text, end);
  }
}

/** The quotes of `k="a b"`. A line end, `#` or parenthesis inside makes them a new argument. */
function skipEmbeddedQuote(text: string, quote: number): number {
  for (let at = quote + 1; ;) {
    at = skipUnquoted(text, at);
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    const end = code === SPACE || code === TAB ? at + 1 : skipMakeVariable(text, at);
    if (end === at) return quote;
    at = end;
  }
}

/** The `(NAME)` of `$(NAME)`, unless its `$` is escaped. */
function skipMakeVariable(text: string, at: number): number {
  if (text.charCodeAt(at) !== OPEN_PAREN || text.charCodeAt(at - 1) !== DOLLAR) return at;
  let run = at - 1;
  while (text.charCodeAt(run - 1) === BACKSLASH) run--;
  if ((at - 1 - run) % 2 === 1) return at;
  const end = skipIdentifier(text, at + 1);
  return text.charCodeAt(end) === CLOSE_PAREN ? end + 1 : at;
}

function isEscapable(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code !== LF && !(code === CR && text.charCodeAt(at + 1) === LF);
}
