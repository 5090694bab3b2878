import type { FormatOptions } from "../../format/options.js";
import type { PresetName } from "../../lint/presets.js";
import type { Level } from "../../lint/settings.js";
import type { Options } from "../../rules/rule.js";
import type { CommandDeclaration } from "../../spec/signature.js";
import type { RuleChoice } from "../layer.js";

/**
 * Another tool's settings as one of our files would hold them. A run reads this and `init` writes
 * it, which is why both give the same results.
 */
export interface OwnData {
  readonly extends?: readonly PresetName[];
  readonly format?: Partial<FormatOptions> | false;
  readonly rules?: RuleData;
  readonly commands?: Readonly<Record<string, CommandDeclaration>>;
  /** Absolute, or from the working directory. */
  readonly definitions?: readonly string[];
}

export type RuleData = Record<string, Level | readonly [Level, Options]>;

export interface Conversion {
  readonly files: readonly string[];
  readonly data: OwnData;
  /** The keys that were changed from their defaults, and that nothing here corresponds to. */
  readonly ignored: readonly string[];
  /** The keys that are the reason for `data.extends`. */
  readonly presetKeys?: readonly string[];
  /** What `data` cannot say. */
  readonly impliedRules?: readonly RuleChoice[];
  readonly pypi?: boolean;
}
