import { BlockBuilder } from "./blocks.js";
import { parseCall } from "./call.js";
import { BOM, HASH, isDigit, OPEN_PAREN } from "./characters.js";
import { wideEncoding } from "./encoding.js";
import { MAX_ERRORS, MAX_FILE_SIZE } from "./limits.js";
import {
  bracketLevel,
  skipBlanks,
  skipBracket,
  skipIdentifier,
  skipLine,
  skipWhitespace,
  UNTERMINATED,
} from "./scanner.js";
import { whitespace } from "./shared-text.js";
import {
  badCharacter,
  notACommand,
  notOnItsOwnLine,
  tooLarge,
  unclosedBracket,
  wrongEncoding,
} from "./syntax-errors.js";
import type { Block, Comment, Invalid, ParseError, Statement, Tree } from "./tree.js";

export interface ParseOptions {
  /** The text is an input of `configure_file`, so `@VAR@` may stand for a command or part of one. */
  readonly template?: boolean;
}

type Leaf = Exclude<Statement, Block>;

/** Never throws: what CMake would refuse is in `errors`, and the tree still holds all the text. */
export function parse(text: string, { template = false }: ParseOptions = {}): Tree {
  const bom = text.charCodeAt(0) === BOM;
  const hasNul = text.includes("\0");
  const refusal = refuse(text, hasNul);
  const errors = refusal ? [refusal] : [];
  const blocks = new BlockBuilder();
  let previous: Leaf | undefined;
  let end = bom ? 1 : 0;
  let givenUp = refusal !== undefined;

  for (let at = skipWhitespace(text, end); at < text.length; at = skipWhitespace(text, end)) {
    const before = whitespace(text, end, at);
    let result = givenUp
      ? invalid(text, before, at, text.length)
      : parseLeaf(text, before, at, template, hasNul);
    if (!("kind" in result)) {
      errors.push(result);
      givenUp = result.limit === true;
      result = invalid(text, before, at, recoveryPoint(text, Math.max(at, result.start)));
    } else if (
      result.kind === "command" &&
      previous &&
      previous.kind !== "placeholder" &&
      !before.includes("\n")
    ) {
      errors.push(notOnItsOwnLine(result));
    }
    blocks.add(result);
    givenUp ||=
      errors.length + blocks.errors.length >= MAX_ERRORS || blocks.errors.at(-1)?.limit === true;
    previous = result;
    end = result.end;
  }

  const limit = errors.find((error) => error.limit) ?? blocks.errors.find((error) => error.limit);
  const body = blocks.finish();
  // A call that failed to parse may have been an `if(`, so the nesting says nothing reliable then.
  const reported = limit ? [limit] : errors.length > 0 ? errors : blocks.errors;
  reported.sort((a, b) => a.start - b.start);
  return { kind: "file", bom, body, after: text.slice(end), errors: reported.slice(0, MAX_ERRORS) };
}

function refuse(text: string, hasNul: boolean): ParseError | undefined {
  if (text.length > MAX_FILE_SIZE) return tooLarge();
  const encoding = hasNul ? wideEncoding(text) : undefined;
  return encoding ? wrongEncoding(encoding) : undefined;
}

const TEMPLATE_NAME = /(?:\w|@[\w./+-]+@|\$\{[\w@./+-]+\})+/y;
const WORD = /[^ \t\r\n(]+|\(/y;

function parseLeaf(
  text: string,
  before: string,
  start: number,
  template: boolean,
  hasNul: boolean,
): Leaf | ParseError {
  const code = text.charCodeAt(start);
  if (code === HASH) return parseComment(text, before, start, hasNul);

  const identifierEnd = isDigit(code) ? start : skipIdentifier(text, start);
  const end =
    template && !isDigit(code) ? start + matchAt(TEMPLATE_NAME, text, start).length : identifierEnd;
  const open = skipBlanks(text, end);
  if (end > start && text.charCodeAt(open) === OPEN_PAREN) {
    return parseCall(text, before, start, end, open, hasNul);
  }
  if (end > identifierEnd)
    return { kind: "placeholder", before, text: text.slice(start, end), start, end };
  return notACommand(
    end > start && text.charCodeAt(end) === HASH
      ? text.slice(start, end)
      : matchAt(WORD, text, start),
    start,
  );
}

function parseComment(
  text: string,
  before: string,
  start: number,
  hasNul: boolean,
): Comment | ParseError {
  const level = bracketLevel(text, start + 1);
  const end = level < 0 ? skipLine(text, start) : skipBracket(text, start + 1, level);
  if (end === UNTERMINATED) return unclosedBracket("comment", start, level);
  const comment = text.slice(start, end);
  if (hasNul && level >= 0 && comment.includes("\0"))
    return badCharacter(text, start + comment.indexOf("\0"));
  return {
    kind: level < 0 ? "line-comment" : "bracket-comment",
    before,
    text: comment,
    start,
    end,
  };
}

const NEXT_COMMAND = /\r?\n[ \t]*[A-Za-z_]\w*[ \t]*\(/g;

/** The end of the last line before the next one that looks like the start of a call. */
function recoveryPoint(text: string, from: number): number {
  NEXT_COMMAND.lastIndex = from + 1;
  return NEXT_COMMAND.exec(text)?.index ?? text.length;
}

function invalid(text: string, before: string, start: number, end: number): Invalid {
  return { kind: "invalid", before, text: text.slice(start, end), start, end };
}

function matchAt(sticky: RegExp, text: string, at: number): string {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0] ?? "";
}
