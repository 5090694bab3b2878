import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

test("it takes -D in CMake's spellings, and reads the environment", () => {
  const tree = makeTree({ "a.cmake": 'message(STATUS "${A}|${B}|${C}|$ENV{E}")\nmessage(note)\n' });
  const args = ["eval", "-DA=x=y", "-D", "B=010", "a.cmake", "-DC:STRING=-f a;b"];
  const { status, stdout, stderr } = cmakelint(tree, args, { env: { E: "e" } });
  assert.equal([status, stdout, stderr], [0, "-- x=y|010|-f a;b|e\n", "note\n"]);
});

test("an error in the script gives status 1", () => {
  for (const input of ["message(FATAL_ERROR no)\n", "if(\n"])
    assert.is(cmakelint(makeTree({}), ["eval", "-"], { input }).status, 1);
});

test("a script writes no file and starts no process", () => {
  const tree = makeTree({});
  const input = "file(WRITE made x)\nexecute_process(COMMAND touch touched)\n";
  const { status, stderr } = cmakelint(tree, ["eval", "-"], { input });
  assert.equal([status, readdirSync(tree)], [2, []]);
  assert.match(stderr, /:2: .*execute_process/);
});

test("a missing script or a malformed definition gives status 2", () => {
  const tree = makeTree({ "a.cmake": "" });
  for (const args of [[], ["missing.cmake"], ["-DA", "a.cmake"]])
    assert.is(cmakelint(tree, ["eval", ...args]).status, 2);
});

test.run();
