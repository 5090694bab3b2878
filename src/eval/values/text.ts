import { splitList } from "../scripting/lists.js";
import { concat as concatStrings } from "../scripting/text.js";
import {
  type Content,
  EMPTY,
  join,
  MAX_CANDIDATES,
  mayBe,
  mayBeList,
  NONE,
  prefixOf,
  type Shape,
  shapeOf,
  SOURCE,
  suffixOf,
  TEXT,
  TRUTHY,
  UNSET,
  withParts,
} from "./content.js";

/** Content that is never unset. */
export type Text = string | Shape;

/** As `${name}` reads it. */
export function textOf(content: Content): Text {
  if (typeof content !== "object") return content ?? "";
  const { known, kinds } = content;
  if (!(kinds & UNSET) && !known.includes(undefined)) return content;
  const texts = known.includes(undefined) ? distinct(known.map((value) => value ?? "")) : known;
  return withParts(content, texts, kinds & UNSET ? (kinds & ~UNSET) | EMPTY : kinds) as Text;
}

export function concat(left: Text, right: Text): Text {
  if (left === "") return right;
  if (right === "") return left;
  if (typeof left === "string" && typeof right === "string") return concatStrings(left, right);
  const a = shapeOf(left);
  const b = shapeOf(right);
  const few = a.known.length * b.known.length <= MAX_CANDIDATES;
  const known =
    few && a.known.length > 0 && b.known.length > 0
      ? distinct(a.known.flatMap((x) => b.known.map((y) => x! + y!)))
      : NONE;
  if (few && a.kinds === 0 && b.kinds === 0) return withParts(a, known, 0) as Text;
  const suffix = typeof right === "string" ? suffixOf(left) + right : suffixOf(right);
  return {
    known,
    kinds: (mayBe(left, EMPTY) && mayBe(right, EMPTY) ? EMPTY : 0) | kindsEndingIn(suffix),
    sources: a.sources | b.sources || SOURCE.computed,
    list: mayBeList(left) || mayBeList(right),
    prefix: typeof left === "string" ? left + prefixOf(right) : prefixOf(left),
    suffix,
    tests: NONE,
  };
}

/** Joins two lists, either of which may be absent. */
export function appendList(list: Content, more: Content): Content {
  if (list === undefined) return more;
  if (more === undefined) return list;
  const head = without(list, UNSET);
  const tail = without(more, UNSET);
  let result: Content = concat(concat(head as Text, ";"), tail as Text);
  if (head !== list) result = join(result, more);
  return tail !== more ? join(result, head) : result;
}

/** What is left of an unquoted argument when it is split and joined again: unset if no element. */
export function elementsOf(text: Text): Content {
  const normal = (value: string | undefined): string | undefined =>
    splitList(value!, false).join(";") || undefined;
  if (typeof text === "string") return normal(text);
  const known = text.known.length > 0 ? distinct(text.known.map(normal)) : NONE;
  const vanished = text.kinds & EMPTY ? UNSET : 0;
  if (!text.list || !(text.kinds & TEXT))
    return withParts(text, known, (text.kinds & TEXT) | vanished);
  const prefix = text.prefix.slice(0, text.prefix.search(/[;\\]|$/));
  const suffix = text.suffix.slice(text.suffix.lastIndexOf(";") + 1);
  const kinds = kindsEndingIn(suffix) | (prefix === "" && suffix === "" ? UNSET : vanished);
  return { known, kinds, sources: text.sources, list: true, prefix, suffix, tests: NONE };
}

/** As the list commands read it: the empty string is no list. */
export function listOf(content: Content): Content {
  if (typeof content !== "object") return content || undefined;
  const { known, kinds } = content;
  const lists = known.includes("") ? distinct(known.map((value) => value || undefined)) : known;
  return withParts(content, lists, kinds & EMPTY ? (kinds & ~EMPTY) | UNSET : kinds);
}

/** Returns the same object if there is nothing to take away. Something must be left. */
function without(content: Content, kinds: number): Content {
  if (typeof content !== "object" || !mayBe(content, kinds)) return content;
  const known = content.known.filter((value) => !mayBe(value, kinds));
  const rest = content.kinds & ~kinds;
  return known.length === 0 && rest === 0 ? "" : withParts(content, known, rest);
}

const FALSE_WORDS = ["0", "OFF", "NO", "FALSE", "N", "IGNORE", "-NOTFOUND"];

function kindsEndingIn(suffix: string): number {
  if (suffix === "" || suffix.endsWith("-NOTFOUND")) return TEXT;
  if (suffix.length > 8) return TRUTHY;
  const upper = suffix.toUpperCase();
  return FALSE_WORDS.some((word) => word.endsWith(upper)) ? TEXT : TRUTHY;
}

function distinct<T>(values: readonly T[]): T[] {
  return values.filter((value, index) => values.indexOf(value) === index);
}
