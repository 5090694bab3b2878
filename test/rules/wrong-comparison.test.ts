import { test } from "uvu";
import { MODERN, when, whenEach } from "../helpers/conditions.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("wrong-comparison");

/** The condition, and what the fix makes of it. */
function fixesCondition(condition, fixed, message) {
  reports(condition, when(condition), { message, unsafeFixed: when(fixed) });
}

accepts(
  "numbers",
  whenEach(
    "MSVC_VERSION LESS 1900",
    'n EQUAL "0"',
    "n GREATER -1",
    "ratio LESS 0.5",
    "n EQUAL MAX_JOBS",
  ),
);
accepts("a word that is a variable", `set(limit 4)\n${when("n LESS limit")}`);
accepts(
  "version bounds that hold for numbers too",
  whenEach("X_VERSION LESS 5.0", '"${CMAKE_MAJOR_VERSION}.${CMAKE_MINOR_VERSION}" LESS 2.8'),
);
accepts(
  "the values that CMake has",
  whenEach(
    'CMAKE_SYSTEM_NAME STREQUAL "Linux"',
    'CMAKE_SYSTEM_NAME MATCHES "BSD|^Dragon"',
    'CMAKE_C_COMPILER_ID STREQUAL "Clang"',
    "CMAKE_SIZEOF_VOID_P EQUAL 8",
  ),
);
accepts("a system that a toolchain file invents", when('CMAKE_SYSTEM_NAME STREQUAL "Switch"'));
accepts(
  "a spelling that the project sets",
  `set(CMAKE_SYSTEM_NAME IOS)\n${when('CMAKE_SYSTEM_NAME STREQUAL "IOS"')}`,
);
accepts("a wrong spelling beside the right one", when('CMAKE_C_COMPILER_ID MATCHES "Clang|clang"'));
accepts("text that is ordered against a number", when('"2" STRLESS "b"'));
accepts("a quoted switch", whenEach('"${WITH_TLS}"', '"${USE_SYSTEM_LIBRARY}"', '"$ENV{CI}"'));
accepts("a test for a match at the start", `string(FIND "\${a}" b at)\n${when("NOT at")}`);
accepts("a condition that is switched on", when("n EQUAL 2 OR 1"));

fixesCondition('«flavour EQUAL "lite"»', 'flavour STREQUAL "lite"', "is always false");
fixesCondition("«${mode} EQUAL Debug»", "${mode} STREQUAL Debug", "`EQUAL` compares numbers");
fixesCondition("«X EQUAL ON»", "X STREQUAL ON", "always false");
fixesCondition("«CMAKE_SOURCE_DIR EQUAL top»", "CMAKE_SOURCE_DIR STREQUAL top", "always false");
fixesCondition("«TOOL_VERSION LESS 2.10»", "TOOL_VERSION VERSION_LESS 2.10", "decimal number");
fixesCondition('«"1.2.3" GREATER x»', '"1.2.3" VERSION_GREATER x', "decimal number");
fixesCondition('«major STRGREATER "3"»', 'major GREATER "3"', "letter by letter");
fixesCondition(
  'CMAKE_SYSTEM_NAME STREQUAL «"linux"»',
  'CMAKE_SYSTEM_NAME STREQUAL "Linux"',
  "never sets",
);
fixesCondition(
  '«"GCC"» STREQUAL "${CMAKE_C_COMPILER_ID}"',
  '"GNU" STREQUAL "${CMAKE_C_COMPILER_ID}"',
  "`GCC`",
);
fixesCondition(
  'CMAKE_CXX_COMPILER_ID MATCHES «"GNU|InteLLLVM"»',
  'CMAKE_CXX_COMPILER_ID MATCHES "GNU|IntelLLVM"',
  "a text with",
);
fixesCondition(
  'CMAKE_C_COMPILER_ID STREQUAL «"GNU|Clang"»',
  'CMAKE_C_COMPILER_ID MATCHES "GNU|Clang"',
  "plain text",
);
fixesCondition("CMAKE_SIZEOF_VOID_P EQUAL «64»", "CMAKE_SIZEOF_VOID_P EQUAL 8", "`64`");
fixesCondition(
  'os STREQUAL "a" OR «"b"» OR «"c"»',
  'os STREQUAL "a" OR os STREQUAL "b" OR os STREQUAL "c"',
  "on its own",
);

