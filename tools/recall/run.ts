// npm run recall -- [--seed N] [--trials N] [--misses] [KIND...]
import { basename, dirname } from "node:path";
import { parseArgs } from "node:util";
import { projectOf } from "../../src/project/project.js";
import { fetchTrees } from "../corpus/trees.js";
import { COMMAND_KINDS } from "./command-kinds.js";
import { CONDITION_KINDS } from "./condition-kinds.js";
import type { Kind } from "./plant.js";
import { drawTrials } from "./sample.js";
import { subjectOf } from "./subject.js";
import { isReported, type Trial } from "./trial.js";
import { VARIABLE_KINDS } from "./variable-kinds.js";

const GOAL = 0.7;
const KINDS = [...VARIABLE_KINDS, ...CONDITION_KINDS, ...COMMAND_KINDS].sort(
  (a, b) => b.realBugs - a.realBugs,
);

const { values, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    trials: { type: "string", default: "20" },
    misses: { type: "boolean", default: false },
  },
  allowPositionals: true,
});
const [seed, count] = [Number(values.seed), Number(values.trials)];
const unknown = positionals.find((name) => !KINDS.some((kind) => kind.name === name));
if (unknown || !Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  const names = KINDS.map(({ name }) => name).join(", ");
  console.error(`--seed and --trials take whole numbers. The kinds are: ${names}.`);
  process.exit(2);
}

const subjects = [...(await fetchTrees()).values()]
  .filter((directory) => basename(dirname(directory)) === "projects")
  .map((directory) => subjectOf(projectOf(directory)));
const total = { planted: 0, reported: 0, realBugs: 0, weighted: 0 };
console.log("| Kind | Real bugs | Planted | Reported | Recall |\n| --- | --: | --: | --: | --: |");
for (const kind of KINDS) {
  if (positionals.length === 0 || positionals.includes(kind.name)) measure(kind);
}
const recall = total.reported / total.planted;
console.log(row("**All**", total.realBugs, total.planted, total.reported));
console.log(
  `\nWeighted by the real bugs of each kind: ${percent(total.weighted / total.realBugs)}`,
);
process.exitCode = recall >= GOAL ? 0 : 1;

function measure(kind: Kind): void {
  const trials = drawTrials(kind, subjects, count, seed);
  const misses = trials.filter((trial) => !isReported(trial));
  const reported = trials.length - misses.length;
  total.planted += trials.length;
  total.reported += reported;
  total.realBugs += kind.realBugs;
  total.weighted += (kind.realBugs * reported) / Math.max(1, trials.length);
  console.log(row(kind.name, kind.realBugs, trials.length, reported));
  if (values.misses) for (const miss of misses) console.error(describe(miss));
}

function row(name: string, realBugs: number, planted: number, reported: number): string {
  return `| ${name} | ${realBugs} | ${planted} | ${reported} | ${percent(reported / planted)} |`;
}

function percent(share: number): string {
  return Number.isNaN(share) ? "-" : `${Math.round(share * 100)}%`;
}

function describe({ shape, site: { source, subject }, changes }: Trial): string {
  const { start, end, text } = changes.find(({ planted }) => planted)!;
  const path = source.path.slice(dirname(subject.project.root).length + 1);
  let same = 0;
  while (same < end - start && text[same] === source.text[start + same]) same++;
  const shown = text.slice(same === text.length ? 0 : Math.max(0, same - 50), same + 60);
  return `  missed (${shape}) ${path}:${source.position(start).line} ${shown.replace(/\s+/g, " ")}`;
}
