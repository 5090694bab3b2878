import { settingsOf } from "../config/settings.js";
import type { FileResult } from "../lint/finding.js";
import { fixFiles } from "../lint/fix.js";
import { lintFiles } from "../lint/lint.js";
import { FileError } from "../project/file-error.js";
import { displayPath } from "../project/paths.js";
import { withSources } from "../project/project.js";
import { rewriteSource } from "../project/write.js";
import { locate } from "../report/locate.js";
import type { ReportedFinding } from "../report/report.js";
import { type Exit, UsageError } from "./exit.js";
import { Failures } from "./failures.js";
import { type CheckFlags, toConfigFlags } from "./options.js";
import { printSource, usesColor } from "./output.js";
import { showProgress } from "./progress.js";
import { publish } from "./publish.js";
import { type Batch, loadTargets, select } from "./targets.js";

interface Run {
  readonly flags: CheckFlags;
  readonly layout: boolean;
  readonly failures: Failures;
  /** What becomes of a fixed text. */
  readonly save: (result: FileResult) => void;
}

interface Checked {
  readonly file: string;
  readonly findings: readonly ReportedFinding[];
  readonly changed: boolean;
}

/** The default command and `lint`. */
export async function runCheck(
  paths: readonly string[],
  flags: CheckFlags,
  { layout }: { readonly layout: boolean },
): Promise<Exit> {
  if (flags["unsafe-fixes"] && !flags.fix && !flags.diff)
    throw new UsageError("--unsafe-fixes needs --fix, or --diff to see them first");
  const failures = new Failures();
  const { batches, stdin } = await select(
    paths,
    flags["stdin-filename"],
    toConfigFlags(flags),
    failures,
  );

  let fixedStdin = stdin;
  let save: Run["save"] = ({ original, source }) => rewriteSource(original, source.text);
  if (flags.diff) {
    const { printPatch } = await import("./patch.js");
    save = ({ original, source }) =>
      printPatch(original, source.text, usesColor(flags, process.stdout));
  } else if (stdin !== undefined) save = ({ source }) => (fixedStdin = source.text);

  const run = { flags, layout, failures, save };
  const checked = batches.flatMap(
    (batch) => failures.guard(batch.root, () => checkBatch(batch, run)) ?? [],
  );
  const printsText = flags.fix && !flags.diff && fixedStdin !== undefined;
  if (printsText) printSource(fixedStdin!);

  checked.sort((a, b) => (a.file < b.file ? -1 : 1));
  const changed = checked.filter((file) => file.changed).length;
  const fails = await publish(
    {
      files: checked.map(({ file }) => file),
      findings: checked.flatMap(({ findings }) => findings),
    },
    flags,
    { rewritten: flags.diff ? 0 : changed, stdoutIsTaken: Boolean(flags.diff || printsText) },
  );
  const differs = Boolean(flags.diff) && changed > 0 && flags["fail-on"] !== "never";
  return failures.status(fails || differs);
}

function checkBatch(batch: Batch, run: Run): Checked[] {
  const { flags, layout, failures } = run;
  const opened = batch.open();
  const targets = loadTargets(opened, batch.files, failures);
  // A file that was named need not be one that the project's own walk would find.
  const project = withSources(
    opened,
    targets.map(({ source }) => source),
  );
  const jobs = targets.map(({ source, config }) => ({ source, settings: settingsOf(config) }));

  showProgress(() => `Analysing ${displayPath(batch.root)}`);
  const progress = ({ path }: { path: string }): void =>
    showProgress(() => `Checking ${displayPath(path)}`);
  const results =
    flags.fix || flags.diff
      ? fixFiles(project, jobs, { layout, progress, unsafe: Boolean(flags["unsafe-fixes"]) })
      : lintFiles(project, jobs, { layout, progress });
  return results.flatMap(
    (result) => failures.guard(result.source.path, () => finish(result, run)) ?? [],
  );
}

function finish(result: FileResult, { save }: Run): Checked {
  const { original, source, failure } = result;
  if (failure) throw new FileError(source.path, failure);
  const changed = source !== original;
  if (changed) save(result);
  const file = displayPath(source.path);
  const nameOf = (path: string): string => (path === source.path ? file : displayPath(path));
  return { file, findings: result.findings.map((finding) => locate(finding, nameOf)), changed };
}
