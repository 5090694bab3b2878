import { test } from "uvu";
import * as assert from "uvu/assert";
import { type CandidateKind, candidatesAt } from "../../../src/semantic/navigation/completion.js";
import { atCursor } from "../../helpers/navigation.js";

const FILES = {
  "cmake/Util.cmake": `option(FAST help)
add_library(core a.c)
function(plugin name)
  set(hidden 1)
  cmake_parse_arguments(arg "QUICK" "" "SOURCES" \${ARGN})
endfunction()`,
  "cmake/FindZed.cmake": "",
  "src/main.c": "",
};

function offered(text: string, kind?: CandidateKind) {
  const all = candidatesAt({
    ...atCursor({ ...FILES, "CMakeLists.txt": text }),
    targets: ["computed"],
  });
  const names = all.flatMap((each) => (!kind || each.kind === kind ? each.names : []));
  return [...new Set(names)];
}

function offers(text: string, wanted: string[], unwanted: string[] = []) {
  const names = offered(text);
  assert.equal(
    [...wanted, ...unwanted].filter((name) => names.includes(name)),
    wanted,
    text,
  );
}

test("a line starts with a command, the project's own first", () => {
  assert.is(offered("set(a 1)\n  pl‸\nset(b 2)")[0], "plugin");
  offers("‸", ["add_library", "FetchContent_Declare"], ["FAST"]);
});

test("there is nothing in a comment or a bracket argument, or after a call", () => {
  for (const text of ["# a‸", "set(a # ${‸\n)", "#[[\n‸\n]]", "set(a [[${‸]])", "set(a) ‸"])
    assert.equal(offered(text), [], text);
});

test("keywords are those that can come at that point", () => {
  offers("list(‸", ["APPEND", "GET"]);
  assert.equal(offered("string(REGEX ‸"), ["MATCH", "MATCHALL", "REPLACE", "QUOTE"]);
  offers("add_library(a ‸)", ["STATIC", "ALIAS"]);
  offers("add_library(a a.c ‸)", [], ["STATIC", "ALIAS"]);
  offers("install(TARGETS a LIBRARY ‸", ["DESTINATION", "RUNTIME"], ["FILES"]);
  assert.equal(offered("install(TARGETS a DESTINATION ‸", "keyword"), []);
  offers("set(a 1 CACHE ‸", ["BOOL"], ["PARENT_SCOPE"]);
  offers("find_package(Z REQUIRED ‸", ["COMPONENTS"], ["REQUIRED"]);
  assert.equal(offered("plugin(a ‸", "keyword"), ["QUICK", "SOURCES"]);
  assert.equal(offered("plugin(‸", "keyword"), []);
});

test("variables are the nearest first, without the locals of other functions", () => {
  assert.equal(offered('set(TOP 1)\nfunction(f own)\nuse("a ${o‸}")\nendfunction()').slice(0, 2), [
    "own",
    "TOP",
  ]);
  offers("use(${‸", ["FAST", "CMAKE_BUILD_TYPE"], ["hidden", "core"]);
  offers("list(APPEND ‸", ["FAST"]);
  offers("if(A AND ‸", ["NOT", "FAST"]);
  assert.equal(offered("use($ENV{‸"), []);
});

test("targets come where a command or a generator expression takes one", () => {
  for (const text of [
    "target_sources(‸",
    "target_link_libraries(a PRIVATE ‸",
    "if(TARGET ‸",
    "use($<TARGET_FILE:‸",
  ])
    assert.equal(offered(text, "target"), ["core", "computed"], text);
  assert.equal(offered("add_library(‸"), []);
  offers("use($<‸", ["TARGET_FILE"]);
});

test("properties are those of the scope, and not their values", () => {
  offers("set_target_properties(a PROPERTIES ‸", ["OUTPUT_NAME"], ["WILL_FAIL"]);
  offers("set_property(TEST a PROPERTY ‸", ["WILL_FAIL"], ["OUTPUT_NAME"]);
  assert.equal(offered("set_target_properties(a PROPERTIES OUTPUT_NAME ‸", "property"), []);
  offers("cmake_policy(SET ‸", ["CMP0077"]);
});

test("modules, packages and paths", () => {
  offers("include(‸", ["Util", "GNUInstallDirs", "cmake"], ["FindZed", "CMakeLists.txt"]);
  offers("find_package(‸", ["Zed", "ZLIB"], ["Util"]);
  assert.equal(offered("add_subdirectory(‸"), ["cmake", "src"]);
  assert.equal(offered('set(a "${CMAKE_CURRENT_SOURCE_DIR}/src/m‸'), ["main.c"]);
});

test("a call that is not closed goes on over its lines, up to the next command", () => {
  offers("target_link_libraries(a\n  # why\n  ‸\nset(b 1)", ["PRIVATE", "core"], ["set"]);
  offers("target_link_libraries(a\nse‸t(b 1)", ["set"], ["PRIVATE"]);
});

test.run();
