import { assertWithinLimits } from "../parse/limits.js";
import type { Source } from "../parse/source.js";
import type { Project } from "../semantic/flow.js";
import { type Models, modelsOf } from "../semantic/project-model.js";
import type { FileResult } from "./finding.js";
import { runRules } from "./run-rules.js";
import type { Settings } from "./settings.js";

export interface FileJob {
  /** The very object that `project.load` gives for its path: facts are kept by node. */
  readonly source: Source;
  readonly settings: Settings;
}

export interface LintOptions {
  /** Whether the `format` rule runs where the settings have it on. */
  readonly layout: boolean;
  /** Called after each file; when fixing, in each pass. */
  readonly progress?: (source: Source) => void;
}

/** One result for each job. It never throws: a file that fails has a `failure`. */
export function lintFiles(
  project: Project,
  jobs: readonly FileJob[],
  options: LintOptions,
): FileResult[] {
  const models = modelsOf(project);
  return jobs.map((job) => lintFile(job, models, options));
}

export function lintFile(
  { source, settings }: FileJob,
  models: Models,
  { layout, progress }: LintOptions,
): FileResult {
  const unchanged = { original: source, source, fixed: 0 };
  try {
    assertWithinLimits(source.tree);
    const findings = runRules(
      source,
      layout ? settings : withoutLayout(settings),
      models(settings),
    );
    return { ...unchanged, findings };
  } catch (error) {
    return { ...unchanged, findings: [], failure: error as Error };
  } finally {
    progress?.(source);
  }
}

function withoutLayout(settings: Settings): Settings {
  return { ...settings, rules: { ...settings.rules, format: { level: "off" } } };
}
