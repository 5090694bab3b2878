import type { Command } from "../parse/tree.js";
import { matchCall } from "../spec/match.js";
import type { Call, Group, Signature, Signatures } from "../spec/signature.js";
import { compareVersions } from "../spec/version.js";
import { guessOpening, openingOf, placeOpening, type Opening } from "./opening.js";
import type { Plan } from "./plan.js";
import { placeAfterOpening, placeItems } from "./sections.js";
import { guessGroups, keepLines } from "./unknown.js";
import { looksLikeKeyword, wordOf } from "./words.js";

/** The newest CMake in the tables of the first release. */
const FIRST_TABLES = "4.3";

const LONE_QUOTE = /\n[ \t]*(?:"|\]=*\])$/;

/** Plans any call but a condition. */
export function planArguments(plan: Plan, command: Command, signatures: Signatures): void {
  if (!isSpread(plan, 0) && placeOnOneLine(plan)) return;
  const signature = signatures(command.id);
  const call = signature && matchCall(signature, command.args.map(wordOf));
  const known = call && isUnderstood(plan, call) ? call : undefined;
  if (known && !keepsAuthorsLines(known)) return planKnown(plan, known);
  if (plan.wasBroken) return keepLines(plan, known?.root);
  if (known) planKnown(plan, known);
  else planGuessed(plan, signature);
  // The next run will take these lines for the author's, and must come to the same result.
  if (plan.preserve) plan.replan(() => keepLines(plan, known?.root));
}

/**
 * A call keeps its lines if we learnt its command or one of its keywords after the first release:
 * a formatted project does not change because the tables grow.
 */
function keepsAuthorsLines({ signature, root }: Call): boolean {
  return signature.origin === "ecosystem" || isNew(signature) || hasNewKeyword(root);
}

function hasNewKeyword(item: number | Group): boolean {
  return typeof item !== "number" && (isNew(item.section) || item.items.some(hasNewKeyword));
}

function isNew({ since }: { since?: string }): boolean {
  return since !== undefined && compareVersions(since, FIRST_TABLES) > 0;
}

/**
 * A definition says how its arguments belong together only as far as it parses them. A wrapper
 * takes a few keywords of its own, and passes the others on.
 */
function isUnderstood({ args }: Plan, { signature, form, root, slots }: Call): boolean {
  if (!form || signature.origin !== "project") return form !== undefined;
  const isStray = (item: number | Group): boolean =>
    typeof item === "number" && slots[item]?.max !== 1 && looksLikeKeyword(args[item]);
  return form.keywords.size > 0 && !root.items.some(isStray);
}

function planKnown(plan: Plan, call: Call): void {
  const { root, form, signature } = call;
  const opening = openingOf(plan, call);
  if (!isSpread(plan, opening.keptFrom) && placeOnOneLine(plan)) return;
  const { subjectEnd, end } = opening;
  const startsWithList = subjectEnd === 1 && form!.subcommand.length === 1 && end > 1;
  if (
    startsWithList &&
    end < plan.count &&
    (plan.isForced(0) || (plan.breaksAt(0) && plan.breaksAt(1)))
  ) {
    // The author wrote the `FILES` of `install` and its list like the keywords that follow.
    const list = { ...root, end, items: root.items.slice(1, end) };
    placeItems(plan, [list, ...root.items.slice(end)], root.section, plan.base);
  } else {
    placeExpanded(plan, root, opening, signature.origin === "builtin");
  }
}

function planGuessed(plan: Plan, signature: Signature | undefined): void {
  const slots = signature?.forms.length === 1 ? signature.forms[0].slots : [];
  const parameters = slots.filter((slot) => slot.min > 0).length;
  const root = guessGroups(plan, parameters);
  placeExpanded(plan, root, guessOpening(plan, root, parameters), false);
}

function placeExpanded(plan: Plan, root: Group, opening: Opening, isBuiltin: boolean): void {
  const from = placeOpening(plan, opening);
  const items = root.items.filter((item) => (typeof item === "number" ? item : item.start) >= from);
  placeAfterOpening(plan, items, root.section, isBuiltin);
}

/** The author's break after a closing quote on a line of its own does not count: the last word hugs it. */
function isSpread(plan: Plan, from: number): boolean {
  if (plan.forcesClose || plan.isForcedIn(0, plan.count)) return true;
  const last = plan.count - 1;
  const hugsEnd =
    last > 0 &&
    plan.spansLines(last - 1) &&
    !plan.spansLines(last) &&
    LONE_QUOTE.test(plan.args[last - 1].text);
  return plan.breaksIn(from, hugsEnd ? last : plan.count);
}

function placeOnOneLine(plan: Plan): boolean {
  if (plan.count > 0 && !plan.fitsAsWellAsAt(plan.base, 0, plan.count)) return false;
  plan.append(0, plan.count);
  return true;
}
