import { test } from "uvu";
import * as assert from "uvu/assert";
import { PROPERTIES } from "../../src/spec/generated/properties.js";
import { INTERNAL_VARIABLES, VARIABLES } from "../../src/spec/generated/variables.js";
import { commandWrites, modulesDefining, standardModule } from "../../src/spec/modules.js";
import { namesOf } from "../../src/spec/name-table.js";
import { LAST_POLICY, oldRemovedIn, policyVersion } from "../../src/spec/policies.js";
import { builtinProperty, builtinPropertyNames } from "../../src/spec/properties.js";
import { builtinVariable, builtinVariableNames } from "../../src/spec/variables.js";
import { compact, covers } from "../../tools/spec/patterns.js";

const isCovered = (patterns, name) => patterns.some((pattern) => covers(pattern, name));

test("a variable is found by its name, or by a pattern", () => {
  for (const name of ["WIN32", "CMAKE_CXX_FLAGS_DEBUG", "CMAKE_ASM_NASM_COMPILER", "CMAKE_MATCH_1"])
    assert.is(builtinVariable(name)?.documented, true, name);
  assert.is(builtinVariable("PROJECT_IS_TOP_LEVEL")?.since, "3.21");
  assert.is(builtinVariable("CMAKE_C_COMPILER_WORKS")?.documented, false);
});

test("every row of the sorted tables is found", () => {
  const spelled = (table) =>
    namesOf(table).map((name) => name.replace("<LANG>", "CXX").replace(/<.*?>/g, "1"));
  const variables = spelled(VARIABLES + INTERNAL_VARIABLES).filter((name) => !name.includes("CXX"));
  assert.ok(variables.length > 1000);
  assert.equal(
    variables.filter((name) => !builtinVariable(name)),
    [],
  );
  assert.equal(
    spelled(PROPERTIES).filter((name) => !builtinProperty(name)),
    [],
  );
});

test("a near miss, a pattern's own text and a member of every object are no variables", () => {
  const names = ["CMAKE_HOST_SYTEM_NAME", "CMAKE_CPP_FLAGS", "CMAKE_C_FLAGS_Debug", "win32"];
  for (const name of [...names, "CMAKE_<LANG>_FLAGS", "constructor", ""])
    assert.is(builtinVariable(name), undefined, name);
});

test("a property has its scopes and its version", () => {
  assert.equal(builtinProperty("CXX_STANDARD"), { since: "3.1", scopes: ["TARGET"] });
  assert.ok(builtinProperty("COMPILE_DEFINITIONS")?.scopes.includes("SOURCE"));
  assert.ok(builtinProperty("OUTPUT_NAME_DEBUG"));
  assert.is(builtinProperty("CXX_STANDART"), undefined);
});

test("the names for suggestions are spelled out", () => {
  assert.ok(builtinVariableNames().includes("CMAKE_CXX_FLAGS_RELEASE"));
  assert.ok(builtinPropertyNames().includes("C_VISIBILITY_PRESET"));
  assert.not.match([...builtinVariableNames(), ...builtinPropertyNames()].join(), "<");
});

test("every policy has a version", () => {
  for (let id = 0; id <= LAST_POLICY; id++) assert.match(policyVersion(id)!, /^\d+\.\d+/);
  assert.equal([policyVersion(54), oldRemovedIn(54)], ["3.1", "4.0"]);
  assert.is(oldRemovedIn(77), undefined);
  assert.is(policyVersion(LAST_POLICY + 1), undefined);
});

test("a module has its commands and the modules that it loads", () => {
  assert.is(standardModule("FetchContent")?.since, "3.11");
  assert.equal(standardModule("CMakeDependentOption")?.commands, ["cmake_dependent_option"]);
  assert.ok(standardModule("FindThreads")?.includes.includes("CheckLibraryExists"));
  assert.equal(modulesDefining("python3_add_library"), ["FindPython3"]);
  for (const name of ["fetchcontent", "Check", "CPack - -", ""])
    assert.is(standardModule(name), undefined, name);
});

test("the writes of a module cover its results, and leave other names alone", () => {
  const { writes } = standardModule("FindThreads")!;
  for (const name of ["Threads_FOUND", "CMAKE_THREAD_LIBS_INIT", "CMAKE_USE_PTHREADS_INIT"])
    assert.ok(isCovered(writes, name), name);
  assert.not.ok(isCovered(writes, "APP_THREADS"));
});

test("the writes of a command cover what its arguments do not name", () => {
  assert.ok(isCovered(commandWrites("check_type_size"), "HAVE_SIZEOF_LONG"));
  assert.ok(isCovered(commandWrites("fetchcontent_makeavailable"), "fmt_SOURCE_DIR"));
  assert.ok(isCovered(commandWrites("project"), "MSVC_VERSION"));
  assert.equal(commandWrites("set_if_not_set"), ["*"]);
  assert.equal(commandWrites("message"), []);
});

test("compacted patterns cover all that they stand for", () => {
  const names = ["A_X", "A_Y", "A_Z_1", "B_X", "C_*", "C_X", "CMAKE_A_X", "CMAKE_A_Y", "CMAKE_A_Z"];
  assert.equal(compact(names), ["A_*", "B_X", "CMAKE_A_X", "CMAKE_A_Y", "CMAKE_A_Z", "C_*"]);
});

test.run();
