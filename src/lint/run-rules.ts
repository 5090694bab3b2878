import type { Facts } from "../eval/facts.js";
import type { Source } from "../parse/source.js";
import type { Block, Command } from "../parse/tree.js";
import { RULES } from "../rules/index.js";
import type { Context, Options, Problem, ProjectContext, Rule, Severity } from "../rules/rule.js";
import { syntaxError } from "../rules/syntax-error.js";
import type { Finding } from "./finding.js";
import type { RuleSetting, Settings } from "./settings.js";
import { commandFrom, walk } from "./walk.js";

interface Reported {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly problem: Problem;
}

/** The findings of one file, in source order. */
export function runRules(source: Source, settings: Settings, shared: ProjectContext): Finding[] {
  const { body, errors } = source.tree;
  const blocks: Block[] = [];
  const reported: Reported[] = [];

  // After a syntax error the tree is a guess, and what other rules found in it would be too.
  const visitors = (errors.length > 0 ? [syntaxError] : [...RULES.values()]).flatMap((rule) => {
    const setting: RuleSetting | undefined = settings.rules[rule.name];
    if (!setting || setting.level === "off") return [];
    const severity = setting.level;
    const report = (problem: Problem): void => {
      if (problem.kind === undefined || !setting.except?.includes(problem.kind)) {
        reported.push({ rule, severity, problem });
      }
    };
    const options = optionsOf(rule, setting);
    return rule.create(new RuleContext(shared, source, options, settings.format, blocks, report));
  });
  const commands = walk(body, visitors, blocks);

  return withoutSuperseded(reported, source, commands).sort(
    (a, b) => a.at.start - b.at.start || a.at.end - b.at.end,
  );
}

/** A class, because one is made for each rule and file, and a literal with a getter is slow. */
class RuleContext implements Context {
  readonly project;
  readonly signatures;
  readonly cmakeVersion;
  readonly call;
  readonly words;
  readonly shared;

  constructor(
    private readonly outer: ProjectContext,
    readonly source: Source,
    readonly options: Options,
    readonly layout: Context["layout"],
    readonly blocks: readonly Block[],
    readonly report: Context["report"],
  ) {
    this.project = outer.project;
    this.signatures = outer.signatures;
    this.cmakeVersion = outer.cmakeVersion;
    this.call = outer.call;
    this.words = outer.words;
    this.shared = outer.shared;
  }

  get facts(): Facts {
    return this.outer.facts;
  }
}

function optionsOf(rule: Rule, { options = {} }: RuleSetting): Options {
  if (!rule.options) return options;
  return Object.fromEntries(
    Object.entries(rule.options).map(([name, spec]) => [name, options[name] ?? spec.default]),
  );
}

function withoutSuperseded(
  reported: readonly Reported[],
  source: Source,
  commands: readonly Command[],
): Finding[] {
  const quiet = new Map<Command | undefined, Set<string>>();
  const findings = reported.map(({ rule, severity, problem }): Finding => {
    const { at, kind, message, help, fix, related, explains = [] } = problem;
    const next = commandFrom(commands, at.start);
    const command = next && next.start <= at.start ? next : undefined;
    for (const name of rule.supersedes ?? []) {
      for (const place of command ? [command, ...explains] : explains) {
        quiet.set(place, (quiet.get(place) ?? new Set<string>()).add(name));
      }
    }
    const span = { start: at.start, end: at.end };
    return {
      source,
      at: span,
      command,
      rule: rule.name,
      kind,
      severity,
      message,
      help,
      fix,
      related,
    };
  });
  return findings.filter(({ command, rule }) => !quiet.get(command)?.has(rule));
}
