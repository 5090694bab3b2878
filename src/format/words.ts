// What an argument looks like, for the places where no signature says what it is.
import { contentOf } from "../parse/references.js";
import type { Argument } from "../parse/tree.js";
import { UNKNOWN_MANY, UNKNOWN_ONE, type Word } from "../spec/signature.js";

const EXPANDS = /\$(?:ENV|CACHE)?\{|;|@\w+@/;
const UPPER_CASE = /^[A-Z][A-Z\d_]+$/;
const NOT_KEYWORDS = new Set(["ON", "OFF", "TRUE", "FALSE", "YES", "NO", "AND", "OR", "NOT"]);
const FLAG = /^"?--?[A-Za-z][\w+-]*"?$/;
const TOOL_FLAG = /^"?-(?:-|[A-Za-z]"?$)/;
const LETTER_WITH_VALUE = /^"?-[DGIU]"?$/;
const STARTS_LIKE_FLAG = /^"?--?[A-Za-z]/;
const REDIRECTION = /^(?:[12&]?>>?|<|&&|\|\|?)$/;
const OPTION_WITH_VALUE =
  /^"?-(?:(?:weak_)?framework|include|imacros|isystem|iquote|isysroot|arch|target|mllvm|X(?:clang|linker|compiler|assembler|preprocessor)|-param)"?$/;

/** Cheaper than `wordsOf`, which resolves escapes: no keyword has one. */
export function wordOf(argument: Argument): Word {
  if (!EXPANDS.test(argument.text)) return contentOf(argument);
  return argument.kind === "quoted" || argument.kind === "bracket" ? UNKNOWN_ONE : UNKNOWN_MANY;
}

export function looksLikeKeyword({ text }: Argument): boolean {
  return UPPER_CASE.test(text) && !NOT_KEYWORDS.has(text);
}

export function isKeywordWithValue(args: readonly Argument[], at: number): boolean {
  return at + 1 < args.length && looksLikeKeyword(args[at]) && !looksLikeKeyword(args[at + 1]);
}

/** The options of compilers and linkers whose value is always the next argument. */
function isOptionWithValue({ text }: Argument): boolean {
  return OPTION_WITH_VALUE.test(text);
}

/** Whether the word means nothing without the next one: `-framework Cocoa`, `-D NAME=1`. */
export function takesValue(args: readonly Argument[], at: number): boolean {
  return (
    isOptionWithValue(args[at]) ||
    (LETTER_WITH_VALUE.test(args[at].text) && isFlagWithValue(args, at))
  );
}

/** `--jobs 4` and `-o out`, but not a compiler's `-Wall` with whatever follows it in a list. */
export function isToolFlagWithValue(args: readonly Argument[], at: number): boolean {
  return TOOL_FLAG.test(args[at].text) && isFlagWithValue(args, at);
}

/** In a command line: `--output out.txt`, `> log`, `&& make`. */
export function isFlagWithValue(args: readonly Argument[], at: number): boolean {
  if (at + 1 === args.length) return false;
  const { text } = args[at];
  const next = args[at + 1].text;
  if (REDIRECTION.test(text) || isOptionWithValue(args[at])) return true;
  return FLAG.test(text) && !STARTS_LIKE_FLAG.test(next) && !REDIRECTION.test(next);
}
