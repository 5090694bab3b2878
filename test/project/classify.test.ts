import { test } from "uvu";
import * as assert from "uvu/assert";
import { isCMakeName, toSource } from "../../src/project/classify.js";

function kindOf(name: string, text: string): string {
  const source = toSource(`/p/${name}`, text);
  return source ? (source.template ? "template" : "code") : "foreign";
}

test("CMake files are known by name, in any letter case", () => {
  for (const name of [
    "CMakeLists.txt",
    "cmakelists.TXT",
    "CMakeLists.txt.in",
    "a.CMake",
    "a.cmake.in",
  ])
    assert.ok(isCMakeName(name), name);
  for (const name of ["CMakeCache.txt", "OldCMakeLists.txt", "a.cmake.orig", "a.in", "cmake"])
    assert.not(isCMakeName(name), name);
});

test("an inner extension marks a template for another language", () => {
  for (const name of ["config.h.cmake", "foo.pc.cmake", "run.sh.in.cmake", "a.hpp.cmake.in"])
    assert.is(kindOf(name, "# anything\n"), "foreign", name);
  for (const name of ["arm.toolchain.cmake", "Findlibusb-1.0.cmake", "c.cmake"])
    assert.is(kindOf(name, "set(A 1)\n"), "code", name);
});

test("so does the text, where the name says nothing", () => {
  assert.is(kindOf("config.cmake", "#cmakedefine HAVE_X 1\n#define Y 2\n"), "foreign");
  assert.is(kindOf("config.cmake", "/* c */\n#cmakedefine HAVE_X\nAPI(x);\n"), "foreign");
  assert.is(kindOf("job.sl.cmake", "#!/bin/sh\ncd @BINARY_DIR@\n"), "foreign");
  assert.is(kindOf("app-config.cmake", "#!/bin/sh\nusage()\n{\n  exit 1\n}\n"), "foreign");
  assert.is(kindOf("header.cmake.in", "/* c */\nint x;\n"), "foreign");
  assert.is(kindOf("INSTALL.cmake", "Read this before you build.\n".repeat(20)), "foreign");
});

test("CMake code with a mistake in it is never taken for another language", () => {
  assert.is(kindOf("a.cmake", "set(A 1\n"), "code");
  assert.is(kindOf("a.cmake", "oops\n"), "code");
  assert.is(kindOf("a.cmake", "#!/usr/bin/env -S cmake -P\nset(A 1\n"), "code");
  assert.is(kindOf("a.cmake", `${"mine(a)\n".repeat(20)}oops\n`), "code");
  assert.is(kindOf("a.cmake.in", "set(A @A@\n"), "template");
  assert.is(kindOf("CMakeLists.txt", "#cmakedefine A\n@B@ c\n"), "code");
  assert.is(kindOf("a.cmake", "\0\x01\n".repeat(20)), "code");
});

test("code that only mentions #cmakedefine is code", () => {
  assert.is(kindOf("a.cmake", 'file(WRITE a.h.in "\n#cmakedefine A\n")\n'), "code");
});

test("placeholders make a template of a file that is not named like one", () => {
  assert.is(kindOf("FooConfig.cmake", "@PACKAGE_INIT@\nset(A 1)\n"), "template");
  assert.is(kindOf("FooConfig.cmake", "if(@WITH_X@)\nendif()\n"), "template");
  assert.is(kindOf("run.cmake", "@FLAGS@\nstring(REPLACE a b c d)\n"), "template");
  assert.is(kindOf("Foo.in.cmake", "set(A 1)\n"), "template");
});

test("but not in a comment, or where the file fills them in itself", () => {
  assert.is(kindOf("a.cmake", "# @A@\nset(A 1)\n"), "code");
  assert.is(kindOf("a.cmake", 'string(CONFIGURE "@A@" out)\n'), "code");
});

test("a template with an inner extension that is not listed is told by its text", () => {
  assert.is(kindOf("Main.java.cmake", "package @NAME@;\n  run();\n"), "foreign");
  assert.is(kindOf("arm.toolchain.cmake", "set(A @NAME@\n"), "template");
});

test("a Jinja template is no CMake code, whatever its name", () => {
  const loop = "{%- for a in all %}\nadd_library({{ a }} a.c)\n{%- endfor %}\n";
  assert.is(kindOf("CMakeLists.txt", loop), "foreign");
  assert.is(kindOf("CMakeLists.txt", `file(WRITE a [[\n${loop}]])\n`), "code");
});

test.run();
