// What a pattern means in other dialects, or seems to mean, but does not mean to CMake.

import type { Alternatives, Atom, Piece, RegexTree } from "../../parse/regex.js";
import { HOLE } from "../../parse/sketch.js";
import type { Span } from "../../parse/tree.js";
import { quote } from "../shared/text.js";

/** `problem` completes a sentence that starts with the text of the span. */
export interface RegexMistake extends Span {
  readonly kind: "syntax" | "dialect" | "class" | "capture" | "alternation" | "lost-escape";
  readonly problem: string;
  readonly help?: string;
  /** The pattern that was probably meant in place of the span. */
  readonly meant?: string;
}

export interface RegexUse {
  /** Whether only the fact of a match counts, as in `if(MATCHES)`. */
  readonly isTest: boolean;
  readsGroup(index: number): boolean;
  /** Whether this character had a single backslash, which CMake took away inside the quotes. */
  lostEscape(offset: number): boolean;
  readonly everyDot: boolean;
}

type Class = Extract<Atom, { kind: "class" }>;
type Group = Extract<Atom, { kind: "group" }>;

const BLANKS = " \t\r\n";
/** The members of the class that each escape is elsewhere. */
const SHORTHANDS: Readonly<Record<string, string>> = { d: "0-9", w: "A-Za-z0-9_", s: BLANKS };
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const POSIX_CLASSES = new Map([
  ["digit", "0-9"],
  ["alpha", "A-Za-z"],
  ["alnum", "A-Za-z0-9"],
  ["upper", "A-Z"],
  ["lower", "a-z"],
  ["xdigit", "0-9A-Fa-f"],
  ["blank", " \t"],
  ["space", BLANKS],
]);

export function regexMistakes(tree: RegexTree, pattern: string, use: RegexUse): RegexMistake[] {
  const mistakes: (RegexMistake | undefined)[] = [];
  const visit = (branches: Alternatives): void => {
    mistakes.push(caseAlternation(branches, pattern));
    for (const branch of branches) {
      branch.forEach((piece, index) => {
        const { atom } = piece;
        mistakes.push(lostEscape(branch, index, use));
        if (atom.kind === "literal") mistakes.push(foreignSyntax(atom, index, pattern));
        else if (atom.kind === "class") mistakes.push(classMistake(atom, pattern));
        else if (atom.kind === "group") {
          mistakes.push(repeatedCapture(piece, atom, pattern, use));
          visit(atom.body);
        }
      });
    }
  };
  visit(tree.body);
  if (use.isTest) mistakes.push(looseAlternation(tree.body, pattern));
  return mistakes.filter((mistake) => mistake !== undefined);
}

function foreignSyntax(
  { character, escaped, start, end }: Extract<Atom, { kind: "literal" }>,
  index: number,
  pattern: string,
): RegexMistake | undefined {
  if (escaped && /[A-Za-z0-9]/.test(character)) {
    const members = SHORTHANDS[character.toLowerCase()];
    const negation = character < "a" ? "^" : "";
    return {
      start,
      end,
      kind: "dialect",
      problem: `matches only the character ${quote(character)} in CMake's regular expressions`,
      meant: members ? `[${negation}${members}]` : CONTROLS[character],
    };
  }
  if (escaped || character !== "{" || index === 0 || pattern[start - 1] === "$") return undefined;
  const count = /^\{\d+(?:,\d*)?\}/.exec(pattern.slice(start, start + 20))?.[0];
  if (!count) return undefined;
  const problem = "matches only itself, because CMake has no counted repeats";
  const help = "Write the repeats out, or use `+`.";
  return { start, end: start + count.length, kind: "dialect", problem, help };
}

function classMistake(atom: Class, pattern: string): RegexMistake | undefined {
  const { start, end } = atom;
  const written = pattern.slice(start, end);
  const posix = /\[:([a-z]+):\]$/.exec(written);
  if (posix && (posix.index > 0 || POSIX_CLASSES.has(posix[1]))) {
    const members = POSIX_CLASSES.get(posix[1]);
    return {
      start: start + posix.index,
      end,
      kind: "dialect",
      problem: "is only a set of letters and colons, because CMake has no named classes",
      meant: posix.index > 0 ? members : `[${members}]`,
    };
  }
  for (const { 1: letter, index } of written.matchAll(/\\\\|\\([dwsnrt])(?!-[^\]])/g)) {
    if (!letter) continue;
    return {
      start: start + index,
      end: start + index + 2,
      kind: "dialect",
      problem: `stands for a backslash and the letter ${quote(letter)} between brackets`,
      meant: SHORTHANDS[letter] ?? CONTROLS[letter],
    };
  }
  if (/[^\\]\\\]$/.test(written) && /^(?:\\.|[^[\]\\])*\]/s.test(pattern.slice(end, end + 80))) {
    const problem = "ends the class, because a backslash escapes nothing between brackets";
    return { start: end - 2, end, kind: "class", problem, help: "Put `]` first in the class." };
  }
  if (/^\[\w{2,}(?:\|\w+)+\]$/.test(written) && /[a-z]{2}|[A-Z]{2}/.test(written)) {
    const problem = "matches any one of these characters, not one of the words";
    return { start, end, kind: "class", problem, meant: `(${written.slice(1, -1)})` };
  }
  const range = atom.ranges.find(({ low, high }) => isAccidental(low, high));
  if (!range) return undefined;
  const [low, high] = [range.low, range.high].map((code) => quote(String.fromCharCode(code)));
  return {
    start: range.start,
    end: range.end,
    kind: "class",
    problem: `is the range of all ${range.high - range.low + 1} characters from ${low} to ${high}`,
    help:
      range.low === 65 && range.high === 122
        ? "Write `A-Za-z` for the letters."
        : "Put `-` last in the class to match it.",
  };
}

