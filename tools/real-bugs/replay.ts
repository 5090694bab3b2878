import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding, lint } from "../../src/index.js";
import { decode } from "../../src/parse/encoding.js";
import { Source } from "../../src/parse/source.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { type Clone, gitBytes } from "../labelled/clones.js";
import { InputError } from "../labelled/command.js";
import { isCounted } from "../labelled/counted.js";
import type { Row } from "../labelled/table.js";
import { exportTree } from "./export-tree.js";

export const BUG_COLUMNS = [
  "repo",
  "fix_commit",
  "path",
  "parent_line",
  "kind",
  "caught",
  "description",
] as const;
export type Bug = Row<(typeof BUG_COLUMNS)[number]>;

/** How many lines from the faulty command a finding may start. */
const REACH = 2;

export interface Replay {
  /** The faulty file, in the exported parent of the fix. */
  readonly file: string;
  /** The findings at the faulty command that the fix removes. One is enough to catch the bug. */
  readonly removed: readonly Finding[];
  /** The findings at the faulty command that outlast the fix. */
  readonly kept: readonly Finding[];
}

/** Lints the faulty file in its project. A fix changes that file alone, so one tree serves twice. */
export async function replay(bug: Bug, clone: Clone, linter: typeof lint): Promise<Replay> {
  const file = join(exportTree(clone, `${bug.fix_commit}^`), bug.path);
  if (!existsSync(file))
    throw new InputError(`${bug.repo}: the parent of ${bug.fix_commit} has no ${bug.path}.`);
  const findingsIn = async (text: string): Promise<Finding[]> =>
    (await linter(text, { filename: file, preset: "recommended" })).filter(isCounted);

  const source = new Source(file, decode(readFileSync(file)));
  const [first, last] = linesOfCommand(source, bug);
  const before = await findingsIn(source.text);
  const near = before.filter(({ line }) => line >= first - REACH && line <= last + REACH);
  if (near.length === 0) return { file, removed: [], kept: [] };

  const fixed = gitBytes(clone, ["cat-file", "blob", `${bug.fix_commit}:${bug.path}`]);
  const after = await findingsIn(decode(fixed));
  const removed = near.filter((finding) => countLike(finding, after) < countLike(finding, before));
  return { file, removed, kept: near.filter((finding) => !removed.includes(finding)) };
}

/** The first and last line of the faulty command; the labelled line if no command is there. */
function linesOfCommand(source: Source, bug: Bug): [number, number] {
  const line = Number(bug.parent_line);
  if (!Number.isInteger(line) || line < 1 || line > source.lineStarts.length)
    throw new InputError(`${source.path} has no line "${bug.parent_line}".`);
  let lines: [number, number] = [line, line];
  forEachCommand(source.tree.body, ({ start, end }) => {
    const [first, last] = [source.position(start).line, source.position(end - 1).line];
    if (first <= line && line <= last) lines = [first, last];
  });
  return lines;
}

/** A fix moves lines, so findings are compared by their words, without the line numbers in those. */
function countLike(finding: Finding, findings: readonly Finding[]): number {
  const wordsOf = ({ rule, message }: Finding): string =>
    `${rule} ${message.replace(/(\blines? |:)\d+/g, "$1")}`;
  return findings.filter((other) => wordsOf(other) === wordsOf(finding)).length;
}
