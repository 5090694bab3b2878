import type { FormatOptions } from "../../format/options.js";
import type { Options } from "../../rules/rule.js";
import { Field } from "../field.js";
import { readFormatOption } from "../format-keys.js";
import { convertCommands } from "./additional-commands.js";
import {
  KEY_DEFAULTS,
  MAPPED_KEYS,
  MARKUP_KEYS,
  OLD_DEFAULTS,
  SATISFIED_KEYS,
  toBoolean,
  type MappedKey,
} from "./cmake-format-keys.js";
import { CODES, isLayoutCode } from "./cmake-lint-codes.js";
import type { Conversion, RuleData } from "./conversion.js";

type Keys = ReadonlyMap<string, Field>;

const LINE_ENDINGS = { unix: "lf", windows: "crlf", auto: "auto" } as const;

/** cmake-format never breaks after the `(` of a name shorter than `min_prefix_chars`. */
const LONG_NAME = 16;

/** What cmake-format does whatever its keys say. A file selects it, and a flag does not. */
const HOUSE_STYLE = { continuation: "prefer-align", blankLines: "one" } as const;

const RULE_OPTIONS: readonly (readonly [MappedKey, rule: string, option: string])[] = [
  ["function_pattern", "naming", "functionPattern"],
  ["macro_pattern", "naming", "macroPattern"],
  ["global_var_pattern", "naming", "globalVarPattern"],
  ["internal_var_pattern", "naming", "internalVarPattern"],
  ["local_var_pattern", "naming", "localVarPattern"],
  ["private_var_pattern", "naming", "privateVarPattern"],
  ["public_var_pattern", "naming", "publicVarPattern"],
  ["argument_var_pattern", "naming", "argumentVarPattern"],
  ["max_conditionals_custom_parser", "manual-argument-parsing", "maxConditionals"],
  ["max_returns", "too-complex", "maxReturns"],
  ["max_branches", "too-complex", "maxBranches"],
  ["max_arguments", "too-complex", "maxArguments"],
  ["max_statements", "too-complex", "maxStatements"],
];

/**
 * The keys of cmake-format and cmake-lint, of which later entries win. With `overriding`, as for
 * flags, a default value counts too, since it may undo what a file set.
 */
export function convertKeys(
  entries: readonly [string, Field][],
  { overriding = false } = {},
): Omit<Conversion, "files"> {
  const keys: Keys = new Map(entries.filter(([, field]) => field.isSet));
  const changed: Keys = new Map([...keys].filter(([key, field]) => !isDefault(key, field)));
  const commands = entries.filter(([key]) => key === "additional_commands");
  const chosen = [...(overriding ? keys : changed)];
  const tuned = chosen.filter(([key, field]) => overriding || !isOldDefault(key, field));
  const codes = keys.get("disabled_codes")?.items() ?? [];
  // Most of these files serve the formatter alone. One that tunes the linter shows that it is run.
  const presetKeys = tuned
    .map(([key]) => key)
    .filter((key) => RULE_OPTIONS.some(([name]) => name === key))
    .concat(codes.length > 0 ? ["disabled_codes"] : []);
  const lints = presetKeys.length > 0;
  const options = [...ruleOptions(new Map(chosen))];
  const levels = options.map(([rule, values]) => [rule, ["warning", values]] as const);
  const format = overriding ? formatOptions(keys) : { ...formatOptions(keys), ...HOUSE_STYLE };
  const disabled = keys.get("disable")?.optional(boolean);
  return {
    data: {
      extends: lints ? ["recommended", "cmake-lint"] : undefined,
      format: disabled ? false : format,
      rules: lints ? { ...Object.fromEntries(levels), ...disabledCodes(codes) } : {},
      commands: convertCommands(commands.flatMap(([, table]) => table.entries())),
    },
    ignored: ignoredKeys(changed),
    presetKeys: lints ? presetKeys : undefined,
    // An older default turns no rule on, but holds where something else does.
    impliedRules: lints ? [] : options.map(([rule, values]) => ({ rule, options: values })),
  };
}

/** What a file that sets nothing stands for. */
export function defaultEntries(): [string, Field][] {
  return Object.entries(MAPPED_KEYS).map(([key, value]) => [key, Field.ofFlag(key, value)]);
}

