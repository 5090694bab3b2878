import { appendFileSync, cpSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isCMakeName } from "../../../src/project/classify.js";
import type { JsonFinding } from "../../../src/report/json.js";
import type { Check } from "../check.js";
import { cmakelint } from "../programs.js";

const BUG = 'message(FATAL "planted")\n';

/** A baseline excuses every finding, before and after formatting, and no new one. */
const baseline: Check = ({ trees, scratch }) => {
  const figures: string[] = [];
  const failures: string[] = [];
  for (const name of ["spdlog", "hdf5", "curl", "opencv"].filter((tree) => trees.has(tree))) {
    const root = join(scratch, name);
    const filter = (path: string): boolean =>
      isCMakeName(basename(path)) ||
      statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
    cpSync(trees.get(name)!, root, { recursive: true, filter });

    const expectNew = (stage: string, expected: readonly string[]): void => {
      const report = cmakelint(["--baseline=known.json", "--output-format=json"], root);
      const { findings } = JSON.parse(report) as { findings: JsonFinding[] };
      const found = findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
      if (found.join() !== expected.join())
        failures.push(`${name}, ${stage}: [${found.join(", ")}]`);
    };

    cmakelint(["--write-baseline=known.json"], root);
    const known = JSON.parse(readFileSync(join(root, "known.json"), "utf8")).findings.length;
    figures.push(`${name}: ${known} findings in the baseline`);
    expectNew("unchanged", []);
    cmakelint(["format", "-i"], root);
    expectNew("formatted", []);

    const top = join(root, "CMakeLists.txt");
    const line = readFileSync(top, "latin1").split("\n").length;
    appendFileSync(top, BUG);
    expectNew("with one bug", [`CMakeLists.txt:${line} invalid-message-mode`]);
  }
  return { figures, failures };
};

export default baseline;
