import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-arguments");

for (const code of [
  "find_library(V name)",
  "find_program(V NAMES a HINTS ENV PATH)",
  "separate_arguments(v)",
  "enable_testing(true)",
  "install()",
  "set(dir WORKING_DIRECTORY ${a})\nadd_test(NAME t ${dir} COMMAND t)",
  "check_function_exists(f HAVE_F PARENT_SCOPE)",
  "include(a.cmake REQUIRED)",
  "target_include_directories(app ${scope} include)",
  'target_compile_options(app "${scope}" -Wall)',
  "target_link_libraries(app ${scope} a PRIVATE b)",
  "string(${mode} a b)",
  "string(REPLACE ${ARGN})",
  "get_property(${args})",
  "get_source_file_property(v a.c ${scope} COMPILE_FLAGS)",
  "install(FILES ${rule})",
  "set_target_properties(a PROPERTIES ${pairs})",
  "set(keywords CACHE TYPE NAME DOC OTHER)",
  'set(v 1 CACHE BOOL "" ${force})',
  "set(types BOOL STRING PATH)",
  "option(WITH_TLS OFF)",
  "add_custom_target(t DEPENDS a VERBATIM b)",
  "install(DIRECTORY d DESTINATION x PATTERN a EXCLUDE PATTERN b PERMISSIONS OWNER_READ)",
  "install(FILES a DESTINATION x DESTINATION x)",
  "find_package(Demo COMPONENTS MODULES)",
  "set_target_properties(a PROPERTIES DEMO_KIND x OUTPUT_NAME_DEBUG y)",
  "some_other_command(a REQUIERD)",
])
  accepts(code, `${code}\n`);

accepts(
  "a property of the project's own",
  "set_target_properties(a PROPERTIES OUTPUT_NAMES x)\nget_target_property(v a OUTPUT_NAMES)\n",
);
accepts(
  "a property that a generator expression reads",
  "set_property(TARGET a PROPERTY OUTPUT_NAMES x)\nset(v $<TARGET_PROPERTY:a,OUTPUT_NAMES>)\n",
);
accepts("a number where only project() could take it for a version", "enable_language(C 1.5)\n");
accepts("any arguments of a template's placeholder", { "a.cmake.in": "string(TOUPPER @ARGS@)\n" });

for (const [code, message] of Object.entries({
  "«list»()": "lacks its sub-command",
  "file(«EXISTS» a v)": "`EXISTS` is not a sub-command of `file()`",
  "«list»(GET names 0)": "`list(GET)` is given too few arguments",
  "«string»(REPLACE a b ${out})": "too few arguments",
  "«cmake_minimum_required»(3.16)": "needs `VERSION`",
  "«install»(FILES a.h ${CMAKE_INSTALL_INCLUDEDIR})": "needs `DESTINATION`",
  "«find_library»(V)": "no name",
  "«check_symbol_exists»(pipe2 HAVE_PIPE2)": "too few arguments",
  "check_include_file(a.h HAVE_A -Wall «-O2»)": "no place for `-O2`",
  "execute_process(COMMAND a «OUTPUT_VARIABLE»)": "not followed by its output variable",
  "target_include_directories(app «include»)": "needs a scope before `include`",
  "target_include_directories(${PROJECT_NAME} «${ZIP_INCLUDE_DIRS}»)": "needs a scope",
  "target_link_libraries(app «m» PRIVATE z)": "`m` has no scope",
  "set_target_properties(a PROPERTIES LINK_FLAGS -a «-b»)": "no value to pair with",
  "install(FILES a DESTINATION x «DESTINATION» y)": "`x` is lost",
  "add_custom_target(t COMMENT two «words»)": "no place for `words`",
  "set(MODE fast «CACHE»)": "both a type and a help text",
  "set(MODE fast «CACHE» STRING FORCE)": "both a type and a help text",
  'set(MODE fast «CACHE» STRING INTERNAL "")': "nothing is cached",
  'set(MODE fast «CACHE» STRING "one " "two " "three")': "nothing is cached",
}))
  reports(code, `${code}\n`, { message });

