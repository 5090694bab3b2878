import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stageCli } from "../../tools/package/bundle.js";
import { makeTree } from "./tree.js";

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
}

let installed: string | undefined;

/** The real binary, in a package of its own that is built from the sources on first use. */
export function binary(): string {
  return (installed ??= stageCli(makeTree({})));
}

/** Without the settings, the colours and the cache of whoever runs the tests. */
export function environment(env: RunOptions["env"] = {}): NodeJS.ProcessEnv {
  const home = join(binary(), "../../home");
  return { PATH: process.env.PATH, HOME: home, XDG_CACHE_HOME: join(home, "cache"), ...env };
}

/** Runs `cmakelint` in the directory `cwd`, which is usually one from `makeTree`. */
export function cmakelint(cwd: string, args: readonly string[] = [], options: RunOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [binary(), ...args], {
    cwd,
    input: options.input ?? "",
    env: environment(options.env),
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** As `cmakelint`, in a terminal that is 80 columns wide and has no colours. */
export function inTerminal(cwd: string, args: readonly string[] = []) {
  const hook = "Object.assign(process.stdout, { isTTY: true, columns: 80 });";
  const NODE_OPTIONS = `--require ${join(makeTree({ "tty.cjs": hook }), "tty.cjs")}`;
  return cmakelint(cwd, args, { env: { NODE_OPTIONS, NO_COLOR: "1" } });
}

export function read(directory: string, name: string): string {
  return readFileSync(join(directory, name), "utf8");
}
