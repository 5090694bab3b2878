import { CMakeError, type Machine } from "../machine.js";
import { clearCaptures, storeCaptures } from "./captures.js";
import { dependsOnSystem } from "./disk.js";
import { splitList } from "./lists.js";
import { compileRegex, type Regex } from "./regex/compile.js";
import { allMatches, type Effort, firstMatch, type Match } from "./regex/match.js";
import { parseReplacement } from "./regex/replacement.js";
import { dispatch, MANY, type Subcommands } from "./subcommands.js";
import { concat, join, replaceAll } from "./text.js";

const MODES: Subcommands = {
  MATCH: [3, MANY, match],
  MATCHALL: [3, MANY, matchAll],
  REPLACE: [4, MANY, replace],
  QUOTE: [2, MANY, quote],
};

export function stringRegex(args: readonly string[], machine: Machine): void {
  dispatch("string REGEX", MODES, args, machine);
}

/** What `string(REGEX REPLACE)` and `list(TRANSFORM REPLACE)` do to one input. */
export function replacer(
  pattern: string,
  replacement: string,
  machine: Machine,
): (input: string) => string {
  const regex = compileRegex(pattern);
  const parts = parseReplacement(replacement);
  const effort = { steps: 0 };
  return (input) => {
    let output = "";
    let done = 0;
    forEachMatch(regex, input, effort, machine, ({ start, end, groups }) => {
      const pieces = parts.map((part) => {
        if (typeof part === "string") return part;
        if (part < groups.length) return groups[part];
        throw new CMakeError(`the replacement uses \\${part}, but "${pattern}" has no such group`);
      });
      output = concat(output, input.slice(done, start) + join(pieces, ""));
      done = end;
    });
    return concat(output, input.slice(done));
  };
}

function match([pattern, output, ...inputs]: readonly string[], machine: Machine): void {
  const found = firstMatch(compileRegex(pattern), join(inputs, ""));
  clearCaptures(machine);
  if (found) storeCaptures(found, machine);
  // CMake 4.3 reads the match as a list, and so turns `a;;b;` into `a;b`. 3.25 and 4.4 keep it.
  const whole = found?.groups[0] ?? "";
  dependsOnSystem(machine, splitList(whole, false).join(";") !== whole);
  machine.set(output, whole);
}

function matchAll([pattern, output, ...inputs]: readonly string[], machine: Machine): void {
  const regex = compileRegex(pattern);
  const found: string[] = [];
  clearCaptures(machine);
  forEachMatch(regex, join(inputs, ""), { steps: 0 }, machine, ({ groups }) =>
    found.push(groups[0]),
  );
  machine.set(output, join(found, ";"));
}

function replace(args: readonly string[], machine: Machine): void {
  const [pattern, replacement, output, ...inputs] = args;
  clearCaptures(machine);
  machine.set(output, replacer(pattern, replacement, machine)(join(inputs, "")));
}

function quote([output, ...inputs]: readonly string[], machine: Machine): void {
  // The backslash comes first, so that those which are added stay single.
  const escaped = [..."\\()[]^$.*+?|"].reduce(
    (text, special) => replaceAll(text, special, `\\${special}`),
    join(inputs, ""),
  );
  machine.set(output, escaped);
}

/** Leaves the captures as if each match had stored its own, in two stores for any number. */
function forEachMatch(
  regex: Regex,
  input: string,
  effort: Effort,
  machine: Machine,
  visit: (match: Match) => void,
): void {
  // An analysis may not know the policy, so it is asked for only where it can matter.
  const reanchor = /(?<!\[)\^|\\\[\^/.test(regex.pattern) && machine.policy(186) !== "NEW";
  const everCaptured: string[] = [];
  let last: Match | undefined;
  for (last of allMatches(regex, input, reanchor, effort)) {
    last.groups.forEach((group, index) => (everCaptured[index] ||= group));
    visit(last);
  }
  if (!last) return;
  for (const stored of [{ groups: everCaptured }, last]) {
    clearCaptures(machine);
    storeCaptures(stored, machine);
  }
}
