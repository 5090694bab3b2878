import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const OLD = `IF(A)
      add_definitions(   -Da="b c"   -Dx )
ELSE(A)
ENDIF(A)
# cmakelint-disable-next-line naming   
EXEC_PROGRAM(tool
     ARGS   "one
two")
`;

/** A project whose present findings are all in `known.json`. */
function adopted(text = OLD, ...flags: string[]) {
  const root = makeTree({ "sub/x.cmake": text });
  assert.is(cmakelint(root, [...flags, "--write-baseline", "known.json"]).status, 0);
  /** The new findings, as `LINE RULE`, once the file holds `changed`. */
  function gate(changed: string): string[] {
    writeFileSync(join(root, "sub/x.cmake"), changed);
    const { status, stdout } = cmakelint(root, [
      ...flags,
      "--baseline=known.json",
      "--output-format=json",
    ]);
    const { findings } = JSON.parse(stdout);
    assert.is(status, findings.length > 0 ? 1 : 0);
    return findings.map(({ line, rule }) => `${line} ${rule}`);
  }
  return { root, gate, baseline: read(root, "known.json") };
}

test("known findings pass from any working directory, and are counted", () => {
  const { root, baseline } = adopted();
  const { length } = JSON.parse(baseline).findings;
  assert.ok(length >= 5);
  const { status, stdout } = cmakelint(join(root, "sub"), [
    "--baseline",
    "../known.json",
    "x.cmake",
  ]);
  assert.equal(
    [status, stdout],
    [0, `Checked 1 file: nothing to report (${length} in the baseline).\n`],
  );
});

test("moved lines, a BOM and CRLF give the same baseline, byte for byte", () => {
  const moved = `\ufeff# Heading\nmessage(hello)\n\n${OLD}`.replaceAll("\n", "\r\n");
  assert.is(adopted(moved).baseline, adopted().baseline);
});

test("reformatting brings nothing back", () => {
  const { root, gate } = adopted();
  assert.equal(gate(cmakelint(root, ["format", "--line-width=20"]).stdout), []);
});

test("a long line stays known when its indentation changes", () => {
  const body = `message("${"word ".repeat(20)}")\n# ${"word ".repeat(20)}end\n`;
  const { root, gate, baseline } = adopted(`if(A)\n${body}endif()\n`, "--rule=line-too-long=error");
  assert.is(baseline.match(/line-too-long/g)?.length, 2);
  assert.equal(gate(cmakelint(root, ["format"]).stdout), []);
});

test("an edit elsewhere in the command, or to the block around it, keeps a finding known", () => {
  const changed = OLD.replace("-Dx", "-Dy -Dz").replace("EXEC", "if(B)\nEXEC").concat("endif()\n");
  assert.equal(adopted().gate(changed), []);
});

test("a new finding fails alone, even when it repeats a known one further down", () => {
  const { gate } = adopted();
  assert.equal(gate(`add_definitions(-Da="b c")\n${OLD}`), ["1 legacy-unquoted-argument"]);
  assert.equal(gate(OLD.replace('"b c"', '"other text"')), ["2 legacy-unquoted-argument"]);
});

test("the stored form does not change, since projects commit it", () => {
  assert.is(
    adopted('add_definitions(-Da="b c")\n').baseline,
    `{
  "version": 1,
  "findings": [
    { "file": "sub/x.cmake", "rule": "legacy-unquoted-argument", "code": "add_definitions(-Da=\\"b c\\")", "key": "f9b13170f6", "context": "c08abc32a4" }
  ]
}
`,
  );
});

test("a baseline that cannot be used stops the run before any fix", () => {
  for (const [text, message] of [
    [undefined, "cannot read this baseline: there is no such file"],
    ["{", "this is not a baseline"],
    [
      '{ "version": 1, "findings": [{ "file": "x", "rule": "y" }] }',
      "line 1: this entry has no `key`",
    ],
    ['{ "version": 2 }', "this baseline has version 2"],
    ["{\n<<<<<<< HEAD\n", "this baseline has a merge conflict"],
  ]) {
    const root = makeTree({ "x.cmake": OLD, ...(text && { "known.json": text }) });
    const { status, stderr } = cmakelint(root, ["--fix", "--baseline", "known.json"]);
    assert.equal([status, read(root, "x.cmake")], [2, OLD]);
    assert.match(stderr, `cmakelint: known.json: ${message}`);
  }
});

test("--write-baseline never overwrites a CMake file", () => {
  const root = makeTree({ "CMakeLists.txt": OLD });
  assert.is(cmakelint(root, ["--write-baseline", "CMakeLists.txt"]).status, 2);
  assert.is(read(root, "CMakeLists.txt"), OLD);
});

test("a damaged entry is named by its line and its fault", () => {
  const good = '{ "file": "a", "rule": "r", "code": "f(\\"},\\")", "key": "k", "context": "c" }';
  for (const [entry, fault] of [
    ['{ "file": "a", "key": "k", "context": "c" }', "has no `rule`"],
    ['{ "file": 1 }', "has a `file` that is not a string"],
    ["null", "is not an object"],
  ]) {
    const text = `{\n"version": 1,\n"findings": [\n${good},\n\n${entry}\n]}`;
    const { status, stderr } = cmakelint(makeTree({ "b.json": text }), ["--baseline=b.json"]);
    assert.is(status, 2);
    assert.match(stderr, `b.json: line 6: this entry ${fault}`);
  }
});

test("the baseline key holds from any directory, for the files of its configuration", () => {
  const text = 'message(STATUS "a"b)\n';
  const root = makeTree({
    ".cmakelintrc": "baseline: ci/known.json\n",
    "sub/a.cmake": text,
    "other/.cmakelintrc": "extends: recommended\n",
    "other/b.cmake": text,
  });
  const files = (cwd: string, ...args: string[]) =>
    cmakelint(join(root, cwd), ["lint", "--output-format=compact", ...args]).stdout.match(
      /^[^:\n]+/gm,
    );
  const missing = cmakelint(root, ["--fix"]);
  assert.equal([missing.status, read(root, "sub/a.cmake")], [2, text]);
  assert.match(missing.stderr, "ci/known.json: cannot read this baseline");

  cmakelint(root, ["lint", "--write-baseline=ci/known.json"]);
  assert.equal(files("."), ["other/b.cmake"]);
  assert.equal(files("sub"), null);
  assert.equal(files("sub", "--no-baseline"), ["a.cmake"]);
  assert.equal(files(".", "--baseline=ci/known.json"), null);
});

test.run();
