import type { Group, Section } from "../spec/signature.js";
import type { Plan } from "./plan.js";
import { placeCommandLine, placeList, placePieces, type Layout } from "./values.js";

type Item = number | Group;

/** The most words that stay on one line around a string too long for any: `CACHE BOOL "…" FORCE`. */
const SHORT_SECTION = 4;
const BLOCK_HEADERS = new Set(["foreach", "function", "macro"]);
const TEXT_COMMANDS = new Set(["message", "string", "file"]);

/**
 * Places the keywords and values that follow the subject. CMake's own commands have flags that
 * qualify the subject, and these stay with it: `find_package(Qt6 REQUIRED`.
 */
export function placeAfterOpening(
  plan: Plan,
  items: readonly Item[],
  section: Section,
  isBuiltin: boolean,
): void {
  let rest = items;
  const flags = items.findIndex((item) => !isFlag(item));
  if (isBuiltin && flags > 0 && !plan.broken) {
    const { start } = items[0] as Group;
    if (start > 0 && appendIfUnbroken(plan, start, start + flags)) rest = items.slice(flags);
  }
  const only = rest.length === 1 && !plan.broken && !plan.hangs ? rest[0] : undefined;
  if (typeof only !== "object" || !placeOnlyKeyword(plan, only, isBuiltin)) {
    placeItems(plan, rest, section, plan.base);
  }
}

/** Leaves the keyword on the opening line if a list follows it, or if the author did. */
function placeOnlyKeyword(plan: Plan, group: Group, isBuiltin: boolean): boolean {
  const { start, end, section, items } = group;
  const isList =
    layoutOf(section) !== "command-line" &&
    section.slots.at(-1)?.max === Infinity &&
    items.every((item) => typeof item === "number") &&
    (isBuiltin || layoutOf(section) === "pairs" || !plan.fitsAt(plan.base, start, end));
  if (!isList && !(plan.preserve && plan.breaksIn(start + 1, end))) return false;
  const headEnd = endOfHead(plan, group);
  // A property is not parted from its only value, if the two fit on the next line.
  const isPair = headEnd === start + 2 && end === start + 3 && !plan.breaksAt(headEnd);
  if (isPair && plan.fitsAt(plan.base, start, end)) return false;
  if (headEnd === end || !appendIfUnbroken(plan, start, headEnd)) return false;
  placeBody(plan, group, headEnd, plan.base);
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
export function placeItems(
  plan: Plan,
  items: readonly Item[],
  section: Section,
  indent: number,
): void {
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
    else if (plan.fills && isRunningText(plan, section)) placePieces(plan, item, end, indent);
    else placeList(plan, item, end, layout, indent);
  }
}

function placeSection(plan: Plan, group: Group, indent: number): void {
  const { start, end, section } = group;
  const inner = indent + plan.step;
  plan.startLine(indent, start);
  if (end === start + 1) return;
  const fits =
    end - start <= SHORT_SECTION
      ? plan.fitsAsWellAsAt(inner, start + 1, end)
      : plan.fits(start + 1, end);
  // Without the upper-case names of properties, it is hard to see the pairs in one line.
  const hasPairs =
    section.layout === "pairs" && section.keyword !== "PROPERTIES" && end > start + 3;
  const isExpanded = plan.breaksIn(start + 1, end) || (hasPairs && !plan.wasBroken);
  if (fits && layoutOf(section) !== "command-line" && !isExpanded) {
    plan.append(start + 1, end);
    return;
  }
  if (plan.hangs && !plan.isForced(start + 1))
    return placeItems(plan, group.items, section, plan.nextColumn(start + 1));
  let headEnd = endOfHead(plan, group);
  if (headEnd > start + 1 && !plan.fits(start + 1, headEnd)) headEnd = start + 1;
  plan.append(start + 1, headEnd);
  placeBody(plan, group, headEnd, isWrittenLevel(plan, group, headEnd) ? indent : inner);
}

/** What follows `CACHE STRING` is not a list under it, and the author may write it level with it. */
function isWrittenLevel(plan: Plan, { start, section }: Group, body: number): boolean {
  const isFixed = section.slots.length > 1 && section.slots.every(({ max }) => max === 1);
  const isWritten = body === start + 2 && plan.wasBrokenAt(start) && plan.wasBrokenAt(body);
  return (
    isFixed &&
    isWritten &&
    !plan.spansLines(body) &&
    plan.sourceIndent(body) === plan.sourceIndent(start)
  );
}

/**
 * Whether the values read as one text: the pieces of a message, the header of a block, or the query
 * after the keywords of `string(JSON)`.
 */
function isRunningText({ command }: Plan, { slots }: Section): boolean {
  if (BLOCK_HEADERS.has(command.id)) return true;
  if (!TEXT_COMMANDS.has(command.id)) return false;
  return slots.some(({ name }) => name.endsWith("text") || name === "content");
}

/** A keyword keeps a first value that names the rest: `FILE_SET HEADERS`, `CACHE STRING`. */
function endOfHead(plan: Plan, { start, items, section }: Group): number {
  const { slots, keywords } = section;
  const names = slots[0]?.max === 1 && (slots.length > 1 || keywords.size > 0);
  const named = names && items.length > 1 && typeof items[0] === "number";
  // The break after a sub-command is what tells the next run to lay it out like a keyword.
  const keepsBreak = slots[0]?.role === "property" || start === 0;
  const moved = keepsBreak ? plan.breaksAt(start + 1) : plan.isForced(start + 1);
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
  if (keyword === "ARGS" || keyword.endsWith("CONDITION")) return "command-line";
  return keyword === "PROPERTIES" ? "pairs" : layout;
}
