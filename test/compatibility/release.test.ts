import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bundleLibrary, ROOT } from "../../tools/package/bundle.js";
import { binary, cmakelint, environment } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";
import {
  CONFIGURATIONS,
  copyOfProject,
  LAYOUTS,
  readCase,
  runProgram,
  SUPPRESSION_ARGUMENTS,
} from "./scenarios.js";

const recorded = (name) => JSON.parse(readCase(`recorded/${name}.json`));
const placeOf = ({ file, rule, line, column, endLine, endColumn }) =>
  `${file}:${line}:${column}-${endLine}:${endColumn} ${rule}`;

function findingsOf(root, args) {
  const { status, stdout, stderr } = cmakelint(root, [...args, "--output-format=json"]);
  assert.ok(status < 2, stderr);
  return JSON.parse(stdout).findings;
}

/** `actual` without the keys that `expected` lacks, since a later version may add some. */
function narrowed(actual, expected) {
  if (!actual || !expected || typeof actual !== "object" || typeof expected !== "object")
    return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => narrowed(item, expected[index]));
  return Object.fromEntries(
    Object.keys(expected).map((key) => [key, narrowed(actual[key], expected[key])]),
  );
}

test("a baseline of the release excuses each of its findings that is still reported", () => {
  const root = copyOfProject();
  writeFileSync(join(root, "baseline.json"), readCase("recorded/baseline.json"));
  const released = new Set(recorded("findings").map(placeOf));
  const left = findingsOf(root, ["--baseline=baseline.json"]).map(placeOf);
  assert.equal(
    left.filter((place) => released.has(place)),
    [],
  );
});

test("a rule keeps its name and the range that it marks", () => {
  // `format` marks the first line that differs, and a baseline excuses it wherever that is.
  const [released, present] = [recorded("findings"), findingsOf(copyOfProject(), [])].map((all) =>
    all.filter(({ rule }) => rule !== "format"),
  );
  const without = (findings, others) =>
    findings.filter((finding) => !others.map(placeOf).includes(placeOf(finding)));
  const gone = without(released, present);

  // A finding may go and another may come. Both in one place are a new name or a new range.
  const replaces = (finding, old) =>
    old.file === finding.file &&
    (old.rule === finding.rule || (old.line <= finding.endLine && finding.line <= old.endLine));
  const changed = without(present, released).flatMap((finding) => {
    const old = gone.find((old) => replaces(finding, old));
    return old ? `${placeOf(old)} is now ${placeOf(finding)}` : [];
  });
  assert.equal(changed, []);
  assert.ok(gone.length < released.length / 4, `gone:\n${gone.map(placeOf).join("\n")}`);
});

test("the recorded findings cover every rule of the release", () => {
  const rules = Object.keys(load(readCase("recorded/every-setting.yaml")).rules);
  assert.equal([...new Set(recorded("findings").map(({ rule }) => rule))].sort(), rules.sort());
});

test("every rule, kind, code and option of the release can still be configured", () => {
  const rules = Object.fromEntries(recorded("rule-names").map((name) => [name, "off"]));
  const names = makeTree({ ".cmakelintrc": JSON.stringify({ rules }) });
  assert.is(cmakelint(names, ["config"]).stderr, "");

  const text = readCase("recorded/every-setting.yaml");
  const { stdout, stderr } = cmakelint(makeTree({ ".cmakelintrc": text }), ["config"]);
  assert.is(stderr, "");
  assert.equal(narrowed(load(stdout), load(text)), load(text));
});

for (const [name, expected] of recorded("configurations")) {
  test(`the configuration "${name}" means what it meant`, () => {
    const root = makeTree(CONFIGURATIONS[name].files);
    const { status, stdout, stderr } = cmakelint(root, ["config", "src/CMakeLists.txt"]);
    assert.is(status, 0, stderr);
    assert.equal(narrowed(load(stdout), expected), expected);
  });
}

test("suppression comments hide what they hid, and no more", () => {
  const root = makeTree({ "a.cmake": readCase("suppressed.cmake") });
  const findings = findingsOf(root, SUPPRESSION_ARGUMENTS).map(({ line, rule }) => [line, rule]);
  assert.equal(findings, recorded("suppressed"));
});

for (const [name, files] of Object.entries(LAYOUTS)) {
  test(`what the release formatted as "${name}" stays formatted`, () => {
    const text = readCase(`recorded/formatted-${name}.cmake`);
    const root = makeTree({ ...files, "a.cmake": text });
    assert.fixture(cmakelint(root, ["format", "a.cmake"]).stdout, text);
  });
}

test("a program that uses the library and the JSON report gets the same answers", () => {
  const directory = join(binary(), "../..");
  bundleLibrary(join(directory, "dist"));
  symlinkSync(join(ROOT, "node_modules"), join(directory, "node_modules"));
  const expected = recorded("program");
  assert.equal(narrowed(JSON.parse(runProgram(directory, environment())), expected), expected);
});

test.run();
