import { nearest } from "../../common/spelling.js";
import { argumentText } from "../../parse/print.js";
import type { Command } from "../../parse/tree.js";
import { mayBeKeyword, mayBeSeveral, mayVanish } from "../../semantic/commands/unknown-words.js";
import type { Model } from "../../semantic/model.js";
import { type Mismatch, mismatchesOf } from "../../spec/mismatches.js";
import { type Call, type Group, type Slot, UNKNOWN_MANY } from "../../spec/signature.js";
import type { Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, listOf, nameSpan, quote } from "../shared/text.js";
import { dropsBareKeyword, dropsExtra } from "./tolerated-arguments.js";

/** Weighing one takes a pass over the call. */
const MAX_MISMATCHES = 8;

/** The first way in which the call departs from its form, whatever its references expand to. */
export function mismatchProblem(context: Model, command: Command, call: Call): Problem | undefined {
  const mismatches = mismatchesOf(call, context.words(command)).slice(0, MAX_MISMATCHES);
  // What is missing often explains what is left over, as in `cmake_minimum_required(3.16)`.
  mismatches.sort((a, b) => Number(a.kind === "extra") - Number(b.kind === "extra"));
  const extra = mismatches.find(({ kind }) => kind === "extra");
  const mismatch = mismatches.find(
    (each) => (each.kind !== "extra" || each === extra) && isCertain(context, command, call, each),
  );
  return mismatch && describe(context, command, call, mismatch);
}

/** The call as a message names it: `list(GET)`. */
export function formName({ signature, form }: Call): string {
  return quote(`${signature.name}(${form?.subcommand.join(" ") ?? ""})`);
}

/** Whether a reference in the call may give a keyword that the call seems to lack. */
export function mayHideKeyword(context: Model, command: Command, call: Call): boolean {
  return command.args.some(
    (_, at) =>
      (call.slots[at]?.max !== 1 || mayBeSeveral(context, command, call, at)) &&
      mayBeKeyword(context, command, at),
  );
}

function isCertain(context: Model, command: Command, call: Call, mismatch: Mismatch): boolean {
  const words = context.words(command);
  const several = (from: number, to: number): boolean =>
    words.some((_, at) => at >= from && at < to && mayBeSeveral(context, command, call, at));
  switch (mismatch.kind) {
    case "subcommand":
      return typeof words[mismatch.at] !== "number";
    case "missing-keyword":
      return !mayHideKeyword(context, command, call);
    case "missing-value": {
      const { start, end, section } = mismatch.group;
      if (mismatch.group === call.root) return !several(start, end);
      // A quoted word was meant as the value, and some commands take it so. A repeat does no harm.
      const isTolerated = command.args[end]?.kind === "quoted" || words[end] === section.keyword;
      return !isTolerated && !several(start, end);
    }
    case "repeated":
      return (
        call.signature.origin !== "project" &&
        valueText(command, mismatch.first) !== valueText(command, mismatch.group) &&
        !words.some(
          (_, at) =>
            at > mismatch.first.start + 1 &&
            at < mismatch.group.start &&
            mayShift(context, command, call, at),
        )
      );
    case "unpaired":
      return (
        call.roles[mismatch.at] === "property" &&
        !words.includes(UNKNOWN_MANY, mismatch.group.start)
      );
    case "wrong-choice":
      return !words.some((_, at) => at < mismatch.at && mayShift(context, command, call, at));
    case "extra":
      return (
        !isHarmlessExtra(command, call, mismatch.at) &&
        !mayBeKeyword(context, command, mismatch.at) &&
        !words.some((_, at) => at < mismatch.at && mayShift(context, command, call, at))
      );
  }
}

function valueText(command: Command, { start, end }: Group): string {
  return argumentText(command, start + 1, end - 1);
}

/** Whether the word may change the meaning of the words after it. */
function mayShift(context: Model, command: Command, call: Call, at: number): boolean {
  const slot = call.slots[at];
  const word = context.words(command)[at];
  if (typeof word === "string") return false;
  if (slot?.min === 1 && slot.max === 1) {
    const isName = slot.role !== "value" && slot.role !== "property";
    if (word !== UNKNOWN_MANY) return false;
    if (isName || at < call.subject) return mayBeSeveral(context, command, call, at);
  }
  return (
    mayBeKeyword(context, command, at) || (slot !== undefined && mayVanish(context, command, at))
  );
}

