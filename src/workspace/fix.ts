import { verified } from "../format/verify.js";
import { applyFixes } from "../lint/apply-fixes.js";
import type { FileResult, Finding } from "../lint/finding.js";
import type { FileJob } from "../lint/lint.js";
import { isOn } from "../lint/settings.js";
import type { Source } from "../parse/source.js";
import type { Project } from "../semantic/flow.js";
import { type RunOptions, Workspace } from "./workspace.js";

export interface FixOptions extends RunOptions {
  readonly unsafe: boolean;
}

/** A fix may uncover another, but past this many passes they go in circles. */
const MAX_PASSES = 20;

interface FileState {
  readonly job: FileJob;
  source: Source;
  findings: readonly Finding[];
  fixed: number;
  failure?: Error;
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
  const files = jobs.map((job): FileState => ({ job, source: job.source, findings: [], fixed: 0 }));
  // Most edits need nothing else, and then the project is analysed only once.
  const unformatted = new Workspace(
    project,
    jobs.map(({ source }) => source),
  );
  for (const file of files) attempt(file, () => formatOnce(file, unformatted, options));
  for (let pass = 1; ; pass++) {
    // Facts belong to the trees that they were learned from, so each pass starts afresh.
    const workspace = new Workspace(
      project,
      files.map(({ source }) => source),
    );
    const changed = files.filter((file) => advance(file, workspace, options, pass));
    if (changed.length === 0) break;
  }
  return files.map(({ job, ...result }) => ({ original: job.source, ...result }));
}

/** Makes one pass of fixes. True if the text changed. */
function advance(
  file: FileState,
  workspace: Workspace,
  options: FixOptions,
  pass: number,
): boolean {
  const before = file.source;
  const [result] = workspace.lint([{ ...file.job, source: before }], options);
  file.findings = result.findings;
  file.failure ??= result.failure;
  attempt(file, () => {
    fixOnce(file, workspace, options);
    if (file.source !== before && pass > MAX_PASSES) throw new Error("the fixes do not settle");
  });
  return file.source !== before;
}

/** On any failure, the file goes back to its original. */
function attempt(file: FileState, change: () => void): void {
  try {
    if (!file.failure) change();
  } catch (error) {
    file.failure = error as Error;
  }
  if (file.failure || file.source.text === file.job.source.text) {
    file.source = file.job.source;
    file.fixed = 0;
  }
}

function fixOnce(file: FileState, workspace: Workspace, options: FixOptions): void {
  const fixes = file.findings.flatMap(({ rule, fix }) =>
    fix && rule !== "format" && (fix.safe || options.unsafe) ? fix : [],
  );
  const { text, count } = applyFixes(file.source.text, fixes);
  if (text === file.source.text) return applyLayout(file, file.findings);
  file.source = file.source.withText(text);
  file.fixed += count;
  const [error] = file.source.tree.errors;
  if (error) throw new Error(`a fix would leave a syntax error (${error.message})`);
  // Formatting now spares a pass, which would analyse the whole project again.
  formatOnce(file, workspace, options);
}

function formatOnce(file: FileState, workspace: Workspace, { layout }: FixOptions): void {
  const { settings } = file.job;
  if (!layout || !isOn(settings.rules, "format")) return;
  const rules = { format: settings.rules.format };
  const job = { source: file.source, settings: { ...settings, rules } };
  const [{ findings, failure }] = workspace.lint([job], { layout });
  if (failure) throw failure;
  applyLayout(file, findings);
}

function applyLayout(file: FileState, findings: readonly Finding[]): void {
  const fix = findings.find(({ rule }) => rule === "format")?.fix;
  if (!fix) return;
  file.source = verified(file.source, fix.edits[0].text);
  file.fixed++;
}
