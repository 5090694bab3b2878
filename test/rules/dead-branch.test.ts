import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("dead-branch");

reports("a constant, and removes the block", "a()\n«if(FALSE)»\n  b()\nendif()\nc()\n", {
  message: "`if(FALSE)` is never true, so its body never runs",
  unsafeFixed: "a()\nc()\n",
});
accepts("a constant with allowLiteral", "if(0 AND X)\nendif()\nif(1)\nelse()\nendif()\n", {
  options: { allowLiteral: true },
});
reports(
  "a value from another file, with where it was set",
  {
    "CMakeLists.txt": "include(flags.cmake)\n«if(DOCS)»\n  b()\nelse()\n  c()\nendif()\n",
    "flags.cmake": "set(DOCS OFF)\n",
  },
  {
    message: "`DOCS` is always `OFF` here",
    help: "`option()`",
    related: ["set(DOCS OFF)"],
    unsafeFixed: { "CMakeLists.txt": "include(flags.cmake)\n  c()\n" },
  },
);
reports("a repeated condition", "if(A)\n  a()\n«elseif(A)»\n  b()\nelse()\n  c()\nendif()\n", {
  message: "the earlier `if(A)` was false",
  related: ["if(A)"],
  unsafeFixed: "if(A)\n  a()\nelse()\n  c()\nendif()\n",
});
reports(
  "a test below the minimum, and promotes the next clause",
  "cmake_minimum_required(VERSION 3.16)\n«if(CMAKE_VERSION VERSION_LESS 3.9)»\n  a()\nelseif(B)\n  b()\nendif(CMAKE_VERSION VERSION_LESS 3.9)\n",
  {
    message: "CMake is at least 3.16 here",
    unsafeFixed: "cmake_minimum_required(VERSION 3.16)\nif(B)\n  b()\nendif()\n",
  },
);
reports(
  "an else after a condition that always holds",
  "set(A 1)\nif(A)\n«else()»\n  b()\nendif()\n",
  {
    message: "`else()` is never reached, as `if(A)` is always true: `A` is always `1` here",
    unsafeFixed: "set(A 1)\nif(A)\nendif()\n",
  },
);
reports("a platform after the one that it implies", "if(UNIX)\n«elseif(APPLE)»\nendif()\n", {
  message: "on every platform",
  help: "more specific platform first",
  unsafeFixed: "if(UNIX)\nendif()\n",
});
reports("an empty elseif", "if(A)\n«elseif()»\n  b()\nendif()\n", {
  help: "Did you mean `else()`?",
  unsafeFixed: "if(A)\nelse()\n  b()\nendif()\n",
});
reports("a loop that never starts", "set(n 0)\n«while(n GREATER 0)»\nendwhile()\n", {
  unsafeFixed: "set(n 0)\n",
});
reports("only the outer of two dead branches", "«if(0)»\n  if(0)\n  endif()\nendif()\n", {
  unsafeFixed: "",
});
reports(
  "a variable that is always set, without the project's path",
  "set(D ${CMAKE_CURRENT_LIST_DIR})\n«if(NOT DEFINED D)»\nendif()\n",
  { message: "`D` is always set here", unsafeFixed: "set(D ${CMAKE_CURRENT_LIST_DIR})\n" },
);

accepts(
  "the else that complains of an unknown case",
  'foreach(k a b)\nif(k STREQUAL "a")\nelseif(k STREQUAL "b")\nelse()\nmessage(FATAL_ERROR ${k})\nendif()\nendforeach()\n',
);
accepts("a default for a directory that is added by itself", {
  "CMakeLists.txt": "set(TOP here)\nadd_subdirectory(lib)\n",
  "lib/CMakeLists.txt": "if(NOT DEFINED TOP)\n  set(TOP there)\nendif()\n",
});
accepts("a file that CMake generated", {
  "FooTargets.cmake": 'set(CMAKE_IMPORT_FILE_VERSION 1)\nif("FALSE")\nendif()\n',
});

accepts("the configuration of an installed package", {
  "lib/cmake/Foo/FooConfig.cmake": 'if(NOT "" STREQUAL "")\nendif()\n',
});
reports(
  "a configuration in a source tree",
  {
    "cmake/FooConfig.cmake": '«if(NOT "" STREQUAL "")»\nendif()\n',
  },
  { unsafeFixed: { "cmake/FooConfig.cmake": "" } },
);

accepts(
  "a field of a table's row",
  'foreach(row IN ITEMS "a;-x" "b;-y")\nlist(GET row 1 args)\nif("${args}" STREQUAL "")\nf()\nendif()\nendforeach()\n',
);
const DEAD = "set(X OFF)\nif(X)\nset(a 1)\nendif()\n";
accepts("a bundled library", {
  "CMakeLists.txt": "project(p)\n",
  "third_party/z/CMakeLists.txt": `project(z)\n${DEAD}`,
});
accepts("a copy of a well-known module", {
  "CMakeLists.txt": "project(p)\n",
  "cmake/CPM.cmake": DEAD,
});
accepts("a part of the version", "set(P_VERSION_BETA 0)\nif(P_VERSION_BETA)\nset(a 1)\nendif()\n");
accepts("an assertion in a test", {
  "tests/a.cmake": "set(X OFF)\nif(X)\nmessage(FATAL_ERROR x)\nendif()\n",
});

accepts("a guard against running CMake on a subdirectory", {
  "CMakeLists.txt": "set(TOP_READ TRUE)\nadd_subdirectory(a)\n",
  "a/CMakeLists.txt": 'if(NOT TOP_READ)\n  message(FATAL_ERROR "Start at the top")\nendif()\n',
});

test.run();
