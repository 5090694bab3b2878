import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("misspelled-variable");

reports("swapped letters", "set(PNG_DEPTH 8)\nmessage(${«PNG_DEPHT»})", {
  message: "Nothing sets `PNG_DEPHT`",
  help: "`PNG_DEPTH`",
  related: ["PNG_DEPTH"],
  unsafeFixed: "set(PNG_DEPTH 8)\nmessage(${PNG_DEPTH})",
});
for (const [right, wrong] of [
  ["APP_VERSION_MAJOR", "APP_MAJOR_VERSION"],
  ["APP_VERSION", "App_VERSION"],
  ["APP_VERSION", "APPVERSION"],
  ["APP_VERSION", "APP_VERSON"],
  ["APP_LIBRARIES", "APP_LIBS"],
  ["APP_WITH_DOCS", "WITH_DOCS"],
]) {
  const text = (name) => `set(${right} 1)\nmessage(\${${right}} \${${name}})`;
  reports(`${wrong} for ${right}`, text(`«${wrong}»`), { unsafeFixed: text(right) });
}
for (const [right, wrong] of [
  ["CMAKE_SYSTEM_NAME", "CMAKE_SYSTEM_NMAE"],
  ["CMAKE_CXX_FLAGS", "CMAKE_CXXFLAGS"],
  ["CMAKE_CXX_FLAGS", "CMAKE_CPP_FLAGS"],
  ["CMAKE_CURRENT_SOURCE_DIR", "CURRENT_SOURCE_DIR"],
  ["PROJECT_SOURCE_DIR", "CMAKE_PROJECT_SOURCE_DIR"],
  ["CMAKE_BINARY_DIR", "CMAKE_BUILD_DIR"],
  ["WIN32", "WINDOWS"],
]) {
  reports(`${wrong} for ${right}`, `if(«${wrong}»)\nendif()`, {
    unsafeFixed: `if(${right})\nendif()`,
  });
}
reports("a variable that CMake never had", "if(«CMAKE_COMPILER_IS_CLANG»)\nendif()", {
  help: "COMPILER_ID",
});
reports("a misspelled write of CMake's", "set(«CMAKE_CXX_STANDARD_REQUIERD» ON)", {
  message: "Nothing reads",
  unsafeFixed: "set(CMAKE_CXX_STANDARD_REQUIRED ON)",
});
reports("a configuration in mixed case", 'set(«CMAKE_C_FLAGS_Debug» "-g")', {
  unsafeFixed: 'set(CMAKE_C_FLAGS_DEBUG "-g")',
});
reports("an option once, not its reads", 'option(«APP_USE_TSL» "" ON)\nif(APP_USE_TLS)\nendif()', {
  unsafeFixed: 'option(APP_USE_TLS "" ON)\nif(APP_USE_TLS)\nendif()',
});
const withParameter = (name) =>
  `function(a lib)\nendfunction()\nfunction(b _lib)\n  message(lib \${${name}})\nendfunction()`;
reports("a parameter without its underscore", withParameter("«lib»"), {
  unsafeFixed: withParameter("_lib"),
});
reports(
  "a write that a template misses",
  {
    "CMakeLists.txt": "set(«HAVE_THRAEDS» 1)\nconfigure_file(in/config.h.in config.h)",
    "in/config.h.in": "#cmakedefine HAVE_THREADS\n",
  },
  {
    unsafeFixed: {
      "CMakeLists.txt": "set(HAVE_THREADS 1)\nconfigure_file(in/config.h.in config.h)",
    },
  },
);
const withResult = (name) =>
  `function(pick out)\n  set(\${out} 1 PARENT_SCOPE)\nendfunction()\npick(BEST_COLOUR)\nmessage(\${BEST_COLOUR} \${${name}})`;
reports("a typo in a function's result", withResult("«BEST_COLUOR»"), {
  unsafeFixed: withResult("BEST_COLOUR"),
});
reports(
  "a package's result in the package's case",
  "find_package(OpenSSL)\nlink_libraries(${«OpenSSL_LIBRARIES»})",
  {
    unsafeFixed: "find_package(OpenSSL)\nlink_libraries(${OPENSSL_LIBRARIES})",
  },
);

