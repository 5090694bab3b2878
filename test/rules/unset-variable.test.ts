import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unset-variable");

const TOP = "project(app C)\n";
const INSTALL = 'install(FILES a.c DESTINATION "${SAMPLE_DIR}")\n';

reports("a doubled word", `${TOP}option(USE_TIFF "" ON)\nif(«USE_USE_TIFF»)\nendif()\n`, {
  help: "`USE_TIFF`",
  unsafeFixed: `${TOP}option(USE_TIFF "" ON)\nif(USE_TIFF)\nendif()\n`,
});
reports(
  "another last word",
  `${TOP}set(_part_names a b)\nforeach(p IN LISTS «_part_list»)\nendforeach()\n`,
  { unsafeFixed: `${TOP}set(_part_names a b)\nforeach(p IN LISTS _part_names)\nendforeach()\n` },
);
reports("a destination", `${TOP}install(FILES a.c DESTINATION "\${«SAMPLE_DIR»}")\n`, {
  message: "the value of `DESTINATION` is empty",
});
reports(
  "the stem of a source file",
  `${TOP}macro(add_check NAME)\n  add_executable(\${NAME} \${«CHECK_FILE»}.c)\nendmacro()\nadd_check(a)\n`,
  { message: "the name of this file" },
);
reports("a name in lower case", `${TOP}if(«with_docs»)\nendif()\n`);
reports("a package that nothing searches for", `${TOP}if(«GIZMO_FOUND»)\nendif()\n`);
reports(
  "a package in another case",
  `${TOP}find_package(gizmo CONFIG)\nmessage(\${«Gizmo_VERSION»})\n`,
  { unsafeFixed: `${TOP}find_package(gizmo CONFIG)\nmessage(\${gizmo_VERSION})\n` },
);
reports("a property", `${TOP}if(«GENERATOR_IS_MULTI_CONFIG»)\nendif()\n`, { help: "get_property" });
reports("DESTDIR", `${TOP}install(CODE "file(TOUCH \${«DESTDIR»}/stamp)")\n`, {
  help: "$ENV{DESTDIR}",
});
reports(
  "a variable of a sibling directory",
  {
    "CMakeLists.txt": `${TOP}add_subdirectory(a)\nadd_subdirectory(b)\n`,
    "a/CMakeLists.txt": `set(SAMPLE_DIR share)\n${INSTALL}`,
    "b/CMakeLists.txt": 'install(FILES a.c DESTINATION "${«SAMPLE_DIR»}")\n',
  },
  { related: ["SAMPLE_DIR"] },
);

accepts("an input that a comment names", `${TOP}# Give SAMPLE_DIR.\n${INSTALL}`);
for (const path of ["README.md", "CMakePresets.json", ".github/workflows/ci.yml"])
  accepts(`an input that ${path} names`, {
    "CMakeLists.txt": TOP + INSTALL,
    [path]: "cmake -DSAMPLE_DIR=share\n",
  });
accepts("a test with DEFINED", `${TOP}if(DEFINED SAMPLE_DIR)\n${INSTALL}endif()\n`);
accepts("code after an include that is not found", `${TOP}include(kit/setup.cmake)\n${INSTALL}`);
accepts("a hook", `${TOP}link_libraries(\${EXTRA_LIBS} lib\${LIB_SUFFIX})\n`);
accepts("a hint for a search", `${TOP}find_path(A_DIR a.h HINTS \${KIT_HOME}/include)\n`);
accepts("a result of a package", `${TOP}find_package(gizmo)\nmessage(\${GIZMO_DATA})\n`);
accepts(
  "a computed write",
  `${TOP}foreach(part SAMPLE DOC)\n  set(\${part}_DIR share)\nendforeach()\n${INSTALL}`,
);
accepts("a switch that users may give", `${TOP}if(FAST)\nendif()\n`);
accepts(
  "a result whose name the function copies first",
  `${TOP}function(f)\n  set(out \${ARGV0})\n  set(\${out} \${\${ARGV0}} a PARENT_SCOPE)\nendfunction()\nf(flags)\nmessage(\${flags})\n`,
);

const STEP = "function(step)\n  add_test(NAME a${variant} COMMAND a)\nendfunction()\n";
reports(
  "a read in a function that the project calls",
  `${TOP}${STEP.replace("variant", "«variant»")}step()\n`,
);
accepts("a read in a callback", `${TOP}${STEP}for_each_variant(step)\n`);

accepts("an input that the project passes with -D", {
  "CMakeLists.txt": `${TOP}execute_process(COMMAND cmake -DSAMPLE_DIR=a tool)\n`,
  "tool/CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)\n${TOP}${INSTALL}`,
});
accepts(
  "a name that is used only if it is set",
  `${TOP}if(prefix)\n  message(STATUS \${prefix})\nendif()\n`,
);
accepts(
  "a result that a helper reads only for other arguments",
  `${TOP}function(need how name)\n  if(how STREQUAL "cmake")\n    message(STATUS \${\${name}_FOUND})\n  endif()\nendfunction()\nneed(other alsa)\n`,
);

reports("a private name in a package's configuration", {
  "appConfig.cmake": 'set(app_DIR "${«_prefix»}")\n',
});

accepts(
  "a name that a loop over unknown parts may set",
  `${TOP}foreach(part \${CMAKE_CONFIGURATION_TYPES})\n  set(_\${part}\${CMAKE_BUILD_TYPE} 1)\nendforeach()\nmessage(\${_link_line})\n`,
);

const RESULTS = "set(HAVE_A 1)\nset(HAVE_B 1)\nset(HAVE_C 1)\n";
reports("the result of a check that is missing", `${TOP}${RESULTS}if(«HAVE_SOCKETS»)\nendif()\n`);
accepts("a variable of another directory that is asked for", {
  "CMakeLists.txt": `${TOP}add_subdirectory(a)\nget_directory_property(all DIRECTORY a DEFINITION PARTS)\n`,
  "a/CMakeLists.txt": "set(PARTS a)\n",
});

accepts(
  "a name after a command of an unknown framework",
  `${TOP}kit_declare_project()\n${INSTALL}`,
);
accepts(
  "the directory of a project that is not there",
  `${TOP}add_subdirectory(\${CMAKE_BINARY_DIR}/src)\ninclude_directories(\${gtest_SOURCE_DIR}/include)\n`,
);

accepts("a read below a callback", `${TOP}${STEP}function(each)\n  step()\nendfunction()\n`);
accepts("a tool that CMake finds", `${TOP}execute_process(COMMAND \${CMAKE_NM} a)\n`);

test.run();
