import type { Section } from "../spec/signature.js";
import type { Plan } from "./plan.js";
import { isFlagWithValue, isKeywordWithValue, isToolFlagWithValue, takesValue } from "./words.js";

export type Layout = Section["layout"];

const LIBRARY_PREFIXES = new Set(["optimized", "debug", "general"]);
/** Deeper nesting is indented no further. */
const MAX_LEVELS = 4;

/** Places values one item a line. Words that only make sense together are one item. */
export function placeList(
  plan: Plan,
  start: number,
  end: number,
  layout: Layout,
  indent: number,
): void {
  const depths = depthsOf(plan, start, end);
  if (!depths && layout !== "pairs" && placeRows(plan, start, end, indent)) return;
  for (let at = start; at < end;) {
    let next = at + 1;
    if (depths?.[next - start]) {
      while (depths[next - start]) next++;
      plan.startLine(indent, at);
      placeNested(plan, at + 1, next, indent, (word) => depths[word - start]);
    } else if (next < end && !depths?.[next + 1 - start] && isPair(plan, at, end, layout)) {
      placePair(plan, at, indent, layout === "pairs");
      next++;
    } else {
      plan.startLine(indent, at);
    }
    at = next;
  }
}

/** Fills lines, from a new one on. A piece of text that ends in `\n` ends its line. */
export function placePieces(plan: Plan, start: number, end: number, indent: number): void {
  if (depthsOf(plan, start, end)) return placeList(plan, start, end, "list", indent);
  if (placeRows(plan, start, end, indent)) return;
  for (let at = start; at < end;) {
    const leads =
      isFlagWithValue(plan.args, at) || (plan.breaksAt(at) && isPair(plan, at, end, "list"));
    const next = endOfPhrase(plan, at, end, leads);
    const startsLine = at === start || plan.breaksAt(at) || plan.args[at - 1].text.endsWith('\\n"');
    if (startsLine || !plan.fits(at, next)) plan.startLine(indent, at, next);
    else plan.append(at, next);
    at = next;
  }
}

/** Fills lines, from the current one on. A flag stays with its value. */
export function placeCommandLine(plan: Plan, start: number, end: number, indent: number): void {
  for (let at = start; at < end;) {
    const next = endOfPhrase(plan, at, end, isFlagWithValue(plan.args, at));
    if (plan.breaksAt(at)) plan.startLine(indent, at, next);
    else fill(plan, at, next, indent);
    at = next;
  }
}

/** Places words that stay together on the current line, or on a new one if that helps. */
export function fill(plan: Plan, start: number, end: number, indent: number): void {
  const stays =
    plan.fits(start, end) || (plan.column <= plan.limit / 2 && !plan.fitsAt(indent, start, end));
  if (stays) plan.append(start, end);
  else plan.startLine(indent, start, end);
}

/** The end of a word, with the next one if it `leads` that, and with all that touches them. */
export function endOfPhrase(plan: Plan, start: number, end: number, leads: boolean): number {
  let at = start + 1;
  if (leads && at < end && !plan.breaksAt(at)) at++;
  while (at < end && plan.touches(at) && !plan.breaksAt(at)) at++;
  return at;
}

function isPair(plan: Plan, at: number, end: number, layout: Layout): boolean {
  const { args } = plan;
  const { text } = args[at];
  // In `PROPERTIES ${common} NAME value`, the reference stands for whole pairs.
  if (layout === "pairs") return (end - at) % 2 === 0 || !text.startsWith("${");
  if (plan.isForced(at + 1)) return false;
  if (layout === "libraries" && LIBRARY_PREFIXES.has(text)) return true;
  if (text === "ENV" || takesValue(args, at)) return true;
  if (!plan.breaksAt(at + 1) && isToolFlagWithValue(args, at)) return true;
  // A list of arguments for another command or program, which the author wrote one to a line.
  const isRow = plan.breaksAt(at) && !plan.breaksAt(at + 1);
  return (
    isRow &&
    (at + 2 === end || plan.breaksAt(at + 2)) &&
    (isFlagWithValue(args, at) || isKeywordWithValue(args, at))
  );
}

/** A property's value goes under its name if only that makes it fit. */
function placePair(plan: Plan, key: number, indent: number, isProperty: boolean): void {
  plan.startLine(indent, key);
  const value = key + 1;
  const under = indent + plan.step;
  const moves =
    isProperty &&
    !plan.fits(value, value + 1) &&
    (plan.breaksAt(value) || plan.fitsAt(under, value, value + 1));
  if (moves || plan.isForced(value)) plan.startLine(under, value);
  else plan.append(value, value + 1);
}

/**
 * Keeps the author's rows if there are several and they fit. A list that starts beside other words
 * was only wrapped, unless its rows are equally long.
 */
function placeRows(plan: Plan, start: number, end: number, indent: number): boolean {
  if (!plan.preserve) return false;
  const bounds = [start];
  for (let at = start + 1; at < end; at++) if (plan.breaksAt(at)) bounds.push(at);
  if (bounds.length === 1 || bounds.length === end - start) return false;
  bounds.push(end);
  const rows = bounds.slice(1).map((next, row) => [bounds[row], next]);
  const isTable = rows.every(([at, next]) => next - at === bounds[1] - start);
  const partsPair = ([, next]: number[]): boolean => next < end && takesValue(plan.args, next - 1);
  if (!isTable && (!plan.breaksAt(start) || rows.some(partsPair))) return false;
  if (!rows.every(([at, next]) => plan.fitsAt(indent, at, next) || (!isTable && next === at + 1)))
    return false;
  for (const [at, next] of rows) plan.startLine(indent, at, next);
  return true;
}

/** The words inside parentheses or a generator expression are filled, and indented by depth. */
function placeNested(
  plan: Plan,
  start: number,
  end: number,
  indent: number,
  depthOf: (at: number) => number,
): void {
  for (let at = start; at < end;) {
    const next = endOfPhrase(plan, at, end, false);
    const closes = /^"?[>)]/.test(plan.args[at].text);
    const own = indent + plan.step * Math.min(depthOf(at) - (closes ? 1 : 0), MAX_LEVELS);
    if (plan.breaksAt(at)) plan.startLine(own, at, next);
    else if (plan.touches(at)) plan.append(at, next);
    else fill(plan, at, next, own);
    at = next;
  }
}

/**
 * For each word, how many parentheses and generator expressions are open before it: CMake reads
 * `$<$<CONFIG:Debug>:-g -O0>` as two. Nothing if none spans words, or if one is never closed.
 */
function depthsOf(plan: Plan, start: number, end: number): number[] | undefined {
  let depths: number[] | undefined;
  let parens = 0;
  let expressions = 0;
  for (let at = start; at < end; at++) {
    const { kind, text } = plan.args[at];
    const open = parens + expressions;
    if (open > 0 || (at > start && plan.touches(at))) {
      (depths ??= new Array<number>(end - start).fill(0))[at - start] = Math.max(1, open);
    }
    if (kind === "paren") {
      parens = Math.max(0, parens + (text === "(" ? 1 : -1));
    } else if (kind !== "bracket" && (expressions > 0 || text.includes("$<"))) {
      for (const mark of text.match(/\$<|>/g) ?? []) {
        expressions = Math.max(0, expressions + (mark === ">" ? -1 : 1));
      }
    }
  }
  return expressions === 0 ? depths : undefined;
}
