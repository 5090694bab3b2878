// Each folder of `test/cases/cmake-4.4` uses something new in that release, and real CMake accepts it.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { NEWEST_CMAKE } from "../../src/spec/version.js";
import { cmakelint } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const CASES = join(import.meta.dirname, "../cases");
const STYLE_RULES = ["missing-docstring", "line-too-long", "directory-wide-command"];

const TRUE_FINDINGS = [
  "cmake-4.4/block/CMakeLists.txt:7 constant-condition",
  "cmake-4.4/json/CMakeLists.txt:4 constant-condition",
  "cmake-4.4/policy/CMakeLists.txt:6 constant-condition",
];

const releases = readdirSync(CASES).filter((name) => /^cmake-\d/.test(name));

test("the newest release that the tables describe has cases", () => {
  assert.ok(releases.includes(`cmake-${NEWEST_CMAKE}`));
});

test("what is new in a release draws no false finding", () => {
  const root = makeTree({});
  for (const name of releases) cpSync(join(CASES, name), join(root, name), { recursive: true });
  const { status, stdout, stderr } = cmakelint(root, [
    ...["lint", "--preset=strict", "--output-format=json"],
    ...STYLE_RULES.map((rule) => `--rule=${rule}=off`),
  ]);
  assert.ok(status < 2, stderr);
  const places = JSON.parse(stdout).findings.map(
    ({ file, line, rule }) => `${file}:${line} ${rule}`,
  );
  assert.equal(places, TRUE_FINDINGS);
});

test.run();
