import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Occurrence } from "../../../src/semantic/navigation/names.js";
import { definitionsOf, occurrencesOf } from "../../../src/semantic/navigation/symbol.js";
import { type Files, ROOT } from "../../../tools/fuzz/memory-project.js";
import { atCursor } from "../../helpers/navigation.js";

/** A line of the top file, or `file:line`. */
function lineOf({ site: { source }, start }: Occurrence) {
  const { line } = source.position(start);
  const name = source.path.slice(ROOT.length + 1);
  return name === "CMakeLists.txt" ? line : `${name}:${line}`;
}

function definitions(files: Files) {
  const { model, symbol } = atCursor(files);
  return definitionsOf(model, symbol!).map(lineOf);
}

function occurrences(files: Files) {
  const { model, symbol } = atCursor(files);
  return occurrencesOf(model, symbol!).map(lineOf);
}

test("a variable leads to the writes that can reach it in its own scope", () => {
  const text = "set(S 0)\nset(S 1)\nif(A)\nlist(APPEND S 2)\nendif()\nuse(${S‸})\nset(S 3)";
  assert.equal(definitions({ "CMakeLists.txt": text, "a.cmake": "set(S 4)" }), [2, 4]);
});

test("without such a write, it leads to the option first, and to no local of a function", () => {
  const other = "function(f)\nset(S 1)\nendfunction()\nset(S 2)\noption(S help)";
  assert.equal(definitions({ "CMakeLists.txt": "if(‸S)\nendif()", "a.cmake": other }), [
    "a.cmake:5",
    "a.cmake:4",
  ]);
});

test("a parameter, a loop variable and a keyword's variable lead to where they are declared", () => {
  assert.equal(definitions("set(p 1)\nmacro(m p)\nuse(${‸p})\nendmacro()"), [2]);
  assert.equal(definitions("set(x 1)\nforeach(x a b)\nuse(${‸x})\nendforeach()"), [2]);
  assert.equal(
    definitions(
      'function(f)\ncmake_parse_arguments(arg "" A "" ${ARGN})\nuse(${arg_‸A})\nendfunction()',
    ),
    [2],
  );
});

test("a variable that the project's own command sets leads to that call", () => {
  const wrapper = "macro(check name)\nset(HAVE_${name} 1)\noption(${name} help)\nendmacro()\n";
  assert.equal(definitions(`${wrapper}check(Z_LIB)\nif(HAVE_‸Z_LIB)\nendif()`), [5]);
  assert.equal(occurrences(`${wrapper}check("‸Z")\nif(Z)\nendif()`), [5, 6]);
});

test("the locals of two functions are different variables", () => {
  const text =
    "function(f ‸x)\nuse(${x})\nendfunction()\nfunction(g)\nset(x 1)\nuse(${x})\nendfunction()\nset(x 2)";
  assert.equal(occurrences(text), [1, 2]);
  assert.equal(occurrences(text.replace("‸", "").replace("(x 2", "(‸x 2")), [8]);
});

test("a local is the same as what a callee reads, and as the global that it may not replace", () => {
  assert.equal(
    occurrences("function(f)\nset(‸x 1)\ng()\nendfunction()\nmacro(g)\nuse(${x})\nendmacro()"),
    [2, 6],
  );
  assert.equal(
    occurrences("set(‸x 0)\nfunction(f)\nif(A)\nset(x 1)\nendif()\nuse(${x})\nendfunction()"),
    [1, 4, 6],
  );
  assert.equal(
    occurrences("function(f)\nset(‸x 1 PARENT_SCOPE)\nendfunction()\nuse(${x})"),
    [2, 4],
  );
});

test("the right side of a comparison is a variable only if something sets it", () => {
  assert.is(atCursor("if(A STREQUAL ‸b)\nendif()").symbol, undefined);
  assert.is(atCursor("set(b 1)\nif(A STREQUAL ‸b)\nendif()").symbol?.kind, "variable");
});

test("a command is found in any letter case, and where an argument names it", () => {
  const text =
    "function(Go)\nendfunction()\nG‸O()\nif(COMMAND go)\ncmake_language(CALL go)\nendif()\nmessage(go)";
  assert.equal(definitions(text), [1]);
  assert.equal(occurrences(text), [1, 3, 4, 5]);
});

test("a target is found where a target may stand, and in generator expressions", () => {
  const text = `add_library(core a.c)
target_link_libraries(app PRIVATE ‸core)
if(TARGET core)
add_custom_target(all COMMAND echo $<TARGET_FILE:core> core DEPENDS core)
endif()
add_test(NAME core COMMAND x)`;
  assert.equal(definitions(text), [1]);
  assert.equal(occurrences(text), [1, 2, 3, 4, 4]);
});

test("a path, a module and a package lead to their files", () => {
  const files = {
    "cmake/Util.cmake": "",
    "cmake/FindZ.cmake": "",
    "src/a.c": "",
    "src/CMakeLists.txt": "",
  };
  const fileAt = (text: string, name = "CMakeLists.txt") => {
    const { symbol } = atCursor({ ...files, [name]: text });
    return symbol?.kind === "file" ? symbol.path.slice(ROOT.length + 1) : undefined;
  };
  assert.is(fileAt("include(‸Util)"), "cmake/Util.cmake");
  assert.is(fileAt("find_package(‸Z)"), "cmake/FindZ.cmake");
  assert.is(fileAt("add_subdirectory(‸src)"), "src/CMakeLists.txt");
  assert.is(fileAt('use("${PROJECT_SOURCE_DIR}/src/‸a.c")', "cmake/b.cmake"), "src/a.c");
  assert.is(
    fileAt("include(${CMAKE_CURRENT_LIST_DIR}/‸Util.cmake)", "cmake/b.cmake"),
    "cmake/Util.cmake",
  );
  assert.is(fileAt("use(‸a.c)"), undefined);
  assert.is(fileAt("use(${X}/src/‸a.c)"), undefined);
  assert.equal(
    occurrences({ ...files, "CMakeLists.txt": "include(‸Util)\ninclude(cmake/Util.cmake)" }),
    [1, 2],
  );
});

test("symbols are found in and after a call that is not closed", () => {
  for (const open of [
    "use(${X}",
    "if(NOT (${X}",
    'use("${X}',
    "use(${X} # why",
    "use(${X}\n\n# why",
  ]) {
    const rest = '\nset(Y "${X}")\nuse("a")';
    const last = open.split("\n").length + 2;
    assert.equal(occurrences(`set(‸X 1)\n${open}${rest}`), [1, 2, last], open);
    assert.equal(occurrences(`set(‸X 1)\n${open}`), [1, 2], open);
  }
});

test.run();
