// Whether commands run in one configuration, and what the conditions around a command ask.

import { memo } from "../../common/memo.js";
import type { Directory, Event, Guard } from "../../eval/build/event.js";
import { testsOf } from "../../eval/build/guards.js";
import type { Build } from "./build.js";
import type { Scenario } from "./scenario.js";
import { findScenario, type Witness } from "./search.js";
import { type Given, isAlwaysGiven } from "./values.js";

/** A way for commands to meet. Without a witness, one of them implies the others. */
export interface Meeting {
  readonly witness: Witness | undefined;
}

/** Whether some configuration runs all the events, and hands over all the values. */
export function findMeeting(build: Build, parts: readonly (Event | Given)[]): Meeting | undefined {
  const events = parts.map((part) => ("item" in part ? part.event : part));
  const values = parts.filter((part): part is Given => "item" in part && !isAlwaysGiven(part));
  const last = events.at(-1)!;
  if (events.some((event) => build.runsWhenever(event, last) === "no")) return undefined;
  const witness = findScenario(
    build,
    (scenario) =>
      events.every((event) => scenario.runs(event) === "yes") &&
      values.every((value) => scenario.gives(value)),
  );
  if (witness) return { witness };
  // Two runs of one command may be the analysis iterating over a loop, or going past an include guard.
  if (values.length > 0 || new Set(events.map(({ command }) => command)).size < events.length)
    return undefined;
  const rarest = events.find((event) =>
    events.every((other) => build.runsWhenever(other, event) === "yes"),
  );
  const mayRun = (scenario: Scenario): boolean => scenario.runs(rarest!) !== "no";
  return rarest && findScenario(build, mayRun) ? { witness: undefined } : undefined;
}

/** The `if` and `elseif` commands that decide whether the event runs, innermost first. */
export function conditionsOf({ guard }: Event): readonly Event[] {
  return conditionsAt(guard);
}

const conditionsAt = memo((guard: Guard) => testsOf(guard).map(({ event }) => event));

/** Whether a condition on the way to the event uses one of the operators, such as `TARGET`. */
export function isUnderTestOf(event: Event, ...operators: string[]): boolean {
  return conditionsOf(event).some(({ command }) =>
    command.args.some(({ text }) => operators.includes(text)),
  );
}

/** Whether the two may be the sides of one choice: conditions that they do not share read one variable. */
export function mayBeAlternatives(build: Build, a: Event, b: Event): boolean {
  if (build.runsWhenever(a, b) !== "unknown") return build.runsWhenever(a, b) === "no";
  const [first, second] = [conditionsOf(a), conditionsOf(b)];
  const names = new Set<string>();
  for (const test of first)
    if (!second.includes(test)) for (const { name } of build.reads(test)) names.add(name);
  return second.some(
    (test) => !first.includes(test) && build.reads(test).some(({ name }) => names.has(name)),
  );
}

/** Whether a directory is the other, or was added from it. */
export function isWithin(inner: Directory, outer: Directory): boolean {
  for (let each: Directory | undefined = inner; each; each = each.parent)
    if (each === outer) return true;
  return false;
}

/** The calls of functions and macros that the event runs in, innermost first. */
export function callsAround({ caller }: Event): Event[] {
  const calls: Event[] = [];
  for (; caller && !LOADERS.has(caller.command.id); caller = caller.caller) calls.push(caller);
  return calls;
}

const LOADERS = new Set(["add_subdirectory", "include", "find_package", "find_dependency"]);
