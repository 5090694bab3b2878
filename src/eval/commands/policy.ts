import { policyVersion } from "../../spec/policies.js";
import { compareVersions } from "../../spec/version.js";
import { CMakeError, Unsupported } from "../machine.js";
import { parseKeywords } from "../scripting/keywords.js";
import { policiesOfVersion, POLICY, type PolicySet, UNKNOWN_POLICIES } from "../state/policies.js";
import type { Builtin, State } from "../state/state.js";
import { FORGOTTEN } from "../values/value.js";
import { CMAKE_VERSION, oldestVersion, requireVersion } from "../version.js";
import { knownTexts } from "../words.js";
import { issue } from "./message.js";

export const cmakeMinimumRequired: Builtin = (words, step, state) => {
  const texts = knownTexts(words);
  if (!texts) {
    // In `VERSION 3.10...${newest}` the minimum is still plain.
    const { text } = words[1] ?? {};
    const start = typeof text === "object" && /^(\d+(?:\.\d+)+)\.\.\./.exec(text.prefix);
    if (start) requireVersion(start[1], step, state);
    state.policies.setAll(start ? policiesOfVersion(start[1], CMAKE_VERSION) : UNKNOWN_POLICIES);
    return state.variables.set("CMAKE_MINIMUM_REQUIRED_VERSION", FORGOTTEN.text, step);
  }
  const keyword = texts.indexOf("VERSION");
  const range = texts[keyword + 1];
  if (keyword < 0 && texts.every((text) => text === "FATAL_ERROR")) return;
  if (keyword < 0 || range === undefined)
    throw new CMakeError("cmake_minimum_required needs a VERSION");
  const [minimum] = rangeOf(range, state);
  const stray = texts.find(
    (text) => text !== "VERSION" && text !== "FATAL_ERROR" && text !== range,
  );
  if (stray !== undefined) throw new CMakeError(`cmake_minimum_required does not take "${stray}"`);
  state.variables.set(
    "CMAKE_MINIMUM_REQUIRED_VERSION",
    state.script ? minimum : FORGOTTEN.text,
    step,
  );
  if (state.analysis) requireVersion(minimum, step, state);
  setPolicyVersion(range, state);
};

export const cmakePolicy: Builtin = (words, step, state) => {
  const { policies, script, variables } = state;
  const [mode, ...args] = knownTexts(words) ?? [];
  if (words[0]?.text === "ISSUE_WARNING") return script && issuePolicyWarning(args, state);
  if (!script && (mode === undefined || mode.startsWith("GET"))) {
    const getting = words[0]?.text === "GET" || words[0]?.text === "GET_WARNING";
    if (!getting)
      return unknownChange(words[0]?.text === "SET" ? words[2]?.text : undefined, state);
    return words[2] && variables.setAny(words[2].text, FORGOTTEN.text, step);
  }
  const expected = ARGUMENT_COUNTS.get(mode);
  const count = args.length - Number(mode === "GET" && args[2] === "PARENT_SCOPE");
  if (expected === undefined) throw new CMakeError(`cmake_policy has no mode "${mode ?? ""}"`);
  if (count !== expected) throw new CMakeError(`cmake_policy(${mode}) takes ${expected} arguments`);
  switch (mode) {
    case "VERSION":
      return setPolicyVersion(args[0], state);
    case "PUSH":
      return policies.push();
    case "POP":
      if (script && policies.depth <= script.policyFloor)
        throw new CMakeError("cmake_policy(POP) has no matching PUSH");
      return policies.pop();
    case "SET":
      if (args[1] !== "OLD" && args[1] !== "NEW")
        throw new CMakeError("a policy is either OLD or NEW");
      // A policy that is newer than we know has no bearing on an analysis.
      if (!script && !isPolicy(args[0])) return;
      return policies.setOne(idOf(args[0]), POLICY[args[1]]);
    default: {
      const bits = policies.current[idOf(args[0])];
      const value =
        mode !== "GET" ? "" : bits === POLICY.NEW ? "NEW" : bits === POLICY.OLD ? "OLD" : "";
      return variables.set(args[1], value, step);
    }
  }
};

const ARGUMENT_COUNTS = new Map(
  Object.entries({ VERSION: 1, PUSH: 0, POP: 0, SET: 2, GET: 2, GET_WARNING: 2 }),
);

const WARNING_KEYWORDS = new Map([
  ["PRE", "many"],
  ["POST", "many"],
] as const);

/** CMake's own modules use this mode, which its manual does not describe. */
function issuePolicyWarning([policy = "", ...rest]: readonly string[], state: State): void {
  idOf(policy);
  const { values } = parseKeywords(rest, WARNING_KEYWORDS);
  const lines = [values.get("PRE"), [`Policy ${policy} is not set.`], values.get("POST")];
  const text = lines.flatMap((parts) => parts?.join("") ?? []).join("\n");
  const action = state.script!.diagnostics.current.get("CMD_POLICY")!;
  // Only `message` goes on after an error.
  issue(action === "SEND_ERROR" ? "FATAL_ERROR" : action, text, state);
}

/** `cmake_policy(SET ${each} NEW)` leaves alone the policies that are NEW already. */
function unknownChange(behaviour: unknown, { policies }: State): void {
  const { current } = policies;
  policies.setAll(
    behaviour === "NEW" ? current.map((bits) => bits | POLICY.NEW) : UNKNOWN_POLICIES,
  );
}

function setPolicyVersion(range: string, state: State): void {
  const [minimum, maximum] = rangeOf(range, state);
  if (state.script) return state.policies.setAll(policiesInScript(maximum, state));
  const running = oldestVersion(state)?.version ?? minimum;
  const surely = [minimum, running, maximum].sort(compareVersions)[1];
  state.policies.setAll(policiesOfVersion(surely, maximum));
}

/** Variables can raise the version, and give a default to each policy that it leaves unset. */
function policiesInScript(wanted: string, { variables }: State): PolicySet {
  const read = (name: string): string => (variables.get(name) as string | undefined) ?? "";
  const floor = read("CMAKE_POLICY_VERSION_MINIMUM");
  const version = compareVersions(floor, wanted) > 0 ? floor : wanted;
  return policiesOfVersion(version, version).map((bits, id) => {
    const name = `CMAKE_POLICY_DEFAULT_CMP${String(id).padStart(4, "0")}`;
    const value = bits === POLICY.UNSET ? read(name) : "";
    if (value === "") return bits;
    if (value === "OLD" || value === "NEW") return POLICY[value];
    throw new CMakeError(`${name} is "${value}", but must be OLD, NEW or empty`);
  });
}

function rangeOf(range: string, { script }: State): [string, string] {
  const [minimum, maximum = minimum] = range.split("...");
  if (![minimum, maximum].every((version) => /^\d+\.\d+/.test(version)))
    throw new CMakeError(`"${range}" is not a version, or a range of them`);
  if (compareVersions(minimum, maximum) > 0)
    throw new CMakeError(`the range "${range}" runs backwards`);
  if (script && compareVersions(minimum, CMAKE_VERSION) > 0)
    throw new Unsupported(
      `the script needs CMake ${minimum} or newer, and cmakelint knows CMake up to ${CMAKE_VERSION}`,
    );
  return [minimum, maximum];
}

function isPolicy(name: string): boolean {
  return /^CMP\d{4}$/.test(name) && policyVersion(Number(name.slice(3))) !== undefined;
}

function idOf(name: string): number {
  if (!isPolicy(name)) throw new CMakeError(`there is no policy "${name}"`);
  return Number(name.slice(3));
}
