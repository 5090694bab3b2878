import { test } from "uvu";
import * as assert from "uvu/assert";
import { placesToRename } from "../../../src/semantic/navigation/rename.js";
import type { Files } from "../../../tools/fuzz/memory-project.js";
import { atCursor } from "../../helpers/navigation.js";

/** The new text of the file with the cursor. */
function renamed(files: Files, name = "fresh") {
  const { model, source, symbol } = atCursor(files);
  return placesToRename(model, symbol!, name)
    .filter((place) => place.source === source)
    .sort((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => text.slice(0, start) + name + text.slice(end), source.text);
}

/** Each `@` is the name. The first has the cursor. */
function renames(name: string, pattern: string) {
  assert.is(
    renamed(pattern.replace("@", `‸${name}`).replaceAll("@", name)),
    pattern.replaceAll("@", "fresh"),
  );
}

function refuses(files: Files, reason: string, name?: string) {
  assert.throws(
    () => renamed(files, name),
    (error: Error) => error.message.includes(reason),
    reason,
  );
}

test("a variable is renamed with its repeats in closers, and not in prose or for the compiler", () => {
  renames(
    "OLD",
    'option(@ "OLD mode")\nif(@) # OLD\nmessage("OLD: ${@}")\nelse(@)\nadd_definitions(-DOLD=${@})\nendif(@)',
  );
});

test("a local is renamed alone", () => {
  renames(
    "x",
    "function(f @)\nuse(${@} src/x.c)\nendfunction()\nfunction(g x)\nuse(x ${x})\nendfunction()",
  );
});

test("a name that the project's own command takes for a variable is renamed too", () => {
  renames("OLD", 'macro(flag name)\noption(${name} help)\nendmacro()\nflag("@")\nif(@)\nendif()');
});

test("a function and a target are renamed", () => {
  renames("old", "function(@)\nendfunction(@)\nif(COMMAND @)\n@()\nendif(COMMAND @)");
  renames(
    "old",
    "project(old)\nadd_library(@ old.c)\nadd_library(ns::old ALIAS @)\ninstall(FILES $<TARGET_FILE:@>)",
  );
});

test("a computed name that may come out as the old or the new one is a refusal", () => {
  refuses(
    "set(‸A_DIR 1)\nuse(${${p}_DIR})",
    "`${p}_DIR` may come out as `A_DIR` (CMakeLists.txt:2)",
  );
  refuses("set(‸A 1)\nuse(${${p}_DIR})", "may come out as `B_DIR`", "B_DIR");
  refuses("set(‸A_B 1)\nf(A B)\nuse(${${p}_${q}})", "may come out");
  refuses('set(‸HAVE_Z 1)\nset(name "HAVE_${lib}")\nuse(${${name}})', "may come out");
  refuses("function(‸do_a)\nendfunction()\ncmake_language(CALL DO_${step})", "may come out");
  refuses("add_library(‸test_a a.c)\ninstall(TARGETS test_${x})", "may come out");
  renames("A_B", "set(@ 1)\nuse(${${p}_${q}} ${${p}_DIR} ${${p}})");
});

test("so is the name as text, which a computed name may be made of", () => {
  refuses(
    "set(‸A 1)\nforeach(v A B)\nuse(${${v}})\nendforeach()",
    "as text, from which a name may be computed (CMakeLists.txt:2)",
  );
  refuses("set(‸A 1)\nexecute_process(COMMAND cmake -DA=1 -P b.cmake)", "as text");
  refuses("function(‸hook)\nendfunction()\nregister(hook)", "as text");
  refuses("add_library(‸core a.c)\nset(LIBS core)", "as text");
  refuses("project(core)\nadd_library(‸core a.c)\ninstall(TARGETS ${PROJECT_NAME})", "as text");
});

test("so is a name that something outside the CMake code uses", () => {
  refuses("set(‸CMAKE_CXX_STANDARD 17)", "CMake or a package");
  refuses("‸message(a)", "CMake has a command");
  refuses("if(‸INPUT)\nendif()", "no definition");
  refuses(
    { "CMakeLists.txt": "set(‸A 1)\nconfigure_file(a.h.in a.h)", "a.h.in": "#cmakedefine A" },
    "a template",
  );
  refuses(
    { "CMakeLists.txt": "option(‸A help)", "CMakePresets.json": '{"A": "ON"}' },
    "CMakePresets.json",
  );
});

test("so is a name that a command derives", () => {
  refuses(
    'function(f)\ncmake_parse_arguments(arg "" A "" ${ARGN})\nuse(${‸arg_A})\nendfunction()',
    "derives it from `arg`",
  );
  refuses("macro(‸m)\nendmacro()\nmacro(m)\n_m()\nendmacro()", "as `_m`");
});

test("the new name must be valid and free", () => {
  refuses("set(‸A 1)", "not a name for a variable", "a b");
  refuses("set(‸A 1)", "not a name for a variable", "OFF");
  refuses("set(‸A 1)\nset(B 2)", "already in use", "B");
  refuses("macro(‸m)\nendmacro()", "already in use", "Message");
  refuses("add_library(‸a a.c)\nlink_libraries(m)", "already in use", "m");
});

test.run();
