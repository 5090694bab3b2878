import type { Source } from "../parse/source.js";
import type { Block, Command } from "../parse/tree.js";
import type { Context, Options, Rule } from "../rules/rule.js";
import type { Model } from "../semantic/model.js";
import type { Call, Word } from "../spec/signature.js";
import type { Settings } from "./settings.js";

/** A class, because one is made for each rule and file, and a literal with getters is slow. */
export class RuleContext implements Context {
  readonly project;
  readonly signatures;
  readonly cmakeVersion;
  readonly layout;
  readonly options;

  constructor(
    private readonly model: Model,
    rule: Rule,
    readonly source: Source,
    settings: Settings,
    readonly blocks: readonly Block[],
    readonly report: Context["report"],
  ) {
    this.project = model.project;
    this.signatures = model.signatures;
    this.cmakeVersion = model.cmakeVersion;
    this.layout = settings.format;
    this.options = withDefaults(rule, settings.rules[rule.name].options);
  }

  get flow(): Model["flow"] {
    return this.model.flow;
  }

  get variables(): Model["variables"] {
    return this.model.variables;
  }

  get commands(): Model["commands"] {
    return this.model.commands;
  }

  get files(): Model["files"] {
    return this.model.files;
  }

  get builds(): Model["builds"] {
    return this.model.builds;
  }

  call(command: Command): Call | undefined {
    return this.model.call(command);
  }

  words(command: Command): readonly Word[] {
    return this.model.words(command);
  }

  shared<Table>(build: (model: Model) => Table): Table {
    return this.model.shared(build);
  }
}

function withDefaults(rule: Rule, options: Options = {}): Options {
  if (!rule.options) return options;
  return Object.fromEntries(
    Object.entries(rule.options).map(([name, spec]) => [name, options[name] ?? spec.default]),
  );
}
