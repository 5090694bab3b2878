import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-target");

const ENGINE = "add_library(engine a.c)\n";

accepts("a target from elsewhere", `${ENGINE}target_link_libraries(other ZLIB::ZLIB engines)\n`);
accepts(
  "a target that a function makes",
  `${ENGINE}add_tool(engines)\nadd_dependencies(engines a)\n`,
);
accepts("a computed name", `${ENGINE}add_library(engine\${x} a.c)\nadd_dependencies(engines a)\n`);
accepts("one target in two branches", `if(a)\n${ENGINE}else()\n${ENGINE}endif()\n`);
accepts(
  "two styles in two branches",
  "if(a)\ntarget_link_libraries(t a)\nelse()\ntarget_link_libraries(t PRIVATE a)\nendif()\n",
);
accepts(
  "a name that changes between two calls",
  "target_link_libraries(${t} a)\nset(t b)\ntarget_link_libraries(${t} PRIVATE a)\n",
);
accepts(
  "a scope in a variable",
  "target_link_libraries(t PUBLIC a)\ntarget_link_libraries(t ${s} b)\n",
);
accepts("sources of an interface", "add_library(t INTERFACE)\ntarget_sources(t PRIVATE a.h)\n");

reports("a misspelled target", `${ENGINE}install(TARGETS «enigne»)\n`, {
  unsafeFixed: `${ENGINE}install(TARGETS engine)\n`,
});
reports(
  "a misspelled alias",
  "add_library(a::core ALIAS b)\ntarget_link_libraries(t «a::Core»)\n",
  {
    unsafeFixed: "add_library(a::core ALIAS b)\ntarget_link_libraries(t a::core)\n",
  },
);
reports("a second target of one name", `${ENGINE}if(a)\nadd_executable(«engine» b.c)\nendif()\n`, {
  related: ["add_library(engine a.c)"],
});
reports("a change to an alias", "add_library(a ALIAS b)\ntarget_link_libraries(«a» PUBLIC m)\n", {
  help: "`b`",
});
reports(
  "a private item",
  "add_library(${t} INTERFACE)\ntarget_link_libraries(${t} «PRIVATE» m)\n",
  {
    unsafeFixed: "add_library(${t} INTERFACE)\ntarget_link_libraries(${t} INTERFACE m)\n",
  },
);
reports(
  "a link without a scope after one with it",
  "target_link_libraries(t PUBLIC a)\nif(WIN32)\ntarget_link_libraries(t «ws2_32»)\nendif()\n",
  { related: ["target_link_libraries(t PUBLIC a)"] },
);
accepts("an import whose type depends on what is found", {
  "CMakeLists.txt": `project(p C)
find_library(Z z)
if(IS_ABSOLUTE "\${Z}")
  add_library(z UNKNOWN IMPORTED)
else()
  add_library(z INTERFACE IMPORTED)
endif()
add_custom_target(t COMMAND echo $<TARGET_FILE:z>)
`,
});
accepts("a copy of one of CMake's modules that is not loaded", {
  "CMakeLists.txt": "project(p C)\ncuda_add_executable(a a.cu)\ntarget_link_libraries(a m)\n",
  "old/Cuda.cmake":
    "macro(cuda_add_executable name)\ntarget_link_libraries(${name} PRIVATE cuda)\nendmacro()\n",
});
const EACH = "foreach(t ${tests}) | add_executable(test_${t} ${t}.c) | endforeach()";
reports(
  "a name that a list has twice under an option",
  projectWith(
    `option(X "" OFF) | set(tests a b) | if(X) | list(APPEND tests c «a») | endif() | ${EACH}`,
  ),
  { reproduce: ["-DX=ON"] },
);
reports("a name that a list always has twice", projectWith(`set(tests a b «a») | ${EACH}`));
accepts(
  "a name in both of two lists that replace each other",
  projectWith(`option(X "" OFF) | set(tests a b) | if(X) | set(tests c a) | endif() | ${EACH}`),
);
accepts(
  "a list whose duplicates are removed",
  projectWith(
    `option(X "" OFF) | set(tests a b) | if(X) | list(APPEND tests a) | endif() | list(REMOVE_DUPLICATES tests) | ${EACH}`,
  ),
);
reports(
  "the file of an interface library in a test's environment",
  projectWith(
    'add_library(i INTERFACE) | add_test(NAME t COMMAND t) | set_property(TEST t PROPERTY ENVIRONMENT «"PATH=$<TARGET_FILE_DIR:i>"»)',
  ),
);
accepts(
  "an alias of a name that is an executable in other configurations",
  projectWith(
    'option(OLD "" OFF) | if(OLD) | add_executable(a a.c) | else() | add_library(a a.c) | add_library(p::a ALIAS a) | add_executable(b b.c) | target_link_libraries(b p::a) | endif()',
  ),
);
accepts(
  "an alias with the name of its target",
  projectWith(
    "add_library(a a.c) | add_library(a ALIAS a)",
    {},
    "cmake_minimum_required(VERSION 3.14) | project(p C)",
  ),
);

test.run();
