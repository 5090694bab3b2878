import ignore, { type Ignore } from "ignore";
import { orUndefined } from "./file-error.js";
import { childPath } from "./paths.js";
import { readText } from "./read.js";

/** The ignore files that hold in a directory, the nearest first. */
export interface IgnoreRules {
  /** The directory that the patterns start from, with its last `/`. */
  readonly prefix: string;
  readonly patterns: Ignore;
  readonly outer: IgnoreRules | undefined;
}

export function addIgnoreFile(
  outer: IgnoreRules | undefined,
  directory: string,
  name: string,
): IgnoreRules | undefined {
  const text = orUndefined(() => readText(childPath(directory, name)));
  if (text === undefined) return outer;
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  return { prefix: childPath(directory, ""), patterns, outer };
}

/** As in git, the nearest file that has a say decides. A directory's `path` ends in `/`. */
export function isIgnored(rules: IgnoreRules | undefined, path: string): boolean {
  for (let level = rules; level; level = level.outer) {
    const { ignored, unignored } = level.patterns.test(path.slice(level.prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
