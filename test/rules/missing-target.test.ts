import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-target");

const GUI = 'option(GUI "" ON) | if(GUI) | add_library(gui gui.c) | endif()';

reports("a target that nothing creates", projectWith("target_sources(«nowhere» PRIVATE a.c)"), {
  message: "Nothing creates",
});
accepts(
  "a target from an absent directory",
  projectWith("add_subdirectory(absent) | target_sources(core PRIVATE a.c)"),
);
accepts("a target from a parent project", "target_sources(core PRIVATE a.c)");
reports("a target under an option", projectWith(`${GUI} | install(TARGETS «gui»)`), {
  message: "`-DGUI=OFF`",
  reproduce: ["-DGUI=OFF"],
});
reports(
  "a target for one platform",
  projectWith("if(UNIX) | add_library(u u.c) | endif() | install(TARGETS «u»)"),
  { message: "on Windows", reproduce: [] },
);
reports(
  "a target that two options reach",
  projectWith(
    'option(A "" ON) | option(B "" OFF) | option(C "" OFF) | if(A OR C) | add_library(a a.c) | endif() | if(B) | add_custom_target(b) | add_dependencies(b «a») | endif()',
  ),
  { reproduce: ["-DA=OFF", "-DB=ON"] },
);
reports(
  "a target in another directory",
  projectWith(
    'option(GUI "" ON) | if(GUI) | add_subdirectory(gui) | endif() | add_custom_target(t COMMAND «$<TARGET_FILE:gui>»)',
    { "gui/CMakeLists.txt": "add_executable(gui a.c)" },
  ),
);
accepts(
  "a use under the same option",
  projectWith(`${GUI} | if(GUI) | install(TARGETS gui) | endif()`),
);
accepts(
  "a use under a test for the target",
  projectWith(`${GUI} | if(TARGET gui) | install(TARGETS gui) | endif()`),
);
accepts(
  "a list that is filled under the option",
  projectWith(`${GUI} | if(GUI) | list(APPEND all gui) | endif() | install(TARGETS \${all})`),
);
accepts(
  "an option that a fatal message refuses",
  projectWith(`${GUI} | if(NOT GUI) | message(FATAL_ERROR no) | endif() | install(TARGETS gui)`),
);
accepts(
  "an option that is forced",
  projectWith(`set(GUI ON CACHE BOOL "" FORCE) | ${GUI} | install(TARGETS gui)`),
);
accepts(
  "an expression that is switched off",
  projectWith(`${GUI} | add_custom_target(t COMMAND $<$<BOOL:\${GUI}>:$<TARGET_FILE:gui>>)`),
);
accepts(
  "a library of the system",
  projectWith("add_executable(a a.c) | target_link_libraries(a m)"),
);
reports(
  "a target that a neighbour imports",
  projectWith(
    "add_subdirectory(a) | add_executable(b b.c) | target_link_libraries(b «JPEG::JPEG»)",
    { "a/CMakeLists.txt": "find_package(JPEG)" },
  ),
  { message: "another directory" },
);
accepts(
  "a target that is imported globally",
  projectWith("add_subdirectory(a) | add_executable(b b.c) | target_link_libraries(b JPEG::JPEG)", {
    "a/CMakeLists.txt": "find_package(JPEG GLOBAL)",
  }),
);
reports(
  "a test under an option",
  projectWith(
    'option(SLOW "" ON) | if(SLOW) | add_test(NAME soak COMMAND soak) | endif() | set_tests_properties(«soak» PROPERTIES TIMEOUT 9)',
  ),
  { reproduce: ["-DSLOW=OFF"] },
);
accepts(
  "a test that is added first",
  projectWith("add_test(NAME soak COMMAND soak) | set_tests_properties(soak PROPERTIES TIMEOUT 9)"),
);
accepts(
  "a target that a package's configuration may create",
  projectWith("find_package(Kernel REQUIRED) | target_sources(app PRIVATE a.c)"),
);
reports(
  "a target that is named like the project's own, after such a package",
  projectWith(
    "find_package(Kernel REQUIRED) | add_library(net_core a.c) | target_sources(«net_io» PRIVATE a.c)",
  ),
);
const TOOLS =
  "cmake_minimum_required(VERSION 3.20) | project(tools C) | target_sources(core PRIVATE a.c)";