function ignoredKeys(changed: Keys): string[] {
  const needless = [...SATISFIED_KEYS, ...(changed.has("enable_markup") ? MARKUP_KEYS : [])];
  const keys = [...changed]
    .filter(([key, field]) => !Object.hasOwn(MAPPED_KEYS, key) && !isOldDefault(key, field))
    .map(([key]) => key);
  const perCommand = (changed.get("per_command")?.entries() ?? []).flatMap(([name, table]) =>
    table.entries().flatMap(([key]) => (key === "command_case" ? [] : `${key} for ${name}`)),
  );
  return [...keys.filter((key) => !needless.includes(key)), ...perCommand];
}

function formatOptions(keys: Keys): Partial<FormatOptions> | undefined {
  const read = <Value>(key: MappedKey, convert: (field: Field) => Value): Value | undefined =>
    keys.get(key)?.optional(convert);
  const afterCalls = read("separate_fn_name_with_space", boolean);
  const afterControl = read("separate_ctrl_name_with_space", boolean);
  const spacing = afterCalls ? "always" : afterControl ? "control" : "never";

  const options: Partial<FormatOptions> = {
    lineWidth: read("line_width", (field) => readFormatOption("lineWidth", field.numeric())),
    indentWidth: read("tab_size", (field) => readFormatOption("indentWidth", field.numeric())),
    useTabs: read("use_tabchars", boolean),
    lineEnding: read(
      "line_ending",
      (field) => LINE_ENDINGS[field.choice(["unix", "windows", "auto"])],
    ),
    commandCase: read("command_case", (field) => readFormatOption("commandCase", field)),
    commandCaseOverrides: read("per_command", commandCases),
    openingLine: read("min_prefix_chars", (field) =>
      field.numeric().integer(0) < LONG_NAME ? "prefer-empty" : "subject",
    ),
    closingParen: read("dangle_parens", (field) => (boolean(field) ? "own-line" : "same-line")),
    spaceBeforeParen: (afterCalls ?? afterControl) === undefined ? undefined : spacing,
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function commandCases(table: Field): FormatOptions["commandCaseOverrides"] | undefined {
  const cases = table
    .entries()
    .map(([name, options]) => [name.toLowerCase(), options.get("command_case")] as const)
    .filter(([, field]) => field.isSet)
    .map(([name, field]) => [name, readFormatOption("commandCase", field)]);
  return cases.length > 0 ? Object.fromEntries(cases) : undefined;
}

function ruleOptions(keys: Keys): Map<string, Options> {
  const byRule = new Map<string, Options>();
  for (const [key, rule, option] of RULE_OPTIONS) {
    const field = keys.get(key);
    if (!field) continue;
    const value = key.endsWith("_pattern") ? pattern(field) : field.numeric().integer(0);
    byRule.set(rule, { ...byRule.get(rule), [option]: value });
  }
  return byRule;
}

/**
 * Projects disable C0307 and its like because cmake-lint disagrees with cmake-format, and go on
 * formatting. cmake-lint passes over a code that it does not know.
 */
function disabledCodes(items: readonly Field[]): RuleData {
  const codes = items.flatMap((item) => item.string().split(/[\s,]+/));
  const effective = codes.filter((code) => CODES.get(code)?.length && !isLayoutCode(code));
  return Object.fromEntries(effective.map((code) => [code, "off"]));
}

function isDefault(key: string, { value }: Field): boolean {
  const standard = KEY_DEFAULTS.get(key);
  const isWord = typeof standard === "boolean" && typeof value !== "object";
  if (isWord) return toBoolean(String(value)) === standard;
  if (typeof standard === "number") return Number(value) === standard;
  return JSON.stringify(value) === JSON.stringify(standard);
}

function isOldDefault(key: string, { value }: Field): boolean {
  return JSON.stringify(value) === JSON.stringify(OLD_DEFAULTS.get(key));
}

function boolean(field: Field): boolean {
  return toBoolean(String(field.value)) ?? field.boolean();
}

/** Python's spellings that JavaScript would refuse, or take for letters. */
function pattern(field: Field): string {
  const spellings: Record<string, string> = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
  const source = field.string().replace(/\\.|\(\?P</g, (text) => spellings[text] ?? text);
  return field.with(source).pattern();
}
