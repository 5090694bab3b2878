import { DEFAULT_FORMAT_OPTIONS } from "../format/options.js";
import { RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import type { RuleSetting, RuleSettings, Settings } from "./settings.js";

export const PRESET_NAMES = ["recommended", "strict", "cmake-lint", "none"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

type Choices = Omit<RuleSetting, "level">;

const ALWAYS: Readonly<Record<string, Choices>> = { "syntax-error": {}, format: {} };

/** The counterparts of the codes that cmake-lint emits, with its defaults. */
const CMAKE_LINT: Readonly<Record<string, Choices>> = {
  ...ALWAYS,
  "hidden-subcommand": {},
  "invalid-arguments": {},
  "line-too-long": { options: { ignoreUrls: false } },
  "malformed-reference": {},
  "manual-argument-parsing": {},
  "misplaced-control": {},
  "missing-build-comment": {},
  "missing-docstring": {},
  naming: {
    except: ["option"],
    options: {
      functionPattern: "[0-9a-z_]+",
      macroPattern: "[0-9A-Z_]+",
      argumentVarPattern: "[a-z][a-z0-9_]+",
      globalVarPattern: "[A-Z][0-9A-Z_]+",
      internalVarPattern: "_[A-Z][0-9A-Z_]+",
      localVarPattern: "[a-z][a-z0-9_]+",
      privateVarPattern: "_[0-9a-z_]+",
      publicVarPattern: "[A-Z][0-9A-Z_]+",
    },
  },
  "reserved-name": { except: ["command", "prefix"] },
  "too-complex": {},
  "unreachable-code": {},
  "unused-suppression": {},
};

/** What applies with this preset and no other configuration. */
export function defaultSettings(preset: PresetName = "recommended"): Settings {
  return { rules: presetRules(preset), format: DEFAULT_FORMAT_OPTIONS };
}

export function presetRules(preset: PresetName): RuleSettings {
  const settings: Record<string, RuleSetting> = {};
  for (const rule of RULES.values()) {
    const choices = choicesFor(rule, preset);
    if (choices) settings[rule.name] = { level: rule.severity, ...choices };
  }
  return settings;
}

function choicesFor(rule: Rule, preset: PresetName): Choices | undefined {
  switch (preset) {
    case "recommended":
      return rule.preset === "recommended" ? {} : undefined;
    case "strict":
      return rule.preset !== "opt-in" ? {} : undefined;
    case "cmake-lint":
      return CMAKE_LINT[rule.name];
    case "none":
      return ALWAYS[rule.name];
  }
}
