import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));

export function run(
  program: string,
  args: readonly string[],
  cwd: string,
): SpawnSyncReturns<string> {
  return spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
}

export function isInstalled(program: string): boolean {
  return run(program, ["--version"], ".").error === undefined;
}

/** The command line, from its sources. Throws unless it did its job. */
export function cmakelint(args: readonly string[], cwd: string): string {
  const loader = import.meta.resolve("tsx");
  const { status, stdout, stderr } = run(
    process.execPath,
    ["--import", loader, MAIN, ...args],
    cwd,
  );
  if (status !== 0 && status !== 1) throw new Error(`cmakelint ${args[0]} in ${cwd}: ${stderr}`);
  return stdout;
}
