// npm run corpus -- [--quick] [--clones FOLDER] [CHECK...]
import { readdirSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { endOnBrokenOutput } from "../../src/cli/output.js";
import type { Check, Outcome } from "./check.js";
import { fetchTrees, inScratch } from "./trees.js";

const QUICK = ["spdlog", "googletest", "libuv1"];
const CONFIGURABLE = [
  ...QUICK,
  ...["abseil", "catch2", "libjpeg-turbo", "mbedtls", "json-c", "libzip", "c-ares"],
  ...["curl", "libevent"],
];
const SHOWN_FAILURES = 30;

endOnBrokenOutput();
const here = import.meta.dirname;
const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false }, clones: { type: "string" } },
  allowPositionals: true,
});
const available = readdirSync(join(here, "checks")).map((file) => basename(file, ".ts"));
const unknown = positionals.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no check "${unknown}". The checks are: ${available.join(", ")}.`);
  process.exit(2);
}

const trees = await fetchTrees(values.quick ? QUICK : undefined);
const configurable = CONFIGURABLE.filter((name) => trees.has(name));
const folder = values.clones && realpathSync(values.clones);
const clones = new Map(folder ? readdirSync(folder).map((name) => [name, join(folder, name)]) : []);
const counts = { passed: 0, failed: 0, skipped: 0 };
for (const name of positionals.length > 0 ? positionals : available) {
  const { figures, failures, skipped } = await runCheck(name);
  const verdict = failures.length > 0 ? "failed" : skipped ? "skipped" : "passed";
  counts[verdict]++;
  console.log(`${name}: ${verdict}${skipped ? ` (${skipped})` : ""}`);
  for (const line of figures) console.log(`  ${line}`);
  for (const line of failures.slice(0, SHOWN_FAILURES)) console.log(`  FAIL ${line}`);
  if (failures.length > SHOWN_FAILURES) console.log(`  ${failures.length} failures in all`);
}
console.log(`Checks: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed > 0 ? 1 : 0;

async function runCheck(name: string): Promise<Outcome> {
  try {
    const { default: check } = (await import(`./checks/${name}.js`)) as { default: Check };
    return await inScratch((scratch) =>
      check({ trees, configurable, clones, quick: values.quick, scratch }),
    );
  } catch (error) {
    return { figures: [], failures: [String((error as Error).stack ?? error)] };
  }
}
