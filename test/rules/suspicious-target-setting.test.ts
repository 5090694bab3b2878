import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("suspicious-target-setting");

const FIRST = "add_executable(a a.c) | target_link_libraries(a m) | add_executable(b b.c)";
const IMPORT = "add_library(snd SHARED IMPORTED) | set_target_properties(snd PROPERTIES";

reports("a copied setting", projectWith(`${FIRST} | target_link_libraries(«a» m)`), {
  help: "`b`",
});
accepts(
  "another setting for an earlier target",
  projectWith(`${FIRST} | target_link_libraries(a z)`),
);
reports(
  "a private directory for the installed library",
  projectWith(
    "add_library(a a.c) | target_include_directories(a PRIVATE «$<INSTALL_INTERFACE:include>»)",
  ),
);
accepts(
  "a public one",
  projectWith(
    "add_library(a a.c) | target_include_directories(a PUBLIC $<INSTALL_INTERFACE:include>)",
  ),
);
reports(
  "a DLL without an import library",
  projectWith(`if(WIN32) | ${IMPORT} «IMPORTED_LOCATION» snd.dll) | endif()`),
);
accepts(
  "a DLL with one",
  projectWith(`if(WIN32) | ${IMPORT} IMPORTED_LOCATION snd.dll IMPORTED_IMPLIB snd.lib) | endif()`),
);
accepts(
  "a library that Windows does not import",
  projectWith(`if(NOT WIN32) | ${IMPORT} IMPORTED_LOCATION \${SND}) | endif()`),
);
accepts(
  "a stand-in for the target of a package",
  projectWith(
    "if(WIN32) | endif() | find_package(SDL2) | add_library(SDL2::SDL2 SHARED IMPORTED) | set_target_properties(SDL2::SDL2 PROPERTIES IMPORTED_LOCATION ${SDL2_LIBRARIES})",
  ),
);
accepts(
  "an import that an option must turn on",
  projectWith(
    'if(WIN32) | endif() | option(SYS "" OFF) | if(SYS) | add_library(z SHARED IMPORTED) | set_target_properties(z PROPERTIES IMPORTED_LOCATION ${Z}) | endif()',
  ),
);

test.run();
