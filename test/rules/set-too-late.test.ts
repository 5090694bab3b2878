import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("set-too-late");

reports(
  "the minimum after project()",
  projectWith("«cmake_minimum_required»(VERSION 3.20)", {}, "project(p C)"),
);
reports("a toolchain file after project()", projectWith("set(«CMAKE_TOOLCHAIN_FILE» arm.cmake)"));
accepts(
  "a toolchain file for another build",
  projectWith(
    "set(CMAKE_TOOLCHAIN_FILE arm.cmake) | ExternalProject_Add(x CMAKE_ARGS -DT=${CMAKE_TOOLCHAIN_FILE})",
  ),
);
reports(
  "settings after the last target, once",
  projectWith("add_executable(a a.c) | set(«CMAKE_C_STANDARD» 99) | add_compile_options(-Wall)"),
);
accepts(
  "a setting for a later subdirectory",
  projectWith("add_executable(a a.c) | set(CMAKE_C_STANDARD 99) | add_subdirectory(sub)", {
    "sub/CMakeLists.txt": "if(S) | add_library(s s.c) | endif()",
  }),
);
accepts(
  "a setting for unseen targets",
  projectWith("add_executable(a a.c) | set(CMAKE_C_STANDARD 99) | add_subdirectory(absent)"),
);
accepts(
  "a value that is put back",
  projectWith("set(CMAKE_AUTOMOC ON) | add_executable(a a.c) | set(CMAKE_AUTOMOC OFF)"),
);
reports("a setting after CPack", projectWith("include(CPack) | set(«CPACK_GENERATOR» ZIP)"));
accepts(
  "a setting for a second CPack",
  projectWith("include(CPack) | set(CPACK_GENERATOR ZIP) | include(CPack)"),
);
reports(
  "a prefix after GNUInstallDirs",
  projectWith(
    "include(GNUInstallDirs) | set(«CMAKE_INSTALL_PREFIX» /opt) | set(d ${CMAKE_INSTALL_FULL_LIBDIR})",
  ),
);
accepts(
  "a prefix where no full path is used",
  projectWith("include(GNUInstallDirs) | set(CMAKE_INSTALL_PREFIX /opt)"),
);
reports(
  "a switch after its subdirectory",
  projectWith('option(S "" OFF) | add_subdirectory(sub) | if(T) | set(«S» ON) | endif()', {
    "sub/CMakeLists.txt": "if(S) | add_library(s s.c) | endif()",
  }),
);
accepts(
  "a switch that is tested again",
  projectWith(
    'option(S "" OFF) | add_subdirectory(sub) | set(S ON) | if(S) | add_library(t t.c) | endif()',
    { "sub/CMakeLists.txt": "if(S) | add_library(s s.c) | endif()" },
  ),
);
reports("a mark before the declaration", projectWith('mark_as_advanced(«S») | option(S "" ON)'));

test.run();
