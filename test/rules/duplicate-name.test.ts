import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("duplicate-name");

reports("a test twice", projectWith("add_test(NAME a COMMAND x) | add_test(NAME «a» COMMAND y)"), {
  message: "CMake stops",
});
reports("a test twice in the old form", projectWith("add_test(a x) | add_test(«a» y)"), {
  message: "CTest runs one",
});
accepts(
  "a test in two branches",
  projectWith("if(WIN32) | add_test(a x) | else() | add_test(a y) | endif()"),
);
accepts(
  "a test in two directories",
  projectWith("add_test(a x) | add_subdirectory(s)", { "s/CMakeLists.txt": "add_test(a y)" }),
);
reports("an option twice", projectWith('option(A "one" ON) | option(«A» "two" ON)'));
accepts(
  "an option that a subproject repeats",
  projectWith('option(A "one" ON) | add_subdirectory(s)', {
    "s/CMakeLists.txt": 'option(A "two" OFF)',
  }),
);
reports(
  "a directory that an option adds again",
  projectWith('option(A "" OFF) | add_subdirectory(s) | if(A) | add_subdirectory(«s») | endif()', {
    "s/CMakeLists.txt": "",
  }),
  { reproduce: ["-DA=ON"] },
);
accepts(
  "a directory with a second build directory",
  projectWith("add_subdirectory(s) | add_subdirectory(s other)", { "s/CMakeLists.txt": "" }),
);
reports(
  "targets that differ in case",
  projectWith("add_library(Core a.c) | add_executable(«core» b.c)"),
);
reports(
  "two executables with one file",
  projectWith(
    "add_executable(a a.c) | add_executable(b b.c) | set_target_properties(b PROPERTIES OUTPUT_NAME «a»)",
  ),
);
accepts(
  "two executables in different places",
  projectWith(
    "add_executable(a a.c) | add_executable(b b.c) | set_target_properties(b PROPERTIES OUTPUT_NAME a RUNTIME_OUTPUT_DIRECTORY b)",
  ),
);
reports(
  "two commands for one output",
  projectWith(
    "add_custom_command(OUTPUT a.c COMMAND x) | add_custom_command(OUTPUT «a.c» COMMAND y)",
  ),
);
accepts(
  "a command that appends",
  projectWith(
    "add_custom_command(OUTPUT a.c COMMAND x) | add_custom_command(OUTPUT a.c COMMAND y APPEND)",
  ),
);
accepts(
  "a helper that is named like the replaced command",
  projectWith(
    "function(_add_test name) | add_test(NAME ${name} COMMAND a) | endfunction() | _add_test(a)",
  ),
);
accepts(
  "a directory below one that is added twice",
  projectWith("add_subdirectory(a one) | add_subdirectory(a two)", {
    "a/CMakeLists.txt": "add_subdirectory(b)",
    "a/b/CMakeLists.txt": "",
  }),
);

test.run();
