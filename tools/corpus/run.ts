// npm run corpus -- [--quick] [CHECK...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { Check, Outcome } from "./check.js";

const QUICK = ["spdlog", "googletest", "libuv1"];
const CONFIGURABLE = [
  ...QUICK,
  ...["abseil", "catch2", "libjpeg-turbo", "mbedtls", "json-c", "libzip", "c-ares"],
  ...["curl", "libevent"],
];
const SHOWN_FAILURES = 30;

const here = import.meta.dirname;
const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
});
const available = readdirSync(join(here, "checks")).map((file) => basename(file, ".ts"));
const unknown = positionals.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no check "${unknown}". The checks are: ${available.join(", ")}.`);
  process.exit(2);
}

const trees = await inScratch(fetchTrees);
const configurable = CONFIGURABLE.filter((name) => trees.has(name));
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
      check({ trees, configurable, quick: values.quick, scratch }),
    );
  } catch (error) {
    return { figures: [], failures: [String((error as Error).stack ?? error)] };
  }
}

function fetchTrees(scratch: string): Map<string, string> {
  const rows = readFileSync(join(here, "corpus.txt"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(/\s+/, 2))
    .filter(([, name]) => !values.quick || QUICK.includes(name));
  // The list's name picks the cache folder, which the quick part shares with the whole.
  const list = join(scratch, "corpus.txt");
  writeFileSync(list, rows.map((row) => `${row.join(" ")}\n`).join(""));
  const root = execFileSync("bash", [join(here, "get-corpus"), list], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  const missing = rows.filter(([kind, name]) => !readdirSync(join(root, kind)).includes(name));
  if (missing.length > 0) throw new Error(`Not unpacked: ${missing.map((row) => row[1]).join()}`);
  return new Map(rows.map(([kind, name]) => [name, join(root, kind, name)]));
}

async function inScratch<T>(work: (directory: string) => T | Promise<T>): Promise<T> {
  const directory = mkdtempSync(join(tmpdir(), "cmakelint-corpus-"));
  try {
    return await work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
