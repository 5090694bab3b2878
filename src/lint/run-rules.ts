import type { Source } from "../parse/source.js";
import type { Block, Command } from "../parse/tree.js";
import { RULES } from "../rules/index.js";
import type { Problem, Rule } from "../rules/rule.js";
import { syntaxError } from "../rules/syntax/syntax-error.js";
import { unusedSuppression } from "../rules/syntax/unused-suppression.js";
import { isThirdParty } from "../semantic/files/third-party.js";
import type { Model } from "../semantic/model.js";
import type { Finding } from "./finding.js";
import { RuleContext } from "./rule-context.js";
import { isOn, type RuleSettings, type Settings } from "./settings.js";
import { Suppressions } from "./suppressions.js";
import { unusedSuppressions } from "./unused-suppressions.js";
import { commandAt, walk } from "./walk.js";

interface Reported {
  readonly rule: Rule;
  readonly problem: Problem;
}

/** The findings of one file, in source order. */
export function runRules(source: Source, settings: Settings, shared: Model): Finding[] {
  // After a syntax error the tree is a guess, and what other rules found in it would be too.
  const broken = source.tree.errors.length > 0;
  const blocks: Block[] = [];
  const reported: Reported[] = [];
  const visitors = (broken ? [syntaxError] : [...RULES.values()])
    .filter(
      ({ name, ownCodeOnly }) =>
        isOn(settings.rules, name) && !(ownCodeOnly && isThirdParty(source, shared)),
    )
    .map((rule) => {
      const report = (problem: Problem): void => void reported.push({ rule, problem });
      return rule.create(new RuleContext(shared, rule, source, settings, blocks, report));
    });
  const suppressions = new Suppressions(source, settings.dialect, blocks);
  const commands = walk(source.tree.body, [...visitors, suppressions.visitor], blocks);

  const visible = (all: readonly Reported[]): Finding[] =>
    suppressions.filter(toFindings(all, source, commands, settings.rules).sort(inOrder), commands);
  const findings = visible(reported);
  if (broken || !isOn(settings.rules, unusedSuppression.name)) return findings;
  const unused = unusedSuppressions(source, suppressions.comments, settings.rules);
  return findings
    .concat(visible(unused.map((problem) => ({ rule: unusedSuppression, problem }))))
    .sort(inOrder);
}

function toFindings(
  reported: readonly Reported[],
  source: Source,
  commands: readonly Command[],
  settings: RuleSettings,
): Finding[] {
  const superseded = new Map<Command | undefined, Set<string>>();
  const findings: Finding[] = [];
  for (const { rule, problem } of reported) {
    const { at, kind, message, help, fix, related, reproduce, explains = [] } = problem;
    const { level, isAlwaysError, except } = settings[rule.name];
    if (level === "off" || (kind !== undefined && except?.includes(kind))) continue;
    const command = commandAt(commands, at.start);
    for (const name of rule.supersedes ?? []) {
      for (const place of command ? [command, ...explains] : explains) {
        superseded.set(place, (superseded.get(place) ?? new Set<string>()).add(name));
      }
    }
    findings.push({
      source,
      at: { start: at.start, end: at.end },
      command,
      rule: rule.name,
      kind,
      severity: isAlwaysError ? level : (problem.severity ?? level),
      message,
      help,
      fix,
      related,
      reproduce,
    });
  }
  return findings.filter(({ command, rule }) => !superseded.get(command)?.has(rule));
}

function inOrder(a: Finding, b: Finding): number {
  return a.at.start - b.at.start || a.at.end - b.at.end;
}