accepts(
  "a project that a module which was not followed adds",
  projectWith("add_library(core a.c) | include(${WHERE}/parts.cmake)", {
    "cmake/parts.cmake": "add_subdirectory(tools)",
    "tools/CMakeLists.txt": TOOLS,
  }),
);
reports(
  "a file whose directory was forgotten at unseen code",
  projectWith(
    'set(DIR "${PROJECT_SOURCE_DIR}/cmake") | include(absent.cmake) | option(GUI "" ON) | include(${DIR}/gui.cmake) | install(TARGETS «gui»)',
    { "cmake/gui.cmake": "if(GUI) | add_library(gui gui.c) | endif()" },
  ),
);
const PARTS = 'option(GUI "" ON) | set(parts core) | if(GUI) | list(APPEND parts gui) | endif()';
reports(
  "a target that a loop creates only under an option",
  projectWith(
    `${PARTS} | foreach(p \${parts}) | add_library(\${p} a.c) | endforeach() | install(TARGETS core «gui»)`,
  ),
  { reproduce: ["-DGUI=OFF"] },
);
reports(
  "a test that a loop adds only under an option",
  projectWith(
    `${PARTS} | foreach(p \${parts}) | add_test(NAME \${p} COMMAND a) | endforeach() | set_tests_properties(core «gui» PROPERTIES TIMEOUT 9)`,
  ),
  { reproduce: ["-DGUI=OFF"] },
);
reports(
  "a use in a loop over a list that an option extends",
  projectWith(
    `${PARTS} | option(LOG "" ON) | if(LOG) | add_library(log a.c) | endif() | foreach(p \${parts}) | add_library(\${p} a.c) | add_dependencies(\${p} «log») | endforeach()`,
  ),
  { reproduce: ["-DLOG=OFF"] },
);
accepts(
  "two loops over one such list",
  projectWith(
    `${PARTS} | foreach(p \${parts}) | add_library(\${p} a.c) | endforeach() | foreach(p \${parts}) | install(TARGETS \${p}) | endforeach()`,
  ),
);
reports(
  "a target that one option takes away, and not again with more options",
  projectWith(
    `${GUI} | install(TARGETS «gui») | option(B "" OFF) | if(B) | install(TARGETS gui) | endif()`,
  ),
);
reports(
  "a name and a switch that were set before unseen code",
  projectWith(
    'option(GUI "" ON) | set(name gui) | set(wanted ${GUI}) | if(DEFINED HOOK) | include(${HOOK}) | endif() | if(wanted) | add_library(${name} a.c) | endif() | install(TARGETS «${name}»)',
  ),
  { reproduce: ["-DGUI=OFF"] },
);
accepts(
  "a switch that a file which was not followed sets",
  projectWith(
    'option(GUI "" ON) | set(wanted ${GUI}) | include(${HOOK}) | if(wanted) | add_library(gui a.c) | endif() | install(TARGETS gui)',
    { "hook.cmake": "set(wanted ON)" },
  ),
);
reports(
  "a target that is named after the top project",
  projectWith(
    'option(A "" ON) | if(A) | add_library(${CMAKE_PROJECT_NAME} a.c) | endif() | install(TARGETS «p»)',
  ),
  { reproduce: ["-DA=OFF"] },
);
reports(
  "a use that runs only in the top project",
  projectWith(
    `${GUI} | if(isTop) | install(TARGETS «gui») | endif()`,
    {},
    "cmake_minimum_required(VERSION 3.20) | if(NOT DEFINED PROJECT_NAME) | set(isTop ON) | endif() | project(p C)",
  ),
);
accepts(
  "a keyword of another form of install",
  projectWith("add_executable(a a.c) | install(TARGETS a TYPE RUNTIME)"),
);
reports(
  "an option whose name is like that of a command from outside",
  projectWith(
    'option(P_GUI "" ON) | if(WIN32) | set(P_GUI ON) | endif() | p_setup() | if(P_GUI) | add_library(gui a.c) | endif() | install(TARGETS «gui»)',
  ),
);
const MANY = Array.from(
  { length: 8 },
  (_, at) => `option(O${at} "" ON) | if(O${at}) | list(APPEND all t${at}) | endif()`,
);
const LONG = Array.from({ length: 400 }, (_, at) => `n${at}`).join(" ");
reports(
  "a fault after a loop over a long list",
  projectWith(
    `set(all ${LONG}) | ${MANY.join(" | ")} | foreach(t \${all}) | if(UNIX) | add_library(\${t} a.c) | else() | add_library(\${t} b.c) | endif() | install(TARGETS \${t}) | endforeach() | ${GUI} | install(TARGETS «gui»)`,
  ),
  { reproduce: ["-DGUI=OFF"] },
);
accepts(
  "an option that a message calls an error",
  projectWith(`${GUI} | if(NOT GUI) | message(ERROR "needed") | endif() | install(TARGETS gui)`),
);
accepts(
  "a plain library that only two options together take away",
  projectWith(
    `${GUI} | option(APP "" OFF) | if(APP) | add_executable(app a.c) | target_link_libraries(app gui) | endif()`,
  ),
);

test.run();
