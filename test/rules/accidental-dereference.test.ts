import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { when, whenEach } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("accidental-dereference");

accepts("a quoted word", when('CMAKE_C_COMPILER_ID STREQUAL "MSVC"'));
accepts("a word that names no variable", when("CMAKE_C_COMPILER_ID STREQUAL GNU"));
accepts(
  "two variables",
  `set(a "\${x}")\n${whenEach("b STREQUAL a", "CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR")}`,
);
accepts("a switch compared with a value", whenEach('WIN32 STREQUAL "1"', "WIN32 STREQUAL TRUE"));
accepts(
  "two switches",
  `option(A "")\noption(B "")\n${whenEach("A STREQUAL B", "CACHED_A STREQUAL A")}`,
);
accepts("a reference that is looked up too", when("${CMAKE_C_COMPILER_ID} STREQUAL MSVC"));
accepts(
  "another function's variable",
  `function(f)\nset(STATIC ON)\nendfunction()\n${when("kind STREQUAL STATIC")}`,
);

reports("a platform variable", when("CMAKE_C_COMPILER_ID STREQUAL «MSVC»"), {
  message: "`MSVC` is also a variable",
  unsafeFixed: when('CMAKE_C_COMPILER_ID STREQUAL "MSVC"'),
});
reports(
  "a word on the left, and one that is sought in a list",
  whenEach('«CYGWIN» STREQUAL "${os}"', "«WIN32» IN_LIST flags"),
  {
    unsafeFixed: whenEach('"CYGWIN" STREQUAL "${os}"', '"WIN32" IN_LIST flags'),
  },
);
reports("an option of the project", `option(STATIC "")\n${when("kind STREQUAL «STATIC»")}`, {
  related: ["STATIC"],
  unsafeFixed: `option(STATIC "")\n${when('kind STREQUAL "STATIC"')}`,
});
const passed = (word) =>
  `set(DOCS a.md b.md)\nfunction(f part)\n${when(`part STREQUAL ${word}`)}endfunction()\nf(DOCS)\n`;
reports("a word that a call passes", passed("«DOCS»"), { unsafeFixed: passed('"DOCS"') });

test.run();
