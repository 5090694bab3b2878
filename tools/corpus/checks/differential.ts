// Runs generated code in our interpreter and in real CMake. CMAKE4 and CMAKE3 name the programs,
// where they are not `cmake4`, `cmake3` or `cmake` on the PATH. SEED picks other cases.
import { mkdtempSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { NEWEST_CMAKE } from "../../../src/spec/version.js";
import type { Check } from "../check.js";
import { callSuite, fileSuite, FORMS } from "../differential/calls.js";
import { compare, type Suite } from "../differential/compare.js";
import { conditionSuite } from "../differential/conditions.js";
import { Dice } from "../differential/dice.js";
import { formSuite } from "../differential/forms.js";
import { programSuite } from "../differential/programs.js";
import { run } from "../programs.js";

const check: Check = ({ quick, scratch }) => {
  const dice = new Dice(Number(process.env.SEED ?? 1));
  const size = (count: number): number => (quick ? count / 20 : count);
  const current = findCMake(
    [process.env.CMAKE4 ?? "cmake4", "cmake"],
    new RegExp(`^${NEWEST_CMAKE}\\.`),
  );
  const old = findCMake([process.env.CMAKE3 ?? "cmake3", "cmake"], /^3\.(?:2[5-9]|3\d)\./);
  const suites: [name: string, cmake: CMake | undefined, suite: Suite][] = [
    ["conditions", current, conditionSuite(size(20_000), dice, false)],
    ["conditions under CMP0054 OLD", old, conditionSuite(size(5000), dice, true)],
    ...Object.entries(FORMS).map(([family, forms]): (typeof suites)[number] => [
      `${family} calls`,
      current,
      callSuite(forms, size(1500), dice),
    ]),
    ["file calls", current, fileSuite(size(1000), dice)],
    ["programs", current, programSuite(size(2000), dice)],
    ["forms of the language's commands", current, formSuite()],
  ];

  const figures: string[] = [];
  const failures: string[] = [];
  for (const [name, cmake, suite] of suites) {
    if (!cmake) continue;
    const directory = realpathSync(mkdtempSync(join(scratch, "suite-")));
    const { errors, disagreements } = compare(suite, cmake.program, directory);
    figures.push(
      `${suite.cases.length} ${name} (${errors} end in an error): ` +
        `${disagreements.length} differ from CMake ${cmake.version}`,
    );
    failures.push(...disagreements);
  }
  const missing = !current ? NEWEST_CMAKE : !old ? "3.25" : undefined;
  return { figures, failures, skipped: missing && `CMake ${missing} is not installed` };
};

export default check;

interface CMake {
  readonly program: string;
  readonly version: string;
}

function findCMake(programs: readonly string[], wanted: RegExp): CMake | undefined {
  return programs
    .map((program) => ({
      program,
      version: /\d+\.\d+\.\d+/.exec(run(program, ["--version"], ".").stdout ?? "")?.[0] ?? "",
    }))
    .find(({ version }) => wanted.test(version));
}
