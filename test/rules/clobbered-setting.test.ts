import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("clobbered-setting");

reports("replaced flags", projectWith("if(MSVC) | set(«CMAKE_EXE_LINKER_FLAGS» /DEBUG) | endif()"));
accepts("extended flags", projectWith('set(CMAKE_C_FLAGS "${CMAKE_C_FLAGS} -Wall")'));
accepts(
  "flags that are saved first",
  projectWith("set(old ${CMAKE_C_FLAGS}) | set(CMAKE_C_FLAGS -mavx) | set(CMAKE_C_FLAGS ${old})"),
);
accepts(
  "flags in a function",
  projectWith("function(f) | set(CMAKE_C_FLAGS -mavx) | endfunction() | f()"),
);
accepts(
  "a default for empty flags",
  projectWith("if(NOT CMAKE_C_FLAGS) | set(CMAKE_C_FLAGS -O2) | endif()"),
);
reports(
  "a replaced module path",
  projectWith(
    "list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake) | set(«CMAKE_MODULE_PATH» ${PROJECT_BINARY_DIR})",
  ),
);
accepts("the first module path", projectWith("set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)"));
reports(
  "flags of a target that are set twice",
  projectWith(
    "add_executable(a a.c) | set_target_properties(a PROPERTIES LINK_FLAGS -s) | if(X) | set_target_properties(a PROPERTIES «LINK_FLAGS» -g) | endif()",
  ),
);
reports(
  "definitions that a property replaces",
  projectWith(
    "add_executable(a a.c) | target_compile_definitions(a PRIVATE A) | set_target_properties(a PROPERTIES «COMPILE_DEFINITIONS» B)",
  ),
);
accepts(
  "a value that is repeated",
  projectWith(
    'add_executable(a a.c) | set_target_properties(a PROPERTIES LINK_FLAGS -s) | set_target_properties(a PROPERTIES LINK_FLAGS "-s -g")',
  ),
);
accepts(
  "a value that is read first",
  projectWith(
    'add_executable(a a.c) | set_target_properties(a PROPERTIES LINK_FLAGS -s) | get_target_property(f a LINK_FLAGS) | set_target_properties(a PROPERTIES LINK_FLAGS "${f} -g")',
  ),
);
accepts(
  "a default that a condition changes",
  projectWith(
    "add_executable(a a.c) | set_target_properties(a PROPERTIES OUTPUT_NAME x) | if(X) | set_target_properties(a PROPERTIES OUTPUT_NAME y) | endif()",
  ),
);

test.run();
