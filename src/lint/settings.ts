import type { FormatOptions } from "../format/options.js";
import type { Source } from "../parse/source.js";
import type { Comment } from "../parse/tree.js";
import type { Options, Severity } from "../rules/rule.js";
import type { CommandDeclaration } from "../spec/signature.js";

export type Level = Severity | "off";

export interface RuleSetting {
  readonly level: Level;
  /** The user asked for `error`, so no finding is lowered to a warning. */
  readonly isAlwaysError?: boolean;
  /** Already validated against the rule's `options`. Those left out have their defaults. */
  readonly options?: Options;
  /** The kinds of finding that are not reported. */
  readonly except?: readonly string[];
}

/** By rule name. A rule that is left out is off. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

/** What applies to one file. */
export interface Settings {
  readonly rules: RuleSettings;
  readonly format: FormatOptions;
  readonly cmakeVersion?: string;
  readonly commands?: Readonly<Record<string, CommandDeclaration>>;
  /** More files and folders to learn commands from. The paths are absolute and may not exist. */
  readonly definitions?: readonly string[];
  readonly dialect?: Dialect;
}

/** Lets the comments and the codes of other linters work. */
export interface Dialect {
  /** What another tool's comment asks for. It may be reported as wrong, but never as unused. */
  directives(comment: Comment, inCall: boolean, source: Source): readonly Directive[] | undefined;
  /** The selectors that another tool's code stands for in one of our own comments. */
  selectors(code: string): readonly string[] | undefined;
}

export interface Directive {
  readonly action:
    | "disable-line"
    | "disable-next-line"
    /** Up to a matching `enable`, or the end of the file. */
    | "disable"
    | "enable"
    /** Up to the end of the enclosing block. */
    | "disable-block"
    | "disable-file"
    /** It is addressed to a linter, but is not understood. */
    | "malformed";
  /** Each is `RULE`, `RULE/KIND` or `*`. */
  readonly selectors: readonly string[];
}

export function isOn(rules: RuleSettings, name: string): boolean {
  return Object.hasOwn(rules, name) && rules[name].level !== "off";
}
