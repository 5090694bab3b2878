import { absolutePath } from "../project/paths.js";
import { writeOutput } from "../project/write.js";
import { reporters } from "../report/index.js";
import type { Report } from "../report/report.js";
import { statistics } from "../report/statistics.js";
import type { CheckFlags } from "./options.js";
import { columnsOf, complain, usesColor } from "./output.js";
import { clearProgress } from "./progress.js";
import { VERSION } from "./version.js";

export interface Circumstances {
  readonly rewritten: number;
  /** By a patch or a file's text. The report then goes to stderr. */
  readonly stdoutIsTaken: boolean;
  /** For PyPI's cmakelint, `--quiet` only drops the summary of a clean run. */
  readonly keepsWarnings: boolean;
  /** A sentence on what a walk left out. */
  readonly skipped: string | undefined;
}

/** With fewer findings, it is plain to see where they are. */
const MANY_FINDINGS = 10;

/** Writes the report as the flags ask. True if its findings fail the run. */
export async function publish(
  all: Report,
  flags: CheckFlags,
  { rewritten, stdoutIsTaken, keepsWarnings, skipped }: Circumstances,
): Promise<boolean> {
  const errors = all.findings.filter(({ severity }) => severity === "error");
  const report = flags.quiet && !keepsWarnings ? { ...all, findings: errors } : all;
  const { "output-format": format = "pretty", "output-file": file } = flags;
  const toFile = file !== undefined && file !== "-";
  const stream = stdoutIsTaken ? process.stderr : process.stdout;

  const reporter = await reporters[format]();
  const color = toFile ? Boolean(flags.color) : usesColor(flags, stream);
  const text = reporter(report, {
    color,
    rewritten,
    version: VERSION,
    digest: !toFile && stream.isTTY && !flags["show-all"],
    columns: toFile ? Infinity : columnsOf(stream),
    fixCommand: fixCommand(process.argv.slice(2)),
    notes: format === "pretty" ? await notesOn(report, skipped) : [],
  });
  const failed = Boolean(report.failures?.length);
  const isNeedless =
    format === "pretty" &&
    report.findings.length === 0 &&
    (flags.quiet || stdoutIsTaken || (failed && report.files.length === 0));

  clearProgress();
  const isTold = format === "pretty" && !toFile && !isNeedless;
  if (skipped && !isTold && !flags.quiet) complain(skipped);
  if (toFile) writeOutput(absolutePath(file), text);
  else if (!isNeedless) stream.write(text);
  // A program that reads the report from stdout would trip over the table.
  if (flags.statistics)
    (toFile || format === "pretty" ? stream : process.stderr).write(statistics(report));

  const failing = { warning: report.findings, error: errors, never: [] };
  return failing[flags["fail-on"] ?? "warning"].length > 0;
}

async function notesOn(report: Report, skipped: string | undefined): Promise<string[]> {
  const hints =
    report.findings.length >= MANY_FINDINGS ? (await import("./hints.js")).hintsOn(report) : [];
  return skipped === undefined ? hints : [skipped, ...hints];
}

/** The same command line with `--fix`, so that it takes the same files and rules. */
function fixCommand(args: readonly string[]): string {
  const words = args.map((arg) =>
    /^[\w./=:,@+-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", "'\\''")}'`,
  );
  const at = args[0] === "lint" ? 1 : 0;
  return ["cmakelint", ...words.toSpliced(at, 0, "--fix")].join(" ");
}
