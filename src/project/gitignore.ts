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
  file: string,
): IgnoreRules | undefined {
  const text = orUndefined(() => readText(file));
  if (text === undefined) return outer;
  return { prefix: childPath(directory, ""), patterns: gitPatterns().add(text), outer };
}

/**
 * As in git, the nearest file that has a say decides. A directory's `path` ends in `/`. The
 * directories above `path` are taken not to be ignored.
 */
export function isIgnored(rules: IgnoreRules | undefined, path: string): boolean {
  for (let level = rules; level; level = level.outer) {
    const name = path.slice(level.prefix.length);
    let verdict = level.patterns.test(name);
    if (verdict.ignored) verdict = withParentsIncluded(level.patterns, name).test(name);
    if (verdict.ignored || verdict.unignored) return verdict.ignored;
  }
  return false;
}

/** An empty set of patterns in the syntax of `.gitignore`. */
export function gitPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** `ignore` ignores all below a directory that matches, though a nearer file may take that back. */
function withParentsIncluded(patterns: Ignore, name: string): Ignore {
  const parents = name.replace(/\/$/, "").split("/").slice(0, -1);
  if (parents.length === 0 || !patterns.ignores(`${parents.join("/")}/`)) return patterns;
  return gitPatterns()
    .add(patterns)
    .add(parents.map((_, depth) => `!/${"*/".repeat(depth + 1)}`));
}
