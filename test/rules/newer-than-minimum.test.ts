import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("newer-than-minimum");

const from = (version: string, code: string) =>
  `cmake_minimum_required(VERSION ${version})\n${code}\n`;
const NEW = "add_link_options(-s)";
const MARKED = "«add_link_options»(-s)";

accepts("a feature of the minimum", from("3.13", NEW));
accepts("objects among sources", from("3.0", "add_library(a $<TARGET_OBJECTS:b>)"));
accepts("an old guard in a file that is not reached", {
  "CMakeLists.txt": from("3.16", ""),
  "unused.cmake": `if(CMAKE_VERSION VERSION_GREATER 3.1)\n${NEW}\nendif()\n`,
});
accepts("a file with no minimum", `${NEW}\n`);
for (const code of [
  `if(NOT CMAKE_VERSION VERSION_LESS 3.13)\n${NEW}\nendif()`,
  `if(CMAKE_VERSION VERSION_LESS 3.13)\nelse()\n${NEW}\nendif()`,
  `if("\${CMAKE_VERSION}" VERSION_GREATER 3.13)\n${NEW}\nendif()`,
  `if(CMAKE_VERSION VERSION_LESS 3.13)\nreturn()\nendif()\n${NEW}`,
  `if(a)\ncmake_minimum_required(VERSION 3.13)\n${NEW}\nendif()`,
  `if(COMMAND add_link_options)\n${NEW}\nendif()`,
  "if(POLICY CMP0077)\ncmake_policy(SET CMP0077 NEW)\nendif()",
  "include(CheckLinkerFlag OPTIONAL)",
  "if(NOT DEFINED PROJECT_IS_TOP_LEVEL)\nendif()\nif(PROJECT_IS_TOP_LEVEL)\nendif()",
])
  accepts(code, from("3.5", code));

reports("a command, once", from("3.5...3.20", `${MARKED}\n${NEW}`), {
  message: "`add_link_options()` needs CMake 3.13, but this may run under 3.5",
  related: ["cmake_minimum_required(VERSION 3.5...3.20)"],
});
reports(
  "a guard that is too low",
  from("3.5", `if(CMAKE_VERSION VERSION_GREATER 3.12)\n${MARKED}\nendif()`),
);
reports("an included file", {
  "CMakeLists.txt": from("3.5", "include(a.cmake)"),
  "a.cmake": `${MARKED}\n`,
});
reports(
  "a form that starts with a keyword",
  from("3.5", "gtest_add_tests(«TARGET» t)\ngtest_add_tests(t)"),
);
reports("the version from the configuration", `${MARKED}\n`, { cmakeVersion: "3.10" });
for (const code of [
  "list(«PREPEND» l a)",
  "find_program(V a «REQUIRED»)",
  'message(«VERBOSE» "a")',
  "if(a «VERSION_GREATER_EQUAL» 2)\nendif()",
  "foreach(a b IN «ZIP_LISTS» x y)\nendforeach()",
  "cmake_policy(SET «CMP0077» NEW)",
  "include(«FetchContent»)",
  "add_library(«a»)",
  "set(CMAKE_CXX_STANDARD «17»)",
  "target_compile_features(a PUBLIC «cxx_std_11»)",
  "execute_process(COMMAND ${CMAKE_COMMAND} -E «rm» a)",
  "target_compile_options(a PUBLIC «$<IF»:1,a,b>)",
  "if(«PROJECT_IS_TOP_LEVEL»)\nendif()",
])
  reports(code, from("3.5", code));

for (const declaration of [
  'if(CMAKE_VERSION VERSION_LESS 3.13)\nset(STRIP OFF CACHE BOOL "")\nelse()\nset(STRIP ON CACHE BOOL "")\nendif()',
  'if(NOT CMAKE_VERSION VERSION_LESS 3.13)\noption(STRIP "" ON)\nendif()',
])
  accepts(declaration, from("3.5", `${declaration}\nif(STRIP)\n${NEW}\nendif()`));
reports("under a plain option", from("3.5", `option(STRIP "" ON)\nif(STRIP)\n${MARKED}\nendif()`));
reports(
  "a module, and not its commands again",
  from("3.5", "include(«FetchContent»)\nFetchContent_Declare(a URL b)\nFetchContent_Populate(a)"),
);

const withSubdirectory = (version: string, code: string) => ({
  "CMakeLists.txt": from(version, "project(a)\nadd_subdirectory(sub)"),
  "sub/CMakeLists.txt": from("3.4", code),
});
accepts("a stale minimum in a subdirectory", withSubdirectory("3.13", NEW));
reports("a subdirectory under an old minimum", withSubdirectory("3.10", MARKED));
reports("a subdirectory that is a project", withSubdirectory("3.13", `project(b)\n${MARKED}`));

