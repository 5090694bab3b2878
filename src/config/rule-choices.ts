import { PRESET_NAMES, type PresetName } from "../lint/presets.js";
import type { Level } from "../lint/settings.js";
import { RULES } from "../rules/index.js";
import type { Options, OptionSpec, OptionSpecs } from "../rules/rule.js";
import { quote } from "../rules/shared/text.js";
import type { Field } from "./field.js";
import { CODES } from "./foreign/cmake-lint-codes.js";
import type { RuleChoice } from "./layer.js";

export const LEVELS: readonly Level[] = ["off", "warning", "error"];

export function readPreset(field: Field): PresetName {
  return field.choice(PRESET_NAMES);
}

/** `field` holds a level, or a level and options. */
export function readRuleChoices(name: string, field: Field): RuleChoice[] {
  const [first = field, table, ...rest] = field.items();
  if (rest.length > 0) field.expected("a level, or [level, { options }]");
  // YAML 1.1 tools rewrite a bare `off` as `false`.
  const level = first.value === false ? "off" : first.choice(LEVELS);
  return selectorsOf(name, field).map((selector) => {
    const [rule, kind] = selector.split("/");
    const options = table && readOptions(rule, RULES.get(rule)?.options ?? {}, table);
    return { rule, kind, level, options };
  });
}

/** Every name that can be given a level: `RULE`, `RULE/KIND`, and cmake-lint's codes. */
export function ruleNames(): string[] {
  const checks = [...RULES.values()].flatMap(({ name, kinds = [] }) =>
    kinds.map((kind) => `${name}/${kind}`),
  );
  return [...RULES.keys(), ...checks, ...CODES.keys()];
}

function selectorsOf(name: string, field: Field): readonly string[] {
  if (!RULES.has(name) && !ruleNames().includes(name)) field.unknown("rule", name, ruleNames());
  return CODES.get(name) ?? [name];
}

function readOptions(rule: string, specs: OptionSpecs, table: Field): Options {
  const names = Object.keys(specs);
  if (names.length === 0 && table.entries().length > 0) table.fail(`${quote(rule)} has no options`);
  const entries = table.entries(names, "option");
  return Object.fromEntries(entries.map(([name, field]) => [name, readOption(specs[name], field)]));
}

function readOption(spec: OptionSpec, field: Field): Options[string] {
  switch (spec.type) {
    case "boolean":
      return field.boolean();
    case "integer":
      return field.integer(spec.minimum);
    case "choice":
      return field.choice(spec.choices);
    case "pattern":
      return field.pattern();
    case "strings":
      return field.strings();
  }
}
