import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Files, filesOf } from "../../tools/fuzz/memory-project.js";
import { analysed } from "../helpers/analysis.js";

/** `DEAD` marks each place that can never run, and `LIVE` each that can. */
function check(title: string, files: Files) {
  test(title, () => {
    let count = 0;
    const expected = [];
    const marked = Object.entries(filesOf(files)).map(([path, text]) => [
      path,
      text.replaceAll(" | ", "\n").replace(/\b(?:DEAD|LIVE)\b/g, (word) => {
        if (word === "DEAD") expected.push(`m${count}`);
        return `message(STATUS m${count++})`;
      }),
    ]);
    assert.ok(count > 0);
    assert.equal(analysed(Object.fromEntries(marked)).dead.sort(), expected.sort());
  });
}

const NEW = "cmake_minimum_required(VERSION 3.25)";
const BOTH = "LIVE | else() | LIVE | endif()";
const TRUE = "LIVE | else() | DEAD | endif()";
const FALSE = "DEAD | else() | LIVE | endif()";

check(
  "what the outside chooses is unknown",
  `${NEW} | option(O "" OFF) | set(C 0 CACHE BOOL "" FORCE) | unset(U) | if(O) | ${BOTH} | if(C) | ${BOTH} | if(U) | ${BOTH} | if(NEVER_SET) | ${BOTH} | if(WIN32) | ${BOTH} | if(DEFINED ENV{E}) | ${BOTH} | if(EXISTS /a) | ${BOTH} | if(TARGET t) | ${BOTH}`,
);
check(
  "a value is merged from two branches",
  `if(A) | set(M a) | else() | set(M b) | endif() | if(M STREQUAL "c") | ${FALSE} | if(M STREQUAL "a") | ${BOTH} | if(M) | ${TRUE}`,
);
check(
  "a value set in one branch leaves the other unknown",
  `if(A) | set(M a) | endif() | if(M STREQUAL "c") | ${BOTH}`,
);
check("a default makes a variable true", `if(NOT M) | set(M a) | endif() | if(M) | ${TRUE}`);
check(
  "a function's result is followed",
  `function(f out in) | if(in GREATER 1) | set(\${out} ON PARENT_SCOPE) | return() | endif() | set(\${out} OFF PARENT_SCOPE) | endfunction() | f(r 2) | if(r) | ${TRUE} | f(r \${X}) | if(r) | ${BOTH}`,
);
check(
  "a body is not judged by its callers",
  `set(G 1) | function(f p) | if(p) | ${BOTH} | if(G) | ${BOTH} | set(l 0) | if(l) | ${FALSE} | endfunction() | f(1)`,
);
check(
  "a macro's arguments are text",
  `macro(m v) | set(\${v} 0) | endmacro() | m(X) | if(X) | ${FALSE}`,
);
check(
  "a condition holds inside its branch, until a write",
  `if(A) | if(NOT A) | ${FALSE} | set(A \${B}) | if(NOT A) | ${BOTH} | endif()`,
);
check(
  "a disjunction is remembered",
  `if(A AND B) | LIVE | elseif(B AND A AND C) | DEAD | elseif(A) | if(B) | ${FALSE} | endif()`,
);
check(
  "the same unknown test gives the same answer in one block",
  `if(TARGET t) | LIVE | elseif(TARGET t) | DEAD | endif() | if(TARGET t) | ${BOTH}`,
);
check(
  "ranges of numbers and versions",
  `if(V VERSION_LESS 5) | LIVE | elseif(V VERSION_LESS 4.2) | DEAD | endif() | if(N GREATER 3 AND N LESS 2) | ${FALSE}`,
);
check(
  "a failed match rules out longer text",
  `if(ID MATCHES "Clang") | LIVE | elseif(ID STREQUAL "AppleClang") | DEAD | elseif(ID MATCHES "GNU") | LIVE | endif()`,
);
check(
  "captures change with each match",
  `if(A MATCHES "(a)" AND CMAKE_MATCH_1) | LIVE | elseif(B MATCHES "(b)" AND CMAKE_MATCH_1) | LIVE | endif()`,
);
check(
  "platforms imply each other",
  `if(WIN32) | LIVE | elseif(MSVC) | DEAD | elseif(UNIX) | if(APPLE) | ${BOTH} | elseif(APPLE) | DEAD | endif()`,
);
check(
  "project() sets the platform anew",
  `if(NOT MSVC) | project(p) | if(MSVC) | ${BOTH} | endif()`,
);
check(
  "the version is at least the minimum",
  `cmake_minimum_required(VERSION 3.16...3.28) | if(CMAKE_VERSION VERSION_LESS 3.16) | ${FALSE} | if(\${CMAKE_VERSION} VERSION_LESS 3.20) | ${BOTH}`,
);
check(
  "a bare word is text unless it may be a variable",
  `set(M fast) | if(M STREQUAL slow) | ${FALSE} | if(M STREQUAL OTHER) | ${BOTH} | if("fast" STREQUAL mode) | ${BOTH}`,
);
check(
  "quoted text may be a name before CMP0054",
  `if("\${X}" STREQUAL "a") | if("\${X}" STREQUAL "b") | ${BOTH} | endif() | ${NEW} | if("\${X}" STREQUAL "a") | if("\${X}" STREQUAL "b") | ${FALSE} | endif()`,
);
check(
  "a fatal error ends a path",
  `if(NOT A) | message(FATAL_ERROR no) | endif() | if(A) | ${TRUE}`,
);
check(
  "known loops are unrolled",
  `foreach(i a b) | if(i STREQUAL "c") | ${FALSE} | if(i STREQUAL "b") | ${BOTH} | endforeach()`,
);
check(
  "other loops reach a fixed point",
  `set(a 0) | set(b 0) | set(c 0) | foreach(i \${L}) | if(b) | ${BOTH} | set(b \${a}) | set(a 1) | endforeach() | if(b) | ${BOTH} | if(c) | ${FALSE}`,
);
check(
  "a break carries its state out",
  `set(f 0) | while(A) | set(f 1) | break() | endwhile() | if(f) | ${BOTH}`,
);
check(
  "scopes end",
  `${NEW} | set(a 0) | set(b 0) | block(PROPAGATE b) | set(a 1) | set(b 1) | endblock() | if(a) | ${FALSE} | if(b) | ${TRUE}`,
);
check(
  "an unknown command may set what it is given, its own family and CMake's variables",
  `set(mine 0) | set(X 0) | set(x_DIR 0) | set(FROB_MODE 0) | set(CMAKE_Y 0) | frob_run(X) | if(mine) | ${FALSE} | if(X) | ${BOTH} | if(x_DIR) | ${BOTH} | if(FROB_MODE) | ${BOTH} | if(CMAKE_Y) | ${BOTH}`,
);
check(
  "a file that is not found may set anything",
  `set(X 0) | include(Elsewhere) | if(X) | ${BOTH}`,
);
check(
  "an ecosystem's commands and modules set only what its tables say",
  `set(mine 0) | set(out 0) | find_package(ECM) | include(KDEInstallDirs) | qt5_wrap_cpp(out a.h) | ament_package() | if(mine) | ${FALSE} | if(out) | ${BOTH}`,
);
check(
  "a name that is read from a file may be any name",
  `set(W 0) | file(STRINGS f lines) | list(GET lines 0 p) | set(\${p} 1) | if(W) | ${BOTH}`,
);
check(
  "a computed name forgets what it may be",
  `set(a_X 0) | set(W 0) | set(\${p}_X 1) | if(a_X) | ${BOTH} | if(W) | ${FALSE} | set(\${p} 1) | if(W) | ${FALSE} | set(V 0) | list(APPEND names V) | set(\${p} 1) | if(V) | ${BOTH}`,
);
check(
  "a command's outputs are forgotten, and nothing else",
  `set(o 0) | set(k 0) | execute_process(COMMAND c OUTPUT_VARIABLE o) | add_library(k k.c) | if(o) | ${BOTH} | if(k) | ${FALSE}`,
);
check(
  "a package sets its own results and those of others",
  `set(FOO_USE 0) | set(SZIP_FOUND 0) | set(K 0) | find_package(Foo) | if(FOO_USE) | ${BOTH} | if(SZIP_FOUND) | ${BOTH} | if(K) | ${FALSE}`,
);
check(
  "a function can write the cache",
  `function(f) | set(X 1 CACHE INTERNAL "") | endfunction() | if(NOT X) | f() | if(X) | ${BOTH} | endif()`,
);
check(
  "option() yields to a variable only under CMP0077",
  `set(A 0) | option(A "" ON) | if(A) | ${BOTH} | ${NEW} | set(B 0) | option(B "" ON) | if(B) | ${FALSE}`,
);
check(
  "where the project lies decides nothing",
  `if(CMAKE_CURRENT_SOURCE_DIR MATCHES " ") | ${BOTH} | if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR) | ${BOTH}`,
);
check("a placeholder may stand for anything", {
  "a.cmake.in": `set(X @V@) | if(X) | ${BOTH} | if("@V@") | ${BOTH} | set(W 0) | @INIT@ | if(W) | ${BOTH}`,
});
check("directories and modules are followed", {
  "CMakeLists.txt":
    "set(X 0) | list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake) | include(Flags) | add_subdirectory(lib)",
  "cmake/Flags.cmake": "include_guard() | set(W 1)",
  "lib/CMakeLists.txt": `if(X) | ${FALSE} | if(W) | ${TRUE}`,
});
check("a branch is dead only on every way in", {
  "CMakeLists.txt": "set(X 0) | set(W 0) | include(a.cmake) | set(X 1) | include(a.cmake)",
  "a.cmake": `if(X) | ${BOTH} | if(W) | ${FALSE}`,
});
check("installed files, scripts and sub-projects stand alone too", {
  "CMakeLists.txt":
    "set(X 0) | include(a.cmake) | include(mods/b.cmake) | install(FILES a.cmake DESTINATION d) | install(DIRECTORY mods/ DESTINATION d) | add_subdirectory(sub)",
  "a.cmake": `if(X) | ${BOTH}`,
  "mods/b.cmake": `if(X) | ${BOTH}`,
  "sub/CMakeLists.txt": `project(sub) | if(X) | ${BOTH}`,
});
check("a file that a computed include may reach stands alone too", {
  "CMakeLists.txt": "set(X 0) | include(os/linux.cmake) | set(X 1) | include(os/${OS}.cmake)",
  "os/linux.cmake": `if(X) | ${BOTH}`,
});
check("endless loops and recursion end", {
  "CMakeLists.txt": `function(f n) | f(\${n}x) | f(\${n}y) | endfunction() | f(a) | include(CMakeLists.txt) | set(s x) | foreach(i RANGE 60) | set(s \${s}\${s}) | endforeach() | foreach(i RANGE 2000000000) | endforeach() | LIVE | while(TRUE) | endwhile() | DEAD`,
});

