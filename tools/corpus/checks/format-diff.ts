import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { diffArrays } from "diff";
import { format } from "../../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../../src/format/options.js";
import { changedLines, nonBlankLines } from "../../first-diff/measure.js";
import { share } from "../../labelled/table.js";
import type { Check } from "../check.js";
import { isInstalled } from "../programs.js";
import { filesIn, type CorpusFile } from "../sources.js";

const TOO_SLOW_FOR_CMAKE_FORMAT = ["grpc", "opencv"];

const CALL_START = /^(\w+)(\s*)\(/;

/**
 * When two lines count as the same; indentation and command case never matter. Both tools make
 * `if(` of `if (` by default and have an option not to. That one space is in about a sixth of the lines
 * and says nothing about layout, so only the measure without it is held to the target.
 */
const MEASURES = [
  { name: "the space before `(` aside", space: () => "", isTarget: true },
  { name: "counting that space", space: (written: string) => written, isTarget: false },
];

/** Adopting the formatter alters at most half as many lines as adopting cmake-format. */
const check: Check = async ({ trees, scratch }) => {
  if (!isInstalled("cmake-format")) {
    return { figures: [], failures: [], skipped: "cmake-format is not installed" };
  }
  const files: CorpusFile[] = [];
  for (const [name, directory] of trees) {
    if (!directory.includes("/projects/") || TOO_SLOW_FOR_CMAKE_FORMAT.includes(name)) continue;
    files.push(...(await filesIn(directory)).filter(({ source }) => !source.template));
  }
  const theirs = await cmakeFormat(files, scratch);
  const compared = files.flatMap(({ source, signatures }, at) => {
    const their = theirs[at];
    const our = format(source, DEFAULT_FORMAT_OPTIONS, signatures);
    return their === undefined ? [] : [{ original: source.text, our, their }];
  });

  const figures = [
    `${compared.length} files; cmake-format failed on ${files.length - compared.length} more`,
  ];
  const failures: string[] = [];
  for (const { name, space, isTarget } of MEASURES) {
    const normalize = (line: string): string =>
      line
        .trim()
        .replace(CALL_START, (_, id: string, gap: string) => `${id.toLowerCase()}${space(gap)}(`);
    const linesOf = (text: string): string[] => text.split("\n").map(normalize).filter(Boolean);
    let [lines, ours, cmakeFormats] = [0, 0, 0];
    for (const { original, our, their } of compared) {
      const before = linesOf(original);
      lines += before.length;
      ours += alteredLines(before, linesOf(our));
      cmakeFormats += alteredLines(before, linesOf(their));
    }
    const figure = `${name}: we alter ${share(ours, lines)}, cmake-format ${share(cmakeFormats, lines)}`;
    figures.push(figure);
    if (isTarget && 2 * ours > cmakeFormats) failures.push(figure);
  }
  const lines = compared.reduce((sum, { original }) => sum + nonBlankLines(original), 0);
  const [ours, cmakeFormats] = (["our", "their"] as const).map((side) =>
    compared.reduce((sum, file) => sum + changedLines(file.original, file[side]), 0),
  );
  figures.push(
    `in a plain diff: we alter ${share(ours, lines)}, cmake-format ${share(cmakeFormats, lines)}`,
  );
  return { figures, failures };
};
export default check;

function alteredLines(before: string[], after: string[]): number {
  const removed = diffArrays(before, after).filter((change) => change.removed);
  return removed.reduce((sum, change) => sum + change.count, 0);
}

/** With its default settings: the copies are out of reach of the projects' own. */
async function cmakeFormat(files: CorpusFile[], scratch: string): Promise<(string | undefined)[]> {
  const results: (string | undefined)[] = [];
  let next = 0;
  async function work(): Promise<void> {
    for (let at = next++; at < files.length; at = next++) {
      const copy = join(scratch, `${at}.cmake`);
      writeFileSync(copy, files[at].source.text);
      results[at] = await promisify(execFile)("cmake-format", ["-i", copy]).then(
        () => readFileSync(copy, "utf8"),
        () => undefined,
      );
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}
