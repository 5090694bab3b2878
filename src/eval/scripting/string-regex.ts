import { CMakeError, type Machine } from "../machine.js";
import { clearCaptures, storeCaptures } from "./captures.js";
import { compileRegex, type Regex } from "./regex/compile.js";
import { allMatches, firstMatch, type Match } from "./regex/match.js";
import { parseReplacement } from "./regex/replacement.js";
import { dispatch, MANY, type Subcommands } from "./subcommands.js";
import { concat, join } from "./text.js";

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
  clearCaptures(machine);
  return (input) => {
    let output = "";
    let done = 0;
    forEachMatch(regex, input, machine, ({ start, end, groups }) => {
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
  machine.set(output, found?.groups[0] ?? "");
}

function matchAll([pattern, output, ...inputs]: readonly string[], machine: Machine): void {
  const regex = compileRegex(pattern);
  const found: string[] = [];
  clearCaptures(machine);
  forEachMatch(regex, join(inputs, ""), machine, ({ groups }) => found.push(groups[0]));
  machine.set(output, join(found, ";"));
}

function replace(args: readonly string[], machine: Machine): void {
  const [pattern, replacement, output, ...inputs] = args;
  machine.set(output, replacer(pattern, replacement, machine)(join(inputs, "")));
}

function quote([output, ...inputs]: readonly string[], machine: Machine): void {
  machine.set(output, join(join(inputs, "").split(/(?=[\\()[\]^$.*+?|])/), "\\"));
}

/** Leaves the captures as if each match had stored its own, in two stores for any number. */
function forEachMatch(
  regex: Regex,
  input: string,
  machine: Machine,
  visit: (match: Match) => void,
): void {
  // An analysis may not know the policy, so it is asked for only where it can matter.
  const reanchor = /(?<!\[)\^|\\\[\^/.test(regex.pattern) && machine.policy(186) !== "NEW";
  const everCaptured: string[] = [];
  let last: Match | undefined;
  for (last of allMatches(regex, input, reanchor)) {
    last.groups.forEach((group, index) => (everCaptured[index] ||= group));
    visit(last);
  }
  if (!last) return;
  for (const stored of [{ ...last, groups: everCaptured }, last]) {
    clearCaptures(machine);
    storeCaptures(stored, machine);
  }
}
