import { execFileSync } from "node:child_process";
import { cpSync, lstatSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { changedLines, median, nonBlankLines } from "../../first-diff/measure.js";
import { stageCli } from "../../package/bundle.js";
import type { Check } from "../check.js";
import { inScratch } from "../trees.js";

const MAX_MEDIAN_PERCENT = 12;
/** `init` and the formatter read none of these, and they are most of the bytes. */
const SOURCE_CODE = /\.(?:[ch](?:c|pp|xx)?|png|jpg)$/;

/** After `init`, `--fix` changes few of a project's non-blank lines, in a plain diff. */
const check: Check = async ({ trees, scratch }) => {
  const command = stageCli(scratch);
  const figures: string[] = [];
  const shares: number[] = [];
  for (const [name, tree] of trees) {
    if (!tree.includes("/projects/")) continue;
    const { changed, lines } = await inScratch((copy) => adopt(command, tree, copy));
    shares.push((100 * changed) / lines);
    figures.push(`${name}: ${changed} of ${lines} lines (${shares.at(-1)!.toFixed(1)}%)`);
  }
  const figure = `the median is ${median(shares).toFixed(1)}%`;
  const isMet = median(shares) <= MAX_MEDIAN_PERCENT;
  return { figures: [...figures, figure], failures: isMet ? [] : [figure] };
};
export default check;

/** The files that `init` excludes count neither as changed nor as lines. */
function adopt(command: string, tree: string, copy: string): { changed: number; lines: number } {
  const filter = (path: string): boolean =>
    !SOURCE_CODE.test(basename(path)) || lstatSync(path).isDirectory();
  cpSync(tree, copy, { recursive: true, verbatimSymlinks: true, filter });
  const run = (...args: string[]): string =>
    execFileSync(process.execPath, [command, ...args], {
      cwd: copy,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Infinity,
    });

  run("init");
  run("--fix", "--no-cache", "--fail-on=never");
  const total = { changed: 0, lines: 0 };
  for (const name of run("--list-files").split("\n").slice(0, -1)) {
    const [before, after] = [tree, copy].map((root) => readFileSync(join(root, name), "latin1"));
    total.lines += nonBlankLines(before);
    total.changed += changedLines(before, after);
  }
  return total;
}