check(
  "a loop variable is restored before it is propagated",
  `${NEW} | function(f) | set(x 0) | foreach(x 1) | return(PROPAGATE x) | endforeach() | endfunction() | f() | if(x) | ${FALSE}`,
);

test("an argument's facts tell its values, its sources and its guards", () => {
  const { facts, markers } = analysed(
    'option(O "" ON)\nset(P "lib/${O}")\nif(G)\nmessage(STATUS m ${P} ${G})\nendif()',
  );
  const command = markers.get("m");
  const [path, guarded] = command.args
    .slice(2)
    .map((argument) => facts.argument(command, argument));
  assert.equal([path.known, path.uncertain, path.prefix], [["lib/ON"], ["option"], "lib/"]);
  assert.equal([guarded.mayBeEmpty, guarded.uncertain], [false, ["outside"]]);
});

check("a find module of the project may run where the module path is not known", {
  "CMakeLists.txt": `set(HAVE 0) | find_package(PNG) | if(HAVE) | ${FALSE} | find_package(ZLIB) | if(HAVE) | ${BOTH}`,
  "cmake/FindZLIB.cmake": "set(HAVE 1)",
});
check("a file whose directory is copied or listed may run elsewhere", {
  "CMakeLists.txt":
    "set(X 1) | include(a/x.cmake) | include(b/y.cmake) | include(c/z.cmake) | file(COPY a DESTINATION c) | file(GLOB all b/*)",
  "a/x.cmake": `if(X) | ${BOTH}`,
  "b/y.cmake": `if(X) | ${BOTH}`,
  "c/z.cmake": `if(X) | ${TRUE}`,
});
check(
  "a platform variable that the project turns off is implied by none",
  "if(APPLE) | set(UNIX OFF) | endif() | function(f) | if(UNIX) | elseif(APPLE) | LIVE | endif() | if(WIN32) | elseif(MSVC) | DEAD | endif() | endfunction()",
);
check("an optional file may be missing", {
  "CMakeLists.txt": `set(X OFF) | include(local.cmake OPTIONAL) | if(X) | ${BOTH} | include(local.cmake) | if(X) | ${TRUE}`,
  "local.cmake": "set(X ON)",
});
check("a file that the project writes may have any text", {
  "CMakeLists.txt": `configure_file(v.in \${PROJECT_SOURCE_DIR}/v.cmake) | include(v.cmake) | if(DIRTY) | ${BOTH} | configure_file(w.cmake \${PROJECT_BINARY_DIR}/w.cmake) | include(w.cmake) | if(DIRTY) | ${FALSE}`,
  "v.cmake": "set(DIRTY 0)",
  "w.cmake": "set(DIRTY 0)",
});
check("a file that expects to run by itself is not judged by its includer", {
  "CMakeLists.txt":
    "set(X 1) | include(a.cmake) | include(b.cmake) | include(c.cmake) | add_subdirectory(d)",
  "a.cmake": `if(X) | ${BOTH} | add_custom_target(t COMMAND cmake -P \${CMAKE_CURRENT_LIST_FILE})`,
  "b.cmake": `if(X) | ${BOTH} | if(CMAKE_SCRIPT_MODE_FILE) | endif()`,
  "c.cmake": `if(X) | ${TRUE} | get_filename_component(here \${CMAKE_CURRENT_LIST_FILE} PATH)`,
  "d/CMakeLists.txt": `if(X) | ${BOTH} | if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR) | endif()`,
});
check("before project() and in a toolchain file, the target says nothing of the host", {
  "CMakeLists.txt": `if(ANDROID) | if(WIN32) | ${BOTH} | endif() | if(APPLE) | if(WIN32) | ${FALSE} | endif() | project(p) | if(ANDROID) | if(WIN32) | ${FALSE} | endif()`,
  "cross.cmake": `set(CMAKE_C_COMPILER cc) | if(MINGW) | if(WIN32) | ${BOTH} | endif()`,
});
check(
  "the toolchain file may set what the project has not",
  `set(OWN 0) | if(NOT DEFINED TRIPLET) | project(p) | if(TRIPLET) | ${BOTH} | if(OWN) | ${FALSE} | endif()`,
);
check(
  "a function may set any environment variable by a computed name",
  `function(f name) | set(ENV{\${name}} 1) | endfunction() | if(NOT DEFINED ENV{A}) | f(\${X}) | if(DEFINED ENV{A}) | ${BOTH} | endif()`,
);
check("a computed directory on the module path may hide a module", {
  "CMakeLists.txt": `list(APPEND CMAKE_MODULE_PATH \${CMAKE_CURRENT_LIST_DIR}/boards/\${B} \${CMAKE_CURRENT_LIST_DIR}/cmake) | include(Board) | if(ARM) | ${BOTH}`,
  "boards/a/Board.cmake": "set(ARM 1)",
  "cmake/Board.cmake": "set(ARM 0)",
});
check("a stand-in for one of CMake's modules or their commands may not be the one that runs", {
  "CMakeLists.txt": `if(OLD) | list(APPEND CMAKE_MODULE_PATH \${CMAKE_CURRENT_LIST_DIR}/old) | endif() | include(GNUInstallDirs) | if(CMAKE_INSTALL_LIBDIR STREQUAL "lib") | ${BOTH} | if(OLD) | function(check_ipo_supported keyword out) | set(\${out} NO PARENT_SCOPE) | endfunction() | endif() | check_ipo_supported(RESULT r) | if(r) | ${BOTH}`,
  "old/GNUInstallDirs.cmake": "set(CMAKE_INSTALL_LIBDIR lib)",
});

test("the oldest CMake follows guards, callers and the configuration", () => {
  const { facts, markers } = analysed(
    {
      "CMakeLists.txt":
        "cmake_minimum_required(VERSION 3.10)\nfunction(f)\nmessage(STATUS called)\nendfunction()\nmessage(STATUS plain)\nif(NOT CMAKE_VERSION VERSION_LESS 3.20)\nf()\nendif()",
      "apart.cmake": "message(STATUS apart)",
    },
    "3.16",
  );
  const oldest = (marker) => facts.oldestCMake(markers.get(marker)).version;
  assert.equal(["plain", "called", "apart"].map(oldest), ["3.10", "3.20", "3.16"]);
});

test.run();