accepts(
  "a command under the result of including its module",
  from(
    "3.5",
    "include(CheckIPOSupported OPTIONAL RESULT_VARIABLE has_ipo)\nif(has_ipo)\ncheck_ipo_supported()\nendif()",
  ),
);
const OLD = "cmake_minimum_required(VERSION 3.5)\nproject(p)\n";
reports("a feature in a package's configuration", {
  "CMakeLists.txt": OLD,
  "pConfig.cmake.in": "list(«PREPEND» a b)\nfind_dependency(Z «COMPONENTS» c)\n",
});
reports(
  "a property of a source file",
  `${OLD}set_source_files_properties(a.c PROPERTIES «COMPILE_OPTIONS» -g)\n`,
);
accepts(
  "a property that does no harm where it is unknown",
  `${OLD}set_target_properties(t PROPERTIES UNITY_BUILD ON)\n`,
);
reports(
  "several configurations in one expression",
  `${OLD}add_compile_options("$<«$<CONFIG»:Debug,Release>:-g>")\n`,
);
reports(
  "an expression among the outputs",
  `${OLD}add_custom_command(OUTPUT «$<CONFIG>/a» COMMAND b)\n`,
);
reports("LINUX, which an older CMake leaves unset", `${OLD}if(«LINUX»)\nendif()\n`);
accepts(
  "LINUX where the project sets it",
  `${OLD}if(UNIX)\nset(LINUX ON)\nendif()\nif(LINUX)\nendif()\n`,
);
const project = (version: string, code: string) => from(version, `project(p C)\n${code}`);
reports("a subproject that has no minimum of its own", {
  "CMakeLists.txt": project("3.10", "add_subdirectory(lib)"),
  "lib/CMakeLists.txt": `project(lib C)\n${MARKED}\n`,
});
reports("a module that is included, and also installed", {
  "CMakeLists.txt": project(
    "3.10",
    "include(Tools.cmake)\ninstall(FILES Tools.cmake DESTINATION a)",
  ),
  "Tools.cmake": `${MARKED}\n`,
});
reports(
  "each test of the version",
  from("3.1", "if(CMAKE_VERSION «VERSION_GREATER_EQUAL» 3.8)\nendif()\n".repeat(2)),
);
reports("a find module", project("3.10", "find_package(«Python3»)"), { message: "3.12" });
reports(
  "a target that a find module imports",
  project("3.10", "find_package(CURL)\ntarget_link_libraries(a «CURL::libcurl»)"),
  { message: "3.12" },
);
accepts(
  "such a target from a configuration file",
  project("3.10", "find_package(CURL CONFIG)\ntarget_link_libraries(a CURL::libcurl)"),
);
reports(
  "libraries for an object library",
  project("3.10", "add_library(a OBJECT a.c)\ntarget_link_libraries(«a» PRIVATE m)"),
  { message: "3.12" },
);
reports("installing a target of another directory", {
  "CMakeLists.txt": project("3.10", "add_subdirectory(lib)\ninstall(TARGETS «a» DESTINATION lib)"),
  "lib/CMakeLists.txt": "add_library(a a.c)\n",
});
reports(
  "an alias of a local import",
  project("3.16", "add_library(z UNKNOWN IMPORTED)\nadd_library(Z::z ALIAS «z»)"),
  { message: "3.18" },
);
accepts("a test project whose minimum is below that of the top", {
  "CMakeLists.txt": project("3.15", ""),
  "test/package/CMakeLists.txt": project("3.8", NEW),
});
accepts(
  "a standard that an option asks for",
  project("3.16", "if(NEXT)\nset(CMAKE_CXX_STANDARD 23)\nendif()"),
);
reports(
  "a default for the standard",
  project("3.16", "if(NOT CMAKE_CXX_STANDARD)\nset(CMAKE_CXX_STANDARD «23»)\nendif()"),
);
accepts(
  "a word that an older FetchContent passes on",
  project("3.18", "FetchContent_Declare(a URL u EXCLUDE_FROM_ALL)"),
);
accepts(
  "a comparison of the version as numbers",
  project("3.10", `if(CMAKE_VERSION GREATER 3.12)\n${NEW}\nendif()`),
);
reports("a template of a project whose minimum comes after project()", {
  "CMakeLists.txt": "project(p C)\ncmake_minimum_required(VERSION 3.5)\nset(a b)\n",
  "pConfig.cmake.in": "find_dependency(Boost @VERSION@ «COMPONENTS» @PARTS@)\n",
});
reports("a directory that is added in a way which is not followed", {
  "CMakeLists.txt": project("3.10", "add_subdirectory(${PART})"),
  "lib/CMakeLists.txt": `${MARKED}\n`,
});
accepts(
  "an option that is refused under an old CMake",
  project(
    "3.10",
    `option(FAST "" OFF)\nif(FAST)\nif(CMAKE_VERSION VERSION_LESS 3.13)\nmessage(FATAL_ERROR old)\nendif()\nendif()\nif(FAST)\n${NEW}\nendif()`,
  ),
);
accepts(
  "a switch that the version decides",
  project(
    "3.10",
    `if(CMAKE_VERSION VERSION_LESS 3.13)\nset(OLD ON)\nendif()\nif(NOT OLD)\n${NEW}\nendif()`,
  ),
);
accepts(
  "the project's own command of a newer name",
  project("3.10", "macro(discover_tests)\nendmacro()\ndiscover_tests(a)"),
);

accepts(
  "a test of the version's parts",
  "cmake_minimum_required(VERSION 3.5)\nif(CMAKE_MINOR_VERSION GREATER 10)\n  include(FetchContent)\nendif()\n",
);
accepts(
  "a test of a value that the version decides",
  "cmake_minimum_required(VERSION 3.5)\nif(CMAKE_VERSION VERSION_GREATER 3.11)\n  set(FETCH_ARGS a b)\nendif()\nif(FETCH_ARGS)\n  include(FetchContent)\nendif()\n",
);

test.run();
