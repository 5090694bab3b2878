import { dirname } from "node:path";
import { readDocumentText } from "../config/document.js";
import { FileError } from "../project/file-error.js";
import { absolutePath, relativePath, workingDirectory } from "../project/paths.js";
import { realPathOf } from "../project/project.js";
import { writeOutput } from "../project/write.js";
import { newFindings, parseBaseline, printBaseline, type Rename } from "../report/baseline.js";
import type { ReportedFinding } from "../report/report.js";

/** Gives the findings that are left to report. */
export type Gate = (findings: readonly ReportedFinding[]) => readonly ReportedFinding[];

/**
 * `baselines` has the path of a baseline for each file, by its name in the report. They are read at
 * once, so that a broken one stops the run before any fix is written.
 */
export function baselinesReader(baselines: ReadonlyMap<string, string>): Gate {
  const gates = [...new Set(baselines.values())].map((path) => ({
    path,
    gate: baselineReader(path),
  }));
  return (findings) => {
    const kept = new Set(
      gates.flatMap(({ path, gate }) =>
        gate(findings.filter(({ file }) => baselines.get(file) === path)),
      ),
    );
    return findings.filter((finding) => kept.has(finding) || !baselines.has(finding.file));
  };
}

export function baselineReader(file: string): Gate {
  const path = absolutePath(file);
  const entries = parseBaseline(readDocumentText(path, "baseline"));
  if (typeof entries === "string") {
    throw new FileError(path, `${entries}; --write-baseline makes a new one`);
  }
  return (findings) => newFindings(findings, entries, namesFrom(path));
}

export function baselineWriter(file: string): Gate {
  const path = absolutePath(file);
  return (findings) => {
    writeOutput(path, printBaseline(findings, namesFrom(path)));
    return [];
  };
}

/** Names start at the baseline, so that it holds in any checkout and from any working directory. */
function namesFrom(path: string): Rename {
  const directory = realPathOf(dirname(path));
  return (file) => relativePath(directory, absolutePath(workingDirectory(), file));
}