/** A range that starts at a blank, or ends beyond ASCII, is meant to cross kinds of characters. */
function isAccidental(low: number, high: number): boolean {
  if (low === high || low <= 33 || high > 126) return false;
  const members = String.fromCharCode(...Array.from({ length: high - low + 1 }, (_, n) => low + n));
  return members.startsWith("\\") || (/[A-Za-z0-9]/.test(members) && /\W/.test(members));
}

function repeatedCapture(
  { quantifier, start, end }: Piece,
  { body, index }: Group,
  pattern: string,
  use: RegexUse,
): RegexMistake | undefined {
  if (!quantifier || quantifier === "?" || body.length > 1 || body[0].length !== 1)
    return undefined;
  const [inner] = body[0];
  const isOneCharacter = !inner.quantifier && /^(?:class|any)$/.test(inner.atom.kind);
  if (!isOneCharacter || !use.readsGroup(index)) return undefined;
  return {
    start,
    end,
    kind: "capture",
    problem: `captures only the last character that it matches, and group ${index} is used`,
    meant: `(${pattern.slice(inner.start, inner.end)}${quantifier})`,
  };
}

/** `H|heimdal` */
function caseAlternation(branches: Alternatives, pattern: string): RegexMistake | undefined {
  for (const [index, branch] of branches.entries()) {
    const next = branches[index + 1];
    const start = branch.at(-1)?.start;
    if (start === undefined || !next || /[\w\]]/.test(pattern[start - 1] ?? "")) continue;
    const [, one, other] = /^([a-z])\|(\1)[a-z]{2}/i.exec(pattern.slice(start, start + 5)) ?? [];
    if (one === other) continue;
    const problem = `ends one alternative at ${quote(one)}, so a text matches without the rest of the word`;
    return { start, end: start + 3, kind: "alternation", problem, meant: `[${one}${other}]` };
  }
  return undefined;
}

function looseAlternation(branches: Alternatives, pattern: string): RegexMistake | undefined {
  const whole = { start: 0, end: pattern.length, kind: "alternation" } as const;
  if (branches.length > 1 && branches.some((branch) => branch.length === 0))
    return { ...whole, problem: "has an empty alternative, so it matches any text" };
  if (!/^\^[\w-]+(?:\|[\w-]+)+\$$/.test(pattern)) return undefined;
  return {
    ...whole,
    problem: "ties `^` to the first alternative only, and `$` to the last",
    meant: `^(${pattern.slice(1, -1)})$`,
  };
}

/** `"\."` reaches the regex as `.`. Only the escapes whose loss changes much are reported. */
function lostEscape(
  branch: readonly Piece[],
  index: number,
  use: RegexUse,
): RegexMistake | undefined {
  const { atom, quantifier, end } = branch[index];
  const lost = (start: number, character: string, effect: string): RegexMistake => ({
    start,
    end: start + 1,
    kind: "lost-escape",
    problem: `loses its backslash inside the quotes, so it ${effect}`,
    meant: `\\${character}`,
  });
  const isPlain = atom.kind === "literal" && atom.character !== HOLE && /\S/.test(atom.character);
  if (quantifier && isPlain && use.lostEscape(end - 1))
    return lost(end - 1, quantifier, "repeats the character before it");
  if (!use.lostEscape(atom.start)) return undefined;
  if (atom.kind === "class" && !quantifier && atom.ranges.every(({ low, high }) => low === high))
    return lost(atom.start, "[", "opens a class of single characters");
  if (atom.kind === "any" && (use.everyDot || isUnanchoredDot(branch, index)))
    return lost(atom.start, ".", "matches any character");
  return undefined;
}

/** In `1\.2` the neighbours leave the dot little else to match. In `\..*` nothing does. */
function isUnanchoredDot(branch: readonly Piece[], index: number): boolean {
  const isOpen = (piece: Piece | undefined): boolean => {
    if (!piece) return true;
    const { atom } = piece;
    if (atom.kind === "group") return atom.body.every((inner) => inner.every(isOpen));
    return atom.kind === "any" || atom.kind === "end" || (atom.kind === "class" && atom.negated);
  };
  return isOpen(branch[index - 1]) && isOpen(branch[index + 1]);
}
