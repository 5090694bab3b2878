import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "./command.js";

/** A git clone of the repository `OWNER/NAME`, in a folder named `OWNER+NAME`. */
export interface Clone {
  readonly repo: string;
  readonly path: string;
}

export function cloneOf(folder: string, repo: string): Clone {
  const path = join(folder, repo.replace("/", "+"));
  if (!existsSync(join(path, ".git")))
    throw new InputError(`There is no git clone of ${repo} in ${path}.`);
  return { repo, path: realpathSync(path) };
}

/** The clones of the named repositories, or all in the folder if none is named. */
export function clonesIn(folder: string, repos: readonly string[] = []): Clone[] {
  const names =
    repos.length > 0
      ? repos
      : readdirSync(folder)
          .filter((name) => existsSync(join(folder, name, ".git")))
          .map((name) => name.replace("+", "/"));
  if (names.length === 0) throw new InputError(`There is no git clone in ${folder}.`);
  return [...new Set(names)].sort().map((repo) => cloneOf(folder, repo));
}

export function headOf(clone: Clone): string {
  return git(clone, ["rev-parse", "HEAD"]).trim();
}

export function git(clone: Clone, args: readonly string[]): string {
  return gitBytes(clone, args).toString();
}

export function gitBytes({ repo, path }: Clone, args: readonly string[], input = ""): Buffer {
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["-c", "core.quotePath=false", ...args],
    { cwd: path, input, maxBuffer: Infinity },
  );
  if (error) throw error;
  if (status !== 0) throw new InputError(`${repo}: git ${args[0]}: ${stderr.toString().trim()}`);
  return stdout;
}
