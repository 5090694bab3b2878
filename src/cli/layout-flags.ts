import type { Options } from "yargs";
import { Field } from "../config/field.js";
import { FORMAT_KEYS, type FormatKey, readFormatOption } from "../config/format-keys.js";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.js";
import { type OptionTable, valueOption } from "./command.js";

const GROUP = "Layout (each overrides the configuration's key of that name):";

/** A table of values does not fit in a flag. */
const KEYS = (Object.keys(FORMAT_KEYS) as (keyof FormatOptions)[]).filter(
  (key) => FORMAT_KEYS[key].type !== "table",
);

/** A flag for each layout option: `--indent-width` for `indentWidth`. */
export function layoutOptions({ hidden }: { readonly hidden: boolean }): OptionTable {
  return Object.fromEntries(KEYS.map((key) => [flagOf(key), { ...optionOf(key), hidden }]));
}

/** Throws `ConfigError`. */
export function readLayoutFlags(flags: Readonly<Record<string, unknown>>): Partial<FormatOptions> {
  const given = KEYS.filter((key) => flags[flagOf(key)] !== undefined);
  return Object.fromEntries(
    given.map((key) => {
      const field = Field.ofFlag(`--${flagOf(key)}`, flags[flagOf(key)]);
      return [key, readFormatOption(key, field.numeric())];
    }),
  );
}

function optionOf(name: keyof FormatOptions): Options {
  const key = FORMAT_KEYS[name];
  if (key.type === "boolean") return { type: "boolean", describe: key.description, group: GROUP };
  const standard = String(DEFAULT_FORMAT_OPTIONS[name]);
  return valueOption(`${valuesOf(key)}: ${key.description} The default is ${standard}.`, GROUP);
}

function valuesOf(key: FormatKey): string {
  return "choices" in key ? key.choices.join("|") : "N";
}

function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
