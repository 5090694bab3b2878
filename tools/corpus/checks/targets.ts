import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { projectOf } from "../../../src/project/project.js";
import { createModel } from "../../../src/semantic/project-model.js";
import type { Corpus, Outcome } from "../check.js";
import { isInstalled, run } from "../programs.js";

const MIN_KNOWN = 0.9;

/** The parts of a target in CMake's File API that tell who created it. */
interface CodeModelTarget {
  readonly name: string;
  readonly backtrace?: number;
  readonly backtraceGraph: {
    readonly nodes: readonly { readonly file: number }[];
    readonly files: readonly string[];
  };
}

/** Each target that real CMake creates from a project's files is one that the model knows or allows for. */
export default function targets({ trees, configurable, scratch }: Corpus): Outcome {
  if (!isInstalled("cmake")) return { figures: [], failures: [], skipped: "no cmake" };
  const figures: string[] = [];
  const failures: string[] = [];
  const total = { real: 0, known: 0 };
  for (const name of configurable) {
    const source = join(realpathSync(scratch), name);
    cpSync(trees.get(name)!, source, { recursive: true, verbatimSymlinks: true });
    const table = createModel(projectOf(source), {}).builds[0].targets;
    const real = realTargets(source, join(scratch, "build"));
    const unnamed = real.filter((target) => table.named(target).length === 0);
    for (const target of unnamed)
      if (table.isComplete || !table.mayBeUnseen(target))
        failures.push(`${name}: the model rules out ${target}`);
    if (real.length === 0) failures.push(`${name}: CMake lists no target`);
    total.real += real.length;
    total.known += real.length - unnamed.length;
    const list = table.isComplete ? "complete" : "incomplete";
    figures.push(
      `${name}: ${real.length - unnamed.length} of ${real.length} known by name, list ${list}`,
    );
    rmSync(source, { recursive: true, force: true });
  }
  figures.unshift(
    `${total.known} of ${total.real} targets known by name: ${((100 * total.known) / total.real).toFixed(1)}%`,
  );
  if (total.known < MIN_KNOWN * total.real) failures.push(figures[0]);
  return { figures, failures };
}

function realTargets(source: string, build: string): string[] {
  const api = join(build, ".cmake/api/v1");
  mkdirSync(join(api, "query"), { recursive: true });
  writeFileSync(join(api, "query/codemodel-v2"), "");
  run("cmake", ["-S", source, "-B", build, "-DFETCHCONTENT_FULLY_DISCONNECTED=ON"], source);
  const replies = readdirSync(api).includes("reply") ? readdirSync(join(api, "reply")) : [];
  const all = replies
    .filter((file) => file.startsWith("target-"))
    .map((file) => JSON.parse(readFileSync(join(api, "reply", file), "utf8")) as CodeModelTarget);
  rmSync(build, { recursive: true, force: true });
  // A file of the project has a relative path.
  const isOwn = ({ backtrace, backtraceGraph: { nodes, files } }: CodeModelTarget): boolean =>
    backtrace !== undefined && !files[nodes[backtrace].file].startsWith("/");
  return all.filter(isOwn).map(({ name }) => name);
}
