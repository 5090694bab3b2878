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

/** Reads the file at once, so that a broken one stops the run before any fix is written. */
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
