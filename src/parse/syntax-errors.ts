import { MAX_NESTING, SIZE_LIMIT } from "./limits.js";
import {
  type Argument,
  type Command,
  type Comment,
  isComment,
  type ParseError,
  type Span,
} from "./tree.js";

type Items = readonly (Argument | Comment)[];

export function unclosedCall(text: string, start: number, open: number, items: Items): ParseError {
  const swallower = items.find((item) => item.kind === "line-comment" && isUnbalanced(item.text));
  return (
    runawayQuote(items) ?? {
      message: `${excerpt(text.slice(start, open + 1))} is never closed`,
      help: swallower
        ? `The \`)\` in ${excerpt(swallower.text)} is part of that comment. Move it out.`
        : "Add the missing `)`.",
      start,
      end: open + 1,
    }
  );
}

export function unclosedQuote(start: number, earlier: Items): ParseError {
  return runawayQuote(earlier) ?? quoteError(start);
}

/** One lost quote swaps text and code for the rest of the file: blame the string that ate a `)`. */
function runawayQuote(items: Items): ParseError | undefined {
  const culprit = items.find((item) => item.kind === "quoted" && /^[^\n]*\)\s*\n/.test(item.text));
  return culprit && quoteError(culprit.start);
}

function quoteError(start: number): ParseError {
  return {
    message: "This quoted argument is never closed",
    help: 'Add the missing `"`.',
    start,
    end: start + 1,
  };
}

export function unclosedBracket(
  what: "argument" | "comment",
  start: number,
  level: number,
): ParseError {
  return {
    message: `This bracket ${what} is never closed`,
    help: `Add the missing \`]${"=".repeat(level)}]\`.`,
    start,
    end: start + level + (what === "comment" ? 3 : 2),
  };
}

export function notSeparated(item: Argument, previous: Argument | Comment): ParseError {
  const what = isComment(previous) ? "comment" : "argument";
  return {
    message: `${excerpt(item.text)} touches the ${what} before it, which CMake refuses next to brackets`,
    help: "Put a space between them.",
    start: item.start,
    end: item.end,
  };
}

export function badCharacter(text: string, start: number): ParseError {
  const span = { start, end: start + 1 };
  if (text[start] === "\0") {
    return { message: "CMake refuses a NUL byte here", ...span };
  }
  return {
    message: "A backslash cannot continue a line outside quotes",
    help: "Remove it: a call may span lines as it is.",
    ...span,
  };
}

export function notACommand(word: string, start: number): ParseError {
  const span = { start, end: start + word.length };
  if (word.startsWith(")")) return { message: "This `)` closes nothing", start, end: start + 1 };
  if (word.includes("\0")) {
    return { message: "CMake refuses a NUL byte here", help: "Is this a binary file?", ...span };
  }
  if (word.startsWith("\ufeff")) {
    return { message: "A byte order mark may only stand at the start of the file", ...span };
  }
  if (/^[A-Za-z_]\w*$/.test(word)) {
    return { message: `${excerpt(word)} needs a \`(\` after it, on the same line`, ...span };
  }
  const message = `Expected a command name, found ${excerpt(word)}`;
  return /^@\w+@/.test(word)
    ? { message, help: "If this file is a template, name it `*.cmake.in`.", ...span }
    : { message, ...span };
}

export function notOnItsOwnLine({ name, before, start }: Command): ParseError {
  return {
    message: `${excerpt(name)} must start a line`,
    help: before.includes("\r")
      ? "CMake does not take a CR alone for a line end. Save the file with LF or CRLF."
      : "CMake allows neither a command nor a bracket comment before a command on its line.",
    start,
    end: start + name.length,
  };
}

export function nestedTooDeeply(what: string, { start, end }: Span): ParseError {
  return {
    message: `${what} are nested past the limit of ${MAX_NESTING} levels`,
    limit: true,
    start,
    end,
  };
}

export function tooLarge(): ParseError {
  return {
    message: `The file is past ${SIZE_LIMIT}`,
    limit: true,
    start: 0,
    end: 0,
  };
}

export function wrongEncoding(encoding: string): ParseError {
  return {
    message: `The file is encoded as ${encoding}, which CMake cannot read`,
    help: "Save it as UTF-8.",
    start: 0,
    end: 0,
  };
}

/** The user's text in backticks, cut to one short line. */
export function excerpt(text: string): string {
  const line = /^[^\r\n]{0,60}/u.exec(text)![0];
  return `\`${line}${line.length < text.length ? "…" : ""}\``;
}

function isUnbalanced(comment: string): boolean {
  return comment.split(")").length > comment.split("(").length;
}
