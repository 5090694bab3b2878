import { cpSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { JsonFinding } from "../../../src/report/json.js";
import { DATA, readTable } from "../../labelled/table.js";
import type { Corpus, Outcome } from "../check.js";
import { cmakelint, isInstalled, run } from "../programs.js";

const MIN_OPTION_BUGS = 3;

/** Real CMake fails with each `reproduce` of the corpus, and the known bugs of options are found. */
export default function reproduce({ trees, scratch, quick }: Corpus): Outcome {
  if (!isInstalled("cmake")) return { figures: [], failures: [], skipped: "no cmake" };
  const bugs = readTable(join(DATA, "option-bugs.tsv"), ["project", "flags", "file", "line"]);
  const failures: string[] = [];
  const notes: string[] = [];
  const total = { tried: 0, failed: 0, bugs: 0 };
  for (const [name, tree] of trees) {
    const report = cmakelint(["lint", "--no-config", "--no-cache", "--output-format=json"], tree);
    const { findings } = JSON.parse(report) as { findings: JsonFinding[] };
    for (const bug of bugs.filter(({ project }) => project === name))
      if (findings.some(({ file, line }) => file === bug.file && line === Number(bug.line)))
        total.bugs++;
      else notes.push(`${name}: ${bug.file}:${bug.line} is not reported`);

    const settings = new Set(findings.flatMap((finding) => finding.reproduce?.join(" ") || []));
    if (settings.size === 0) continue;
    const source = join(realpathSync(scratch), name);
    cpSync(tree, source, { recursive: true, verbatimSymlinks: true });
    // A failure proves nothing where the project fails by default.
    if (!configures(source, [], scratch)) notes.push(`${name}: fails here with no options too`);
    for (const flags of settings) {
      total.tried++;
      if (configures(source, flags.split(" "), scratch))
        failures.push(`${name}: CMake succeeds with ${flags}`);
      else total.failed++;
    }
    rmSync(source, { recursive: true, force: true });
  }
  const found = `${total.bugs} of ${bugs.length} known bugs of options are reported`;
  if (!quick && total.bugs < MIN_OPTION_BUGS) failures.push(found);
  const figures = [`CMake fails with ${total.failed} of ${total.tried} settings`, found, ...notes];
  return { figures, failures };
}

function configures(source: string, flags: readonly string[], scratch: string): boolean {
  const build = join(scratch, "build");
  const args = ["-S", source, "-B", build, "-DFETCHCONTENT_FULLY_DISCONNECTED=ON", ...flags];
  const { status } = run("cmake", args, source);
  rmSync(build, { recursive: true, force: true });
  return status === 0;
}
