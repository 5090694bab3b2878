import type { Facts } from "../eval/facts.js";
import type { Source } from "../parse/source.js";
import type { Block } from "../parse/tree.js";
import type { Context, Options, ProjectContext, Rule } from "../rules/rule.js";
import type { Settings } from "./settings.js";

/** A class, because one is made for each rule and file, and a literal with a getter is slow. */
export class RuleContext implements Context {
  readonly project;
  readonly signatures;
  readonly cmakeVersion;
  readonly call;
  readonly words;
  readonly shared;
  readonly layout;
  readonly options;

  constructor(
    private readonly outer: ProjectContext,
    rule: Rule,
    readonly source: Source,
    settings: Settings,
    readonly blocks: readonly Block[],
    readonly report: Context["report"],
  ) {
    this.project = outer.project;
    this.signatures = outer.signatures;
    this.cmakeVersion = outer.cmakeVersion;
    this.call = outer.call;
    this.words = outer.words;
    this.shared = outer.shared;
    this.layout = settings.format;
    this.options = withDefaults(rule, settings.rules[rule.name].options);
  }

  get facts(): Facts {
    return this.outer.facts;
  }
}

function withDefaults(rule: Rule, options: Options = {}): Options {
  if (!rule.options) return options;
  return Object.fromEntries(
    Object.entries(rule.options).map(([name, spec]) => [name, options[name] ?? spec.default]),
  );
}
