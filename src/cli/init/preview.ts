import { diffArrays } from "diff";
import type { Source } from "../../parse/source.js";
import { orUndefined } from "../../project/file-error.js";
import { readText } from "../../project/read.js";
import { absolutePath, workingDirectory } from "../../project/paths.js";
import { checkBatch, type Plan } from "../check-batch.js";
import type { Failures } from "../failures.js";
import type { Batch } from "../targets.js";

/** What `--fix` would do. Lines are counted as a plain diff shows them, blank ones included. */
export interface Preview {
  readonly files: number;
  readonly lines: number;
  readonly changedFiles: number;
  /** The lines that would be altered or removed. */
  readonly changedLines: number;
  /** The findings that would be left. */
  readonly findings: number;
}

/** Finding the shortest diff takes time that grows with the square of this. */
const MAX_EDITS = 4000;

export function previewFixes(batches: readonly Batch[], failures: Failures): Preview {
  let changedLines = 0;
  const save = ({ text }: Source, after: string): void => {
    changedLines += removedLines(linesOf(text), linesOf(after));
  };
  const plan: Plan = { layout: true, fixes: "safe", cached: false, save };
  const checked = batches.flatMap(
    (batch) => failures.guard(batch.root, () => checkBatch(batch, plan, failures)) ?? [],
  );
  const lengthOf = (file: string): number =>
    linesOf(orUndefined(() => readText(absolutePath(workingDirectory(), file))) ?? "").length;
  return {
    files: checked.length,
    lines: checked.reduce((sum, { file }) => sum + lengthOf(file), 0),
    changedFiles: checked.filter(({ changed }) => changed).length,
    changedLines,
    findings: checked.reduce((sum, { findings }) => sum + findings.length, 0),
  };
}

function removedLines(before: string[], after: string[]): number {
  // A line that only one side has is in every diff, and leaving those out makes the search short.
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const changes = diffArrays(
    before.filter((line) => inAfter.has(line)),
    after.filter((line) => inBefore.has(line)),
    { maxEditLength: MAX_EDITS },
  );
  const kept = (changes ?? []).filter(({ added, removed }) => !added && !removed);
  return before.length - kept.reduce((sum, { count }) => sum + count, 0);
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
