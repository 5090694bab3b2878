// Whether a call is already wrapped in the way that the options ask for, so that it can stay.
import { standardSignatures } from "../spec/signatures.js";
import { INLINE, type Plan } from "./plan.js";
import { looksLikeKeyword } from "./words.js";

/** What `openingLine` and `continuation` mean for one call. */
export interface Style {
  readonly opensEmpty: boolean;
  /** Whether that holds even where the lines could be aligned. */
  readonly mustOpenEmpty: boolean;
  readonly aligns: boolean;
  /** Whether only CMake's own commands are held to the style, as gersemi has it. */
  readonly leavesOthers: boolean;
}

/** Plans the author's lines. Fails if there is only one, or if one is longer than it has to be. */
export function keepWritten(plan: Plan): boolean {
  if (!plan.wasBroken && !(plan.preserve && plan.wasClosedApart)) return false;
  plan.reshape(plan.wasBrokenAt(0) ? "empty" : "default");
  for (let start = 0, end = 1; start < plan.count; start = end++) {
    while (end < plan.count && !plan.wasBrokenAt(end)) end++;
    if (!plan.wasBrokenAt(start)) {
      plan.append(start, end);
    } else {
      const indent = plan.startsAtMargin(start) ? plan.step : plan.sourceIndent(start);
      if (indent < (plan.spansLines(start) ? 1 : 0)) return false;
      plan.startLine(indent, start, end);
    }
    if (plan.column > plan.limit && canBeWrapped(plan, start, end)) return false;
  }
  plan.padsWithSpaces = plan.wasPaddedWithSpaces;
  if (!plan.wasClosedApart) return true;
  // A `)` with no room on the last line may stay below it, and so may that of a long condition.
  const { closingParen } = plan.options;
  plan.dangles ||= plan.column >= plan.limit || (plan.broken && closingParen === "own-line");
  return plan.broken || plan.dangles;
}

/** A keyword and its value are as short as they get, and so is the opening line with one word. */
function canBeWrapped(plan: Plan, start: number, end: number): boolean {
  if (plan.spansLines(end - 1)) return false;
  return end - start > (looksLikeKeyword(plan.args[start]) ? 2 : 1);
}

/** For the lines that `keepWritten` has planned. */
export function followsStyle(plan: Plan, style: Style): boolean {
  const { continuation } = plan.options;
  if (!plan.broken) return !style.mustOpenEmpty && (style.aligns || continuation === "preserve");
  if (style.leavesOthers && !standardSignatures(plan.command.id)) return isSetOff(plan);
  const isEmpty = plan.wasBrokenAt(0);
  if (isEmpty && !style.opensEmpty && continuation !== "prefer-align") return false;
  if (continuation === "preserve") return isEmpty || !style.opensEmpty;
  if (style.aligns) return (isEmpty || !style.mustOpenEmpty) && isAligned(plan, isEmpty);
  return (isEmpty || mayShareOpeningLine(plan, style)) && isIndented(plan);
}

/** With four columns a level, the first argument of `set(` stands one level deep as it is. */
export function mayShareOpeningLine(plan: Plan, style: Style): boolean {
  const isLevel = plan.opening === plan.step && !plan.options.useTabs && !plan.isCondition;
  return isLevel && style.opensEmpty && !style.mustOpenEmpty;
}

/** Each line is indented by some amount, and `)` is where it belongs. */
function isSetOff(plan: Plan): boolean {
  return !plan.indents.includes(0) && plan.closesApart === plan.wasClosedApart;
}

/** Each line is a whole number of levels deep, and a deeper line belongs to something above it. */
function isIndented(plan: Plan): boolean {
  const { indents, step, args } = plan;
  let above = step;
  let mayNest = false;
  for (let at = 0; at < plan.count; at++) {
    const indent = indents[at];
    if (indent !== INLINE && !plan.startsAtMargin(at)) {
      if (indent % step !== 0 || indent < step || indent > above + (mayNest ? step : 0))
        return false;
      above = indent;
      mayNest = plan.isCondition || indent > step;
    }
    mayNest ||= looksLikeKeyword(args[at]) || /\(|\$</.test(args[at].text);
  }
  return true;
}

/** Each line starts under an earlier word, or one level deeper than a keyword or another line. */
function isAligned(plan: Plan, isEmpty: boolean): boolean {
  const { indents, step, args } = plan;
  const first = isEmpty ? step : plan.opening;
  const columns = new Set([first]);
  let column = plan.opening;
  for (let at = 0; at < plan.count; at++) {
    const startsLine = indents[at] !== INLINE;
    column = startsLine ? indents[at] : column + (plan.touches(at) ? 0 : 1);
    if (startsLine && !columns.has(column) && !plan.startsAtMargin(at)) return false;
    columns.add(column);
    if (looksLikeKeyword(args[at]) || (startsLine && column > first)) columns.add(column + step);
    column = plan.columnAfter(at, column);
  }
  return true;
}
