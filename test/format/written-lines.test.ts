import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formats, formatted, keeps } from "../helpers/format.js";

const CASES = join(import.meta.dirname, "../cases");
const read = (path: string) => readFileSync(join(CASES, path), "utf8");

for (const name of readdirSync(join(CASES, "layout"))) {
  test(`the layout case ${name}`, () =>
    formats(read(`layout/${name}/in.cmake`), read(`layout/${name}/out.cmake`)));
}

test("calls of the ecosystems are laid out as they are written there", () => {
  assert.fixture(formatted(read("ecosystem-calls.cmake")), read("ecosystem-calls.out.cmake"));
});

test("a call keeps its lines where the tables have grown since the first release", () => {
  keeps("qt_add_executable(gauge WIN32 a.cpp\n  b.cpp c.cpp\n)\ncpmaddpackage(a)");
  keeps("execute_process(\n  COMMAND tool --set ENVIRONMENT test\n)");
  keeps("discover_tests(a\n  b COMMAND c\n)");
});

test("a long line of pairs is wrapped between two of them", () => {
  formats(
    "vcpkg_check_features(\n  FEATURES a WITH_A bb WITH_B c WITH_C\n)",
    "vcpkg_check_features(\n  FEATURES a WITH_A\n    bb WITH_B c WITH_C\n)",
    { lineWidth: 24 },
  );
});

test("a group in parentheses stays whole where the parameters of a definition end in it", () => {
  formats('switch(A "Help" (B OR C) IF D)', 'switch(A "Help"\n  (B OR C)\n  IF D\n)', {
    definitions: "macro(switch name help value)\nendmacro()",
    lineWidth: 20,
  });
});

test("a sub-command on a line of its own stays so", () => {
  keeps("file(\n  CREATE_LINK\n    a\n    b\n  SYMBOLIC\n)");
});

test("blanks stay only where they line something up", () => {
  keeps("set(a   1) # one\n# between\nset(bbb 22)\nset(cc  3)");
  keeps("f(a)    # one\nf(bbbb) # two");
  formats("set(a   1)\nset(b   2)", "set(a 1)\nset(b 2)");
  formats("set(a   1)\n\nset(bbb 2)", "set(a 1)\n\nset(bbb 2)");
  formats("set(a   1)\nset(bbb 2)", "set(a 1)\nset(bbb 2)", { listWrap: "auto" });
  formats("set(a   123)\nset(bbb 2)", "set(a 123)\nset(bbb 2)", { lineWidth: 11 });
  formats("if(x)\nSET (a   1)\nSET (bbb 2)\nendif()", "if(x)\n  set(a   1)\n  set(bbb 2)\nendif()");
});

test("a flag is not parted from its value, and one that was is joined to it", () => {
  formats("set(v\n  -D\n  A=1\n  -g\n  ${more}\n)", "set(v\n  -D A=1\n  -g\n  ${more}\n)");
  formats("set(v --jobs 4 -Wall a.c)", "set(v\n  --jobs 4\n  -Wall\n  a.c\n)", { lineWidth: 20 });
});

test("a piece of a message that ends a line of it ends its line", () => {
  formats('message("aaaa" "b\\n" "c" "d")', 'message(\n  "aaaa" "b\\n"\n  "c" "d"\n)', {
    lineWidth: 25,
  });
});

test("what the first release made of a fault stays", () => {
  keeps('message(STATUS\n  "a"\n  ${b}\n)\nforeach(a IN ITEMS\n  b\n  c\n)\nendforeach()');
  keeps('set(A "b"\n  CACHE STRING\n    "Help"\n    FORCE\n)\noption(A\n  "Help"\n  OFF\n)');
  keeps("if(aaaaaaaaaa STREQUAL bbbb)\nendif()", { lineWidth: 24 });
});

test("`auto` breaks any long comparison", () => {
  formats(
    "if(x OR aaaaaaaaaa STREQUAL bbbb)\nendif()",
    "if(x\n   OR aaaaaaaaaa\n     STREQUAL bbbb)\nendif()",
    { lineWidth: 24, listWrap: "auto" },
  );
});

test("ragged lines of an unknown command are evened", () => {
  formats("unknown(a\n   b\n      c\n  d)", "unknown(a\n  b\n  c\n  d\n)");
  formats(
    "unknown(\n   NAME a\n      FILES\n        b\n    KIND c)",
    "unknown(\n  NAME a\n  FILES\n    b\n  KIND c\n)",
  );
});

test("`# fmt: skip` keeps the command that it trails, or the one below it", () => {
  formats("F( a )  # fmt: skip\nG( b )", "F( a )  # fmt: skip\ng(b)");
  formats("# fmt: skip\nF( a )\nG( b )", "# fmt: skip\nF( a )\ng(b)");
  formats("IF( a ) # fmt: skip\nG( b )\nENDIF()", "IF( a ) # fmt: skip\n  g(b)\nendif()");
});

test("gersemi's `hints` give a keyword its layout", () => {
  const definitions = `function(fire)
    # gersemi: hints { SET: pairs, RUN: command_line }
    cmake_parse_arguments(arg "" "" "SET;RUN" \${ARGN})
  endfunction()`;
  formats(
    "fire(SET a 1 b 2 RUN tool one two three four)",
    "fire(\n  SET\n    a 1\n    b 2\n  RUN tool one two\n    three four\n)",
    { definitions, lineWidth: 20 },
  );
});

test("gersemi's `block_end` indents what stands between two commands", () => {
  const definitions = "macro(suite)\n# gersemi: block_end End_Suite\nendmacro()";
  formats(
    "suite(a)\n\nsuite(b)\nf()\nend_suite()\nend_suite()\nsuite(c)\ng()",
    "suite(a)\n  suite(b)\n    f()\n  end_suite()\nend_suite()\nsuite(c)\ng()",
    { definitions },
  );
});

test.run();
