// `cases/quiet` has a project for each kind of false alarm, and `cases/missed` one for each pitfall.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lint } from "../../src/index.js";
import { makeTree } from "../helpers/tree.js";

const CASES = join(import.meta.dirname, "../cases");
const MARK = / # (?:finding|quiet: [\w-]+)$/gm;

/** The marked lines, and those that the recommended preset reports once the marks are off. */
async function linesOf(folder: string) {
  const files: Record<string, string> = { ".git/HEAD": "" };
  const marked: string[] = [];
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, file)).isFile()) continue;
    const text = readFileSync(join(folder, file), "utf8");
    files[file] = text.replace(MARK, "");
    for (const { index } of text.matchAll(MARK))
      marked.push(`${file}:${text.slice(0, index).split("\n").length}`);
  }
  const root = makeTree(files);
  const reported: string[] = [];
  for (const file of Object.keys(files).filter((name) => /(?:CMakeLists\.txt|\.cmake)$/.test(name)))
    for (const { line, rule } of await lint(files[file], { filename: join(root, file) }))
      reported.push(`${file}:${line} ${rule}`);
  return { marked, reported };
}

for (const name of readdirSync(join(CASES, "quiet")))
  test(`${name} is quiet`, async () => {
    const { marked, reported } = await linesOf(join(CASES, "quiet", name));
    assert.ok(marked.length > 0);
    assert.equal(reported, []);
  });

for (const name of readdirSync(join(CASES, "missed")))
  test(`${name} is reported`, async () => {
    const { marked, reported } = await linesOf(join(CASES, "missed", name));
    assert.equal(
      reported.map((finding) => finding.split(" ")[0]),
      marked,
    );
  });

test.run();
