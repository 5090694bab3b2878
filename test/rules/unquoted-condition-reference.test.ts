import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { MODERN, when, whenEach } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("unquoted-condition-reference");

/** The code before the condition, the condition, and what the fix makes of it. */
function fixes(before, condition, fixed, message, options?) {
  const start = MODERN + before;
  reports(before + condition, start + when(condition), {
    message,
    options,
    unsafeFixed: start + when(fixed),
  });
}
const inFunction = (parameters, body) =>
  `${MODERN}function(f ${parameters})\n${body}endfunction()\n`;

accepts("quotes and bare names", whenEach('"${X}" STREQUAL "a"', "X", "x${X} STREQUAL xa"));
accepts(
  "values that are never empty",
  `${MODERN}project(p)\n${whenEach("${CMAKE_VERSION} VERSION_LESS 3.20", '${CMAKE_SYSTEM_NAME} STREQUAL "Linux"')}`,
);
accepts(
  "switches and numbers",
  `${MODERN}option(A "")\nlist(LENGTH l n)\n${whenEach("NOT ${A}", "${n} GREATER 1")}`,
);
accepts("names", whenEach("${package}_FOUND", "DEFINED ${name}", "a IN_LIST ${list}"));
accepts(
  "a variable that holds a name",
  inFunction("out", `${when('${out} STREQUAL ""')}set(\${out} 1 PARENT_SCOPE)\n`),
);
accepts(
  "a loop over names",
  `${MODERN}foreach(flags CMAKE_C_FLAGS CMAKE_CXX_FLAGS)\n${when("NOT ${flags}")}endforeach()\n`,
);
accepts(
  "a reference that may vanish",
  whenEach("EXISTS ${X}", "NOT TARGET ${X}", 'NOT $ENV{CC} STREQUAL ""', '${X} MATCHES "a"'),
);
accepts(
  "a guard",
  `${MODERN}if(X)\n${when("${X} EQUAL 1")}endif()\nif(DEFINED ENV{N})\n${when("$ENV{N} EQUAL 1")}endif()\n`,
);
accepts("a whole condition in a variable", inFunction("", when("${ARGN}")));
accepts("dead code", `${MODERN}if(FALSE)\n${when("${X} EQUAL 1")}endif()\n`);

fixes(
  "",
  '«${X}» STREQUAL "a"',
  '"${X}" STREQUAL "a"',
  "unless it is given from outside, and then CMake stops",
);
fixes(
  "",
  "«${CMAKE_BUILD_TYPE}» STREQUAL Debug",
  '"${CMAKE_BUILD_TYPE}" STREQUAL Debug',
  "unless the user sets it",
);
fixes("", "a STREQUAL «$ENV{CC}»", 'a STREQUAL "$ENV{CC}"', "when the environment lacks it");
fixes("", "NOT «${WIN32}»", "NOT WIN32", "on other platforms, and then the lone `NOT` is false");
fixes("", "EXISTS «${X}» AND a", 'EXISTS "${X}" AND a', "CMake stops");
fixes("", 'NOT «${X}» MATCHES "a"', 'NOT "${X}" MATCHES "a"', "`NOT` is the text that is matched");
fixes("", "«${X}»", "X", "taken for the name of a variable");
fixes(
  "file(READ f text)\n",
  '«${text}» STREQUAL ""',
  '"${text}" STREQUAL ""',
  "in just the case that it is tested for",
);
fixes("file(READ f n)\n", "n AND «${n}» GREATER 1", 'n AND "${n}" GREATER 1', "do not stop early");
fixes(
  "execute_process(COMMAND c OUTPUT_VARIABLE out)\n",
  "«${out}» EQUAL 1",
  '"${out}" EQUAL 1',
  "prints nothing",
);
fixes(
  'set(m "")\nif(A)\nset(m a)\nendif()\n',
  "«${m}» STREQUAL a",
  '"${m}" STREQUAL a',
  "on some paths",
);
fixes("if(A)\nset(m a)\nendif()\n", "«${m}» STREQUAL a", '"${m}" STREQUAL a', "is skipped");
fixes('set(M "" CACHE STRING "")\n', "«${M}» STREQUAL a", '"${M}" STREQUAL a', "by default");
fixes(
  'string(REGEX MATCH a m "${x}")\n',
  "«${m}» STREQUAL a",
  '"${m}" STREQUAL a',
  "nothing matches",
);
fixes("", "(«${X}» EQUAL 1) OR (a)", '("${X}" EQUAL 1) OR (a)', "its group is false");
fixes(
  'string(TOUPPER "${CMAKE_BUILD_TYPE}" t)\n',
  "«${t}» STREQUAL DEBUG",
  '"${t}" STREQUAL DEBUG',
  "sets `CMAKE_BUILD_TYPE`",
);
fixes("set(cc $ENV{CC})\n", "«${cc}» STREQUAL gcc", '"${cc}" STREQUAL gcc', "lacks `CC`");
fixes("set(l a b)\n", "«${l}» MATCHES a", '"${l}" MATCHES a', "can be the list `a;b`");
fixes("find_library(Z z)\n", "«${Z}»", "Z", "expands to a path");
fixes("set(mode fast)\n", "«${mode}»", "mode", "expands to `fast`");
fixes(
  "",
  '«${CMAKE_C_COMPILER_ID}» STREQUAL "MSVC"',
  'CMAKE_C_COMPILER_ID STREQUAL "MSVC"',
  "expands to `MSVC`",
);
fixes(
  "",
  '«${CMAKE_SYSTEM_NAME}» MATCHES "Linux|AIX"',
  'CMAKE_SYSTEM_NAME MATCHES "Linux|AIX"',
  "expands to `AIX`",
);
fixes("file(READ f t)\n", "«${t}» STREQUAL a", '"${t}" STREQUAL a', "is expanded first", {
  unproven: true,
});

