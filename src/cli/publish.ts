import { absolutePath } from "../project/paths.js";
import { writeOutput } from "../project/write.js";
import { reporters } from "../report/index.js";
import type { Report } from "../report/report.js";
import { statistics } from "../report/statistics.js";
import type { CheckFlags } from "./options.js";
import { usesColor } from "./output.js";
import { clearProgress } from "./progress.js";
import { VERSION } from "./version.js";

export interface Circumstances {
  readonly rewritten: number;
  /** By a patch or a file's text. The report then goes to stderr. */
  readonly stdoutIsTaken: boolean;
  /** Whether some file could not be checked. */
  readonly failed: boolean;
  /** For PyPI's cmakelint, `--quiet` only drops the summary of a clean run. */
  readonly keepsWarnings: boolean;
}

/** Writes the report as the flags ask. True if its findings fail the run. */
export async function publish(
  all: Report,
  flags: CheckFlags,
  { rewritten, stdoutIsTaken, failed, keepsWarnings }: Circumstances,
): Promise<boolean> {
  const errors = all.findings.filter(({ severity }) => severity === "error");
  const report = flags.quiet && !keepsWarnings ? { ...all, findings: errors } : all;
  const { "output-format": format = "pretty", "output-file": file } = flags;
  const toFile = file !== undefined && file !== "-";
  const stream = stdoutIsTaken ? process.stderr : process.stdout;

  const reporter = await reporters[format]();
  const color = toFile ? Boolean(flags.color) : usesColor(flags, stream);
  const text = reporter(report, { color, rewritten, version: VERSION });
  const isNeedless =
    format === "pretty" &&
    report.findings.length === 0 &&
    (flags.quiet || stdoutIsTaken || (failed && report.files.length === 0));

  clearProgress();
  if (toFile) writeOutput(absolutePath(file), text);
  else if (!isNeedless) stream.write(text);
  // A program that reads the report from stdout would trip over the table.
  if (flags.statistics)
    (toFile || format === "pretty" ? stream : process.stderr).write(statistics(report));

  const failing = { warning: report.findings, error: errors, never: [] };
  return failing[flags["fail-on"] ?? "warning"].length > 0;
}
