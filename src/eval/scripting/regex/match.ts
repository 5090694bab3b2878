import { Unsupported } from "../../machine.js";
import { Op, type Regex } from "./compile.js";

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match, then each group. One that took no part is empty. */
  readonly groups: readonly string[];
}

/** For all the matching that one command does. It allows subjects of some megabytes. */
const MAX_STEPS = 50_000_000;

/** A command that tries a pattern on many subjects passes the same one each time. */
export interface Effort {
  steps: number;
}

interface Search {
  readonly regex: Regex;
  readonly subject: string;
  readonly effort: Effort;
}

export function firstMatch(
  regex: Regex,
  subject: string,
  effort: Effort = { steps: 0 },
): Match | undefined {
  return find({ regex, subject, effort }, 0, 0, -1);
}

/** With `reanchor`, as before CMP0186, `^` also matches where the previous match ended. */
export function* allMatches(
  regex: Regex,
  subject: string,
  reanchor: boolean,
  effort: Effort,
): Generator<Match> {
  const search = { regex, subject, effort };
  let match = find(search, 0, 0, -1);
  while (match) {
    yield match;
    const { start, end } = match;
    if (start === subject.length) return;
    match = find(search, end, reanchor ? end : 0, start === end ? end : -1);
  }
}

/**
 * Backtracks, as CMake does, and so prefers the same match. Once that gets expensive it notes
 * each fork that it has tried at each position, and tries none twice: `(a+)+b` takes linear time.
 */
function find(search: Search, from: number, begin: number, badEnd: number): Match | undefined {
  const { regex, subject, effort } = search;
  const { code, sets, forks } = regex;
  const slots = new Array<number>(regex.groups * 2 + 2).fill(-1);
  /** Pairs: an instruction and a position to resume at, or a negated slot and its old value. */
  const stack: number[] = [];
  const lastStart = code[0].op === Op.begin ? from : subject.length;
  const triedBytes = Math.ceil((forks * (subject.length - from + 1)) / 8);
  let tried: Uint8Array | undefined;
  let steps = effort.steps + slots.length;
  // By then the search has cost as much as clearing the table does.
  const startNoting = steps + 200 + triedBytes / 8;

  for (let start = from; start <= lastStart; start++) {
    let next = 0;
    let at = start;
    attempt: for (;;) {
      if (++steps > MAX_STEPS)
        throw new Unsupported(`the regular expression "${regex.pattern}" takes too many steps`);
      const { op, a, b } = code[next++];
      switch (op) {
        case Op.byte:
          if (at < subject.length && subject.charCodeAt(at++) === a) continue;
          break;
        case Op.set:
          if (at < subject.length && sets[a][subject.charCodeAt(at++)] === 1) continue;
          break;
        case Op.any:
          if (at++ < subject.length) continue;
          break;
        case Op.begin:
          if (at === begin) continue;
          break;
        case Op.end:
          if (at === subject.length) continue;
          break;
        case Op.save:
          stack.push(-a, slots[a]);
          slots[a] = at;
          continue;
        case Op.jump:
          next = a;
          continue;
        case Op.fork:
          if (steps > startNoting) {
            tried ??= new Uint8Array(triedBytes);
            const bit = (at - from) * forks + b;
            if (tried[bit >>> 3] & (1 << (bit & 7))) break;
            tried[bit >>> 3] |= 1 << (bit & 7);
          }
          stack.push(a, at);
          continue;
        case Op.match:
          if (at === badEnd) break;
          effort.steps = steps;
          slots[0] = start;
          slots[1] = at;
          return { start, end: at, groups: groupsOf(subject, slots) };
      }
      do {
        if (stack.length === 0) break attempt;
        at = stack.pop()!;
        next = stack.pop()!;
        if (next < 0) slots[-next] = at;
      } while (next < 0);
    }
  }
  effort.steps = steps;
  return undefined;
}

function groupsOf(subject: string, slots: readonly number[]): string[] {
  const groups: string[] = [];
  for (let slot = 0; slot < slots.length; slot += 2)
    groups.push(slots[slot] < 0 ? "" : subject.slice(slots[slot], slots[slot + 1]));
  return groups;
}
