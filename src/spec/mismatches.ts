import type { Call, Group, Section, Slot, Word } from "./signature.js";

/** One way in which a call departs from its form. `at` is the index of a word. */
export type Mismatch =
  /** `at` is past the last word where the sub-command is missing. */
  | { readonly kind: "subcommand"; readonly at: number; readonly expected: readonly string[] }
  | { readonly kind: "missing-keyword"; readonly section: Section }
  | { readonly kind: "missing-value"; readonly group: Group; readonly slot: Slot }
  | { readonly kind: "wrong-choice"; readonly at: number; readonly slot: Slot }
  | { readonly kind: "extra"; readonly at: number; readonly group: Group }
  /** A keyword that takes one value, and opened `first` already. */
  | { readonly kind: "repeated"; readonly group: Group; readonly first: Group }
  | { readonly kind: "unpaired"; readonly at: number; readonly group: Group };

/** Takes each word for one argument, and an unknown one for a value that suits its slot. */
export function mismatchesOf(call: Call, words: readonly Word[]): Mismatch[] {
  if (!call.form) return [subcommandMismatch(call, words)];
  const mismatches: Mismatch[] = [];
  forEachGroup(call.root, (group) => checkGroup(call, words, group, mismatches));
  for (const section of call.form.keywords.values()) {
    if (section.required && !subgroupOf(call.root, section.keyword))
      mismatches.push({ kind: "missing-keyword", section });
  }
  return mismatches;
}

/** Visits a group before the groups inside it. */
export function forEachGroup(group: Group, visit: (group: Group) => void): void {
  visit(group);
  for (const item of group.items) if (typeof item !== "number") forEachGroup(item, visit);
}

/** The first group that the keyword opens directly inside `group`. */
export function subgroupOf(group: Group, keyword: string): Group | undefined {
  for (const item of group.items) {
    if (typeof item !== "number" && item.section.keyword === keyword) return item;
  }
  return undefined;
}

function subcommandMismatch({ signature }: Call, words: readonly Word[]): Mismatch {
  let subcommands = signature.forms.map((form) => form.subcommand);
  for (let at = 0; ; at++) {
    const going = subcommands.filter((next) => at < words.length && next[at] === words[at]);
    if (going.length === 0)
      return {
        kind: "subcommand",
        at,
        expected: [...new Set(subcommands.map((next) => next[at]))],
      };
    subcommands = going;
  }
}

function checkGroup(
  call: Call,
  words: readonly Word[],
  group: Group,
  mismatches: Mismatch[],
): void {
  const { slots, layout } = group.section;
  const counts = slots.map(() => 0);
  const opened: Group[] = [];
  let lastValue = 0;
  for (const at of group.items) {
    if (typeof at !== "number") {
      const first = opened.find(({ section }) => section === at.section);
      if (!first) opened.push(at);
      else if (takesOneValue(at.section)) mismatches.push({ kind: "repeated", group: at, first });
      continue;
    }
    const slot = call.slots[at];
    const word = words[at];
    if (!slot) {
      if (call.roles[at] !== "keyword") mismatches.push({ kind: "extra", at, group });
      continue;
    }
    counts[slots.indexOf(slot)]++;
    lastValue = at;
    if (typeof word === "string" && slot.choices?.has(word) === false)
      mismatches.push({ kind: "wrong-choice", at, slot });
  }
  const lacking = slots.find((slot, index) => counts[index] < slot.min);
  if (lacking) mismatches.push({ kind: "missing-value", group, slot: lacking });
  else if (layout === "pairs" && (counts.at(-1) ?? 0) % 2 === 1)
    mismatches.push({ kind: "unpaired", at: lastValue, group });
}

function takesOneValue({ slots, repeatable }: Section): boolean {
  return !repeatable && slots.length === 1 && slots[0].max === 1;
}
