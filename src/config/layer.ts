import type { FormatOptions } from "../format/options.js";
import type { PresetName } from "../lint/presets.js";
import type { Level } from "../lint/settings.js";
import type { Options } from "../rules/rule.js";
import type { CommandDeclaration } from "../spec/signature.js";
import type { PathTest } from "./globs.js";

/** What one source of settings says: a file, one of its overrides, or the flags. */
export interface Layer {
  /** Missing when it holds for every file. */
  readonly applies?: PathTest;
  readonly presets?: readonly PresetName[];
  /** What holds if no layer names a preset. */
  readonly impliedPresets?: readonly PresetName[];
  /** The keys of another tool that bring in `impliedPresets`. */
  readonly impliedBy?: readonly string[];
  readonly cmakeVersion?: string;
  /** `false` leaves the layout alone, until a later layer gives options again. */
  readonly format?: Partial<FormatOptions> | false;
  readonly rules?: readonly RuleChoice[];
  /** These come before the `rules` of every layer. */
  readonly impliedRules?: readonly RuleChoice[];
  /** Whether it is from a file or a flag of PyPI's cmakelint. */
  readonly pypi?: boolean;
  readonly commands?: Readonly<Record<string, CommandDeclaration>>;
  /** Absolute paths. Those of all layers add up. */
  readonly definitions?: readonly string[];
  /** An absolute path. */
  readonly baseline?: string;
}

export interface RuleChoice {
  readonly rule: string;
  /** Set when the choice is about one of the rule's checks only. */
  readonly kind?: string;
  /** Missing when only options are given. */
  readonly level?: Level;
  readonly options?: Options;
}

/** A configuration file with all that it extends. Later layers win. */
export interface Configuration {
  readonly files: readonly string[];
  readonly layers: readonly Layer[];
  readonly excludes: readonly PathTest[];
  /** What the user should hear once. */
  readonly notices: readonly string[];
  /** Which keys of another tool's file have no effect: true on every run, so not for logs. */
  readonly remarks: readonly string[];
}

export function combine(parts: readonly Partial<Configuration>[]): Configuration {
  return {
    files: [...new Set(parts.flatMap(({ files = [] }) => files))],
    layers: parts.flatMap(({ layers = [] }) => layers),
    excludes: parts.flatMap(({ excludes = [] }) => excludes),
    notices: parts.flatMap(({ notices = [] }) => notices),
    remarks: parts.flatMap(({ remarks = [] }) => remarks),
  };
}
