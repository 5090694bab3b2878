import type { FormatOptions } from "../format/options.js";
import type { Source } from "../parse/source.js";
import type { Argument, Block, Command, Comment, Span, Statement } from "../parse/tree.js";
import type { FileModel } from "../semantic/model.js";

/** Types `context.options` from the rule's own `options`. */
export function defineRule<Specs extends OptionSpecs>(rule: Rule<Specs>): Rule {
  return rule as Rule;
}

/** For `Visitor.commands`: one handler for several commands. */
export function each(ids: Iterable<string>, visit: CommandVisit): Record<string, CommandVisit> {
  const handlers: Record<string, CommandVisit> = {};
  for (const id of ids) handlers[id] = visit;
  return handlers;
}

/** `error`: CMake fails, or the code cannot mean what it says. */
export type Severity = "warning" | "error";

export interface Rule<Specs extends OptionSpecs = OptionSpecs> {
  readonly name: string;
  /** What it reports, in one line with no full stop. */
  readonly summary: string;
  readonly severity: Severity;
  /** `strict` includes `recommended`. An `opt-in` rule is in neither. */
  readonly preset: "recommended" | "strict" | "opt-in";
  /** Which fixes it offers, if any. */
  readonly fix?: "safe" | "unsafe" | "safe or unsafe";
  readonly options?: Specs;
  /** The values that `kind` takes in its findings. */
  readonly kinds?: readonly string[];
  /** One cause gives one finding: these rules stay quiet on a command that this one reports. */
  readonly supersedes?: readonly string[];
  /**
   * Its findings ask for a tidy-up or an improvement, which nobody makes in a bundled library or in a
   * copy of a well-known module. So it does not run there.
   */
  readonly ownCodeOnly?: boolean;
  /** Runs once for each file that parses. Take `context.facts` only when it is needed. */
  create(context: Context<OptionsOf<Specs>>): Visitor;
}

export type OptionSpec = { readonly description: string } & (
  | { readonly type: "boolean"; readonly default: boolean }
  | { readonly type: "integer"; readonly default: number; readonly minimum: number }
  | { readonly type: "choice"; readonly default: string; readonly choices: readonly string[] }
  /** A JavaScript regular expression. */
  | { readonly type: "pattern"; readonly default: string }
  | { readonly type: "strings"; readonly default: readonly string[] }
);

interface OptionTypes {
  boolean: boolean;
  integer: number;
  choice: string;
  pattern: string;
  strings: readonly string[];
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionsOf<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: OptionTypes[Specs[Name]["type"]];
};
export type Options = OptionsOf<OptionSpecs>;

type CommandVisit = (command: Command) => void;

/** Called in source order. The heads and closers of blocks are commands too. */
export interface Visitor {
  /** By lower-case name. Prefer this to `command`: it costs nothing on other commands. */
  readonly commands?: Readonly<Record<string, CommandVisit>>;
  readonly command?: CommandVisit;
  readonly argument?: (argument: Argument, command: Command) => void;
  /** Before its first head, and after its closer. */
  readonly block?: (block: Block) => void;
  readonly blockEnd?: (block: Block) => void;
  /** The statements of the file, and of each clause. */
  readonly body?: (statements: readonly Statement[]) => void;
  /** `command` is the call that holds it, if one does. */
  readonly comment?: (comment: Comment, command: Command | undefined) => void;
  /** After the walk. */
  readonly end?: () => void;
}

export interface Context<RuleOptions = Options> extends FileModel {
  readonly options: RuleOptions;
  readonly layout: FormatOptions;
  report(problem: Problem): void;
}

export interface Problem {
  /** The smallest range of `context.source` that helps. Any node is a span. */
  readonly at: Span;
  /** Quotes the user's text and says what will happen. No full stop. */
  readonly message: string;
  /** How to fix it, in whole sentences. */
  readonly help?: string;
  /**
   * Lowers this finding of an `error` rule, where CMake only ignores a word or warns. A level that
   * the user gave the rule wins.
   */
  readonly severity?: "warning";
  readonly fix?: Fix;
  readonly related?: readonly Related[];
  /** Tells apart the checks of a rule that has several: `RULE/KIND` selects just one. */
  readonly kind?: string;
  /** Options of the project with which real CMake is certain to fail: `-DWITH_GUI=OFF`. */
  readonly reproduce?: readonly string[];
  /** Other commands of the file on which the rules in `supersedes` stay quiet. */
  readonly explains?: readonly Command[];
}

/** A second place that explains a finding: "set to OFF here". */
export interface Related {
  readonly source: Source;
  readonly at: Span;
  readonly message: string;
}

export interface Fix {
  /** True only if the build does the same before and after. */
  readonly safe: boolean;
  /** Applied all together or not at all. They do not overlap. */
  readonly edits: readonly Edit[];
}

/** Write line ends as `\n`: they are converted for a file that has CRLF. */
export interface Edit extends Span {
  readonly text: string;
}
