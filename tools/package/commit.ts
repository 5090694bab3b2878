import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./bundle.js";

/** The last release: what later ones must stay compatible with. */
export const RELEASED = "effbbab";

const BUILDS = process.env.CMAKELINT_BUILDS ?? join(homedir(), ".cache", "cmakelint-builds");

/** Builds a commit of this repository with its own dependencies, once, and gives the file to run. */
export function buildCommit(revision: string): string {
  const commit = output("git", ["rev-parse", "--verify", `${revision}^{commit}`], ROOT).trim();
  const directory = join(BUILDS, commit);
  if (!existsSync(directory)) {
    mkdirSync(BUILDS, { recursive: true });
    const work = mkdtempSync(`${directory}-`);
    try {
      output("git", ["archive", `--output=${join(work, "tree.tar")}`, commit], ROOT);
      output("tar", ["-xf", "tree.tar"], work);
      output("npm", ["ci", "--no-audit", "--no-fund", "--loglevel=error"], work);
      // Another run may have built the same commit meanwhile.
      if (!existsSync(directory)) renameSync(work, directory);
    } finally {
      rmSync(work, { recursive: true, force: true });
    }
  }
  const { bin } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as {
    bin: { cmakelint: string };
  };
  return join(directory, bin.cmakelint);
}

function output(program: string, args: readonly string[], cwd: string): string {
  return execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}
