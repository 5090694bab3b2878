import { test } from "uvu";
import * as assert from "uvu/assert";
import { isNewerThanTables, NEWEST_CMAKE, NEXT_CMAKE } from "../../src/spec/version.js";
import { analysed, evaluated } from "../helpers/analysis.js";

const script = (version: string, commands: string) =>
  `cmake_minimum_required(VERSION ${version}) | ${commands}\n`.replaceAll(" | ", "\n");

/** Whether the analysis holds that the commands leave `x` false. */
const staysFalse = (version: string, commands: string) =>
  analysed(script(version, `set(x 0) | ${commands} | if(x) | message(STATUS set) | endif()`)).dead
    .length > 0;

test("only a later minor or major release is newer than the tables", () => {
  const versions = [undefined, "3.25", NEWEST_CMAKE, `${NEWEST_CMAKE}.9`, NEXT_CMAKE, "99.0"];
  assert.equal(versions.filter(isNewerThanTables), [NEXT_CMAKE, "99.0"]);
});

for (const call of [
  "string(NEW_MODE a x)",
  "list(NEW_MODE x)",
  "file(NEW_MODE a x)",
  "cmake_path(NEW_MODE a x)",
  "cmake_language(NEW_MODE x)",
  "cmake_policy(NEW_MODE x)",
  "execute_process(COMMAND a NEW_KEYWORD x)",
  "add_library(a a.c NEW_KEYWORD x)",
  "new_command(x)",
])
  test(`on a newer CMake, ${call} may write x`, () => assert.not.ok(staysFalse(NEXT_CMAKE, call)));

test("an unknown keyword writes nothing on a CMake that the tables describe", () => {
  assert.ok(staysFalse(NEWEST_CMAKE, "execute_process(COMMAND a NEW_KEYWORD x)"));
});

test("a known form writes no more on a newer CMake", () => {
  assert.ok(staysFalse(NEXT_CMAKE, "execute_process(COMMAND a x) | string(TOUPPER x y)"));
});

test("a test of the version or of an unknown policy guards a newer form", () => {
  for (const guard of [`CMAKE_VERSION VERSION_GREATER_EQUAL ${NEXT_CMAKE}`, "POLICY CMP9000"]) {
    const commands = `if(${guard}) | execute_process(COMMAND a NEW_KEYWORD x) | endif()`;
    assert.not.ok(staysFalse("3.25", commands), guard);
  }
});

test("a function that list calls may write to the caller's scope", () => {
  const definition =
    "function(f a r) | set(x 1 PARENT_SCOPE) | set(${r} 1 PARENT_SCOPE) | endfunction()";
  assert.ok(staysFalse("4.4", definition));
  assert.not.ok(staysFalse("4.4", `${definition} | list(FILTER l INCLUDE PREDICATE f)`));
});

test("continue in a macro may or may not reach the loop before CMake 4.4", () => {
  const skip = "macro(m) | continue() | endmacro()";
  const after = `${skip} | foreach(i 1) | m() | set(x 1) | endforeach()`;
  assert.ok(staysFalse("4.4", after));
  assert.not.ok(staysFalse("3.25", after));
  const undone = `${skip} | foreach(i 1) | set(x 1) | m() | set(x 0) | endforeach()`;
  assert.not.ok(staysFalse("3.25", undone));
});

test("a script for a newer CMake is refused, and is not said to be wrong", () => {
  for (const text of [script(NEXT_CMAKE, ""), `cmake_policy(VERSION ${NEXT_CMAKE})\n`]) {
    const { status, unsupported } = evaluated(text);
    assert.is(status, 2);
    assert.match(unsupported, `needs CMake ${NEXT_CMAKE} or newer`);
  }
  assert.is(evaluated(script(`3.25...${NEXT_CMAKE}`, "")).status, 0);
});

test("a script that makes uninitialized variables an error is refused", () => {
  const { status, unsupported } = evaluated("cmake_diagnostic(SET CMD_UNINITIALIZED SEND_ERROR)\n");
  assert.is(status, 2);
  assert.match(unsupported, "uninitialized variables");
});

test.run();
