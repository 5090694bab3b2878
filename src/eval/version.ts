import { compareVersions, isNewerThanTables } from "../spec/version.js";
import type { OldestCMake, Origin } from "./facts.js";
import type { State } from "./state/state.js";
import { mayPass, narrow } from "./values/narrow.js";
import { EQUAL, GREATER, LESS, type Test } from "./values/test.js";
import type { Value } from "./values/value.js";

/** The CMake whose behaviour the interpreter has. */
export const CMAKE_VERSION = "4.4.4";

/** In an analysis: from here on, CMake is at least this new. */
export function requireVersion(
  version: string,
  origin: Origin | undefined,
  { variables }: State,
): void {
  const variable = variables.named("CMAKE_VERSION");
  const test: Test = { family: "version", operand: version, outcomes: EQUAL | GREATER };
  const { content } = variables.read(variable);
  const narrowed = mayPass(content, test, "") ? narrow(content, test, "") : content;
  if (narrowed !== content)
    variables.narrow(variable, narrowed, { origin, held: true, test }, true);
}

export function oldestVersion({ variables }: State): OldestCMake | undefined {
  return oldestOf(variables.read(variables.named("CMAKE_VERSION")));
}

/** In an analysis: whether only a CMake that is newer than the tables can get here. */
export function needsNewerCMake(state: State): boolean {
  return isNewerThanTables(oldestVersion(state)?.version);
}

const bounds = new WeakMap<Value, OldestCMake | undefined>();

/** The highest lower bound among the tests that narrowed a value of `CMAKE_VERSION`. */
export function oldestOf(value: Value): OldestCMake | undefined {
  if (!value.wider) return undefined;
  if (bounds.has(value)) return bounds.get(value);
  let oldest = oldestOf(value.wider);
  const { test, origin } = value.cause ?? {};
  if (test?.family === "version" && !(test.outcomes & LESS)) {
    const version = test.outcomes & EQUAL ? test.operand : after(test.operand);
    if (!oldest || compareVersions(version, oldest.version) > 0) oldest = { version, origin };
  }
  bounds.set(value, oldest);
  return oldest;
}

/** `VERSION_GREATER 3.11.4` names the last release of a series, and means 3.12. */
function after(version: string): string {
  const [major, minor, patch] = version.split(".").map(Number);
  return patch > 0 ? `${major}.${minor + 1}` : version;
}

export function older(
  a: OldestCMake | undefined,
  b: OldestCMake | undefined,
): OldestCMake | undefined {
  return a === b ? a : a && b && (compareVersions(a.version, b.version) <= 0 ? a : b);
}
