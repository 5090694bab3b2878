import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isCMakeName } from "../../src/project/classify.js";
import { ROOT } from "../package/bundle.js";
import { type Bench, cmakelint, describe, measure, type Program } from "./measure.js";

interface Case {
  readonly name: string;
  readonly program: Program;
  /** In starts of a bare Node. */
  readonly limit?: number;
  readonly megabytes?: number;
}

const PEERS = [
  ["cmake-format", "--check"],
  ["cmake-lint"],
  ["gersemi", "--check", "--no-cache"],
  ["cmakefmt", "--check"],
];

/** Real projects, as multiples of `node -e 0`. */
export function benchCorpus(bench: Bench): void {
  const all = copyCorpus(bench.scratch);
  const [spdlog, opencv] = ["spdlog", "opencv"].map((name) => join(all, "projects", name));
  compare(bench, [
    {
      name: "format --check, all",
      program: cmakelint(all, "format", "--check", "--no-cache"),
      limit: 17,
    },
    { name: "check, all", program: cmakelint(all, "--no-cache"), limit: 70, megabytes: 600 },
  ]);
  // Short runs vary more, and are cheap to repeat.
  compare({ ...bench, runs: bench.runs * 4 + 1 }, [
    {
      name: "one file of spdlog",
      program: cmakelint(spdlog, "--no-cache", "CMakeLists.txt"),
      limit: 3.5,
    },
    {
      name: "one file of opencv, second run",
      program: cmakelint(opencv, "CMakeLists.txt"),
      limit: 8,
    },
  ]);
  compare(bench, [
    {
      name: "one file of opencv, first run",
      program: cmakelint(opencv, "--no-cache", "CMakeLists.txt"),
    },
  ]);
}

/** On one small project, since cmake-format would take an hour over the whole corpus. */
export function benchPeers(bench: Bench): void {
  const cwd = join(copyCorpus(bench.scratch), "projects/libuv1");
  const files = readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter(
    (path) => isCMakeName(basename(path)) && !path.endsWith(".in"),
  );
  const installed = PEERS.filter(([name]) => !spawnSync(name, ["--version"]).error);
  compare(bench, [
    {
      name: "libuv: cmakelint format --check",
      program: cmakelint(cwd, "format", "--check", ...files),
    },
    { name: "libuv: cmakelint lint", program: cmakelint(cwd, "lint", "--no-cache", ...files) },
    ...installed.map((argv) => ({
      name: `libuv: ${argv[0]}`,
      program: { argv: [...argv, ...files], cwd },
    })),
  ]);
  for (const [name] of PEERS.filter((peer) => !installed.includes(peer)))
    bench.row(`libuv: ${name}`, "not installed");
}

function compare(bench: Bench, cases: readonly Case[]): void {
  const node = { argv: [process.execPath, "-e", "0"], cwd: bench.scratch };
  const [bare, ...results] = measure([node, ...cases.map(({ program }) => program)], bench);
  bench.row("node -e 0", describe(bare));
  cases.forEach(({ name, limit, megabytes }, at) => {
    const starts = results[at].time / bare.time;
    const figures = `${describe(results[at])} ${starts.toFixed(1).padStart(6)} starts`;
    if (limit === undefined) return bench.row(name, figures);
    bench.row(name, figures, {
      text: `${limit} starts${megabytes ? `, ${megabytes} MB` : ""}`,
      met: starts <= limit && (!megabytes || results[at].megabytes < megabytes),
    });
  });
}

function copyCorpus(scratch: string): string {
  const corpus = execFileSync("bash", [join(ROOT, "tools/corpus/get-corpus")], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  const copy = join(scratch, "corpus");
  const filter = (path: string): boolean => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats !== undefined && (stats.isDirectory() || isCMakeName(basename(path)));
  };
  cpSync(corpus, copy, { recursive: true, verbatimSymlinks: true, filter });
  return copy;
}