accepts("a write in another file", {
  "CMakeLists.txt": "set(A_NAME 1)\nmessage(${A_NAME} ${A_NAMES})",
  "a.cmake": "set(A_NAMES 2)",
});
accepts("an input with no near name", "if(APP_SKIP_CHECKS)\nendif()");
accepts(
  "an input that a comment names",
  "# Pass WITH_DOCS to override.\nset(APP_WITH_DOCS 1)\nif(APP_WITH_DOCS OR WITH_DOCS)\nendif()",
);
accepts("numbered names", "set(HAVE_SSE2 1)\nif(HAVE_SSE2 OR HAVE_SSE3)\nendif()");
accepts("a computed name", "set(CPU_ARM 1)\nset(CPU_${arch} 1)\nif(CPU_ARM OR CPU_ARC)\nendif()");
accepts(
  "a name built in a string",
  'set(HAVE_EPOLL 1)\nset(name "HAVE_${f}")\nset(${name} 1)\nmessage(${HAVE_EPOLL} ${HAVE_POLL})',
);
accepts(
  "the results of a package",
  "find_package(Acme)\nset(Acme_LIB 1)\nmessage(${Acme_LIB} ${Acme_LIBRARIES})",
);
accepts(
  "the results of pkg-config",
  "pkg_check_modules(PC_X x)\nmessage(${PC_X_INCLUDEDIR} ${PC_X_INCLUDE_DIRS})",
);
accepts(
  "a project's own CMAKE_ name",
  "set(CMAKE_COMPILER_IS_CLANG 1)\nif(CMAKE_COMPILER_IS_CLANG)\nendif()",
);
accepts(
  "a hint for a search",
  "find_path(X_INCLUDE_DIRS x.h HINTS ${X_INCLUDE_DIR})\nmessage(${X_INCLUDE_DIRS})",
);
accepts(
  "a local of the caller",
  "function(a)\n  set(lib 1)\n  b(2)\nendfunction()\nfunction(b _lib)\n  message(${lib})\nendfunction()",
);
accepts(
  "a consistent misspelling",
  "set(GUI_SUPORT 1)\nset(GUI_SUPPORT 1)\nmessage(${GUI_SUPORT} ${GUI_SUPPORT})",
);
accepts("what a toolchain file sets", "message(${ANDROID_NDK} ${CMAKE_ANDROID_NDK})");
accepts(
  "an input that is taken over",
  "if(ON_DEVICE)\n  set(APP_ON_DEVICE 1)\nendif()\nmessage(${APP_ON_DEVICE})",
);
accepts("two lists with short endings", "set(UI_SRC a.c)\nset(UI_RSC a.rc)\nmessage(${UI_SRC})");
accepts(
  "a result that is named after its library",
  "find_library(APP_Mesher Mesher)\nfind_library(APP_Meshier Meshier)\nmessage(${APP_Mesher})",
);
reports("a name that only extends itself", 'set(«CMAKE_CXX_FLAG» "${CMAKE_CXX_FLAG} -Wall")', {
  unsafeFixed: 'set(CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS} -Wall")',
});
for (const [right, wrong] of [
  ["CMAKE_C_FLAGS_RELEASE", "CMAKE_C_FLAGS_RELASE"],
  ["CMAKE_C_FLAGS_RELWITHDEBINFO", "CMAKE_C_FLAGS_RELWITHDEBUGINFO"],
  ["CMAKE_EXE_LINKER_FLAGS", "CMAKE_EXE_LINK_FLAGS"],
  ["BUILD_SHARED_LIBS", "BUILD_SHARED_LIB"],
  ["THREADS_PREFER_PTHREAD_FLAG", "THREADS_PREFER_PTHREADS_FLAG"],
]) {
  const text = (name) => `set(${name} 1)\nfind_package(Threads)`;
  reports(`a write of ${wrong}`, text(`«${wrong}»`), { unsafeFixed: text(right) });
}
reports("a package in another case", "find_package(ZLIB)\nmessage(${«Zlib_FOUND»})", {
  unsafeFixed: "find_package(ZLIB)\nmessage(${ZLIB_FOUND})",
});
accepts("a custom configuration", "set(CMAKE_C_FLAGS_DEBUGX -g)\nset(CMAKE_C_FLAGS_ASAN -g)");

accepts(
  "a part of a name that is set and read alike",
  "function(f _lang)\nset(FLAGS_${lang}_EXTRA -g)\nmessage(${FLAGS_${lang}_EXTRA})\nendfunction()",
);
reports(
  "a part of a name that is only read",
  "function(f _lang)\nmessage(${FLAGS_${«lang»}_EXTRA})\nendfunction()",
  { unsafeFixed: "function(f _lang)\nmessage(${FLAGS_${_lang}_EXTRA})\nendfunction()" },
);

