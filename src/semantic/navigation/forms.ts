import { matchCall } from "../../spec/match.js";
import {
  type Call,
  type Form,
  type Section,
  type Signature,
  type Slot,
  UNKNOWN_ONE,
  type Word,
} from "../../spec/signature.js";

/** The forms that a call with these first words can still become, the best match first. */
export function formsAfter(signature: Signature, words: readonly Word[]): Form[] {
  const best = words.length > 0 ? matchCall(signature, words).form : undefined;
  const others = signature.forms.filter((form) => {
    const { subcommand, prefix } = form;
    if (form === best || prefix || subcommand.length < (best?.subcommand.length ?? 0)) return false;
    if (words.length <= subcommand.length)
      return words.every((word, at) => word === subcommand[at]);
    const { roles, slots } = matchForm(signature, form, words);
    return roles.every((role, at) => role === "keyword" || (slots[at] && !slots[at].choices));
  });
  return best ? [best, ...others] : others;
}

export function matchForm(signature: Signature, form: Form, words: readonly Word[]): Call {
  return matchCall({ ...signature, forms: [form] }, words);
}

/** The sub-commands, keywords and choices that may come next in one form. */
export function keywordsAfter(signature: Signature, form: Form, words: readonly Word[]): string[] {
  if (words.length < form.subcommand.length) return [form.subcommand[words.length]];
  const { slots } = matchForm(signature, form, [...words, UNKNOWN_ONE]);
  const next = slots.at(-1);
  const isDue = next && !next.trailing && next.min > 0 && slots.at(-2) !== next;
  if (isDue) return [...(next.choices?.keys() ?? [])];
  const isSpent = (word: string): boolean =>
    words.includes(word) && !form.keywords.get(word)?.repeatable && !isNested(form, word);
  return [...vocabularyOf(form)].filter(
    (word) =>
      !isSpent(word) && matchForm(signature, form, [...words, word]).roles.at(-1) === "keyword",
  );
}

function isNested({ keywords }: Form, word: string): boolean {
  return [...keywords.values()].some((section) => vocabularyOf(section).has(word));
}

function vocabularyOf({ slots, keywords }: Section): Set<string> {
  return new Set([
    ...slots.flatMap(({ choices }) => [...(choices?.keys() ?? [])]),
    ...[...keywords].flatMap(([word, section]) => [word, ...vocabularyOf(section)]),
  ]);
}

/** One part of a form, as a manual writes it: `<target>`, `[DEPENDS <value>...]`. */
export interface FormPart {
  readonly text: string;
  readonly shows: Slot | Section | undefined;
}

export function partsOf(form: Form): FormPart[] {
  const slots = (trailing: boolean): FormPart[] =>
    form.slots
      .filter((slot) => Boolean(slot.trailing) === trailing)
      .map((slot) => ({ text: slotText(slot), shows: slot }));
  return [
    ...form.subcommand.map((text) => ({ text, shows: undefined })),
    ...slots(false),
    ...[...form.keywords.values()].map((section) => ({
      text: sectionText(section),
      shows: section,
    })),
    ...slots(true),
  ];
}

/** The index in `partsOf(form)` of the part that the last word belongs to, or -1. */
export function activePart(signature: Signature, form: Form, words: readonly Word[]): number {
  if (words.length <= form.subcommand.length) return words.length - 1;
  const { root, slots } = matchForm(signature, form, words);
  const last = root.items.at(-1);
  const shown = typeof last === "object" ? last.section : slots.at(-1);
  return shown ? partsOf(form).findIndex(({ shows }) => shows === shown) : -1;
}

const MAX_CHOICES = 6;

function slotText({ name, min, max, choices }: Slot): string {
  const one = choices && choices.size <= MAX_CHOICES ? [...choices.keys()].join("|") : `<${name}>`;
  const all = max > 1 ? `${one}...` : one;
  return min === 0 ? `[${all}]` : all;
}

function sectionText({ keyword, slots, keywords, required }: Section): string {
  const values = slots.map((slot) => slotText({ ...slot, min: 1 }));
  const text = [keyword, ...values, ...(keywords.size > 0 ? ["..."] : [])].join(" ");
  return required ? text : `[${text}]`;
}
