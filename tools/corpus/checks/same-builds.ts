import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import type { Corpus, Outcome } from "../check.js";
import { cmakelint, isInstalled, run } from "../programs.js";

const GENERATED = /^(?:flags\.make|link\.txt|cmake_install\.cmake)$/;
const CMAKE_CODE = /^CMakeLists\.txt$|\.cmake(?:\.in)?$/;

/** Real CMake must generate the same flags, link lines and install scripts after `--fix`. */
export default function sameBuilds({ trees, configurable, scratch }: Corpus): Outcome {
  if (!isInstalled("cmake")) return { figures: [], failures: [], skipped: "no cmake" };
  const figures: string[] = [];
  const failures: string[] = [];
  for (const name of configurable) {
    const source = join(scratch, name);
    const build = join(scratch, "build");
    cpSync(trees.get(name)!, source, { recursive: true, verbatimSymlinks: true });
    try {
      const before = generate(source, build);
      const code = contents(source, CMAKE_CODE);
      cmakelint(["--fix", "--no-config", "--no-cache", "--preset", "strict"], source);
      const rewritten = differing(code, contents(source, CMAKE_CODE)).length;
      const changed = differing(before, generate(source, build));
      figures.push(
        `${name}: ${rewritten} files rewritten, ${changed.length} of ${before.size} generated files differ`,
      );
      failures.push(...changed.map((path) => `${name}: ${path} differs`));
      if (rewritten === 0 || before.size === 0) failures.push(`${name}: nothing was compared`);
    } catch (error) {
      failures.push(`${name}: ${(error as Error).message}`);
    }
    rmSync(source, { recursive: true });
  }
  return { figures, failures };
}

/** From an empty directory each time, so that no cached result hides a change. */
function generate(source: string, build: string): Map<string, string> {
  rmSync(build, { recursive: true, force: true });
  const { status, stderr } = run(
    "cmake",
    ["-G", "Unix Makefiles", "-S", source, "-B", build],
    source,
  );
  if (status !== 0) throw new Error(`cmake failed: ${stderr}`);
  return contents(build, GENERATED);
}

function contents(root: string, names: RegExp): Map<string, string> {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths
      .filter((path) => names.test(basename(path)))
      .map((path) => [path.slice(root.length + 1), readFileSync(path, "latin1")]),
  );
}

function differing(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path));
}