reports(
  "a quoted path as a switch",
  `find_library(Z z)\n${whenEach('«"${Z}"»', 'NOT «"$ENV{GSS_ROOT_DIR}"»')}`,
  { help: ["`Z`", "DEFINED ENV{GSS_ROOT_DIR}"] },
);
reports("an index as a switch", `list(FIND items a at)\n${when("«at»")}`, {
  help: "at GREATER -1",
});
reports("a part of a version as a switch", when("X_VERSION_MAJOR AND «X_VERSION_MINOR»"));

const gccOrClang = (test) =>
  when(`CMAKE_C_COMPILER_ID STREQUAL "GNU" OR CMAKE_C_COMPILER_ID ${test}`);
reports("a test for Clang that misses Apple's", MODERN + gccOrClang('STREQUAL «"Clang"»'), {
  message: "`AppleClang`",
  unsafeFixed: MODERN + gccOrClang('MATCHES "Clang"'),
});
accepts(
  "a separate test for Apple's Clang",
  MODERN + gccOrClang('STREQUAL "Clang"') + when('CMAKE_C_COMPILER_ID STREQUAL "AppleClang"'),
);
accepts(
  "a project for which Apple's Clang is Clang",
  `cmake_minimum_required(VERSION 2.8)\n${gccOrClang('STREQUAL "Clang"')}`,
);

accepts("a system that only uname knows", 'if(CMAKE_SYSTEM_NAME MATCHES "Minix")\nendif()\n');

accepts(
  "two parts against a major version",
  whenEach('"${A_MAJOR_VERSION}.${A_MINOR_VERSION}" GREATER 5.0', '"${A_MAJOR}.${A_MINOR}" LESS 6'),
);
fixesCondition(
  '«"${A_MAJOR}.${A_MINOR}" LESS 4.5»',
  '"${A_MAJOR}.${A_MINOR}" VERSION_LESS 4.5',
  "decimal",
);

accepts("every release of a version that ends in 0", when("CMAKE_SYSTEM_VERSION EQUAL 10.0"));
reports(
  "a pattern that is compared as text",
  'if(CMAKE_SYSTEM_PROCESSOR STREQUAL «"^(arm|aarch64)"»)\nendif()\n',
  { unsafeFixed: 'if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(arm|aarch64)")\nendif()\n' },
);
accepts("a pattern that the project builds", 'if(regex STREQUAL "^(a|b)")\nendif()\n');
reports(
  "an option that is compared as text, once in a file",
  'option(LOG "" ON)\nif(«LOG STREQUAL "ON"»)\nendif()\nif(LOG STREQUAL "ON")\nendif()\n',
  { help: "`LOG`" },
);
accepts(
  "an option with a third state",
  'option(LOG "" ON)\nif(LOG STREQUAL "ON")\nelseif(LOG STREQUAL "AUTO")\nendif()\n',
);
reports(
  "a switch that is compared as a number",
  "if(A)\nset(v ON)\nendif()\nif(«v EQUAL 1»)\nendif()\n",
  { message: "`ON`" },
);
reports(
  "a value from the environment that the body uses",
  'if(«"$ENV{SDK_INCLUDE}"»)\nset(dir "$ENV{SDK_INCLUDE}")\nendif()\n',
);
accepts("a switch from the environment", 'if("$ENV{CI}")\nset(quiet ON)\nendif()\n');

reports("one name twice", "if(WITH_A OR «WITH_A»)\nendif()\n");
accepts("a name and its negation", "if(NOT WITH_A OR WITH_A)\nendif()\n");

accepts(
  "linker options that Apple's compiler is not to get",
  'cmake_minimum_required(VERSION 3.20)\nif(CMAKE_C_COMPILER_ID STREQUAL "GNU" OR CMAKE_C_COMPILER_ID STREQUAL "Clang")\n  add_link_options(-Wl,--as-needed)\nendif()\n',
);

test.run();
