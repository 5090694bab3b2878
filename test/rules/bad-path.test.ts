import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("bad-path");

const tree = (code: string) => ({
  "CMakeLists.txt": `${code}\n`,
  "templates/app.pc.in": "",
  "src/parser.y": "",
  "src/Window.c": "",
  "src/unit1.c": "",
  "cmake/Warnings.cmake": "",
});

for (const code of [
  "configure_file(templates/app.pc.in app.pc)",
  "configure_file(generated/config.in config)",
  "add_library(a src/parser.c src/unit2.c)",
  "file(WRITE src/window.c text)\nadd_library(a src/window.c)",
  "if(EXISTS ${dir})\nadd_subdirectory(template)\nendif()",
  "function(f)\nadd_library(a src/window.c)\nendfunction()",
  "include(Warnings)\ninclude(GNUInstallDirs)\ninclude(KDEInstallDirs)",
  "include(Warning OPTIONAL)",
  'if(EXISTS /etc/os-release OR EXISTS "${dir}/a" OR EXISTS C:/a)\nendif()',
])
  accepts(code, tree(code));
accepts("a relative test in a script", { "run.cmake": "if(EXISTS out/a.txt)\nendif()\n" });

for (const [code, fixed] of Object.entries({
  "configure_file(«tempaltes»/app.pc.in app.pc)": "configure_file(templates/app.pc.in app.pc)",
  'add_library(a "${CMAKE_CURRENT_SOURCE_DIR}/src/«window.c»")':
    'add_library(a "${CMAKE_CURRENT_SOURCE_DIR}/src/Window.c")',
  "install(FILES templates/«ap.pc.in» DESTINATION a)":
    "install(FILES templates/app.pc.in DESTINATION a)",
  "include(cmake/«Warning.cmake»)": "include(cmake/Warnings.cmake)",
  "include(«Warning»)": "include(Warnings)",
  "include(«GnuInstallDirs»)": "include(GNUInstallDirs)",
  "if(EXISTS «third_party/zip»)\nendif()":
    "if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/third_party/zip)\nendif()",
  'if(NOT IS_DIRECTORY «"src"»)\nendif()':
    'if(NOT IS_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/src")\nendif()',
}))
  reports(code, tree(code), { unsafeFixed: { "CMakeLists.txt": `${fixed}\n` } });

