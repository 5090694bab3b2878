import { contentOf, literalOf } from "../parse/references.js";
import type { Argument, Command } from "../parse/tree.js";
import { shapeOf } from "./shapes.js";
import {
  type Call,
  type Form,
  type Group,
  type Role,
  type Section,
  type Signature,
  type Slot,
  UNKNOWN_MANY,
  UNKNOWN_ONE,
  type Word,
} from "./signature.js";

/**
 * Matches the words against the form that fits them best. Any words give a result. Calls of one
 * shape get the same object.
 */
export function matchCall(signature: Signature, words: readonly Word[]): Call {
  const shape = shapeOf(signature, words);
  return shape ? (shape.call ??= bestMatch(signature, words)) : bestMatch(signature, words);
}

function bestMatch(signature: Signature, words: readonly Word[]): Call {
  const forms = candidates(signature.forms, words);
  if (forms.length === 0) return matchForm(signature, undefined, words).call;
  let best: Attempt | undefined;
  for (const form of forms) {
    const attempt = matchForm(signature, form, words);
    if (attempt.marksFound > 0 && attempt.marksMissed === 0) return attempt.call;
    if (!best || distanceOf(attempt) < distanceOf(best)) best = attempt;
  }
  return best!.call;
}

/** One word for each of `command.args`. */
export function wordsOf(command: Pick<Command, "args">): Word[] {
  return command.args.map(wordOf);
}

const SPECIAL = /[$\\;@\r]/;
const PLACEHOLDER = /@\w+@/;

function wordOf(argument: Argument): Word {
  if (!SPECIAL.test(argument.text)) return contentOf(argument);
  const single = argument.kind === "quoted" || argument.kind === "bracket";
  const literal = argument.text.startsWith("${") ? undefined : literalOf(argument);
  if (literal === undefined || PLACEHOLDER.test(literal))
    return single ? UNKNOWN_ONE : UNKNOWN_MANY;
  return single || !literal.includes(";") ? literal : UNKNOWN_MANY;
}

/** The forms with the longest sub-command or prefix that the words start with. */
function candidates(forms: readonly Form[], words: readonly Word[]): Form[] {
  const first = words[0];
  let found: Form[] = [];
  let longest = 0;
  for (const form of forms) {
    const { subcommand, prefix } = form;
    if (prefix && typeof first === "string" && first.startsWith(prefix)) return [form];
    if (prefix || subcommand.length < longest) continue;
    let at = 0;
    while (at < subcommand.length && subcommand[at] === words[at]) at++;
    if (at < subcommand.length) continue;
    if (at > longest) found = [];
    longest = at;
    found.push(form);
  }
  return found;
}

/** A form's marks are its required keywords and its required choices. */
interface Attempt {
  readonly call: { -readonly [Key in keyof Call]: Call[Key] };
  readonly words: readonly Word[];
  readonly roles: Role[];
  readonly slots: (Slot | undefined)[];
  marksFound: number;
  marksMissed: number;
  /** Words that fit nowhere, and slots that lack one. */
  faults: number;
}

interface OpenGroup extends Group {
  end: number;
  readonly items: (number | Group)[];
  /** The words that are to fill its slots. */
  readonly values: number[];
  hasKeyword: boolean;
}

const ANY_WORDS: Section = {
  keyword: "",
  slots: [],
  keywords: new Map(),
  layout: "list",
  required: false,
  repeatable: false,
};

function distanceOf({ marksMissed, faults }: Attempt): number {
  return marksMissed + faults;
}

function matchForm(signature: Signature, form: Form | undefined, words: readonly Word[]): Attempt {
  const roles = new Array<Role>(words.length).fill("value");
  const slots = new Array<Slot | undefined>(words.length).fill(undefined);
  const root = openGroup(form ?? ANY_WORDS, 0);
  const call = { signature, form, root, roles, slots, subject: 0 };
  const attempt: Attempt = { call, words, roles, slots, marksFound: 0, marksMissed: 0, faults: 0 };

  let at = 0;
  for (; at < (form?.subcommand.length ?? 0); at++) {
    roles[at] = "keyword";
    root.items.push(at);
  }
  // `set(CACHE 1)` sets a variable of that name: the first slots take any word.
  for (const { min, max, trailing } of root.section.slots) {
    if (min !== 1 || max !== 1 || trailing || at === words.length) break;
    root.items.push(at);
    root.values.push(at++);
  }

  const open = [root];
  for (; at < words.length; at++) {
    if (!startSection(attempt, open, at)) addValue(attempt, open, at);
  }
  closeGroups(attempt, open, 0, at);
  if (form) {
    countRequiredKeywords(attempt, root);
    call.subject = subjectOf(form, slots);
  }
  return attempt;
}

function openGroup(section: Section, start: number): OpenGroup {
  return { section, start, end: start, items: [], values: [], hasKeyword: false };
}

