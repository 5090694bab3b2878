import { presetRules } from "../lint/presets.js";
import type { RuleSetting, RuleSettings, Settings } from "../lint/settings.js";
import type { Config } from "./resolver.js";

const known = new WeakMap<Config, Settings>();

/** Apart from the resolver because it loads every rule, which formatting has no use for. */
export function settingsOf(config: Config): Settings {
  let settings = known.get(config);
  if (!settings) {
    const { format, cmakeVersion, commands } = config;
    settings = { rules: rulesOf(config), format, cmakeVersion, commands };
    known.set(config, settings);
  }
  return settings;
}

function rulesOf({ presets, rules: choices, formatDisabled }: Config): RuleSettings {
  const rules: Record<string, RuleSetting> = Object.assign({}, ...presets.map(presetRules));
  for (const { rule, level, options } of choices) {
    rules[rule] = { level, options: { ...rules[rule]?.options, ...options } };
  }
  if (formatDisabled) rules.format = { level: "off" };
  return rules;
}
