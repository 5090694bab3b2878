import { dirname } from "node:path";
import { orUndefined } from "./file-error.js";
import { nodeHost } from "./host.js";
import { absolutePath, childPath } from "./paths.js";
import { readText } from "./read.js";

/** git is not installed, or it refused. The message says which, in one line. */
export class GitError extends Error {}

/** A hook inherits these, and they would point git at the hook's repository. */
const REPOSITORY_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;

/**
 * The output of a git command in the repository whose top is `top`. Throws `GitError`.
 *
 * A repository's configuration can name programs, and none of them may run. Monitors, hooks and
 * the transports of a partial clone are turned off here. Filters cannot be, so a command that
 * compares working files, such as `diff`, is run only when the user asks what has changed.
 */
export function git(top: string, args: readonly string[]): string {
  // Importing node:child_process would add its start-up time to every run.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const settings = ["-c", "core.fsmonitor=", "-c", "core.hooksPath=/dev/null"];
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["-C", top, "--work-tree=.", "--no-pager", ...settings, ...args],
    // Windows looks for a program in the working directory first.
    { cwd: dirname(process.execPath), env: environment(top), maxBuffer: Infinity, input: "" },
  );
  if (status === 0) return stdout.toString();
  if ((error as NodeJS.ErrnoException)?.code === "ENOENT")
    throw new GitError("git is not installed");
  const [reason] = (error?.message ?? stderr.toString()).split("\n");
  throw new GitError(`git failed: ${reason.replace(/^fatal: /, "")}`);
}

/** The records of a command that was given `-z`. */
export function gitRecords(top: string, args: readonly string[]): string[] {
  return git(top, args).split("\0").slice(0, -1);
}

/** A file of git's own, such as `info/exclude`. Linked worktrees share those of the main one. */
export function sharedGitFile(top: string, name: string): string {
  const directory = gitDirectory(top);
  const common = orUndefined(() => readText(childPath(directory, "commondir")));
  return absolutePath(directory, common?.trim() ?? ".", name);
}

/** In a submodule or a linked worktree, `.git` is a file that names the directory. */
function gitDirectory(top: string): string {
  const pointer = orUndefined(() => readText(childPath(top, ".git")));
  return absolutePath(top, /^gitdir: (.+)/.exec(pointer ?? "")?.[1] ?? ".git");
}

function environment(top: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !REPOSITORY_VARIABLES.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    GIT_INDEX_FILE: indexOfHook(top),
    // A `.git` that is not valid must not make git answer for a repository above it.
    GIT_CEILING_DIRECTORIES: dirname(top),
    GIT_ALLOW_PROTOCOL: "",
    GIT_NO_LAZY_FETCH: "1",
    GIT_OPTIONAL_LOCKS: "0",
  };
}

/** During `git commit --all` or `git commit FILE`, what is staged is in a temporary index. */
function indexOfHook(top: string): string | undefined {
  const { GIT_INDEX_FILE } = process.env;
  if (!GIT_INDEX_FILE) return undefined;
  const index = nodeHost.realPath(absolutePath(GIT_INDEX_FILE));
  return dirname(index) === nodeHost.realPath(gitDirectory(top)) ? index : undefined;
}
