import type { Rule } from "./rule.js";
import { syntaxError } from "./syntax-error.js";
import { unseparatedArgument } from "./unseparated-argument.js";

/** Every rule, under the heading that lists of rules give it. */
// prettier-ignore
export const RULE_GROUPS: Readonly<Record<string, readonly Rule[]>> = {
  "Syntax and legacy": [
    syntaxError,
    unseparatedArgument,
  ],
  Conditions: [
    // Add here.
  ],
  "Dead code": [
    // Add here.
  ],
  Variables: [
    // Add here.
  ],
  Commands: [
    // Add here.
  ],
  "Style and modern CMake": [
    // Add here.
  ],
};

/** By name. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.values(RULE_GROUPS).flatMap((rules) => rules.map((rule) => [rule.name, rule])),
);
