import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("ineffective-default");

reports(
  "a build type without FORCE",
  projectWith('set(«CMAKE_BUILD_TYPE» Release CACHE STRING "")'),
  { help: "FORCE" },
);
accepts(
  "a build type with FORCE",
  projectWith('set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)'),
);
accepts(
  "a build type above project()",
  projectWith(
    'set(CMAKE_BUILD_TYPE Release CACHE STRING "") | project(p C)',
    {},
    "cmake_minimum_required(VERSION 3.20)",
  ),
);
accepts(
  "a build type with no language",
  projectWith('set(CMAKE_BUILD_TYPE Release CACHE STRING "")', {}, "project(p NONE)"),
);
accepts(
  "flags of a custom build type",
  projectWith('set(CMAKE_C_FLAGS_COVERAGE -g CACHE STRING "")'),
);
reports("testing off after CTest", projectWith('include(CTest) | option(«BUILD_TESTING» "" OFF)'));
reports(
  "a second declaration",
  projectWith('option(A "" OFF) | if(WIN32) | set(«A» ON CACHE BOOL "") | endif()'),
);
accepts(
  "a default for one platform first",
  projectWith('if(WIN32) | option(A "" ON) | endif() | option(A "" OFF)'),
);
accepts(
  "a parent's default",
  projectWith('option(A "" OFF) | add_subdirectory(sub)', {
    "sub/CMakeLists.txt": 'option(A "" ON)',
  }),
);
reports(
  "a value that option() clears",
  projectWith(
    'set(A ON) | option(«A» "" OFF)',
    {},
    "cmake_minimum_required(VERSION 3.10) | project(p C)",
  ),
);
accepts("a value that option() keeps", projectWith('set(A ON) | option(A "" OFF)'));
reports("a variable as a default", 'option(A "" «WIN32»)', { help: "${WIN32}" });
reports("a path as a default", 'option(A "" «${ROOT}/data»)');
accepts("a default in the place of the help, which has its own rule", 'option(A ON "Use A")');
accepts(
  "defaults above the module's own include",
  projectWith("include(GNUInstallDirs) | include(dirs.cmake)", {
    "dirs.cmake": 'set(CMAKE_INSTALL_BINDIR tools CACHE PATH "") | include(GNUInstallDirs)',
  }),
);
accepts(
  "constants and references",
  'option(A "" yes)\noption(B "" "")\noption(C "" ${D})\noption(E OFF)',
);
accepts(
  "a fallback for a directory that GNUInstallDirs has not set",
  projectWith(
    'include(GNUInstallDirs OPTIONAL) | if(NOT DEFINED CMAKE_INSTALL_BINDIR) | set(CMAKE_INSTALL_BINDIR bin CACHE PATH "") | endif()',
  ),
);
accepts(
  "a helper that declares what is not defined",
  projectWith(
    'function(fill name) | if(NOT DEFINED ${name}) | set(${name} -g CACHE STRING "") | endif() | endfunction() | fill(CMAKE_CXX_FLAGS)',
  ),
);

test.run();
