import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-export");

reports(
  "a misspelled set, once",
  projectWith(
    "add_library(a a.c) | install(TARGETS a EXPORT e) | install(EXPORT «es» DESTINATION x)",
  ),
  { help: "`e`" },
);
accepts(
  "a set that unseen code may fill",
  projectWith("add_subdirectory(absent) | install(EXPORT e DESTINATION x)"),
);
accepts(
  "a set that is given to a command from outside",
  projectWith("other_install(a EXPORT e) | install(EXPORT e DESTINATION x)"),
);
reports(
  "a set that an option empties",
  projectWith(
    'option(A "" ON) | if(A) | add_library(a a.c) | install(TARGETS a EXPORT e) | endif() | install(EXPORT «e» DESTINATION x)',
  ),
  { message: "-DA=OFF" },
);
reports(
  "a list of targets that an option empties",
  projectWith(
    'option(A "" ON) | set(all) | if(A) | add_library(a a.c) | list(APPEND all a) | endif() | install(TARGETS ${all} EXPORT e) | install(EXPORT «e» DESTINATION x)',
  ),
  { message: "-DA=OFF" },
);
accepts(
  "options that the project refuses",
  projectWith(
    'option(A "" ON) | if(A) | add_library(a a.c) | install(TARGETS a EXPORT e) | endif() | if(NOT A) | message(FATAL_ERROR no) | endif() | install(EXPORT e DESTINATION x)',
  ),
);
reports(
  "a set that is never installed",
  projectWith(
    "add_library(a a.c) | add_library(b b.c) | install(TARGETS b EXPORT «f») | install(TARGETS a EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);
reports(
  "a static library's private link",
  projectWith(
    "add_library(b STATIC b.c) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE b) | install(TARGETS a EXPORT e) | install(EXPORT «e» DESTINATION x)",
  ),
);
accepts(
  "a shared library's private link",
  projectWith(
    "add_library(b STATIC b.c) | add_library(a SHARED a.c) | target_link_libraries(a PRIVATE b) | install(TARGETS a EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);
reports(
  "a link that fails in a static build",
  projectWith(
    'option(BUILD_SHARED_LIBS "" ON) | add_library(b STATIC b.c) | add_library(a  a.c) | target_link_libraries(a PRIVATE b) | install(TARGETS a EXPORT e) | install(EXPORT «e» DESTINATION x)',
  ),
  { message: "-DBUILD_SHARED_LIBS=OFF" },
);
accepts(
  "a link of the build alone",
  projectWith(
    "add_library(b STATIC b.c) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE $<BUILD_INTERFACE:b>) | install(TARGETS a EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);
accepts(
  "a link that is exported too",
  projectWith(
    "add_library(b STATIC b.c) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE b) | install(TARGETS a EXPORT e) | install(TARGETS b EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);
reports(
  "a source path",
  projectWith(
    "add_library(a a.c) | target_include_directories(a PUBLIC «include» PRIVATE src) | install(TARGETS a EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);
accepts(
  "paths inside an expression",
  projectWith(
    "add_library(a a.c) | target_include_directories(a PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR};${PROJECT_BINARY_DIR}/x;inc>) | install(TARGETS a EXPORT e) | install(EXPORT e DESTINATION x)",
  ),
);

test.run();
