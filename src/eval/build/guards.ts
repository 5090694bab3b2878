// What the shape of guards and values shows, without a look at any condition.

import { FROM_CMAKE, FROM_ENVIRONMENT, FROM_OUTSIDE, type Value } from "../values/value.js";
import type { Event, Guard } from "./event.js";

/** A chain of guards is as long as a file has early returns, so a look at it is bounded. */
const MAX_STEPS = 400;

/** Whether each path to the first guard passes the second. */
export function implies(guard: Guard, other: Guard): boolean {
  let budget = MAX_STEPS;
  const passes = (inner: Guard): boolean => {
    if (inner === other) return true;
    if (inner.kind === "always" || --budget < 0) return false;
    return inner.kind === "either"
      ? passes(inner.first) && passes(inner.second)
      : passes(inner.outer);
  };
  return other.kind === "always" || passes(guard);
}

/** Whether the two lie on different sides of one run of a condition. */
export function excludes(guard: Guard, other: Guard): boolean {
  // An outer test ran before an inner one, so both chains are sorted.
  for (let left = 2 * MAX_STEPS; left > 0 && "outer" in guard && "outer" in other; left--) {
    if (guard === other) return false;
    if (guard.kind !== "test") guard = guard.outer;
    else if (other.kind !== "test" || other.event.order > guard.event.order) other = other.outer;
    else if (guard.event === other.event && guard.holds !== other.holds) return true;
    else guard = guard.outer;
  }
  return false;
}

/** The conditions that every path to the guard has passed, as far as they are plain to see. Innermost first. */
export function testsOf(guard: Guard): Extract<Guard, { kind: "test" }>[] {
  const tests = [];
  for (let left = MAX_STEPS; left > 0 && "outer" in guard; left--) {
    if (guard.kind === "test") tests.push(guard);
    guard = guard.outer;
  }
  return tests;
}

/** The commands that may have made a value last. */
export function writersOf(value: Value): {
  events: Event[];
  mayBeInitial: boolean;
  isComplete: boolean;
} {
  const found = { events: [] as Event[], mayBeInitial: false, isComplete: true };
  const values = new Set([value.original]);
  for (const each of values) {
    const { history, event } = each;
    if (values.size > MAX_STEPS) return { ...found, isComplete: false };
    if (history?.kind === "merge" && !event)
      values.add(history.first.original).add(history.second.original);
    else if (history?.kind === "stale" && !history.isLost) values.add(history.value);
    else if (event) found.events.push(event);
    else if (each === FROM_OUTSIDE || each === FROM_CMAKE || each === FROM_ENVIRONMENT)
      found.mayBeInitial = true;
    else found.isComplete = false;
  }
  return found;
}
