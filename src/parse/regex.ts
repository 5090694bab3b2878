// CMake's regular expressions: Henry Spencer's dialect of 1986. A backslash only makes the next
// character literal, and is an ordinary member inside `[...]`. There are no counted repeats.

import type { Span } from "./tree.js";

/** The branches between `|`. */
export type Alternatives = readonly (readonly Piece[])[];

/** The span covers the atom and its quantifier. Spans are offsets into the pattern. */
export interface Piece extends Span {
  readonly atom: Atom;
  readonly quantifier: "*" | "+" | "?" | undefined;
}

export type Atom = Span &
  (
    | { readonly kind: "begin" | "end" | "any" }
    | { readonly kind: "literal"; readonly character: string; readonly escaped: boolean }
    | { readonly kind: "class"; readonly negated: boolean; readonly ranges: readonly ClassRange[] }
    | { readonly kind: "group"; readonly index: number; readonly body: Alternatives }
  );

/** A single member has `low === high`. */
export interface ClassRange extends Span {
  readonly low: number;
  readonly high: number;
}

export interface RegexTree {
  readonly body: Alternatives;
  readonly groups: number;
}

export interface RegexError extends Span {
  readonly problem: string;
}

const MAX_GROUPS = 31;

interface Parser {
  readonly pattern: string;
  at: number;
  groups: number;
  error: RegexError | undefined;
}

export function parseRegex(pattern: string): RegexTree | RegexError {
  const parser: Parser = { pattern, at: 0, groups: 0, error: undefined };
  const body = parseAlternatives(parser);
  if (parser.at < pattern.length) fail(parser, parser.at, 1, "a ) has no ( before it");
  return parser.error ?? { body, groups: parser.groups };
}

/** Keeps the first error, and skips to the end. */
function fail(parser: Parser, start: number, length: number, problem: string): void {
  parser.error ??= { start, end: start + length, problem };
  parser.at = parser.pattern.length;
}

function parseAlternatives(parser: Parser): Alternatives {
  const { pattern } = parser;
  const branches: Piece[][] = [[]];
  while (parser.at < pattern.length && pattern[parser.at] !== ")") {
    if (pattern[parser.at] === "|") {
      parser.at++;
      branches.push([]);
    } else branches.at(-1)!.push(parsePiece(parser));
  }
  return branches;
}

function parsePiece(parser: Parser): Piece {
  const atom = parseAtom(parser);
  const { start, end } = atom;
  const quantifier = parser.pattern[parser.at];
  if (!isQuantifier(quantifier)) return { atom, quantifier: undefined, start, end };
  const next = parser.pattern[++parser.at];
  if (quantifier !== "?" && canBeEmpty(atom))
    fail(parser, start, end + 1 - start, `what ${quantifier} repeats could be empty`);
  else if (isQuantifier(next))
    fail(parser, end, 2, `${quantifier}${next} is one quantifier on top of another`);
  return { atom, quantifier, start, end: end + 1 };
}

function parseAtom(parser: Parser): Atom {
  const start = parser.at++;
  const end = parser.at;
  const character = parser.pattern[start];
  switch (character) {
    case "^":
      return { kind: "begin", start, end };
    case "$":
      return { kind: "end", start, end };
    case ".":
      return { kind: "any", start, end };
    case "[":
      return parseClass(parser, start);
    case "(": {
      const index = ++parser.groups;
      if (index > MAX_GROUPS) fail(parser, start, 1, `it has more than ${MAX_GROUPS} groups`);
      const body = parseAlternatives(parser);
      if (parser.pattern[parser.at++] !== ")") fail(parser, start, 1, "a ( is never closed");
      return { kind: "group", index, body, start, end: parser.at };
    }
    case "\\": {
      const next = parser.pattern.charAt(parser.at++);
      if (next === "") fail(parser, start, 1, "it ends in a backslash");
      return { kind: "literal", character: next, escaped: true, start, end: parser.at };
    }
    default:
      if (isQuantifier(character)) fail(parser, start, 1, `${character} has nothing to repeat`);
      return { kind: "literal", character, escaped: false, start, end };
  }
}

function parseClass(parser: Parser, start: number): Atom {
  const { pattern } = parser;
  const negated = pattern[parser.at] === "^";
  const first = negated ? ++parser.at : parser.at;
  const ranges: ClassRange[] = [];
  while (parser.at < pattern.length && (pattern[parser.at] !== "]" || parser.at === first)) {
    const at = parser.at++;
    const isRange = pattern[at] === "-" && at > first && (pattern[at + 1] ?? "]") !== "]";
    const low = pattern.charCodeAt(isRange ? at - 1 : at);
    const high = isRange ? pattern.charCodeAt(parser.at++) : low;
    // The low end of `a-c` was a member already. In `a-c-e` it is the high end of a range.
    if (isRange && ranges.at(-1)!.start === at - 1) ranges.pop();
    ranges.push({ low, high, start: isRange ? at - 1 : at, end: parser.at });
    if (low > high)
      fail(parser, at - 1, 3, `the range ${pattern.slice(at - 1, at + 2)} runs backwards`);
  }
  if (pattern[parser.at++] !== "]") fail(parser, start, 1, "a [ is never closed");
  return { kind: "class", negated, ranges, start, end: parser.at };
}

function isQuantifier(character: string | undefined): character is "*" | "+" | "?" {
  return character === "*" || character === "+" || character === "?";
}

function canBeEmpty(atom: Atom): boolean {
  if (atom.kind !== "group") return atom.kind === "begin" || atom.kind === "end";
  return atom.body.some((branch) =>
    branch.every(({ atom, quantifier }) => (quantifier ? quantifier !== "+" : canBeEmpty(atom))),
  );
}
