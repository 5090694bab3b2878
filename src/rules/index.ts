import { COMMAND_RULES } from "./commands/index.js";
import { CONDITION_RULES } from "./conditions/index.js";
import { DEAD_CODE_RULES } from "./dead-code/index.js";
import { PACKAGING_RULES } from "./packaging/index.js";
import type { Rule } from "./rule.js";
import { SETTING_RULES } from "./settings/index.js";
import { STYLE_RULES } from "./style/index.js";
import { SYNTAX_RULES } from "./syntax/index.js";
import { TARGET_RULES } from "./targets/index.js";
import { VARIABLE_RULES } from "./variables/index.js";

/** Every rule, under the heading that lists of rules give it. */
export const RULE_GROUPS: Readonly<Record<string, readonly Rule[]>> = {
  "Syntax and legacy": SYNTAX_RULES,
  Conditions: CONDITION_RULES,
  "Dead code": DEAD_CODE_RULES,
  Variables: VARIABLE_RULES,
  Commands: COMMAND_RULES,
  Targets: TARGET_RULES,
  Packaging: PACKAGING_RULES,
  Settings: SETTING_RULES,
  "Style and modern CMake": STYLE_RULES,
};

/** By name. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.values(RULE_GROUPS).flatMap((rules) => rules.map((rule) => [rule.name, rule])),
);
