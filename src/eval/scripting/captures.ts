import type { Machine } from "../machine.js";
import { compileRegex } from "./regex/compile.js";
import { firstMatch, type Match } from "./regex/match.js";
import { leadingInteger } from "./text.js";

type Variables = Pick<Machine, "get" | "set">;

const LAST_CAPTURE = 9;

/** `if(subject MATCHES pattern)`, with its effect on `CMAKE_MATCH_<n>`. */
export function matchAndStore(pattern: string, subject: string, machine: Variables): boolean {
  const match = firstMatch(compileRegex(pattern), subject);
  clearCaptures(machine);
  if (match) storeCaptures(match, machine);
  return match !== undefined;
}

/** Earlier captures become empty, but stay defined. */
export function clearCaptures(machine: Variables): void {
  const count = machine.get("CMAKE_MATCH_COUNT");
  if (count === undefined) return;
  const last = Math.min(leadingInteger(count), LAST_CAPTURE);
  for (let index = 0; index <= last; index++) {
    if (machine.get(`CMAKE_MATCH_${index}`)) machine.set(`CMAKE_MATCH_${index}`, "");
  }
  machine.set("CMAKE_MATCH_COUNT", "0");
}

/** An empty group is not stored, and an empty match leaves even the count empty. */
export function storeCaptures({ groups }: Pick<Match, "groups">, machine: Variables): void {
  let highest = "";
  for (let index = 0; index <= LAST_CAPTURE; index++) {
    if (!groups[index]) continue;
    machine.set(`CMAKE_MATCH_${index}`, groups[index]);
    highest = String(index);
  }
  machine.set("CMAKE_MATCH_COUNT", highest);
}
