import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { basename, dirname, join, relative, resolve } from "node:path";
import { isDeepStrictEqual, promisify } from "node:util";
import { Directories } from "../../../src/project/directories.js";
import { discover } from "../../../src/project/discover.js";
import { stageCli } from "../../package/bundle.js";
import type { Check } from "../check.js";

interface Located {
  readonly file: string;
}

const PROJECTS = ["spdlog", "googletest", "libuv1", "catch2", "curl", "mbedtls"];

/** A file that is named alone, from its own directory, gets the findings of a run over its project. */
const check: Check = async ({ trees, quick, scratch }) => {
  const command = stageCli(scratch);
  const figures: string[] = [];
  const failures: string[] = [];
  for (const name of quick ? PROJECTS.slice(0, 1) : PROJECTS) {
    const root = trees.get(name)!;
    const whole = await findings(command, root, ".");
    const files = [...(await discover([root], new Directories())).projects.values()].flat();
    const pending = files.values();
    const compareRest = async (): Promise<void> => {
      for (const path of pending) {
        const alone = await findings(command, dirname(path), basename(path));
        if (
          !isDeepStrictEqual(
            alone,
            whole.filter(({ file }) => file === path),
          )
        )
          failures.push(
            `${join(name, relative(root, path))} has other findings when it is named alone`,
          );
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, compareRest));
    figures.push(`${name}: ${files.length} files, ${whole.length} findings`);
  }
  return { figures, failures };
};
export default check;

/** Those of the `strict` preset, with absolute paths. */
async function findings(command: string, cwd: string, path: string): Promise<Located[]> {
  const args = [
    command,
    "--no-cache",
    "--preset=strict",
    "--output-format=json",
    "--fail-on=never",
    path,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd,
    maxBuffer: Infinity,
  });
  const absolute = (key: string, value: string): string =>
    key === "file" ? resolve(cwd, value) : value;
  return (JSON.parse(stdout, absolute) as { findings: Located[] }).findings;
}
