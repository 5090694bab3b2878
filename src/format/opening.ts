import type { Call, Group } from "../spec/signature.js";
import type { Plan } from "./plan.js";
import { endOfPhrase } from "./values.js";
import { isFlagWithValue, isKeywordWithValue } from "./words.js";

/** The length of `DIRECTORY`. */
const SHORT_WORD = 9;
const FILE_NAME = /\.[A-Za-z]\w*"?$/;

/** The arguments of a call before its first keyword. */
export interface Opening {
  /** The end of the sub-command, which stays on the opening line whatever the width. */
  readonly subcommand: number;
  /** The end of those that say what the call is about: `demo STATIC`, `APPEND warnings`. */
  readonly subjectEnd: number;
  /** The end of those that have a meaning each. */
  readonly fixedEnd: number;
  readonly end: number;
  /** Whether those after the subject are a list, and not arguments with a meaning each. */
  readonly isList: boolean;
  /** The author's line breaks before this argument are undone. */
  readonly keptFrom: number;
}

export function openingOf(plan: Plan, call: Call): Opening {
  const { root, slots, roles, subject } = call;
  const subcommand = call.form!.subcommand.length;

  const [first] = root.items;
  if (typeof first === "object" && first.section.slots[0]?.role === "target") {
    // `add_custom_command(TARGET demo POST_BUILD`
    return {
      subcommand: 1,
      subjectEnd: first.end,
      fixedEnd: first.end,
      end: first.end,
      isList: false,
      keptFrom: first.end,
    };
  }

  const end = endOfValues(root);
  let listStart = subcommand;
  while (listStart < end && slots[listStart] && slots[listStart]!.max < Infinity) listStart++;
  let subjectEnd = Math.min(subject, listStart);
  if (call.signature.origin !== "builtin")
    listStart = startOfFiles(plan, subjectEnd, listStart, end);
  // In `set(flags ${flags} -Wall)`, the reference is part of saying "append to flags".
  const appends = subjectEnd === 1 && end > 2 && isSelfReference(plan) && !plan.breaksAt(1);
  if (appends) subjectEnd++;

  // `configure_file(input output)` has two subjects. An author who parted them keeps the lines.
  let keptFrom = Math.max(subjectEnd, subject > 0 ? 1 : 0);
  for (let at = subcommand, values = 0; at < subjectEnd; at++) {
    if (roles[at] !== "keyword" && values++ > 0 && plan.breaksAt(at)) keptFrom = subcommand;
  }
  // An argument that is too long for any line gains nothing from moving up.
  for (let at = subcommand; at < keptFrom; at++) {
    if (plan.wasBrokenAt(at) && !plan.fitsAt(plan.base, at, at + 1)) keptFrom = at;
  }
  return {
    subcommand,
    subjectEnd,
    fixedEnd: listStart,
    end,
    isList: end - listStart > 1 || root.section.layout === "command-line",
    keptFrom,
  };
}

/** The first word of a call to an unknown command is taken for its subject. */
export function guessOpening(plan: Plan, root: Group, parameters: number): Opening {
  const end = endOfValues(root);
  const subjectEnd = end > 0 && plan.args[0].kind !== "paren" ? 1 : 0;
  const fixedEnd = startOfFiles(plan, subjectEnd, Math.min(parameters, end), end);
  const isList = fixedEnd < end || plan.isForcedIn(1, end);
  return { subcommand: 0, subjectEnd, fixedEnd, end, isList, keptFrom: subjectEnd };
}

/** Places what belongs on the opening line, as far as it fits. Gives the first argument left. */
export function placeOpening(plan: Plan, opening: Opening): number {
  const { subcommand, subjectEnd, end, isList, keptFrom } = opening;
  const keepsRows = !isList && plan.preserve && plan.breaksIn(keptFrom, end);
  const placed = keepsRows ? end : subjectEnd;
  for (let at = 0; at < placed; at++) {
    const kept = plan.isForced(at) || (at >= keptFrom && plan.breaksAt(at));
    const stays =
      at < subcommand || (at > 0 && plan.touches(at)) || plan.fitsAsWellAsAt(plan.base, at, at + 1);
    if (kept || !stays) plan.startLine(plan.base, at);
    else plan.append(at, at + 1);
  }

  if (placed === end) return end;
  if (joinsSubject(plan, opening)) {
    plan.append(placed, end);
  } else if (isList) {
    return appendFixed(plan, placed, opening.fixedEnd);
  } else {
    placeFixed(plan, placed, end);
  }
  return end;
}

/** The arguments before a list stay with the subject while they fit. Gives the first one left. */
function appendFixed(plan: Plan, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    // A group in parentheses may reach past the parameters, which count each of its words.
    const isAlone = plan.args[at].kind !== "paren" && endOfPair(plan, at, end) === at + 1;
    if (!plan.fills || plan.broken || plan.breaksAt(at) || !isAlone || !plan.fits(at, at + 1))
      return at;
    plan.append(at, at + 1);
  }
  return Math.max(start, end);
}

/** Arguments with a meaning each fill the lines. A single one starts a line, as a list does. */
function placeFixed(plan: Plan, start: number, end: number): void {
  for (let at = start; at < end;) {
    let next = endOfPair(plan, at, end);
    // A short last word, such as the `OFF` of an option, is not left alone on its line.
    const endsShort =
      next + 1 === plan.count && next < end && plan.args[next].text.length <= SHORT_WORD;
    if (endsShort && !plan.breaksAt(next) && plan.fills && plan.fitsAt(plan.base, at, end))
      next = end;
    const stays = plan.fills && end > start + 1 && !plan.breaksAt(at) && plan.fits(at, next);
    if (stays) plan.append(at, next);
    else plan.startLine(plan.base, at, next);
    at = next;
  }
}

/** A key or a flag goes with its value. */
function endOfPair(plan: Plan, at: number, end: number): number {
  const leads = isKeywordWithValue(plan.args, at) || isFlagWithValue(plan.args, at);
  return endOfPhrase(plan, at, end, leads && plan.fitsAt(plan.base, at, Math.min(at + 2, end)));
}

/** The values before a keyword stay on the opening line if all fit: `install(TARGETS a b`. */
function joinsSubject(plan: Plan, { subjectEnd: start, end, keptFrom }: Opening): boolean {
  if (end === plan.count || plan.broken || plan.isForced(start)) return false;
  if (plan.breaksIn(Math.max(start, keptFrom), end)) return false;
  return end === start + 1 ? plan.fitsAsWellAsAt(plan.base, start, end) : plan.fits(start, end);
}

/** A definition often names the first of its source files, and takes the others from `ARGN`. */
function startOfFiles(plan: Plan, subjectEnd: number, listStart: number, end: number): number {
  if (listStart <= subjectEnd || listStart === end || plan.wasBroken) return listStart;
  const areFiles = plan.args
    .slice(listStart - 1, listStart + 1)
    .every(({ text }) => FILE_NAME.test(text));
  return areFiles ? listStart - 1 : listStart;
}

function endOfValues({ items, end }: Group): number {
  return items.find((item) => typeof item !== "number")?.start ?? end;
}

function isSelfReference({ args }: Plan): boolean {
  return args[1].text.replaceAll('"', "") === `\${${args[0].text}}`;
}
