import { nearest } from "../../common/spelling.js";
import type { Command } from "../../parse/tree.js";
import type { Model } from "../../semantic/model.js";
import { forEachGroup } from "../../spec/mismatches.js";
import type { Call, Form, Section, Signature } from "../../spec/signature.js";
import type { Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { formName } from "./argument-mismatches.js";
import { dropsExtra } from "./tolerated-arguments.js";

const UPPER_CASE = /^@?[A-Z][A-Z_]{2,40}$/;
const ANY_CASE = /^@?[A-Za-z][A-Za-z_]{2,40}$/;
/** Their values are any text, or they have checks of their own. */
const FREE_TEXT = new Set(["set", "message", "foreach", "mark_as_advanced"]);
/** Words that a command takes for a value, though no one names a value so. */
const LOWER_CASE_TYPOS = new Map([
  ["add_library", /^(?:static|shared|interface|imported|alias)$/i],
  ["find_package", /^(?:required|quiet|components)$/i],
  ["target_link_libraries", /^(?:public|private)$/i],
]);

/** The first word that is a typo away from a keyword of the command. */
export function misspelledKeyword(
  context: Model,
  command: Command,
  call: Call,
): Problem | undefined {
  if (!call.form || FREE_TEXT.has(command.id)) return undefined;
  const keywords = keywordsOf(call.signature, call.form);
  if (keywords.length === 0) return undefined;
  const { args } = command;
  const excused = new Set<string>();
  for (let at = 0; at < args.length; at++) {
    if (!isSuspect(command, call, at)) continue;
    const meant = keywordFor(args[at].text, keywords, !call.slots[at]);
    if (!meant || excused.has(meant)) continue;
    excused.add(meant);
    if (isDeliberate(context, command, call, at, meant)) continue;
    const outcome = call.slots[at] ? "is taken for a value" : "is rejected or ignored";
    return {
      kind: "keyword",
      severity: !call.slots[at] && dropsExtra(call, at) ? "warning" : undefined,
      at: args[at],
      message: `${quote(args[at].text)} is not a keyword of ${formName(call)}, so it ${outcome}`,
      help: didYouMean(meant),
      fix: unsafeFix(replace(args[at], meant)),
    };
  }
  return undefined;
}

function isSuspect({ id, args }: Command, call: Call, at: number): boolean {
  const slot = call.slots[at];
  const { text } = args[at];
  if (call.roles[at] === "keyword" || (slot?.min === 1 && slot.max === 1)) return false;
  if (!slot) return ANY_CASE.test(text);
  return UPPER_CASE.test(text) || LOWER_CASE_TYPOS.get(id)?.test(text) === true;
}

function keywordFor(
  word: string,
  keywords: readonly string[],
  hasMismatch: boolean,
): string | undefined {
  if (keywords.includes(word)) return undefined;
  const upper = word.toUpperCase();
  const meant = nearest(
    word,
    keywords,
    word.length < 4 ? 0 : word.length < 11 && !hasMismatch ? 1 : 2,
  );
  if (meant) return meant;
  if (upper === "PROPERTY" && keywords.includes("PROPERTIES")) return "PROPERTIES";
  if (upper === "PROPERTIES" && keywords.includes("PROPERTY")) return "PROPERTY";
  // Cut short within its last word: WORKING_DIR, OUTPUT_VAR.
  return keywords.find(
    (keyword) =>
      keyword.startsWith(upper) && /_[A-Z]{3,}$/.test(upper) && keyword[upper.length] !== "_",
  );
}

function isDeliberate(
  context: Model,
  { id, args }: Command,
  call: Call,
  at: number,
  meant: string,
): boolean {
  if (!call.slots[at]) return false;
  if (args[at - 1]?.text === "ENV") return true;
  let holdsData = false;
  let isUsed = false;
  forEachGroup(call.root, ({ section, start, end }) => {
    if (section.keyword === meant && !section.repeatable) isUsed = true;
    // The first value of a keyword is seldom another keyword.
    if (section.keyword && at === start + 1 && at < end) holdsData = true;
    if (at > start && at < end && section.slots[0]?.role === "property") holdsData = true;
  });
  if (holdsData || isUsed) return true;
  if (call.signature.origin !== "project") return false;
  // A definition may look for more words than those that it gives to cmake_parse_arguments.
  const word = new RegExp(`(?<!\\w)${args[at].text}(?!\\w)|_${args[at].text}\\b`);
  return context.commands
    .definitionsOf(id)
    .some(({ sites }) =>
      sites.some(({ command }) => command.args.some(({ text }) => word.test(text))),
    );
}

const keywordsByForm = new WeakMap<Form, readonly string[]>();

/** The keywords and choices, at any depth, of all the forms that have the same sub-command. */
function keywordsOf({ forms }: Signature, form: Form): readonly string[] {
  let keywords = keywordsByForm.get(form);
  if (!keywords) {
    const all = new Set<string>();
    const add = ({ slots, keywords }: Section): void => {
      for (const { choices } of slots) for (const choice of choices?.keys() ?? []) all.add(choice);
      for (const section of keywords.values()) {
        all.add(section.keyword);
        add(section);
      }
    };
    forms.filter(({ subcommand }) => subcommand.join() === form.subcommand.join()).forEach(add);
    keywordsByForm.set(form, (keywords = [...all]));
  }
  return keywords;
}