reports("a missing template", tree("project(a)\nconfigure_file(src/«config.h.in» config.h)"));
reports("a file that has moved", tree("project(a)\ninclude(src/«Warnings.cmake»)"));
accepts("a keyword that is spelled like a directory", {
  "CMakeLists.txt": "project(p C)\ntarget_include_directories(a SYSTEM PRIVATE system)\n",
  "system/a.h": "",
});
accepts("a template for new projects", {
  "CMakeLists.txt": "project({{name}} C)\ninstall(FILES notes.txt DESTINATION doc)\n",
});
accepts("a source that was pruned from a bundled library", {
  "CMakeLists.txt": "project(p C)\nadd_subdirectory(third_party/z)\n",
  "third_party/z/CMakeLists.txt": "project(z C)\nadd_executable(fuzz fuzz.c)\n",
});
reports("a file that a custom command reads and depends on", {
  "CMakeLists.txt":
    "project(p C)\nset(IN ${PROJECT_SOURCE_DIR}/«table.txt»)\nadd_custom_command(OUTPUT t.c COMMAND gen ${IN} DEPENDS ${IN})\n",
});
reports(
  "a directory beside the current one, with no binary directory",
  projectWith("add_subdirectory(a)", {
    "a/CMakeLists.txt": "add_subdirectory(«../b»)",
    "b/CMakeLists.txt": "",
  }),
  { message: "not below" },
);
reports(
  "fetched sources with no binary directory",
  projectWith(
    "FetchContent_Declare(Zip URL u) | FetchContent_Populate(Zip) | add_subdirectory(«${zip_SOURCE_DIR}»)",
  ),
  { message: "build tree" },
);
accepts(
  "fetched sources with a binary directory",
  projectWith(
    "FetchContent_Declare(zip URL u) | add_subdirectory(${zip_SOURCE_DIR} ${zip_BINARY_DIR})",
  ),
);
const MODULES = "list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)";
reports(
  "a module that is on no path",
  projectWith(`${MODULES} | include(«Sanitize»)`, { "cmake/Other.cmake": "" }),
);
accepts(
  "a module that a package may bring",
  projectWith(`${MODULES} | find_package(Gizmo) | include(Sanitize)`, { "cmake/Other.cmake": "" }),
);
reports("a neighbour that a copied module has left behind", {
  "FindZ.cmake": "include(${CMAKE_CURRENT_LIST_DIR}/«FindPackageHandleStandardArgs.cmake»)\n",
});
reports(
  "a script of the source directory in a custom command",
  projectWith("add_custom_target(t COMMAND python3 «gen.py»)", { "gen.py": "" }),
);
accepts(
  "such a script with a working directory, or with a copy",
  projectWith(
    "add_custom_target(t COMMAND sh a.sh WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}) | configure_file(b.sh b.sh) | add_custom_target(u COMMAND sh b.sh)",
    { "a.sh": "", "b.sh": "" },
  ),
);
reports(
  "a source of an ecosystem's command",
  projectWith(
    "find_package(ament_cmake_gtest) | ament_add_gtest(t here.cpp «gone.cpp») | ament_package()",
    { "here.cpp": "" },
  ),
);
reports(
  "a test of a file in another letter case",
  projectWith("if(EXISTS ${PROJECT_SOURCE_DIR}/«Zip.h») | endif()", { "zip.h": "" }),
  { unsafeFixed: projectWith("if(EXISTS ${PROJECT_SOURCE_DIR}/zip.h) | endif()", { "zip.h": "" }) },
);
const FIVE = Object.fromEntries(["a", "b", "c", "d", "e"].map((name) => [`${name}.c`, ""]));
reports(
  "a source that is absent from a list which is not followed",
  projectWith(
    'set(S a.c b.c c.c «gone.c» d.c e.c) | set_property(GLOBAL PROPERTY ALL "${S}")',
    FIVE,
  ),
);
accepts("such a list that nothing reads", projectWith("set(S a.c b.c c.c gone.c d.c e.c)", FIVE));
accepts(
  "such a list for another directory",
  projectWith('set(S a.c gone.c lost.c) | set_property(GLOBAL PROPERTY ALL "${S}")', FIVE),
);
reports(
  "a source after a type that a variable holds",
  projectWith(
    'option(SO "" ON) | if(SO) | set(TYPE SHARED) | else() | set(TYPE STATIC) | endif() | add_library(a ${TYPE} a.c «gone.c»)',
    FIVE,
  ),
);
reports(
  "a source in a list that is joined in quotes",
  projectWith(
    'option(X "" ON) | set(S a.c) | if(X) | set(S ${S} «gone.c») | endif() | set(ALL "${S};${MORE}") | add_library(a ${ALL})',
    FIVE,
  ),
);
accepts(
  "a helper that globs for the files of a unit",
  projectWith("macro(unit name) | file(GLOB S ${name}.cpp) | endmacro() | unit(mask)", {
    "mask.hpp": "",
  }),
);
accepts(
  "a function that a later one of its name has replaced",
  projectWith("add_subdirectory(a) | add_subdirectory(b)", {
    "a/CMakeLists.txt":
      "function(bench n) | add_executable(${n} main.c) | endfunction() | bench(a)",
    "a/main.c": "",
    "b/CMakeLists.txt":
      "function(bench n) | add_executable(${n} ../a/main.c) | endfunction() | bench(b)",
  }),
);
accepts(
  "a dependency that is looked up in both spellings",
  projectWith("if(WIN32) | find_dependency(Snd) | else() | find_dependency(snd) | endif()", {
    "FindSnd.cmake": "",
  }),
);

test.run();
