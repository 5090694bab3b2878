import { isFalseConstant } from "../../parse/truth.js";
import type { Uncertainty } from "../facts.js";
import type { Test } from "./test.js";

/** What a variable or an argument holds: a byte string, nothing, or one of several things. */
export type Content = string | undefined | Shape;

/** Stands for each of `known`, and for any value of one of `kinds`. */
export interface Shape {
  readonly known: readonly (string | undefined)[];
  /** 0 when `known` is complete. */
  readonly kinds: number;
  /** Bits of `SOURCE`. */
  readonly sources: number;
  // The rest describes the values of the kinds FALSY and TRUTHY.
  readonly list: boolean;
  readonly prefix: string;
  readonly suffix: string;
  readonly tests: readonly Test[];
}

export const UNSET = 1;
export const EMPTY = 2;
/** A false constant that is not empty. */
export const FALSY = 4;
export const TRUTHY = 8;
export const TEXT = FALSY | TRUTHY;
export const DEFINED = EMPTY | TEXT;

export const SOURCE: Readonly<Record<Uncertainty, number>> = {
  outside: 1,
  option: 2,
  cache: 4,
  environment: 8,
  builtin: 16,
  parameter: 32,
  input: 64,
  computed: 128,
};

export const MAX_CANDIDATES = 8;
const MAX_AFFIX = 256;
export const NONE: readonly never[] = [];

export function unknown(sources: number, kinds = UNSET | DEFINED, list = true): Shape {
  return { known: NONE, kinds, sources, list, prefix: "", suffix: "", tests: NONE };
}

export function oneOf(known: readonly (string | undefined)[]): Shape {
  return { known, kinds: 0, sources: 0, list: false, prefix: "", suffix: "", tests: NONE };
}

export function shapeOf(content: Content): Shape {
  return typeof content === "object" ? content : oneOf([content]);
}

export function withParts(shape: Shape, known: Shape["known"], kinds: number): Content {
  if (kinds === 0) return known.length === 1 ? known[0] : oneOf(known);
  const { sources, list, prefix, suffix, tests } = shape;
  return { known, kinds, sources, list, prefix, suffix, tests };
}

export function isOpen(content: Content): boolean {
  return typeof content === "object" && content.kinds !== 0;
}

export function kindOf(value: string | undefined): number {
  if (value === undefined) return UNSET;
  return value === "" ? EMPTY : isFalseConstant(value) ? FALSY : TRUTHY;
}

export function mayBe(content: Content, kinds: number): boolean {
  if (typeof content !== "object") return (kindOf(content) & kinds) !== 0;
  return (content.kinds & kinds) !== 0 || content.known.some((value) => kindOf(value) & kinds);
}

export function mayBeList(content: Content): boolean {
  if (typeof content !== "object") return content !== undefined && content.includes(";");
  return (content.list && (content.kinds & TEXT) !== 0) || content.known.some(mayBeList);
}

/** Stands for everything that either does. */
export function join(first: Content, second: Content): Content {
  if (first === second) return first;
  if (typeof first !== "object" && typeof second !== "object") return oneOf([first, second]);
  const a = shapeOf(first);
  const b = shapeOf(second);
  const added = a.known === b.known ? NONE : b.known.filter((value) => !a.known.includes(value));
  const known = added.length === 0 ? a.known : a.known.concat(added);
  return limited(joinUnknown(a, b, known));
}

/** Moves the candidates that are too many into the unknown part. */
function limited(shape: Shape): Shape {
  if (shape.known.length <= MAX_CANDIDATES) return shape;
  const known = shape.known.slice(0, MAX_CANDIDATES);
  return shape.known
    .slice(MAX_CANDIDATES)
    .reduce((result, value) => joinUnknown(result, blurred(value), known), shape);
}

/** Keeps only the kind of a value, and how it starts and ends. */
export function blurred(value: string | undefined): Shape {
  const text = value ?? "";
  return {
    known: NONE,
    kinds: kindOf(value),
    sources: SOURCE.computed,
    list: text.includes(";"),
    prefix: text.slice(0, MAX_AFFIX),
    suffix: text.slice(-MAX_AFFIX),
    tests: NONE,
  };
}

function joinUnknown(a: Shape, b: Shape, known: Shape["known"]): Shape {
  const x = a.kinds & TEXT ? a : b;
  const y = b.kinds & TEXT ? b : x;
  return {
    known,
    kinds: a.kinds | b.kinds,
    sources: a.sources | b.sources,
    list: x.list || y.list,
    prefix: commonPrefix(x.prefix, y.prefix),
    suffix: commonSuffix(x.suffix, y.suffix),
    tests: x.tests === y.tests ? x.tests : NONE,
  };
}

/** Whether `outer` stands for everything that `inner` does. It may say no where unsure. */
export function covers(outer: Content, inner: Content): boolean {
  if (outer === inner) return true;
  if (typeof outer !== "object") return false;
  const { known, kinds, list, prefix, suffix, tests } = shapeOf(inner);
  const fits = (value: string | undefined): boolean =>
    outer.known.includes(value) || covers(outer, blurred(value));
  if (!known.every(fits) || (kinds & ~outer.kinds) !== 0) return false;
  return (
    (kinds & TEXT) === 0 ||
    ((outer.list || !list) &&
      prefix.startsWith(outer.prefix) &&
      suffix.endsWith(outer.suffix) &&
      outer.tests.every((test) => tests.includes(test)))
  );
}

/** Text that every value starts with. */
export function prefixOf(content: Content): string {
  return typeof content === "object" ? affixOf(content, "prefix", commonPrefix) : (content ?? "");
}

export function suffixOf(content: Content): string {
  return typeof content === "object" ? affixOf(content, "suffix", commonSuffix) : (content ?? "");
}

function affixOf(
  shape: Shape,
  side: "prefix" | "suffix",
  common: (a: string, b: string) => string,
): string {
  if (shape.kinds & (UNSET | EMPTY)) return "";
  let affix = shape.kinds ? shape[side] : (shape.known[0] ?? "");
  for (const value of shape.known) affix = common(affix, value ?? "");
  return affix;
}

function commonPrefix(a: string, b: string): string {
  const most = Math.min(a.length, b.length, MAX_AFFIX);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return a.slice(0, length);
}

function commonSuffix(a: string, b: string): string {
  const most = Math.min(a.length, b.length, MAX_AFFIX);
  let length = 0;
  while (
    length < most &&
    a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)
  )
    length++;
  return a.slice(a.length - length);
}
