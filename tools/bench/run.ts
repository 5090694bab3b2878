// npm run bench -- [--runs N] [PART...]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundleCli } from "../package/bundle.js";
import { benchCorpus, benchPeers } from "./corpus.js";
import { benchHostile, benchScaling } from "./generated.js";
import type { Bench } from "./measure.js";

const PARTS: Readonly<Record<string, (bench: Bench) => void>> = {
  corpus: benchCorpus,
  peers: benchPeers,
  scaling: benchScaling,
  hostile: benchHostile,
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (!(runs >= 1) || positionals.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run bench -- [--runs N] [${Object.keys(PARTS).join("|")}]...`);
  process.exit(2);
}

const counts = { met: 0, missed: 0 };
const row: Bench["row"] = (name, figures, target) => {
  if (target) counts[target.met ? "met" : "missed"]++;
  const verdict = target ? `${target.met ? "within" : "MISSES"} ${target.text}` : "";
  console.log(`  ${name.padEnd(36)} ${figures.padEnd(42)} ${verdict}`.trimEnd());
};

bundleCli();
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${runs} or more runs`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const scratch = mkdtempSync(join(tmpdir(), "cmakelint-bench-"));
  console.log(name);
  try {
    PARTS[name]({ scratch, runs, row });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
console.log(`Targets: ${counts.met} met, ${counts.missed} missed`);
process.exitCode = counts.missed > 0 ? 1 : 0;
