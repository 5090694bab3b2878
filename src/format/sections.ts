import type { Command } from "../parse/tree.js";
import { matchCall, wordsOf } from "../spec/match.js";
import type { Call, Group, Section, Signature, Signatures } from "../spec/signature.js";
import type { Plan } from "./plan.js";
import { placeSubject, subjectOf, type Subject } from "./subject.js";
import { guessGroups, keepLines } from "./unknown.js";
import { placeCommandLine, placeList, type Layout } from "./values.js";

type Item = number | Group;

/** Plans any call but a condition. */
export function planArguments(plan: Plan, command: Command, signatures: Signatures): void {
  if (!isSpread(plan, 0) && placeOnOneLine(plan)) return;
  const signature = signatures(command.id);
  const call = signature && isInformative(signature) && matchCall(signature, wordsOf(command));
  if (call && call.form) {
    planKnown(plan, call);
  } else if (plan.preserve && plan.breaksIn(0, plan.count)) {
    keepLines(plan, (at) => plan.sourceIndent(at));
  } else {
    planGuessed(plan, signature);
  }
}

/** A definition that does not parse keywords says nothing of how its arguments belong together. */
function isInformative({ origin, forms }: Signature): boolean {
  return origin !== "project" || forms.some((form) => form.keywords.size > 0);
}

function planKnown(plan: Plan, call: Call): void {
  const subject = subjectOf(plan, call);
  if (!isSpread(plan, subject.keptFrom) && placeOnOneLine(plan)) return;
  placeExpanded(plan, call.root, subject);
}

function planGuessed(plan: Plan, signature: Signature | undefined): void {
  const slots = signature?.forms.length === 1 ? signature.forms[0].slots : [];
  const root = guessGroups(plan.args, slots.filter((slot) => slot.min > 0).length);
  const end = root.items[0] === 0 && plan.args[0].kind !== "paren" ? 1 : 0;
  placeExpanded(plan, root, { end, listEnd: end, keptFrom: end });
  if (!plan.preserve) return;
  // The next run will take these lines for the author's, and must come to the same result.
  const indents = [...plan.indents];
  plan.adoptBreaks();
  keepLines(plan, (at) => indents[at]);
}

/** The author's breaks after a string that spans lines do not count: the rest hugs its end. */
function isSpread(plan: Plan, from: number): boolean {
  if (plan.endsInComment || plan.isForcedIn(0, plan.count)) return true;
  const last = plan.count - 1;
  const hugsEnd = last > 0 && plan.spansLines(last - 1) && !plan.spansLines(last);
  return plan.breaksIn(from, hugsEnd ? last : plan.count);
}

function placeOnOneLine(plan: Plan): boolean {
  if (plan.count > 0 && !plan.fitsAsWellAsAt(plan.step, 0, plan.count)) return false;
  plan.append(0, plan.count);
  return true;
}

function placeExpanded(plan: Plan, root: Group, subject: Subject): void {
  const from = placeSubject(plan, subject);
  const items = root.items.filter((item) => (typeof item === "number" ? item : item.start) >= from);
  if (from < subject.listEnd && subject.isSection) {
    const length = subject.listEnd - from;
    placeItems(plan, items.slice(0, length), root.section, 2 * plan.step);
    placeItems(plan, items.slice(length), root.section, plan.step);
  } else if (plan.broken || !placeOnlyKeyword(plan, root, items)) {
    placeItems(plan, items, root.section, plan.step);
  }
}

/**
 * Leaves a call's only keyword on the opening line, with the flags before it, unless the author
 * moved it down: `set_target_properties(demo PROPERTIES`, `find_package(Qt6 REQUIRED COMPONENTS`.
 */