const macro = (operand) => `${MODERN}macro(m on)\n${when(`NOT ${operand}`)}endmacro()\nm("")\n`;
reports("a macro's argument, which has no bare name", macro("«${on}»"), {
  message: 'when a call passes `""`',
  unsafeFixed: macro('"${on}"'),
});
reports("a path from the environment", MODERN + when("«$ENV{JAVA_HOME}»"), {
  help: "To test for any text",
});

accepts(
  "the output of uname",
  `${MODERN}execute_process(COMMAND uname -m OUTPUT_VARIABLE arch)\n${when('${arch} STREQUAL "x86_64"')}`,
);

accepts(
  "an environment variable that the file gives a default",
  "if(NOT DEFINED ENV{LOG})\n  set(ENV{LOG} a.log)\nendif()\nif(EXISTS $ENV{LOG} AND WIN32)\nendif()\n",
);
accepts(
  "a cached path with a default",
  'set(DEPS /opt/deps CACHE PATH "")\nif(NOT EXISTS ${DEPS} AND WIN32)\nendif()\n',
);

for (const code of [
  "if(${CMAKE_BUILD_TYPE} STREQUAL Debug)\nendif()\n",
  'string(TOLOWER "${CMAKE_BUILD_TYPE}" type)\nif(${type} STREQUAL debug)\nendif()\n',
])
  accepts(`a build type that the top file gives a default: ${code}`, {
    "CMakeLists.txt":
      "if(NOT CMAKE_BUILD_TYPE)\nset(CMAKE_BUILD_TYPE Release)\nendif()\ninclude(a.cmake)\nf()\n",
    "a.cmake": `function(f)\n${code}endfunction()\n`,
  });

accepts(
  "an option of cmake_parse_arguments, after code that cannot be followed",
  'function(f)\ncmake_parse_arguments(ARG "QUIET" "" "" ${ARGN})\ncmake_language(EVAL CODE "${hook}")\nif(A AND NOT ${ARG_QUIET})\nendif()\nendfunction()\n',
);
reports("the value of a failed search as a name", "find_library(Z z)\n" + when("«${Z-NOTFOUND}»"), {
  message: "is always empty",
  help: "`NOT Z`",
});
accepts(
  "a cache entry with a default",
  'set(M auto CACHE STRING "")\nif(${M} STREQUAL a)\nendif()',
);

fixes(
  "find_package(ZLIB)\n",
  '«${ZLIB_INCLUDE_DIRS}» MATCHES "ng"',
  '"${ZLIB_INCLUDE_DIRS}" MATCHES "ng"',
  "is a list",
);

accepts("the major version where one was asked for", {
  "FindKit.cmake":
    "if(DEFINED Kit_FIND_VERSION)\n  if(${Kit_FIND_VERSION_MAJOR} EQUAL 2)\n  endif()\nendif()\n",
});

test.run();
