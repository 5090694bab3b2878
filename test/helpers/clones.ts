import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/package/bundle.js";
import { makeTree } from "./tree.js";

/** Writes the files into a git repository, which is made if need be, and gives the new commit. */
export function commit(
  repository: string,
  subject: string,
  files: Readonly<Record<string, string>>,
  date = "2020-06-01T12:00:00Z",
): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(repository, name)), { recursive: true });
    writeFileSync(join(repository, name), text);
  }
  const env = { PATH: process.env.PATH, GIT_COMMITTER_DATE: date };
  const git = (...args: string[]): string =>
    execFileSync("git", args, { cwd: repository, env, encoding: "utf8", stdio: "pipe" });
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", subject);
  return git("rev-parse", "HEAD").trim();
}

/** Runs a script of `tools/` as `npm run` does, with a cache of its own. */
export function tool(script: string, args: readonly string[]) {
  return spawnSync(process.execPath, ["--import", "tsx", join("tools", script), ...args], {
    cwd: ROOT,
    env: { ...process.env, CMAKELINT_TREES: makeTree({}) },
    encoding: "utf8",
  });
}
