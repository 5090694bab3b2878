import { RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import type { RuleSettings } from "./settings.js";

export const PRESET_NAMES = ["recommended", "strict", "cmake-lint", "none"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export function presetRules(preset: PresetName): RuleSettings {
  switch (preset) {
    case "recommended":
    case "cmake-lint":
      return rulesWhere((rule) => rule.preset === "recommended");
    case "strict":
      return rulesWhere((rule) => rule.preset !== "opt-in");
    case "none":
      return rulesWhere(({ name }) => name === "syntax-error" || name === "format");
  }
}

function rulesWhere(included: (rule: Rule) => boolean): RuleSettings {
  return Object.fromEntries(
    [...RULES.values()].filter(included).map((rule) => [rule.name, { level: rule.severity }]),
  );
}