accepts(
  "a name under the prefix that a package's command is given",
  "project(App)\nsetup_version(1.0 VARIABLE_PREFIX APP)\nmessage(${APP_VERSION})",
);
accepts(
  "an input that is named like an option",
  'option(BUILD_WEB_SERVER "" OFF)\nif(WEB_SERVER)\n  message(${WEB_SERVER}/index)\nendif()',
);

accepts(
  "a result of the project's own argument parser",
  `macro(parse prefix key value)\n  set(\${prefix}_\${key} \${value})\nendmacro()
set(TEST_LIBRARIES m)\nparse(TEST LIBS z)\nmessage(\${TEST_LIBS} \${TEST_LIBRARIES})`,
);
accepts("a result of a config package that has a find module too", {
  "CMakeLists.txt": "find_package(flags CONFIG)\nmessage(${flags_LIBRARIES})",
  "Findflags.cmake": "find_library(FLAGS_LIBRARIES flags)",
});

accepts("a package's root in upper case", {
  "CMakeLists.txt": "find_package(Speex)",
  "FindSpeex.cmake": "find_path(SPEEX_INCLUDE_DIR speex.h HINTS ${SPEEX_ROOT})",
});

accepts(
  "names that differ in an initial",
  "set(c_compiler cc)\nmessage(${c_compiler} ${f_compiler})",
);
accepts("a component of a package", "find_package(MPI)\nif(MPI_Fortran_FOUND)\nendif()");

accepts("a compiler that CMake has no language for", "set(CMAKE_MC_COMPILER windmc)");
accepts(
  "a platform's name beside a real test for it",
  'if(OSX OR CMAKE_SYSTEM_NAME STREQUAL "Darwin")\nendif()',
);
reports(
  "a platform's name beside a test for another",
  'if(«OSX» OR CMAKE_SYSTEM_NAME STREQUAL "Linux")\nendif()',
  { unsafeFixed: 'if(APPLE OR CMAKE_SYSTEM_NAME STREQUAL "Linux")\nendif()' },
);

reports(
  "one letter in the wrong case",
  "list(APPEND «APP_SOURcES» a.c)\nset(APP_SOURCES b.c)\nmessage(${APP_SOURCES})\n",
  {
    unsafeFixed: "list(APPEND APP_SOURCES a.c)\nset(APP_SOURCES b.c)\nmessage(${APP_SOURCES})\n",
  },
);

const includes = (name) =>
  `find_package(ament_cmake)\nament_target_dependencies(a \${kits})\nset(OWN_GL_INCLUDE_DIRS a)\ninclude_directories(\${${name}})\n`;
reports("another ending, beside a package that is not known", includes("«OWN_GL_INCLUDE_DIR»"), {
  unsafeFixed: includes("OWN_GL_INCLUDE_DIRS"),
});
accepts(
  "a variable of an ecosystem",
  "set(cpm_packages a)\nmessage(${cpm_packages} ${CPM_PACKAGES})\n",
);

accepts("a hint in capitals", "set(Kit_DIR a)\nmessage(${Kit_DIR} ${KIT_DIR})\n");
accepts("a result of a package's configuration", {
  "CMakeLists.txt": "set(APP_BUILD_TYPE a)\nmessage(${APP_BUILD_TYPE})\n",
  "AppConfig.cmake.in": "set(App_BUILD_TYPE a)\n",
});

accepts(
  "an input under its old name",
  "if(DEFINED INSTALL_LIB_DIR)\n  message(${INSTALL_LIB_DIR})\nendif()\nset(LIB_INSTALL_DIR a)\nmessage(${LIB_INSTALL_DIR})\n",
);

accepts(
  "a result of another module",
  "find_package(PythonInterp)\nif(Python_EXECUTABLE)\nendif()\n",
);
accepts(
  "a flag that is computed from the platform",
  "string(TOUPPER ${CMAKE_SYSTEM_NAME} flag)\nset(${flag} TRUE)\nif(WINDOWS)\nendif()\n",
);

accepts(
  "an input that the code demands",
  'set(Kit_HEADERS a)\nmessage(${Kit_HEADERS})\nif(NOT KIT_HEADERS)\n  message(FATAL_ERROR "Give it")\nendif()\n',
);

reports("a prefix that the name lacks", "set(«CMAKE_BUILD_SHARED_LIBS» ON)\n", {
  unsafeFixed: "set(BUILD_SHARED_LIBS ON)\n",
});

test.run();
