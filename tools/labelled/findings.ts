import type { JsonFinding } from "../../src/report/json.js";
import { runBuild } from "../compare/builds.js";
import { inScratch } from "../corpus/trees.js";
import { stageCli } from "../package/bundle.js";
import { buildCommit } from "../package/commit.js";
import type { Clone } from "./clones.js";
import { InputError } from "./command.js";

/**
 * `bug` changes what a build does, `tidy` is harmless but worth changing, `noise` is true but not
 * worth changing, and `false` is not true.
 */
export const LABELS = ["bug", "tidy", "noise", "false"];

/** The recommended preset's findings in some files or folders of a clone. */
export type Linter = (clone: Clone, paths: readonly string[]) => Promise<JsonFinding[]>;

/** Lends the command of a commit, or of the working tree. */
export function withLinter<Result>(
  revision: string | undefined,
  work: (linter: Linter) => Promise<Result>,
): Promise<Result> {
  return inScratch((scratch) => {
    const build = revision === undefined ? stageCli(scratch) : buildCommit(revision);
    const args = ["lint", "--no-config", "--no-cache", "--output-format=json"];
    return work(async (clone, paths) => {
      const report = await runBuild(build, [...args, ...paths], clone.path);
      if (report === "") throw new InputError(`${clone.repo}: cmakelint wrote no report.`);
      return (JSON.parse(report) as { findings: JsonFinding[] }).findings;
    });
  });
}

export function assertLabel(label: string, where: string): void {
  if (!LABELS.includes(label))
    throw new InputError(`${where}: the label is "${label}", not one of ${LABELS.join(", ")}.`);
}
