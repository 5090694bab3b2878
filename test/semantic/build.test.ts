import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Build } from "../../src/semantic/build/build.js";
import { findScenario } from "../../src/semantic/build/search.js";
import { createModel } from "../../src/semantic/project-model.js";
import { memoryProject } from "../../tools/fuzz/memory-project.js";

const HEAD = "cmake_minimum_required(VERSION 3.20) | project(p NONE)";

/** ` | ` stands for a line end. */
function buildOf(top: string, others: Record<string, string> = {}) {
  const files = Object.entries({ "CMakeLists.txt": `${HEAD} | ${top}`, ...others });
  const texts = files.map(([path, text]) => [path, text.replaceAll(" | ", "\n")]);
  return createModel(memoryProject(Object.fromEntries(texts)), {}).builds[0];
}

const names = (build: Build) => build.targets.all.map(({ name }) => name).sort();

/** How to reach the last `use()` without the target `t`. */
function failure(top: string, others: Record<string, string> = {}) {
  const build = buildOf(`macro(use) | endmacro() | ${top}`, others);
  const use = build.eventsOf("use").at(-1)!;
  const witness = findScenario(
    build,
    (each) => each.runs(use) === "yes" && each.hasTarget("t", use) === "no",
  );
  return (
    witness && [...witness.flags, ...(witness.isEverywhere ? [] : witness.platforms)].join(" ")
  );
}

test("a wrapper creates a target at each call, however often it is called", () => {
  const calls = Array.from(
    { length: 300 },
    (_, at) => `part(NAME t${at} SOURCES \${FROM_OUTSIDE})`,
  );
  const build = buildOf(
    `function(part) | cmake_parse_arguments(A "" NAME SOURCES \${ARGN}) | add_library(\${A_NAME} \${A_SOURCES}) | endfunction() | ${calls.join(" | ")}`,
  );
  assert.is(build.targets.all.length, 300);
  assert.ok(build.targets.isComplete);
  const [last] = build.targets.named("t299");
  assert.is(last.written.argument!.text, "t299");
  assert.is(last.event.caller!.command.id, "part");
});

test("names come through lists that grow under conditions", () => {
  const appends = [..."abcdefghijk"].map(
    (each) => `if(W_${each}) | list(APPEND all ${each}) | endif()`,
  );
  const build = buildOf(
    `${appends.join(" | ")} | foreach(x IN LISTS all) | add_executable(test_\${x}) | endforeach()`,
  );
  assert.equal(
    names(build),
    [..."abcdefghijk"].map((each) => `test_${each}`),
  );
});

test("the list of targets says where it is incomplete", () => {
  const { targets } = buildOf(
    "execute_process(COMMAND ls OUTPUT_VARIABLE all) | foreach(x ${all}) | add_executable(test_${x}) | endforeach()",
  );
  assert.not.ok(targets.isComplete);
  assert.ok(targets.mayBeUnseen("test_one"));
  assert.not.ok(targets.mayBeUnseen("other"));
  assert.ok(buildOf("add_subdirectory(absent)").targets.mayBeUnseen("other"));
});

test("names come from a glob of the source tree, through the commands that trim them", () => {
  const build = buildOf(
    "function(part name) | add_executable(${PREFIX}${name}) | endfunction() | file(GLOB all *.c) | foreach(x ${all}) | get_filename_component(x ${x} NAME_WE) | part(${x}) | endforeach()",
    { "a.c": "", "b.c": "" },
  );
  assert.equal(names(build), ["a", "b"]);
});

test("names come from a file that the project writes and then includes", () => {
  const build = buildOf(
    'file(READ list.txt text) | string(REGEX REPLACE "= ([a-z ]+)" "set(all \\\\1)" text "${text}") | file(WRITE ${CMAKE_BINARY_DIR}/list.cmake "${text}") | include(${CMAKE_BINARY_DIR}/list.cmake) | foreach(x ${all}) | add_executable(${x}) | endforeach()',
    { "list.txt": "= a b" },
  );
  assert.equal(names(build), ["a", "b"]);
});

