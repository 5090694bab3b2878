import type { Group, Section } from "../spec/signature.js";
import type { Plan } from "./plan.js";
import { endOfPhrase, fill } from "./values.js";
import { isFlagWithValue, isKeywordWithValue, looksLikeKeyword } from "./words.js";

const MAX_LEVELS = 3;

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
 * Keeps the author's lines, and which of them stand deeper than others. A line that is too long
 * is wrapped.
 */
export function keepLines(plan: Plan, indentOf: (at: number) => number): void {
  const { args } = plan;
  const open: number[] = [];
  let wrapLevel = 1;
  for (let at = 0; at < plan.count;) {
    const leads = (at > 0 && isKeywordWithValue(args, at)) || isFlagWithValue(args, at);
    const next = endOfPhrase(plan, at, plan.count, leads);
    if (plan.breaksAt(at) && plan.startsAtMargin(at)) {
      plan.startLine(plan.step, at, next);
    } else if (plan.breaksAt(at)) {
      const level = enter(open, indentOf(at));
      plan.startLine(level * plan.step, at, next);
      wrapLevel = Math.min(looksLikeKeyword(args[at]) ? level + 1 : level, MAX_LEVELS);
    } else if (at === 0 && !plan.fitsAt(plan.step, at, next)) {
      plan.append(at, next);
    } else {
      fill(plan, at, next, wrapLevel * plan.step);
    }
    at = next;
  }
}

/** `open` holds the author's indentation of each level. Gives the level of one more line. */
function enter(open: number[], indent: number): number {
  while (open.length > 1 && indent <= open.at(-2)!) open.pop();
  if (open.length === 0 || (indent > open.at(-1)! && open.length < MAX_LEVELS)) open.push(indent);
  else if (indent < open.at(-1)!) open[open.length - 1] = indent;
  return open.length;
}
