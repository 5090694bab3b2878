import type { Call } from "../spec/signature.js";
import type { Plan } from "./plan.js";

/** The first arguments of a call, which say what it is about: `demo STATIC`, `APPEND warnings`. */
export interface Subject {
  readonly end: number;
  /** A list up to here joins the subject if all of it fits: `TARGETS a b`, before a keyword. */
  readonly listEnd: number;
  /** The author's line breaks before this argument are undone. */
  readonly keptFrom: number;
  /** Whether the author wrote the sub-command and its list like a keyword and its values. */
  readonly isSection?: boolean;
}

export function subjectOf(plan: Plan, call: Call): Subject {
  const { root, slots, roles } = call;
  const form = call.form!;
  const subcommand = form.subcommand.length;

  const [first] = root.items;
  if (typeof first === "object" && first.section.slots[0]?.role === "target") {
    // `add_custom_command(TARGET demo POST_BUILD`
    return { end: first.end, listEnd: first.end, keptFrom: first.end };
  }

  const list = form.slots[form.subject - 1];
  const listStart = list?.max === Infinity ? slots.indexOf(list) : -1;
  let end = call.subject;
  let listEnd = end;
  if (listStart >= 0 && listStart <= end) {
    for (end = listEnd = listStart; slots[listEnd] === list && root.items[listEnd] === listEnd;) {
      listEnd++;
    }
    if (listEnd === plan.count) listEnd = end;
  }

  // `configure_file(input output)` has two subjects. An author who parted them keeps the lines.
  let keptFrom = Math.max(end, listEnd > end ? 1 : 0);
  for (let at = subcommand, values = 0; at < end; at++) {
    if (roles[at] !== "keyword" && values++ > 0 && plan.breaksAt(at)) keptFrom = subcommand;
  }
  const isSection = subcommand === 1 && end === 1 && plan.breaksAt(0) && plan.breaksAt(1);
  return { end, listEnd, keptFrom, isSection: isSection && listEnd > end };
}

/** Places the subject on the opening line, as far as it fits. Gives the first argument left. */
export function placeSubject(plan: Plan, { end, listEnd, keptFrom, isSection }: Subject): number {
  if (isSection) {
    plan.startLine(plan.step, 0);
    return end;
  }
  for (let at = 0; at < end; at++) {
    const kept = plan.isForced(at) || (at >= keptFrom && plan.breaksAt(at));
    const stays = plan.touches(at) && at > 0;
    if (kept || (!stays && !plan.fitsAsWellAsAt(plan.step, at, at + 1))) {
      plan.startLine(plan.step, at);
    } else {
      plan.append(at, at + 1);
    }
  }
  if (listEnd === end || plan.broken || plan.isForced(end)) return end;
  if (plan.breaksIn(Math.max(1, end), listEnd)) return end;
  const fits =
    listEnd === end + 1 ? plan.fitsAsWellAsAt(plan.step, end, listEnd) : plan.fits(end, listEnd);
  if (!fits) return end;
  plan.append(end, listEnd);
  return listEnd;
}
