import { dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import { filesChangedSince, stagedFiles } from "../project/changes.js";
import type { Directories } from "../project/directories.js";
import type { Discovery } from "../project/discover.js";
import { GitError } from "../project/git.js";
import { displayPath } from "../project/paths.js";
import { UsageError } from "./exit.js";

/** Keeps what has changed since `ref`, or without one what is staged. Throws `UsageError`. */
export function changedOnly(
  all: Discovery,
  directories: Directories,
  ref: string | undefined,
): Discovery {
  const flag = ref === undefined ? "--staged" : "--changed-since";
  const changesIn = memoIn(new Map(), (top: string) => {
    try {
      return ref === undefined ? stagedFiles(top) : filesChangedSince(top, ref);
    } catch (error) {
      throw error instanceof GitError ? new UsageError(`${flag}: ${error.message}`) : error;
    }
  });

  function hasChanged(path: string): boolean {
    const { checkout } = directories.get(dirname(path));
    if (checkout === undefined)
      throw new UsageError(`${flag}: ${displayPath(path)} is not in a git repository`);
    return changesIn(checkout).has(path);
  }

  const projects = [...all.projects]
    .map(([root, files]) => [root, files.filter(hasChanged)] as const)
    .filter(([, files]) => files.length > 0);
  const skipped = [...all.skipped].filter(
    ([path, reason]) => (reason === "vendored" || reason === "generated") && hasChanged(path),
  );
  const none = `no CMake file ${ref === undefined ? "is staged" : `has changed since ${ref}`}`;
  const isNone = projects.length + skipped.length === 0 && all.projects.size > 0;
  return {
    ...all,
    projects: new Map(projects),
    skipped: all.projects.size > 0 ? new Map(skipped) : all.skipped,
    notices: isNone ? [...all.notices, `nothing to check: ${none}`] : all.notices,
  };
}
