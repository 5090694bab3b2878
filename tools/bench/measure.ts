import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../package/bundle.js";

export interface Bench {
  /** An empty directory. */
  readonly scratch: string;
  readonly runs: number;
  /** Prints one line of results, and counts it if it has a target. */
  row(
    name: string,
    figures: string,
    target?: { readonly text: string; readonly met: boolean },
  ): void;
}

export interface Program {
  readonly argv: readonly string[];
  readonly cwd: string;
}

export interface Measurement {
  /** The median, in milliseconds. */
  readonly time: number;
  /** Peak resident memory; `NaN`, which meets no target, without GNU time. */
  readonly megabytes: number;
}

const GNU_TIME = "/usr/bin/time";

export function cmakelint(cwd: string, ...args: string[]): Program {
  return { argv: [process.execPath, join(ROOT, "bin/cmakelint.cjs"), ...args], cwd };
}

/**
 * Runs the programs in turn, again and again, so that a busy moment slows them all alike. A first
 * round, which is not timed, reads the peak memory and warms the file system's cache.
 */
export function measure(programs: readonly Program[], { runs, scratch }: Bench): Measurement[] {
  const peaks = programs.map((program) => peakMemory(program, scratch));
  const rounds = Array.from({ length: runs }, () =>
    programs.map((program) => {
      const { time, status, stderr } = execute(program, scratch);
      if (status !== 0 && status !== 1) throw new Error(`${program.argv.join(" ")}: ${stderr}`);
      return time;
    }),
  );
  return peaks.map((megabytes, at) => ({
    time: median(rounds.map((round) => round[at])),
    megabytes,
  }));
}

export function execute(
  { argv: [command, ...args], cwd }: Program,
  scratch: string,
  timeout?: number,
): SpawnSyncReturns<string> & { readonly time: number } {
  // Nothing else is passed on: NODE_EXTRA_CA_CERTS, for one, triples Node's own start.
  const env = { PATH: process.env.PATH, HOME: scratch, XDG_CACHE_HOME: join(scratch, "cache") };
  const start = performance.now();
  const result = spawnSync(command, args, {
    cwd,
    env,
    timeout,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { ...result, time: performance.now() - start };
}

export function describe({ time, megabytes }: Measurement): string {
  return `${time.toFixed(0).padStart(6)} ms ${megabytes.toFixed(0).padStart(4)} MB`;
}

function peakMemory({ argv, cwd }: Program, scratch: string): number {
  const file = join(scratch, "peak");
  const wrapper = existsSync(GNU_TIME) ? [GNU_TIME, "-f", "%M", "-o", file] : [];
  execute({ argv: [...wrapper, ...argv], cwd }, scratch);
  return existsSync(file)
    ? Number(readFileSync(file, "utf8").trim().split("\n").at(-1)) / 1024
    : NaN;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
