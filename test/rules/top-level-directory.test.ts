import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("top-level-directory");

const FILES = { "cmake/a.cmake": "" };
const ASKS = "if(PROJECT_IS_TOP_LEVEL) | enable_testing() | endif()";
const include = (name: string): string => `include(\${${name}}/cmake/a.cmake)`;

reports(
  "a project that expects a parent",
  projectWith(`${ASKS} | ${include("«CMAKE_SOURCE_DIR»")}`, FILES),
  {
    unsafeFixed: projectWith(`${ASKS} | ${include("PROJECT_SOURCE_DIR")}`, FILES),
  },
);
const inSubproject = (name: string): Record<string, string> =>
  projectWith("add_subdirectory(s)", {
    "s/CMakeLists.txt": `project(s) | ${include(name)}`,
    "s/cmake/a.cmake": "",
  });
reports("a subproject's own file", inSubproject("«CMAKE_SOURCE_DIR»"), {
  message: "parent project",
  unsafeFixed: inSubproject("PROJECT_SOURCE_DIR"),
});
accepts("an application", projectWith(include("CMAKE_SOURCE_DIR"), FILES));
accepts(
  "code that runs only at the top",
  projectWith(`if(PROJECT_IS_TOP_LEVEL) | ${include("CMAKE_SOURCE_DIR")} | endif()`, FILES),
);
accepts(
  "a project that refuses a parent",
  projectWith(
    `if(NOT PROJECT_IS_TOP_LEVEL) | message(FATAL_ERROR no) | endif() | ${include("CMAKE_SOURCE_DIR")}`,
    FILES,
  ),
);
accepts(
  "a shared output directory",
  projectWith(`${ASKS} | set(CMAKE_RUNTIME_OUTPUT_DIRECTORY \${CMAKE_BINARY_DIR}/bin)`),
);
accepts(
  "a program that only asks whether it is at the top",
  projectWith(`${ASKS} | add_executable(p a.c) | ${include("CMAKE_SOURCE_DIR")}`, FILES),
);
accepts(
  "a command that looks in both layouts",
  projectWith(`${ASKS} | set(dirs \${CMAKE_SOURCE_DIR}/cmake \${CMAKE_SOURCE_DIR}/p/cmake)`, FILES),
);
accepts(
  "code that an option must turn on",
  projectWith(
    `${ASKS} | option(FUZZ "" OFF) | if(FUZZ) | ${include("CMAKE_SOURCE_DIR")} | endif()`,
    FILES,
  ),
);
accepts("a project that its own example adds", {
  "CMakeLists.txt": "project(top C)\n",
  "lib/CMakeLists.txt": `project(lib C)\nset(DIR \${CMAKE_SOURCE_DIR}/cmake)\n`,
  "lib/cmake/a.cmake": "",
  "lib/demo/CMakeLists.txt":
    "cmake_minimum_required(VERSION 3.20)\nproject(demo C)\nadd_subdirectory(.. lib)\n",
});
accepts(
  "a target that is built on request",
  projectWith(`${ASKS} | add_custom_target(site COMMAND ls \${CMAKE_SOURCE_DIR}/cmake)`, FILES),
);

test.run();
