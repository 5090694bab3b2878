import { memo } from "../common/memo.js";
import { presetRules } from "../lint/presets.js";
import type { RuleSetting, RuleSettings, Settings } from "../lint/settings.js";
import { RULES } from "../rules/index.js";
import { DIALECT } from "./foreign/dialect.js";
import type { RuleChoice } from "./layer.js";
import type { Config } from "./resolver.js";

/** Apart from the resolver because it loads every rule, which formatting has no use for. */
export const settingsOf = memo((config: Config): Settings => {
  const { format, cmakeVersion, commands, definitions } = config;
  return { rules: rulesOf(config), format, cmakeVersion, commands, definitions, dialect: DIALECT };
});

function rulesOf({ presets, rules: choices, formatDisabled }: Config): RuleSettings {
  const rules: Record<string, RuleSetting> = Object.assign({}, ...presets.map(presetRules));
  for (const choice of choices) rules[choice.rule] = apply(choice, rules[choice.rule]);
  for (const { rule, level } of choices) {
    if (level === "error" && rules[rule].level === "error")
      rules[rule] = { ...rules[rule], isAlwaysError: true };
  }
  if (formatDisabled) rules.format = { level: "off" };
  return rules;
}

/** A level alone keeps the options that were set before. All checks of a rule share one level. */
function apply(choice: RuleChoice, before: RuleSetting = { level: "off" }): RuleSetting {
  const { rule, kind, level = before.level } = choice;
  const options = { ...before.options, ...choice.options };
  const wasOff = before.level === "off";
  if (kind === undefined) return { level, options, except: wasOff ? [] : before.except };

  const silent = (wasOff ? RULES.get(rule)?.kinds : before.except) ?? [];
  const others = silent.filter((other) => other !== kind);
  if (level !== "off") return { level, options, except: others };
  return { level: before.level, options, except: [...others, kind] };
}