function placeOnlyKeyword(plan: Plan, root: Group, items: readonly Item[]): boolean {
  const flags = items.findIndex((item) => !isFlag(item));
  if (flags < 0) return false;
  const [first, only] = [items[0], items[flags]];
  if (typeof first === "number") return false;

  if (typeof only === "number") {
    const rest = items.slice(flags);
    if (rest.some((item) => typeof item !== "number")) return false;
    if (first.start === 0 || !appendIfUnbroken(plan, first.start, only)) return false;
    placeItems(plan, rest, root.section, plan.step);
    return true;
  }

  if (flags < items.length - 1 || only.items.length === 0) return false;
  const isList =
    layoutOf(only.section) !== "command-line" &&
    only.section.slots.at(-1)?.max === Infinity &&
    only.items.every((item) => typeof item === "number");
  if (!isList && !plan.breaksIn(only.start + 1, only.end)) return false;
  const headEnd = endOfHead(plan, only);
  if (headEnd === only.end || !appendIfUnbroken(plan, first.start, headEnd)) return false;
  placeBody(plan, only, headEnd, plan.step);
  return true;
}

function appendIfUnbroken(plan: Plan, start: number, end: number): boolean {
  if (plan.breaksIn(start, end) || !plan.fits(start, end)) return false;
  plan.append(start, end);
  return true;
}

function isFlag(item: Item): boolean {
  return typeof item !== "number" && item.items.length === 0 && item.section.slots.length === 0;
}

/** Starts a line for each keyword among the items, and for each value. */
function placeItems(plan: Plan, items: readonly Item[], section: Section, indent: number): void {
  const layout = layoutOf(section);
  for (let at = 0; at < items.length;) {
    const item = items[at];
    if (typeof item !== "number") {
      placeSection(plan, item, indent);
      at++;
      continue;
    }
    const first = at;
    while (typeof items[at] === "number") at++;
    const end = item + at - first;
    if (layout === "command-line" && first === 0) placeCommandLine(plan, item, end, indent);
    else placeList(plan, item, end, layout, indent);
  }
}

function placeSection(plan: Plan, group: Group, indent: number): void {
  const { start, end, section } = group;
  const inner = indent + plan.step;
  plan.startLine(indent, start);
  if (end === start + 1) return;
  const fills = layoutOf(section) === "command-line";
  if (!fills && !plan.breaksIn(start + 1, end) && plan.fitsAsWellAsAt(inner, start + 1, end)) {
    plan.append(start + 1, end);
    return;
  }
  let headEnd = endOfHead(plan, group);
  if (headEnd > start + 1 && !plan.fits(start + 1, headEnd)) headEnd = start + 1;
  plan.append(start + 1, headEnd);
  placeBody(plan, group, headEnd, inner);
}

/** A keyword keeps a first value that names the rest: `FILE_SET HEADERS`, `CACHE STRING`. */
function endOfHead(plan: Plan, { start, items, section }: Group): number {
  const { slots, keywords } = section;
  const names = slots[0]?.max === 1 && (slots.length > 1 || keywords.size > 0);
  const named = names && items.length > 1 && typeof items[0] === "number";
  const moved = slots[0]?.role === "property" ? plan.breaksAt(start + 1) : plan.isForced(start + 1);
  return named && !moved ? start + 2 : start + 1;
}

function placeBody(plan: Plan, group: Group, from: number, indent: number): void {
  const { start, end, section } = group;
  const items = from > start + 1 ? group.items.slice(1) : group.items;
  const [first] = section.slots;
  if (from === start + 1 && first?.role === "property" && first.max === 1 && items[0] === from) {
    // Below `PROPERTY`, the name of the property is like a keyword to its values.
    const values = { ...section, slots: section.slots.slice(1) };
    placeSection(plan, { section: values, start: from, end, items: items.slice(1) }, indent);
  } else {
    placeItems(plan, items, section, indent);
  }
}

/** A definition's keywords come with no layout, but these names mean the same everywhere. */
function layoutOf({ keyword, layout }: Section): Layout {
  if (layout !== "list") return layout;
  if (/(?:^|_)(?:COMMAND|CONDITION)$|^ARGS$/.test(keyword)) return "command-line";
  return keyword === "PROPERTIES" ? "pairs" : layout;
}
