import type { FormatOptions } from "../format/options.js";
import { Field } from "./field.js";
import { readFormatOption } from "./format-keys.js";
import { compileGlobs } from "./globs.js";
import { combine, type Configuration } from "./layer.js";
import { readRules } from "./own-file.js";

/** As they were typed: the resolver checks them. Paths and globs start at the working directory. */
export interface ConfigFlags {
  /** Files to use instead of searching, of which later ones win; `false` for none at all. */
  readonly config?: string | readonly string[] | false;
  /** `false` looks for no configuration file, but still reads `.editorconfig`. */
  readonly search?: false;
  /** Refuses a configuration in JavaScript, so that none of a project's code runs. */
  readonly dataOnly?: boolean;
  readonly preset?: string;
  /** Each is `NAME=LEVEL`. */
  readonly rule?: readonly string[];
  readonly exclude?: readonly string[];
  readonly format?: Partial<FormatOptions>;
  /** The settings flags of other tools, each as `line-width=100`. */
  readonly foreign?: readonly string[];
}

export async function readFlags(flags: ConfigFlags): Promise<Configuration> {
  const { preset, rule = [], exclude = [], format, foreign = [] } = flags;
  const presets =
    preset === undefined
      ? undefined
      : [(await import("./rule-choices.js")).readPreset(Field.ofFlag("--preset", preset))];
  const rules = await readRules(rule.map(splitRuleFlag));
  const layers = [{ presets, rules, format: format && checkedFormat(format) }];
  const translated =
    foreign.length > 0 ? await (await import("./foreign/flags.js")).readForeignFlags(foreign) : {};
  return combine([translated, { layers, excludes: [compileGlobs(exclude, process.cwd())] }]);
}

function splitRuleFlag(text: string): [string, Field] {
  const [, name, level] =
    /^([^=]+)=(.*)$/s.exec(text) ?? Field.ofFlag("--rule", text).expected("NAME=LEVEL");
  return [name.trim(), Field.ofFlag(`--rule ${name}`, level.trim())];
}

function checkedFormat(options: Partial<FormatOptions>): Partial<FormatOptions> | undefined {
  const keys = Object.keys(options) as (keyof FormatOptions)[];
  const entries = keys
    .filter((key) => options[key] !== undefined)
    .map((key) => [key, readFormatOption(key, Field.ofFlag(key, options[key]))]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
