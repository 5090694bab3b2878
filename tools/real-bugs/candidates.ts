import { basename } from "node:path";
import { isCMakeName } from "../../src/project/classify.js";
import { type Clone, git } from "../labelled/clones.js";

const SINCE = "2018-01-01T00:00:00Z";
const MAX_LINES = 8;
const FIX_WORDS =
  /\b(?:(?:bug|hot)?fix(?:e[sd]|ing|up)?|typos?|(?:in)?correct(?:ed|s|ly)?|wrong|missing|broken|oops)\b/i;

/** A commit that may fix a bug in CMake code. */
export interface Candidate {
  readonly clone: Clone;
  readonly commit: string;
  readonly subject: string;
  readonly path: string;
}

/**
 * The commits since 2018 whose subject mentions a fix, and that change one CMake file and nothing
 * else, adding and removing at most eight lines each. Of commits with one subject and one file, as
 * a fix and its backport are, only the newest is taken.
 */
export function candidatesIn(clone: Clone): Candidate[] {
  const log = git(clone, [
    ...["log", "--no-merges", "--no-renames", "--full-history", "--full-diff", "--name-status"],
    ...[`--since=${SINCE}`, "--format=%x00%H %s", "HEAD", "--"],
    ...[":(icase)*CMakeLists.txt*", ":(icase)*.cmake*"],
  ]);
  const found = new Map<string, Candidate>();
  for (const entry of log.split("\0")) {
    const [, commit, subject, path] = /^(\w+) (.*)\n\nM\t(.*)\n$/.exec(entry) ?? [];
    if (!commit || !FIX_WORDS.test(subject) || !isCMakeName(basename(path))) continue;
    const key = `${path}\n${subject}`;
    if (!found.has(key) && isSmall(clone, commit)) found.set(key, { clone, commit, subject, path });
  }
  return [...found.values()];
}

function isSmall(clone: Clone, commit: string): boolean {
  const counts = git(clone, ["show", "--format=", "--numstat", commit]).split("\t", 2).map(Number);
  return counts.every((count) => count <= MAX_LINES) && counts.some((count) => count > 0);
}

/** The fix's hunks, each line of the parent with its number there. */
export function numberedDiff({ clone, commit }: Candidate, context: number): string {
  const lines = git(clone, ["show", "--format=", `--unified=${context}`, commit]).split(/\r?\n/);
  let number = 0;
  return lines
    .slice(lines.findIndex((line) => line.startsWith("@@")))
    .filter((line) => /^[ +@-]/.test(line))
    .map((line) => {
      if (!line.startsWith("@")) return `${line.startsWith("+") ? "" : number++}\t${line}`;
      number = Number(/\d+/.exec(line)![0]);
      return "...";
    })
    .slice(1)
    .join("\n");
}
