import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("fragile-path");

const COPY =
  "foreach(s ${all}) | configure_file(${s} «${CMAKE_BINARY_DIR}/out/${s}» COPYONLY) | endforeach()";

reports("a glob's result behind a directory", projectWith(`file(GLOB all *.c) | ${COPY}`));
accepts(
  "a relative one",
  projectWith(`file(GLOB all RELATIVE \${PROJECT_SOURCE_DIR} *.c) | ${COPY.replace(/[«»]/g, "")}`),
);
reports(
  "an install directory behind the prefix",
  projectWith("set(libdir «${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}»)"),
);
accepts(
  "one that is tested",
  projectWith(
    'if(NOT IS_ABSOLUTE "${CMAKE_INSTALL_LIBDIR}") | set(libdir ${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}) | endif()',
  ),
);
reports(
  "a directory as a pattern",
  projectWith('if(f MATCHES «"${PROJECT_SOURCE_DIR}/vendor"») | endif()'),
);
accepts(
  "a directory as the subject",
  projectWith('if("${PROJECT_SOURCE_DIR}" MATCHES "vendor") | endif()'),
);
reports("git without a directory", projectWith("execute_process(COMMAND git «describe»)"));
accepts(
  "git with one",
  projectWith("execute_process(COMMAND git describe WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})"),
);
accepts("git that needs no repository", projectWith("execute_process(COMMAND git --version)"));
reports(
  "the prefix before a path that starts with it",
  projectWith("set(DIR ${CMAKE_INSTALL_PREFIX}/lib) | set(RPATH «${CMAKE_INSTALL_PREFIX}/${DIR}»)"),
);

test.run();
