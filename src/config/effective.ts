import type { RuleSetting } from "../lint/settings.js";
import { RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { FORMAT_VERSION } from "./own-file.js";
import type { Config } from "./resolver.js";
import { settingsOf } from "./settings.js";

/** A configuration in the form of a file that leaves nothing to a default. */
export function effectiveData(config: Config): object {
  const { presets, cmakeVersion, format, formatDisabled, commands, definitions } = config;
  const settings = settingsOf(config).rules;
  const rules = [...RULES.values()].flatMap((rule) => entriesOf(rule, settings[rule.name]));
  return {
    version: FORMAT_VERSION,
    extends: presets.length === 1 ? presets[0] : presets,
    baseline: config.baseline,
    cmakeVersion,
    format: formatDisabled ? false : format,
    rules: Object.fromEntries(rules),
    commands,
    definitions: definitions.length > 0 ? definitions : undefined,
  };
}

function entriesOf({ name, options = {} }: Rule, setting?: RuleSetting): [string, unknown][] {
  if (!setting || setting.level === "off") return [[name, "off"]];
  const values = Object.entries(options).map(([key, spec]) => [
    key,
    setting.options?.[key] ?? spec.default,
  ]);
  return [
    [name, values.length > 0 ? [setting.level, Object.fromEntries(values)] : setting.level],
    ...(setting.except ?? []).map((kind): [string, unknown] => [`${name}/${kind}`, "off"]),
  ];
}
