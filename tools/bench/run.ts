// npm run bench -- [--runs N] [--scale FACTOR] [PART|ROW]...
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { inScratch } from "../corpus/trees.js";
import { stageCli } from "../package/bundle.js";
import { buildCommit, RELEASED } from "../package/commit.js";
import { HARD_ROWS } from "./hard.js";
import { PEER_ROWS } from "./peers.js";
import { RELEASE_ROWS } from "./release.js";
import type { Rows } from "./row.js";
import { SCALING_ROWS } from "./scaling.js";

const PARTS: Readonly<Record<string, Rows>> = {
  release: RELEASE_ROWS,
  peers: PEER_ROWS,
  scaling: SCALING_ROWS,
  hard: HARD_ROWS,
  server: (await import("./server.js")).SERVER_ROWS,
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" }, scale: { type: "string", default: "1" } },
  allowPositionals: true,
});
const [runs, scale] = [Number(values.runs), Number(values.scale)];
const all = Object.entries(PARTS).flatMap(([part, rows]) =>
  Object.entries(rows).map(([name, row]) => ({ part, name, row })),
);
const rowsNamed = (word: string): typeof all =>
  all.filter(({ part, name }) => word === part || word === name);
if (!(runs >= 1 && scale > 0) || positionals.some((word) => rowsNamed(word).length === 0)) {
  console.error("Usage: npm run bench -- [--runs N] [--scale FACTOR] [PART|ROW]...");
  for (const [part, rows] of Object.entries(PARTS))
    console.error(`  ${part}: ${Object.keys(rows).join(" ")}`);
  process.exit(2);
}

const counts = { met: 0, missed: 0 };
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${runs} or more runs`,
);
await inScratch(async (stage) => {
  const bench = {
    current: stageCli(stage),
    released: () => buildCommit(RELEASED),
    runs,
    sized: (size: number) => Math.ceil(size * scale),
  };
  for (const { name, row } of positionals.length > 0 ? positionals.flatMap(rowsNamed) : all) {
    for (const { figures, limit } of await inScratch((scratch) => row({ ...bench, scratch }))) {
      if (limit) counts[limit.met ? "met" : "missed"]++;
      const verdict = limit ? `  ${limit.met ? "within" : "MISSES"} ${limit.text}` : "";
      console.log(`${name.padEnd(20)} ${figures}${verdict}`);
    }
  }
});
console.log(`Limits: ${counts.met} met, ${counts.missed} missed`);
process.exitCode = counts.missed > 0 ? 1 : 0;