for (const [code, fixed] of Object.entries({
  "string(«REGEX_REPLACE» a b v c)": "string(REGEX REPLACE a b v c)",
  "list(«append» l a)": "list(APPEND l a)",
  "find_package(ZLIB «REQUIERD»)": "find_package(ZLIB REQUIRED)",
  "find_package(ZLIB «required»)": "find_package(ZLIB REQUIRED)",
  "add_library(a «static» a.c)": "add_library(a STATIC a.c)",
  "target_link_libraries(a «PRIVAT» b)": "target_link_libraries(a PRIVATE b)",
  "configure_file(${a} ${b} «COPY_ONLY»)": "configure_file(${a} ${b} COPYONLY)",
  "execute_process(COMMAND a «OUTPUT_VAR» v)": "execute_process(COMMAND a OUTPUT_VARIABLE v)",
  "set_target_properties(a «PROPERTY» B c)": "set_target_properties(a PROPERTIES B c)",
  "set_target_properties(${t} «VERSION» ${v})":
    "set_target_properties(${t} PROPERTIES VERSION ${v})",
  "set(v 1 «PARENT_SCOP»)": "set(v 1 PARENT_SCOPE)",
  'set(v 1 «CAHCE» BOOL "")': 'set(v 1 CACHE BOOL "")',
  'set(v 1 CACHE «bool» "")': 'set(v 1 CACHE BOOL "")',
  'set(v 1 CACHE BOOL "" «FROCE»)': 'set(v 1 CACHE BOOL "" FORCE)',
  'set(v 1 «BOOL» "Use it")': 'set(v 1 CACHE BOOL "Use it")',
  "option(V «ON»)": 'option(V "" ON)',
  'option(V «ON» "Use it")': 'option(V "Use it" ON)',
  "project(a «C++»)": "project(a CXX)",
  "project(a «1.0»)": "project(a VERSION 1.0)",
  "project(a VERSION 1.0 «C»)": "project(a VERSION 1.0 LANGUAGES C)",
  "foreach(x «LISTS» l)\nendforeach()": "foreach(x IN LISTS l)\nendforeach()",
  "foreach(x IN «LIST» l)\nendforeach()": "foreach(x IN LISTS l)\nendforeach()",
  "get_target_property(v a «OUTPUT_NAEM»)": "get_target_property(v a OUTPUT_NAME)",
  "set_property(TARGET a PROPERTY «CMAKE_C_STANDARD» 11)":
    "set_property(TARGET a PROPERTY C_STANDARD 11)",
}))
  reports(code, `${code}\n`, { unsafeFixed: `${fixed}\n` });

const PACK = `function(pack name)
  cmake_parse_arguments(arg "" "DESTINATION" "" \${ARGN})
endfunction()
`;
accepts("more arguments than a function names", `${PACK}pack(a b c)\n`);
reports("too few arguments for a function", `${PACK}«pack»()\n`, { help: "`<name> " });
reports("a misspelled keyword of a function", `${PACK}pack(a «DESTINATON» b)\n`, {
  unsafeFixed: `${PACK}pack(a DESTINATION b)\n`,
});

accepts(
  "the commands of Qt that replace built-in ones",
  "qt_wrap_cpp(moc a.h)\nqt_wrap_ui(ui a.ui)\n",
);
accepts("a SCRIPT that CODE overrides", 'install(SCRIPT CODE "message(a)")\n');

const byVersion = (older: string, newer: string) =>
  `cmake_minimum_required(VERSION 3.10)\ninclude(GoogleTest)\nif(CMAKE_VERSION VERSION_LESS 3.10.3)\n${older}\nelse()\n${newer}\nendif()\n`;
accepts(
  "a dropped keyword of a module, for an older CMake",
  byVersion("gtest_discover_tests(t TIMEOUT 5)", ""),
);
reports(
  "a dropped keyword of a module, for a newer CMake",
  byVersion("", "gtest_discover_tests(t «TIMEOUT» 5)"),
);
reports("a range with two dots", "cmake_minimum_required(VERSION «3.12..3.26»)\n", {
  unsafeFixed: "cmake_minimum_required(VERSION 3.12...3.26)\n",
});
reports("a cache type in lower case", 'set(A b CACHE «string» "")\n', {
  unsafeFixed: 'set(A b CACHE STRING "")\n',
});
reports("a tool of CMake without -E", "execute_process(COMMAND ${CMAKE_COMMAND} «env» A=1 b)\n", {
  unsafeFixed: "execute_process(COMMAND ${CMAKE_COMMAND} -E env A=1 b)\n",
});
reports("ARGS in a custom target", "add_custom_target(t COMMAND tool «ARGS» -a)\n");
reports(
  "a C++ header in a check for C",
  "project(p)\ncheck_symbol_exists(snprintf «cstdio» HAVE_IT)\n",
);
accepts(
  "a C++ header in a project without C",
  "project(p CXX)\ncheck_symbol_exists(snprintf cstdio HAVE_IT)\n",
);
reports(
  "DEFINED for a built-in property",
  "get_property(v TARGET t PROPERTY SOURCES «DEFINED»)\n",
  { unsafeFixed: "get_property(v TARGET t PROPERTY SOURCES SET)\n" },
);

reports("a version of five parts", "project(app VERSION «1.2.3.4.5»)", { message: "one to four" });
reports("a version with a suffix", "project(app VERSION «1.2-rc1» LANGUAGES C)");
accepts("a version of four parts", "project(app VERSION 1.2.3.4)");
reports("a stored condition", "set(USE_X (A «OR» B))\nif(USE_X)\nendif()\n");
accepts("a stored condition that is expanded", "set(USE_X A OR B)\nif(${USE_X})\nendif()\n");
const property = (name) => `set_property(TARGET a PROPERTY ${name} -g)\n`;
reports("a property with a word twice", property("«COMPILE_COMPILE_OPTIONS»"), {
  unsafeFixed: property("COMPILE_OPTIONS"),
});

reports("a scope in a directory's command", "include_directories(app «PUBLIC» src)", {
  help: "target_include_directories",
});
reports("a mode with one sign too many", "configure_file(a b «@ONLY@»)", {
  unsafeFixed: "configure_file(a b @ONLY)",
});
reports("the in of other languages", "foreach(x «in» ${all})\nendforeach()\n");
accepts("in as one of several words", "foreach(x in out)\nendforeach()\n");

test.run();
