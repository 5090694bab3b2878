import type { Argument } from "../parse/tree.js";
import type { Group, Section } from "../spec/signature.js";
import { INLINE, type Plan } from "./plan.js";
import { endOfPhrase, fill } from "./values.js";
import { isFlagWithValue, isKeywordWithValue, looksLikeKeyword } from "./words.js";

const MAX_LEVELS = 3;
/** A parenthesis, or a generator expression that the word does not close. */
const OPENER = /^\($|\$<.*[^>"]$/;

const LIST: Section = {
  keyword: "",
  slots: [{ name: "value", role: "value", min: 0, max: Infinity }],
  keywords: new Map(),
  layout: "list",
  required: false,
  repeatable: true,
};

/** Groups the arguments of a command with no known keywords. The first `positional` are values. */
export function guessGroups(plan: Plan, positional: number): Group {
  const { args } = plan;
  const root: (number | Group)[] = [];
  let open: { end: number; items: number[] } | undefined;
  let depth = 0;
  args.forEach((argument, at) => {
    if (argument.kind === "paren") depth += argument.text === "(" ? 1 : -1;
    if (at >= positional && depth === 0 && looksLikeKeyword(argument)) {
      const section = { ...LIST, keyword: argument.text };
      const group = { section, start: at, end: at + 1, items: [] };
      root.push(group);
      open = group;
    } else if (open) {
      open.items.push(at);
      open.end = at + 1;
    } else {
      root.push(at);
    }
  });
  const passesFlags = root.some((item) => typeof item === "number" && isFlagWithValue(args, item));
  const section: Section = passesFlags ? { ...LIST, layout: "command-line" } : LIST;
  return { section, start: 0, end: args.length, items: root };
}

/**
 * Keeps the author's lines, and wraps one that is too long. `indentOf` is asked for each line in
 * turn. By default it keeps which lines stand deeper than others. `root` is given if it is known.
 */
export function keepLines(plan: Plan, root?: Group, indentOf = nestingOf(plan)): void {
  const { args, base, step } = plan;
  const pairs = root && pairsIn(root);
  const deepest = base + (MAX_LEVELS - 1) * step;
  let wrapIndent = base;
  for (let at = 0; at < plan.count;) {
    const leads =
      pairs?.get(at) ?? ((at > 0 && isKeywordWithValue(args, at)) || isFlagWithValue(args, at));
    const next = endOfPhrase(plan, at, plan.count, leads);
    const indent = !plan.breaksAt(at) ? INLINE : plan.startsAtMargin(at) ? base : indentOf(at);
    if (indent !== INLINE) {
      plan.startLine(indent, at, next);
      if (!plan.startsAtMargin(at))
        wrapIndent = looksLikeKeyword(args[at]) && indent < deepest ? indent + step : indent;
    } else if (at === 0 && !plan.fitsAt(base, at, next)) {
      plan.append(at, next);
    } else {
      fill(plan, at, next, wrapIndent);
    }
    at = next;
  }
}

/** For each word of a list of pairs, and for its keyword: whether it is the first of a pair. */
function pairsIn({ items }: Group): Map<number, boolean> {
  const pairs = new Map<number, boolean>();
  for (const item of items) {
    if (typeof item === "number" || item.section.layout !== "pairs") continue;
    const { start, end } = item;
    // An odd count means that a reference stands for whole pairs.
    if ((end - start) % 2 === 0) continue;
    for (let at = start; at < end; at++) pairs.set(at, (at - start) % 2 === 1);
  }
  return pairs;
}

/** Gives each of the author's lines its level. Where they are ragged, only values go deeper. */
function nestingOf(plan: Plan): (at: number) => number {
  const isRagged = !isInLevels(plan);
  const slack = isRagged ? 1 : 0;
  /** The author's indentation of each level. */
  const open: number[] = [];
  let above = 0;
  return (at) => {
    if (!plan.wasBrokenAt(at)) return plan.base;
    const indent = plan.sourceIndent(at);
    while (open.length > 1 && indent <= open.at(-2)! + slack) open.pop();
    const last = open.at(-1);
    const isDeeper = last !== undefined && indent > last + slack && open.length < MAX_LEVELS;
    if (last === undefined || (isDeeper && (!isRagged || continues(plan.args, above, at))))
      open.push(indent);
    else if (indent < last) open[open.length - 1] = indent;
    above = at;
    return plan.base + (open.length - 1) * plan.step;
  };
}

/** Whether each line is indented by whole levels, and by at most one more than the line above. */
function isInLevels(plan: Plan): boolean {
  const { base, step } = plan;
  let above = base - step;
  for (let at = 0; at < plan.count; at++) {
    if (!plan.wasBrokenAt(at) || plan.startsAtMargin(at)) continue;
    const indent = plan.sourceIndent(at);
    if (indent < base || indent > above + step || (indent - base) % step !== 0) return false;
    above = indent;
  }
  return true;
}

/** Whether the line that starts at `at` can belong to the one that starts at `above`. */
function continues(args: readonly Argument[], above: number, at: number): boolean {
  if (looksLikeKeyword(args[at]) && isKeywordWithValue(args, above)) return false;
  return args.slice(above, at).some((word) => looksLikeKeyword(word) || OPENER.test(word.text));
}