test("an item leads back to the argument that spells it", () => {
  const build = buildOf(
    "set(srcs a.c ${CMAKE_CURRENT_BINARY_DIR}/made.c) | if(X) | list(APPEND srcs ${PROJECT_SOURCE_DIR}/b.c) | endif() | add_subdirectory(sub)",
    { "sub/CMakeLists.txt": "macro(part) | add_library(${ARGV}) | endmacro() | part(t ${srcs})" },
  );
  const [event] = build.eventsOf("add_library");
  const items = build.items(event, 1).map(({ text, event }) => `${text} ${event.command.id}`);
  assert.equal(items.sort(), ["/project/b.c list", "<build>/made.c set", "a.c set"]);
});

const CREATE = "add_library(t INTERFACE)";
const SCENARIOS: [string, string, string | undefined][] = [
  ["the defaults", `option(A "" OFF) | if(A) | ${CREATE} | endif() | use()`, ""],
  ["one option", `option(A "" ON) | if(A) | ${CREATE} | endif() | use()`, "-DA=OFF"],
  [
    "two options",
    `option(A "" ON) | option(B "" OFF) | if(A) | ${CREATE} | endif() | if(B) | use() | endif()`,
    "-DA=OFF -DB=ON",
  ],
  ["a platform", `if(WIN32) | ${CREATE} | endif() | use()`, "Linux macOS"],
  [
    "an option after a package",
    `option(A "" ON) | find_package(Zork) | if(A) | ${CREATE} | endif() | use()`,
    "-DA=OFF",
  ],
  [
    "a flag that an option sets",
    `option(A "" ON) | if(A) | set(F 1) | endif() | if(F) | ${CREATE} | endif() | use()`,
    "-DA=OFF",
  ],
  [
    "nothing under the same condition",
    `option(A "" ON) | if(A) | ${CREATE} | endif() | if(A) | use() | endif()`,
    undefined,
  ],
  [
    "nothing behind a derived flag",
    `option(A "" ON) | if(A) | ${CREATE} | set(F 1) | endif() | if(F) | use() | endif()`,
    undefined,
  ],
  [
    "nothing after an early return",
    `option(A "" ON) | if(A) | ${CREATE} | endif() | if(NOT A) | return() | endif() | use()`,
    undefined,
  ],
  [
    "nothing that a later fatal message refuses",
    `option(A "" ON) | if(A) | ${CREATE} | endif() | use() | if(NOT A) | message(FATAL_ERROR a) | endif()`,
    undefined,
  ],
  [
    "nothing where the option is forced",
    `option(A "" ON) | option(B "" OFF) | if(B) | set(A ON CACHE BOOL "" FORCE) | endif() | if(A) | ${CREATE} | endif() | if(B) | use() | endif()`,
    undefined,
  ],
  [
    "nothing for a dependent option",
    `option(A "" ON) | cmake_dependent_option(B "" ON "A;UNIX" OFF) | if(A) | ${CREATE} | endif() | if(B) | use() | endif()`,
    undefined,
  ],
  [
    "nothing under a test for the target",
    `option(A "" ON) | if(A) | ${CREATE} | endif() | if(TARGET t) | use() | endif()`,
    undefined,
  ],
  [
    "nothing where both branches create it",
    `option(A "" ON) | if(A) | ${CREATE} | else() | ${CREATE} | endif() | use()`,
    undefined,
  ],
];
for (const [title, code, expected] of SCENARIOS)
  test(`a search of scenarios finds ${title}`, () => assert.is(failure(code), expected));

test("a variable is unset in the scenario that skips its branch", () => {
  const build = buildOf('option(A "" ON) | if(A) | set(v 1) | endif() | message(${v})');
  const [read] = build.reads(build.eventsOf("message")[0]);
  assert.equal(findScenario(build, (each) => each.isSet(read) === "no")?.flags, ["-DA=OFF"]);
  assert.equal(
    build.writersOf(read).events.map(({ command }) => command.id),
    ["set"],
  );
});

test.run();
