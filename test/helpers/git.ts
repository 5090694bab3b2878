import { execFileSync } from "node:child_process";
import { type Files, makeTree } from "./tree.js";

const SETTINGS = [
  "user.name=test",
  "user.email=test@example.invalid",
  "commit.gpgSign=false",
  "protocol.file.allow=always",
].flatMap((setting) => ["-c", setting]);

/** Runs real git, and gives its output. */
export function git(cwd: string, ...args: string[]): string {
  const env = { PATH: process.env.PATH, HOME: cwd, GIT_CONFIG_NOSYSTEM: "1" };
  return execFileSync("git", [...SETTINGS, ...args], { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** A repository on the branch `main`, in which all that git does not ignore is committed. */
export function makeRepository(files: Files): string {
  const root = makeTree(files);
  git(root, "init", "--initial-branch=main");
  commitAll(root);
  return root;
}

export function commitAll(root: string): void {
  git(root, "add", "--all");
  git(root, "commit", "--allow-empty", "--message=change");
}
