import { git, GitError, gitRecords } from "./git.js";
import { nodeHost } from "./host.js";
import { childPath } from "./paths.js";

const DIFF = ["diff", "-z", "--name-only", "--no-renames", "--ignore-submodules", "--no-ext-diff"];

/** The real paths of the files that are staged in the repository `top`. Throws `GitError`. */
export function stagedFiles(top: string): Set<string> {
  return realPaths(top, gitRecords(top, [...DIFF, "--cached"]));
}

/**
 * The real paths of the files that are new or have changed since the working tree branched off
 * `ref`, whether or not that is committed. Throws `GitError`.
 */
export function filesChangedSince(top: string, ref: string): Set<string> {
  const commit = commitOf(top, ref);
  // A shallow clone may lack the common ancestor. Comparing with `ref` itself takes more files.
  const base = answerOf(top, ["merge-base", commit, "HEAD"]) ?? commit;
  return realPaths(top, [
    ...gitRecords(top, [...DIFF, base, "--"]),
    ...gitRecords(top, ["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
}

function commitOf(top: string, ref: string): string {
  const commit = answerOf(top, ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]);
  if (commit !== undefined) return commit;
  // This throws the reason, if the fault is not with `ref`.
  const isShallow = git(top, ["rev-parse", "--is-shallow-repository"]).trim() === "true";
  const advice = isShallow ? ": this clone is shallow, so fetch it first" : "";
  throw new GitError(`git knows no commit "${ref}"${advice}`);
}

function answerOf(top: string, args: readonly string[]): string | undefined {
  try {
    return git(top, args).trim();
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

function realPaths(top: string, names: readonly string[]): Set<string> {
  return new Set(names.map((name) => nodeHost.realPath(childPath(top, name))));
}
