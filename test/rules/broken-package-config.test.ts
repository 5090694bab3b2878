import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("broken-package-config");

/** A project that exports the library `a`, and installs a configuration made from this template. */
const packageWith = (commands: string, template: string) =>
  projectWith(`${commands} | ${INSTALL}`, { "c.cmake.in": template });
const INSTALL =
  "install(TARGETS a EXPORT e) | install(EXPORT e NAMESPACE P:: DESTINATION lib/cmake/p) | configure_file(c.cmake.in pConfig.cmake @ONLY) | install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pConfig.cmake DESTINATION lib/cmake/p)";

reports(
  "a static library's private dependency",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB)",
    "«include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)»",
  ),
  { help: "find_dependency(ZLIB)" },
);
accepts(
  "a shared library's private dependency",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a SHARED a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB)",
    "include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
accepts(
  "a dependency of the build alone",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE $<BUILD_INTERFACE:ZLIB::ZLIB>)",
    "include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
accepts(
  "a dependency that is looked up",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB)",
    "find_dependency(ZLIB) | include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
accepts(
  "lookups in a loop",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB)",
    "foreach(d @deps@) | find_dependency(${d}) | endforeach() | include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
accepts(
  "lookups that are pasted in",
  packageWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB)",
    "@LOOKUPS@ | include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
reports(
  "an export file that is the configuration",
  projectWith(
    "find_package(ZLIB REQUIRED) | add_library(a STATIC a.c) | target_link_libraries(a PRIVATE ZLIB::ZLIB) | install(TARGETS a EXPORT e) | install(EXPORT e FILE «pConfig.cmake» DESTINATION lib/cmake/p)",
  ),
);
reports(
  "another package than the build finds",
  packageWith("find_package(PCRE2) | add_library(a a.c)", "find_dependency(«PCRE»)"),
  { help: "PCRE2" },
);
reports(
  "a dependency that an option leaves out",
  packageWith(
    'option(Z "" ON) | add_library(a a.c) | if(Z) | find_package(ZLIB) | target_link_libraries(a PUBLIC ZLIB::ZLIB) | endif()',
    "find_dependency(«ZLIB»)",
  ),
  { message: "-DZ=OFF" },
);
accepts(
  "a dependency under its option",
  packageWith(
    'option(Z "" ON) | add_library(a a.c) | if(Z) | find_package(ZLIB) | target_link_libraries(a PUBLIC ZLIB::ZLIB) | endif()',
    "if(@Z@) | find_dependency(ZLIB) | endif()",
  ),
);
reports(
  "a version file of another name",
  packageWith(
    "write_basic_package_version_file(«pVersion.cmake» COMPATIBILITY ExactVersion) | install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pVersion.cmake DESTINATION lib/cmake/p) | add_library(a a.c)",
    "include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
accepts(
  "a version file that is read",
  packageWith(
    "write_basic_package_version_file(pConfigVersion.cmake COMPATIBILITY ExactVersion) | install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pConfigVersion.cmake DESTINATION lib/cmake/p) | add_library(a a.c)",
    "include(${CMAKE_CURRENT_LIST_DIR}/e.cmake)",
  ),
);
reports(
  "a directory that is not searched",
  projectWith(
    "include(GNUInstallDirs) | add_library(a a.c) | install(TARGETS a EXPORT e) | install(EXPORT e FILE pConfig.cmake DESTINATION «${CMAKE_INSTALL_LIBDIR}/cmake»)",
  ),
);
accepts(
  "a searched directory",
  projectWith(
    "include(GNUInstallDirs) | add_library(a a.c) | install(TARGETS a EXPORT e) | install(EXPORT e FILE pConfig.cmake DESTINATION ${CMAKE_INSTALL_DATADIR}/P-1.0/cmake)",
  ),
);
reports(
  "a check of an empty path",
  packageWith('set(D "" CACHE PATH "") | add_library(a a.c)', 'set_and_check(p_DIR «"@D@"»)'),
);
accepts(
  "a check of a path",
  packageWith('set(D /opt CACHE PATH "") | add_library(a a.c)', 'set_and_check(p_DIR "@D@")'),
);
reports(
  "a namespace in another case",
  packageWith("add_library(a a.c)", "set(p_LIBRARIES «p::a» P::a)"),
);
reports(
  "a variable of the project's build",
  projectWith("set(TOOL gen) | install(FILES pConfig.cmake gen.cmake DESTINATION lib/cmake/p)", {
    "pConfig.cmake": "",
    "gen.cmake": "add_custom_target(g COMMAND ${«TOOL»})",
  }),
);
accepts(
  "a variable that the configuration sets",
  projectWith("set(TOOL gen) | install(FILES pConfig.cmake gen.cmake DESTINATION lib/cmake/p)", {
    "pConfig.cmake": "set(TOOL p::gen)",
    "gen.cmake": "add_custom_target(g COMMAND ${TOOL})",
  }),
);
reports(
  "an unguarded alias",
  packageWith(
    "add_library(a a.c)",
    "include(${CMAKE_CURRENT_LIST_DIR}/e.cmake) | add_library(«a» ALIAS P::a)",
  ),
);
accepts(
  "a guarded alias",
  packageWith("add_library(a a.c)", "if(NOT TARGET a) | add_library(a ALIAS P::a) | endif()"),
);
accepts(
  "an alias after an early return",
  packageWith(
    "add_library(a a.c)",
    "if(TARGET a) | return() | endif() | add_library(a ALIAS P::a)",
  ),
);
reports(
  "a missing lookup in a template that names the project",
  projectWith(
    "find_package(ZLIB) | add_library(a a.c) | target_link_libraries(a PUBLIC ZLIB::ZLIB) | install(TARGETS a EXPORT pTargets) | install(EXPORT pTargets DESTINATION lib/cmake/p) | configure_file(Config.cmake.in pConfig.cmake @ONLY) | install(FILES ${PROJECT_BINARY_DIR}/pConfig.cmake DESTINATION lib/cmake/p)",
    { "Config.cmake.in": "«include(${CMAKE_CURRENT_LIST_DIR}/@PROJECT_NAME@Targets.cmake)»" },
  ),
);
accepts(
  "a target under if(0)",
  projectWith("install(FILES pConfig.cmake DESTINATION lib/cmake/p)", {
    "pConfig.cmake": "if(0) | add_library(p::p INTERFACE IMPORTED) | endif()",
  }),
);

test.run();
