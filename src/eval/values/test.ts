import { isFalseConstant } from "../../parse/truth.js";
import { compareVersions } from "../../spec/version.js";
import { splitList } from "../scripting/lists.js";
import { compileRegex } from "../scripting/regex/compile.js";
import { firstMatch } from "../scripting/regex/match.js";
import { compareBytes } from "../scripting/text.js";
import { dependsOnRoot } from "./root.js";

/** A question about a value, with the answers that count as "it holds". */
export interface Test {
  readonly family: Family;
  readonly operand: string;
  readonly outcomes: number;
}

export type Order = "text" | "version" | "number";
/** `contains` asks whether the value has the operand as an element; `member` is the reverse. */
export type Family = Order | "truth" | "defined" | "matches" | "contains" | "member";

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;
/** One side is not a number. */
export const UNORDERED = 8;
export const ORDERED = LESS | EQUAL | GREATER;
export const ANY_OUTCOME = ORDERED | UNORDERED;
export const YES = EQUAL;
export const NO = UNORDERED;

export const IS_TRUE: Test = { family: "truth", operand: "", outcomes: YES };
export const IS_DEFINED: Test = { family: "defined", operand: "", outcomes: YES };

export function negated({ family, operand, outcomes }: Test): Test {
  return { family, operand, outcomes: ANY_OUTCOME & ~outcomes };
}

/** One outcome, unless it depends on where the project is. */
export function outcomeOf(family: Family, value: string, operand: string): number {
  if (family === "defined") return YES;
  if (family === "truth") return isFalseConstant(value) ? NO : YES;
  if (dependsOnRoot(value) || dependsOnRoot(operand))
    return family === "text" && operand === "" ? GREATER : ANY_OUTCOME;
  switch (family) {
    case "text":
      return outcomeOfSign(compareBytes(value, operand));
    case "version":
      return outcomeOfSign(compareVersions(value, operand));
    case "number": {
      const left = leadingNumber(value);
      const right = leadingNumber(operand);
      return left === right ? EQUAL : left < right ? LESS : left > right ? GREATER : UNORDERED;
    }
    case "matches":
      return firstMatch(compileRegex(operand), value) ? YES : NO;
    case "contains":
      return splitList(value, true).includes(operand) ? YES : NO;
    case "member":
      return splitList(operand, true).includes(value) ? YES : NO;
  }
}

/** `unsetAs` is what a comparison sees of an unset variable: its name if bare, else nothing. */
export function outcomeOfUnset({ family, operand }: Test, unsetAs: string): number {
  const asksVariable = family === "truth" || family === "defined" || family === "contains";
  return asksVariable ? NO : outcomeOf(family, unsetAs, operand);
}

function outcomeOfSign(sign: number): number {
  return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
}

const NUMBER =
  /^[ \t-\r]*([+-]?)(?:(inf(?:inity)?)|(nan)|0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?))/i;

/** As C's `strtod` reads it: `12abc` is 12. NaN if there is none. */
export function leadingNumber(text: string): number {
  const match = NUMBER.exec(text);
  if (!match || match[3]) return NaN;
  const [, sign, infinity, , whole, fraction = "", exponent = "0", decimal] = match;
  const size = infinity
    ? Infinity
    : decimal
      ? Number(decimal)
      : parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === "-" ? -size : size;
}

export function isNumber(text: string): boolean {
  return NUMBER.exec(text)?.[0].length === text.length;
}
