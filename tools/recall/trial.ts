import type { Project } from "../../src/eval/host.js";
import type { Finding } from "../../src/lint/finding.js";
import { lintFiles } from "../../src/lint/lint.js";
import { defaultSettings } from "../../src/lint/presets.js";
import type { Source } from "../../src/parse/source.js";
import type { Span } from "../../src/parse/tree.js";
import { withSources } from "../../src/project/project.js";
import type { Change } from "./plant.js";
import type { Site } from "./subject.js";

export interface Trial {
  readonly shape: string;
  readonly site: Site;
  readonly changes: readonly Change[];
}

/** These may come with a planted bug, but say nothing about it. */
const BESIDE_THE_POINT = ["redundant-closer-arguments", "deprecated-command", "unused-suppression"];

const settings = defaultSettings("recommended");
const findingsBefore = new WeakMap<Project, ReadonlyMap<Source, readonly Finding[]>>();

/** Whether a recommended rule reports the planted command more often than it did before. */
export function isReported({ site: { source, subject }, changes }: Trial): boolean {
  const before: Span[] = [];
  const after: Span[] = [];
  let text = "";
  let from = 0;
  for (const change of changes.toSorted((a, b) => a.start - b.start)) {
    text += source.text.slice(from, change.start);
    if (change.planted) {
      before.push(change);
      after.push({ start: text.length, end: text.length + change.text.length });
    }
    text += change.text;
    from = change.end;
  }
  const planted = source.withText(text + source.text.slice(from));
  const known = rulesIn(baselineOf(subject.project).get(source)!, before);
  const found = rulesIn(
    lint(withSources(subject.project, [planted]), [planted]).get(planted)!,
    after,
  );
  const count = (rules: readonly string[], rule: string): number =>
    rules.filter((other) => other === rule).length;
  return found.some((rule) => count(found, rule) > count(known, rule));
}

function rulesIn(findings: readonly Finding[], spans: readonly Span[]): string[] {
  return findings
    .filter(({ at }) => spans.some(({ start, end }) => start <= at.start && at.start < end))
    .map(({ rule }) => rule)
    .filter((rule) => !BESIDE_THE_POINT.includes(rule));
}

function baselineOf(project: Project): ReadonlyMap<Source, readonly Finding[]> {
  if (!findingsBefore.has(project)) findingsBefore.set(project, lint(project, project.sources));
  return findingsBefore.get(project)!;
}

function lint(project: Project, sources: readonly Source[]): Map<Source, readonly Finding[]> {
  const jobs = sources.map((source) => ({ source, settings }));
  return new Map(
    lintFiles(project, jobs, { layout: false }).map(({ source, findings, failure }) => {
      if (failure) throw new Error(source.path, { cause: failure });
      return [source, findings];
    }),
  );
}
