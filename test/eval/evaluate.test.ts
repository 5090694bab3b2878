import { test } from "uvu";
import * as assert from "uvu/assert";
import { evaluated } from "../helpers/analysis.js";
import { cmakelint } from "../helpers/cli.js";

test("definitions are cache entries", () => {
  assert.is(
    evaluated('set(X 2 CACHE STRING "")\nmessage(STATUS ${X})', { X: "1" }).stdout,
    "-- 1\n",
  );
});

test("an error names its place and stops the script", () => {
  const { status, stdout, stderr } = evaluated(
    "message(STATUS a)\nfrobnicate()\nmessage(STATUS b)",
  );
  assert.equal([status, stdout], [1, "-- a\n"]);
  assert.match(stderr, "CMakeLists.txt:2 (frobnicate)");
});

test("a written file can be included, and stays in memory", () => {
  assert.is(
    evaluated('file(WRITE a.cmake "message(STATUS hi)")\ninclude(a.cmake)').stdout,
    "-- hi\n",
  );
});

for (const [script, reason] of [
  ["execute_process(COMMAND rm)", "needs a process"],
  ["add_library(a a.c)", "needs a build system"],
  ["include(FetchContent)", "comes with CMake"],
  ["while(TRUE)\nendwhile()", "still running"],
  ["string(REPEAT x 1000000 s)\nwhile(TRUE)\nstring(FIND ${s} y at)\nendwhile()", "3000000 steps"],
  ["string(REPEAT x 16000000 s)\nwhile(TRUE)\nstring(APPEND s 0123456789)\nendwhile()", "16 MB"],
  ["while(NOT s STREQUAL x)\nstring(APPEND s .)\nendwhile()", "running after"],
  ['while(NOT "${s}" STREQUAL x)\nstring(APPEND s .)\nendwhile()', "is still running"],
  ["set(s x)\nforeach(i RANGE 60)\nset(s ${s}${s})\nendforeach()", "longer than"],
]) {
  test(`a script is stopped with status 2: ${reason}`, () => {
    const { status, unsupported } = evaluated(script);
    assert.is(status, 2);
    assert.match(unsupported, reason);
  });
}

test("recursion goes as deep as in CMake, and no deeper", () => {
  const script = (depth) =>
    `function(f n)\nif(n GREATER 1)\nmath(EXPR n "\${n} - 1")\nf(\${n})\nendif()\nendfunction()\nf(${depth})`;
  assert.is(cmakelint(".", ["eval", "-"], { input: script(990) }).status, 0);
  assert.is(evaluated(script(1010)).status, 1);
  assert.is(evaluated("include(CMakeLists.txt)").status, 1);
});

test.run();
