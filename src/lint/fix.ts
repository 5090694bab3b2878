import type { Project } from "../eval/host.js";
import type { Source } from "../parse/source.js";
import { applyFixes } from "./apply-fixes.js";
import type { FileResult } from "./finding.js";
import { type FileJob, internalError, lintFiles, type LintOptions } from "./lint.js";

export interface FixOptions extends LintOptions {
  readonly unsafe: boolean;
}

const MAX_PASSES = 10;

interface FileState {
  readonly job: FileJob;
  source: Source;
  fixed: number;
  failure?: string;
}

/**
 * Fixes and formats until nothing changes, and reports what is left. It writes nothing: a result's
 * `source` has been checked, and is ready to be saved if it is not its `original`.
 */
export function fixFiles(
  project: Project,
  jobs: readonly FileJob[],
  options: FixOptions,
): FileResult[] {
  const files = jobs.map((job): FileState => ({ job, source: job.source, fixed: 0 }));
  for (let pass = 1; ; pass++) {
    const current = files.map(({ job, source }) => ({ source, settings: job.settings }));
    const results = lintFiles(withFixed(project, files), current, options);
    const changed = files.filter((file, at) => advance(file, results[at], options, pass));
    if (changed.length > 0) continue;
    return files.map(({ job, fixed, failure }, at) => ({
      ...results[at],
      original: job.source,
      fixed,
      failure,
    }));
  }
}

/** Makes one pass of fixes, or on any failure goes back to the original. True if the text changed. */
function advance(file: FileState, result: FileResult, options: FixOptions, pass: number): boolean {
  if (file.failure) return false;
  const before = file.source;
  try {
    file.failure = result.failure;
    if (!file.failure) fixOnce(file, result, options);
    if (file.source !== before && pass > MAX_PASSES) throw new Error("the fixes do not settle");
  } catch (error) {
    file.failure = internalError(error);
  }
  if (file.failure || file.source.text === file.job.source.text) {
    file.source = file.job.source;
    file.fixed = 0;
  }
  return file.source !== before;
}

function fixOnce(file: FileState, { findings }: FileResult, { unsafe }: FixOptions): void {
  const fixes = findings.flatMap(({ fix }) => (fix && (fix.safe || unsafe) ? fix : []));
  const { text, count } = applyFixes(file.source.text, fixes);
  if (text === file.source.text) return;
  file.source = file.source.withText(text);
  file.fixed += count;
  const [error] = file.source.tree.errors;
  if (error) throw new Error(`a fix would leave a syntax error (${error.message})`);
}

function withFixed(project: Project, files: readonly FileState[]): Project {
  const byPath = new Map(files.map(({ source }) => [source.path, source]));
  let sources: Source[] | undefined;
  return {
    root: project.root,
    host: project.host,
    get sources() {
      return (sources ??= project.sources.map((source) => byPath.get(source.path) ?? source));
    },
    load: (path) => byPath.get(path) ?? project.load(path),
    readText: (path) => byPath.get(path)?.text ?? project.readText(path),
  };
}
