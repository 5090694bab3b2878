import { settingsOf } from "../config/settings.js";
import type { Project } from "../eval/host.js";
import type { FileResult } from "../lint/finding.js";
import type { FileJob } from "../lint/lint.js";
import type { Source } from "../parse/source.js";
import { displayPath } from "../project/paths.js";
import { locate } from "../report/locate.js";
import type { ReportedFinding } from "../report/report.js";
import { fixFiles } from "../workspace/fix.js";
import { withSources } from "../workspace/overlay.js";
import { Workspace } from "../workspace/workspace.js";
import { tuneEngine } from "./engine.js";
import type { Failures } from "./failures.js";
import { showProgress } from "./progress.js";
import { openCache } from "./result-cache.js";
import { type Batch, loadTargets } from "./targets.js";

export interface Plan {
  readonly layout: boolean;
  readonly fixes: "none" | "safe" | "all";
  readonly cached: boolean;
  /** What becomes of a fixed text. */
  readonly save: (original: Source, text: string) => void;
}

export interface Checked {
  readonly file: string;
  readonly findings: readonly ReportedFinding[];
  readonly changed: boolean;
}

/** Lints, and perhaps fixes, the chosen files of one project. Those that fail are left out. */
export function checkBatch(batch: Batch, plan: Plan, failures: Failures): Checked[] {
  const opened = batch.open();
  const targets = loadTargets(opened, batch.files, failures);
  if (targets.length === 0) return [];
  const jobs = targets.map(({ source, config }) => ({ source, settings: settingsOf(config) }));
  // A file that was named need not be one that the project's own walk would find.
  const sources = targets.map(({ source }) => source);
  const project = withSources(opened, sources);

  const cache = plan.cached ? openCache(project, jobs, plan.layout) : undefined;
  if (cache?.known && !cache.known.flat().some((finding) => isToBeFixed(finding, plan))) {
    return cache.known.map((findings, at) => ({
      file: displayPath(sources[at].path),
      findings,
      changed: false,
    }));
  }

  const checked = run(cache?.project ?? project, jobs, plan).flatMap(
    (result) => failures.guard(result.source.path, () => finish(result, plan)) ?? [],
  );
  if (checked.length === jobs.length && !checked.some(({ changed }) => changed))
    cache?.keep(checked.map(({ findings }) => findings));
  return checked;
}

function isToBeFixed({ fix }: ReportedFinding, { fixes }: Plan): boolean {
  return fix !== undefined && (fixes === "all" || (fixes === "safe" && fix.safe));
}

function run(project: Project, jobs: readonly FileJob[], { layout, fixes }: Plan): FileResult[] {
  // One file of a large project takes an analysis of it all.
  tuneEngine(project.sources.length);
  showProgress(() => `Analysing ${displayPath(project.root)}`);
  const progress = ({ path }: Source): void => showProgress(() => `Checking ${displayPath(path)}`);
  return fixes === "none"
    ? new Workspace(project).lint(jobs, { layout, progress })
    : fixFiles(project, jobs, { layout, progress, unsafe: fixes === "all" });
}

function finish({ original, source, findings, failure }: FileResult, { save }: Plan): Checked {
  if (failure) throw failure;
  const changed = source !== original;
  if (changed) save(original, source.text);
  const file = displayPath(source.path);
  const nameOf = (path: string): string => (path === source.path ? file : displayPath(path));
  return { file, findings: findings.map((finding) => locate(finding, nameOf)), changed };
}