function isHarmlessExtra({ id, args }: Command, call: Call, at: number): boolean {
  if (args[at].text === '""') return true;
  // The result of a check is in the cache, where every scope sees it.
  if (id.startsWith("check_")) return args[at].text === "PARENT_SCOPE";
  if (id === "include") return args[at].text === "REQUIRED";
  // Their flags do not end a section: in `DEPENDS a VERBATIM b`, `b` is a dependency.
  if (id.startsWith("add_custom_"))
    return args[at].text === "ARGS" || call.roles[at - 1] === "keyword";
  return id === "enable_testing";
}

function describe(context: Model, command: Command, call: Call, mismatch: Mismatch): Problem {
  const { args } = command;
  const name = formName(call);
  switch (mismatch.kind) {
    case "subcommand": {
      const word = args[mismatch.at];
      if (!word) {
        const message = `${name} lacks its sub-command, so CMake stops here`;
        return { kind: "subcommand", at: nameSpan(command), message };
      }
      const message = `${quote(word.text)} is not a sub-command of ${name}, so CMake stops here`;
      const spelled = call.signature.forms.map(({ subcommand }) =>
        subcommand.slice(mismatch.at).join(" "),
      );
      return { kind: "subcommand", message, ...correction(command, mismatch.at, spelled) };
    }
    case "missing-keyword":
      return {
        kind: "missing-keyword",
        at: nameSpan(command),
        message: `${name} needs ${quote(mismatch.section.keyword)}, so CMake stops here`,
      };
    case "missing-value": {
      const { group, slot } = mismatch;
      const isRoot = group === call.root;
      return {
        kind: "missing",
        at: isRoot ? nameSpan(command) : args[group.start],
        message: isRoot
          ? `${name} is given too few arguments, so CMake stops here`
          : `${quote(group.section.keyword)} is not followed by its ${slot.name}`,
        help: usage(group),
        severity: !isRoot && dropsBareKeyword(call) ? "warning" : undefined,
      };
    }
    case "repeated":
      return {
        severity: "warning",
        kind: "repeated",
        at: args[mismatch.group.start],
        message: `${quote(mismatch.group.section.keyword)} takes one value and is given twice, so ${quote(valueText(command, mismatch.first))} is lost`,
        help: "Keep one of the two.",
      };
    case "unpaired":
      return {
        kind: "missing",
        at: args[mismatch.at],
        message: `${quote(args[mismatch.at].text)} has no value to pair with, so CMake stops here`,
        help: `${quote(mismatch.group.section.keyword)} takes one value for each name. Write several as one quoted list: \`"a;b"\`.`,
      };
    case "wrong-choice":
      return {
        kind: "keyword",
        // An unknown cache type is taken for `STRING`.
        severity: command.id === "set" ? "warning" : undefined,
        message: `${quote(args[mismatch.at].text)} is not a ${mismatch.slot.name} that ${name} knows`,
        ...correction(command, mismatch.at, [...mismatch.slot.choices!.keys()]),
      };
    case "extra":
      return extraProblem(command, call, mismatch.at, mismatch.group);
  }
}

function extraProblem(command: Command, call: Call, at: number, group: Group): Problem {
  const word = quote(command.args[at].text);
  const { keywords } = group.section;
  if (keywords.has("PRIVATE") && call.signature.origin === "builtin") {
    return {
      kind: "missing-keyword",
      at: command.args[at],
      message: `${formName(call)} needs a scope before ${word}, so CMake stops here`,
      help: "Put `PRIVATE`, `PUBLIC` or `INTERFACE` before it.",
    };
  }
  return {
    kind: "extra",
    severity: dropsExtra(call, at) ? "warning" : undefined,
    at: command.args[at],
    message: `${formName(call)} has no place for ${word}, so CMake rejects it or drops an argument`,
    help: usage(group),
  };
}

function usage({ section: { keyword, slots } }: Group): string | undefined {
  if (slots.length === 0 || slots.length > 8) return undefined;
  return `${keyword ? quote(keyword) : "It"} takes \`${slots.map(slotUsage).join(" ")}\`.`;
}

function slotUsage({ name, min, max }: Slot): string {
  const text = `<${name}>${max > 1 ? "..." : ""}`;
  return min === 0 ? `[${text}]` : text;
}

/** Points at a word that must be one of `expected`, and suggests the nearest or else all. */
function correction(
  { args }: Command,
  at: number,
  expected: readonly string[],
): Pick<Problem, "at" | "help" | "fix"> {
  const meant = nearest(args[at].text, expected, args[at].text.length < 6 ? 1 : 2);
  if (meant)
    return { at: args[at], help: didYouMean(meant), fix: unsafeFix(replace(args[at], meant)) };
  const all = [...new Set(expected)].map(quote);
  return { at: args[at], help: all.length <= 10 ? `Use ${listOf(all, "or")}.` : undefined };
}
