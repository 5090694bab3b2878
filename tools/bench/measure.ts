import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Program {
  readonly argv: readonly string[];
  readonly cwd: string;
  /** Called before each run, and not timed. */
  readonly prepare?: () => void;
}

export interface Measurement {
  /** The median, in milliseconds. */
  readonly time: number;
  /** Peak resident memory; `NaN`, which meets no limit, without GNU time. */
  readonly megabytes: number;
}

const GNU_TIME = "/usr/bin/time";

/**
 * Runs the programs in turn, again and again, so that a busy moment slows them all alike. A first
 * round, which is not timed, reads the peak memory and warms the file system's cache.
 */
export function measure(
  programs: readonly Program[],
  runs: number,
  scratch: string,
): Measurement[] {
  const peaks = programs.map((program) => peakMemory(program, scratch));
  const rounds = Array.from({ length: runs }, () =>
    programs.map((program) => timeOf(program, scratch)),
  );
  return peaks.map((megabytes, at) => ({
    time: median(rounds.map((round) => round[at])),
    megabytes,
  }));
}

/** The milliseconds of one run. Throws unless the program did its job. */
export function timeOf(program: Program, scratch: string): number {
  const { time, status, stderr } = execute(program, scratch);
  if (status !== 0 && status !== 1) throw new Error(`${program.argv.join(" ")}: ${stderr}`);
  return time;
}

export function execute(
  { argv: [command, ...args], cwd, prepare }: Program,
  scratch: string,
  timeout?: number,
): SpawnSyncReturns<string> & { readonly time: number } {
  // Nothing else is passed on: NODE_EXTRA_CA_CERTS, for one, triples Node's own start.
  const env = { PATH: process.env.PATH, HOME: scratch, XDG_CACHE_HOME: join(scratch, "cache") };
  prepare?.();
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

export function cmakelint(build: string, cwd: string, ...args: string[]): Program {
  return { argv: [process.execPath, build, ...args], cwd };
}

export function describe({ time, megabytes }: Measurement): string {
  return `${seconds(time)} ${megabytes.toFixed(0).padStart(4)} MB`;
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2).padStart(6)} s`;
}

function peakMemory(program: Program, scratch: string): number {
  const file = join(scratch, "peak");
  const wrapper = existsSync(GNU_TIME) ? [GNU_TIME, "-f", "%M", "-o", file] : [];
  timeOf({ ...program, argv: [...wrapper, ...program.argv] }, scratch);
  return existsSync(file)
    ? Number(readFileSync(file, "utf8").trim().split("\n").at(-1)) / 1024
    : NaN;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
