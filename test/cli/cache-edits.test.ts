import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { checkBatch, type Plan } from "../../src/cli/check-batch.js";
import { Failures } from "../../src/cli/failures.js";
import { createResolver } from "../../src/config/resolver.js";
import { projectOf } from "../../src/project/project.js";
import { pick, seeded } from "../../tools/random.js";
import { randomEdit, TOP } from "../helpers/random-edits.js";
import { makeTree } from "../helpers/tree.js";

const STEPS = 150;
const SELECTIONS = [
  ["CMakeLists.txt"],
  ["CMakeLists.txt"],
  ["flags.cmake", "lib/CMakeLists.txt"],
  ["CMakeLists.txt", "extra.cmake", "flags.cmake"],
];
const FIXES = ["none", "none", "none", "safe", "all"] as const;

// A process for each run would take minutes. Only a bundle keeps results, so this poses as one.
const test = suite("cache under edits");
const home = makeTree({});
const { XDG_CACHE_HOME } = process.env;
test.before(() => {
  Reflect.set(globalThis, "BUNDLE_ID", "test");
  process.env.XDG_CACHE_HOME = home;
});
test.after(() => {
  Reflect.deleteProperty(globalThis, "BUNDLE_ID");
  if (XDG_CACHE_HOME === undefined) delete process.env.XDG_CACHE_HOME;
  else process.env.XDG_CACHE_HOME = XDG_CACHE_HOME;
});

/** It changes whenever a run stores its result. */
function stampOfCache(): string {
  const results = join(home, "cmakelint/results");
  const names = existsSync(results) ? readdirSync(results) : [];
  return names
    .map((name) => statSync(join(results, name)))
    .map(({ ino, mtimeMs }) => `${ino} ${mtimeMs}`)
    .join();
}

test("after random edits, a run with the cache gives what one without it gives", async () => {
  const random = seeded("cache");
  // A small project is not cached.
  const bulk = `# ${"bulk ".repeat(21_000)}\n`;
  const root = makeTree({ "CMakeLists.txt": TOP, "lib/bulk.cmake": bulk });
  const config = await createResolver({ config: false }).resolve(join(root, "CMakeLists.txt"));
  const run = (paths: readonly string[], plan: Omit<Plan, "save">) => {
    const files = paths.map((path) => ({ path, config }));
    const saved: string[] = [];
    const save: Plan["save"] = (_original, text) => void saved.push(text);
    const failures = new Failures();
    const batch = { root, files, open: () => projectOf(root) };
    const checked = checkBatch(batch, { ...plan, save }, failures);
    assert.equal(failures.all, []);
    return { saved, report: JSON.stringify({ checked, saved }, null, 1) };
  };

  const reports = new Set<string>();
  let hits = 0;
  let [names] = SELECTIONS;
  let plan: Pick<Plan, "layout" | "fixes"> = { layout: true, fixes: "none" };
  for (let step = 0; step < STEPS; step++) {
    if (random(5) > 0) {
      const { name, text } = randomEdit(random);
      if (text === undefined) rmSync(join(root, name), { force: true });
      else writeFileSync(join(root, name), text);
    }
    // A stale result can only show in a run that repeats an earlier one.
    if (random(6) === 0) {
      names = pick(SELECTIONS, random);
      plan = { layout: random(4) > 0, fixes: pick(FIXES, random) };
    }
    const paths = names.map((name) => join(root, name)).filter((path) => existsSync(path));
    const before = stampOfCache();
    const { report, saved } = run(paths, { ...plan, cached: true });
    assert.fixture(report, run(paths, { ...plan, cached: false }).report, `step ${step}`);
    if (paths.length > 0 && saved.length === 0 && before !== "" && stampOfCache() === before)
      hits++;
    reports.add(report);
  }
  assert.ok(hits >= STEPS / 10, `the cache answered only ${hits} runs`);
  assert.ok(reports.size >= STEPS / 4, `there were only ${reports.size} different reports`);
});

test.run();