/** Opens a group if the word is a keyword of an open section, the innermost first. */
function startSection(attempt: Attempt, open: OpenGroup[], at: number): boolean {
  const word = attempt.words[at];
  if (typeof word !== "string" || namesOwnOutput(open[open.length - 1], word)) return false;
  for (let depth = open.length - 1; depth >= 0; depth--) {
    const parent = open[depth];
    const section = parent.section.keywords.get(word);
    if (!section || (section.last && !endsCall(section, attempt.words, at))) continue;
    closeGroups(attempt, open, depth + 1, at);
    const group = openGroup(section, at);
    attempt.roles[at] = "keyword";
    parent.hasKeyword = true;
    parent.items.push(group);
    open.push(group);
    return true;
  }
  return false;
}

/** `file(DOWNLOAD url STATUS STATUS)` sets the variable `STATUS`. */
function namesOwnOutput({ section, values }: OpenGroup, word: string): boolean {
  return word === section.keyword && values.length === 0 && section.slots[0]?.role === "output";
}

function endsCall(section: Section, words: readonly Word[], at: number): boolean {
  const after = words.length - at - 1;
  const size = section.slots.length + section.keywords.size;
  // In `set(v 1 CACHE BOOL "" ${force} ${more})`, the references may be empty.
  return after <= size || (size > 0 && after <= size + 2 && words.includes(UNKNOWN_MANY, at));
}

/** Gives the word to the innermost open section that has room for it. */
function addValue(attempt: Attempt, open: OpenGroup[], at: number): void {
  let depth = open.length - 1;
  while (depth >= 0 && !hasRoom(open[depth])) depth--;
  if (depth >= 0) {
    open[depth].values.push(at);
  } else {
    // A word too many stays with its keyword, unless it may expand to keywords of its own.
    const expands = attempt.words[at] === UNKNOWN_MANY;
    const { slots, keywords } = open[open.length - 1].section;
    const leaves = keywords.size === 0 && (expands || slots.length === 0);
    depth = Math.max(0, open.length - (leaves ? 2 : 1));
    attempt.faults += expands ? 0.5 : 1;
  }
  closeGroups(attempt, open, depth + 1, at);
  open[depth].items.push(at);
}

function hasRoom({ section: { slots }, values, hasKeyword }: OpenGroup): boolean {
  if (hasKeyword && !slots.at(-1)?.trailing) return false;
  let room = 0;
  for (const slot of slots) room += slot.max;
  return values.length < room;
}

function closeGroups(attempt: Attempt, open: OpenGroup[], keep: number, end: number): void {
  while (open.length > keep) {
    const group = open.pop()!;
    group.end = end;
    fillSlots(attempt, group, open.length === 0);
  }
}

/** From the left, each slot takes what it can while leaving enough for the slots after it. */
function fillSlots(attempt: Attempt, { section, values }: OpenGroup, isRoot: boolean): void {
  const { words, roles, slots } = attempt;
  let needed = 0;
  for (const slot of section.slots) needed += slot.min;
  let next = 0;
  for (const slot of section.slots) {
    needed -= slot.min;
    let count = 0;
    for (; count < slot.max && next < values.length; count++, next++) {
      const at = values[next];
      const word = words[at];
      const chosen = typeof word === "string" && slot.choices?.has(word);
      if (count >= slot.min && (values.length - next <= needed || (slot.choices && !chosen))) break;
      const isPairValue = section.layout === "pairs" && count % 2 === 1;
      slots[at] = slot;
      roles[at] = chosen ? "keyword" : isPairValue ? "value" : slot.role;
      if (!isRoot || !slot.choices || count >= slot.min) continue;
      if (chosen) attempt.marksFound++;
      else attempt.marksMissed += typeof word === "string" ? 1 : 0.25;
    }
    if (count < slot.min && isRoot && slot.choices) attempt.marksMissed++;
    else if (count < slot.min) attempt.faults++;
  }
  attempt.faults += values.length - next;
}

function countRequiredKeywords(attempt: Attempt, root: Group): void {
  if (attempt.call.signature.forms.length === 1) return;
  for (const section of root.section.keywords.values()) {
    if (!section.required) continue;
    if (root.items.some((item) => typeof item !== "number" && item.section === section))
      attempt.marksFound++;
    else attempt.marksMissed++;
  }
}

/** An open-ended slot names the subject only with one word, and more after it. */
function subjectOf(form: Form, slots: readonly (Slot | undefined)[]): number {
  let at = form.subcommand.length;
  for (let index = 0; index < form.subject; index++) {
    const slot = form.slots[index];
    if (slots[at] !== slot) continue;
    if (slot.max > 1 && (slots[at + 1] === slot || at + 1 === slots.length)) break;
    at++;
  }
  return at;
}
