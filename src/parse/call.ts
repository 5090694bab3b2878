import {
  BACKSLASH,
  CLOSE_PAREN,
  EQUALS,
  HASH,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
} from "./characters.js";
import { MAX_NESTING } from "./limits.js";
import {
  bracketLevel,
  skipBracket,
  skipLegacy,
  skipLine,
  skipQuoted,
  skipUnquoted,
  skipWhitespace,
  UNTERMINATED,
} from "./scanner.js";
import { nameAt, whitespace } from "./shared-text.js";
import {
  badCharacter,
  nestedTooDeeply,
  notSeparated,
  unclosedBracket,
  unclosedCall,
  unclosedQuote,
} from "./syntax-errors.js";
import { isComment, type Argument, type Command, type Comment, type ParseError } from "./tree.js";

/** Parses the call whose name is `text[start, nameEnd)` and whose `(` is at `open`. */
export function parseCall(
  text: string,
  before: string,
  start: number,
  nameEnd: number,
  open: number,
  hasNul: boolean,
): Command | ParseError {
  const items: (Argument | Comment)[] = [];
  let hasComment = false;
  let depth = 0;
  let end = open + 1;
  for (;;) {
    const at = skipWhitespace(text, end);
    if (at >= text.length) return unclosedCall(text, start, open, items);
    const gap = whitespace(text, end, at);
    const code = text.charCodeAt(at);
    let kind: (Argument | Comment)["kind"];
    if (code === CLOSE_PAREN && depth === 0) {
      const { name, id } = nameAt(text, start, nameEnd);
      // An array that has grown has room for 17 items, and most calls have two or three.
      const exact = items.slice();
      return {
        kind: "command",
        before,
        name,
        id,
        beforeOpen: whitespace(text, nameEnd, open),
        items: exact,
        args: (hasComment ? exact.filter((item) => !isComment(item)) : exact) as Argument[],
        beforeClose: gap,
        start,
        end: at + 1,
      };
    } else if (code === OPEN_PAREN || code === CLOSE_PAREN) {
      depth += code === OPEN_PAREN ? 1 : -1;
      if (depth > MAX_NESTING) return nestedTooDeeply("Parentheses", { start: at, end: at + 1 });
      kind = "paren";
      end = at + 1;
    } else if (code === QUOTE) {
      kind = "quoted";
      end = skipQuoted(text, at);
      if (end === UNTERMINATED) return unclosedQuote(at, items);
    } else if (code === HASH) {
      hasComment = true;
      const level = bracketLevel(text, at + 1);
      kind = level < 0 ? "line-comment" : "bracket-comment";
      end = level < 0 ? skipLine(text, at) : skipBracket(text, at + 1, level);
      if (end === UNTERMINATED) return unclosedBracket("comment", at, level);
    } else if (code === OPEN_BRACKET && bracketLevel(text, at) >= 0) {
      const level = bracketLevel(text, at);
      kind = "bracket";
      end = skipBracket(text, at, level);
      if (end === UNTERMINATED) return unclosedBracket("argument", at, level);
    } else {
      const plainEnd = skipUnquoted(text, at);
      if (plainEnd === at) return badCharacter(text, at);
      end = skipLegacy(text, plainEnd);
      kind = end === plainEnd ? "unquoted" : "legacy";
      if (code === OPEN_BRACKET && isBrokenOpener(text, at, end)) end = at + 1;
    }

    const item = { kind, before: gap, text: text.slice(at, end), start: at, end };
    if (hasNul || gap === "" || end - at > 2 * MAX_NESTING) {
      const error = checkItem(text, item, items.at(-1));
      if (error) return error;
    }
    items.push(item);
  }
}

/** CMake reads `[=` with nothing after it as the two arguments `[` and `=`. */
function isBrokenOpener(text: string, start: number, end: number): boolean {
  let at = start + 1;
  while (at < end && text.charCodeAt(at) === EQUALS) at++;
  return at === end;
}

function checkItem(
  text: string,
  item: Argument | Comment,
  previous: Argument | Comment | undefined,
): ParseError | undefined {
  if (item.kind !== "line-comment" && item.kind !== "legacy" && item.text.includes("\0")) {
    return badCharacter(text, item.start + item.text.indexOf("\0"));
  }
  if (isComment(item) || item.kind === "paren") return undefined;
  if (previous && item.before === "" && previous.text !== "(") {
    const afterBracket = previous.kind === "bracket" || previous.kind === "bracket-comment";
    if (afterBracket || item.kind === "bracket") return notSeparated(item, previous);
  }
  if (item.kind !== "bracket" && item.text.length > 2 * MAX_NESTING && nestsTooDeeply(item.text)) {
    return nestedTooDeeply("Variable references", { start: item.start, end: item.start + 2 });
  }
  return undefined;
}

function nestsTooDeeply(argument: string): boolean {
  let depth = 0;
  for (const [match] of argument.matchAll(/\\.|\$(?:ENV|CACHE)?\{|\}/gs)) {
    if (match === "}") depth = Math.max(0, depth - 1);
    else if (match.charCodeAt(0) !== BACKSLASH && ++depth > MAX_NESTING) return true;
  }
  return false;
}
