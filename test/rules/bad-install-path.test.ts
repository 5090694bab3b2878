import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("bad-install-path");

reports(
  "the prefix, once in a file",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | install(FILES a DESTINATION «${CMAKE_INSTALL_PREFIX}/x») | install(FILES b DESTINATION ${CMAKE_INSTALL_FULL_DATADIR})",
  ),
  { help: "1 more place" },
);
reports(
  "an absolute default where it is set",
  projectWith(
    'set(D «/usr/local/share/p» CACHE PATH "") | install(FILES a DESTINATION ${D}/skins)',
  ),
);
accepts(
  "the system's own directories",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | install(FILES a DESTINATION ${CMAKE_INSTALL_FULL_SYSCONFDIR}) | install(FILES a DESTINATION /usr/lib/udev/rules.d)",
  ),
);
reports(
  "a static library with nowhere to go",
  projectWith(
    "add_library(a a.c) | «install»(TARGETS a LIBRARY DESTINATION lib)",
    {},
    "cmake_minimum_required(VERSION 3.10) | project(p C)",
  ),
  { message: "ARCHIVE" },
);
reports(
  "a DLL with nowhere to go",
  projectWith(
    "if(WIN32) | add_library(a SHARED a.c) | «install»(TARGETS a ARCHIVE DESTINATION lib) | endif()",
    {},
    "cmake_minimum_required(VERSION 3.10) | project(p C)",
  ),
  { message: "DLL" },
);
accepts(
  "no DLL on Unix",
  projectWith(
    "if(NOT WIN32) | add_library(a SHARED a.c) | install(TARGETS a LIBRARY DESTINATION lib) | endif()",
    {},
    "cmake_minimum_required(VERSION 3.10) | project(p C)",
  ),
);
accepts(
  "default destinations",
  projectWith("add_library(a a.c) | install(TARGETS a LIBRARY DESTINATION lib)"),
);
reports(
  "a fixed lib where it is set",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | install(TARGETS a LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}) | set(d «lib/cmake/p») | install(FILES a DESTINATION ${d})",
  ),
);
accepts(
  "lib for udev, and on Windows",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | install(TARGETS a LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}) | install(FILES a DESTINATION lib/udev) | if(WIN32) | install(FILES a DESTINATION lib/cmake/p) | endif()",
  ),
);
accepts(
  "lib throughout",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | install(TARGETS a DESTINATION lib) | install(FILES a DESTINATION lib/cmake/p)",
  ),
);
reports(
  "a fixed include",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | target_include_directories(a PUBLIC «$<INSTALL_INTERFACE:include>») | install(TARGETS a EXPORT e) | install(FILES a.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/p)",
  ),
);
accepts(
  "include throughout",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | target_include_directories(a PUBLIC $<INSTALL_INTERFACE:include>) | install(TARGETS a EXPORT e) | install(FILES a.h DESTINATION include/p)",
  ),
);
reports(
  "a relative run path",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | set(CMAKE_INSTALL_RPATH «${CMAKE_INSTALL_LIBDIR}»)",
  ),
);
accepts(
  "a run path from the origin",
  projectWith(
    "include(GNUInstallDirs) | add_library(a SHARED a.c) | set(CMAKE_INSTALL_RPATH $ORIGIN/../${CMAKE_INSTALL_LIBDIR})",
  ),
);
accepts(
  "a directory that is compiled in",
  projectWith(
    'include(GNUInstallDirs) | set(DIR ${CMAKE_INSTALL_FULL_DATADIR}/p) | add_definitions(-DDIR="${DIR}") | install(FILES a DESTINATION ${DIR}/skins)',
  ),
);
accepts(
  "a directory that is the run path",
  projectWith(
    'include(GNUInstallDirs) | set(CMAKE_INSTALL_RPATH "${CMAKE_INSTALL_FULL_LIBDIR}/p") | install(FILES a DESTINATION ${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}/p)',
  ),
);
reports(
  "another directory than the one that is compiled in",
  projectWith(
    'add_definitions(-DDIR="${CMAKE_INSTALL_PREFIX}/share/p") | install(FILES a DESTINATION «${CMAKE_INSTALL_PREFIX}/include»)',
  ),
);
accepts(
  "a destination for libraries in a rule for an executable",
  projectWith(
    "include(GNUInstallDirs) | add_library(a a.c) | add_executable(b b.c) | install(TARGETS a DESTINATION ${CMAKE_INSTALL_LIBDIR}) | install(TARGETS b RUNTIME DESTINATION bin LIBRARY DESTINATION lib)",
  ),
);
accepts(
  "the directory of another program",
  projectWith("install(FILES a DESTINATION /usr/lib/nagios/plugins)"),
);
accepts(
  "a module that an ecosystem's command makes",
  projectWith(
    "nanobind_add_module(m a.cpp) | install(TARGETS m LIBRARY DESTINATION lib)",
    {},
    "cmake_minimum_required(VERSION 3.12) | project(p CXX)",
  ),
);
accepts(
  "the destination of a bundle",
  projectWith(
    "add_executable(a a.c) | install(TARGETS a RUNTIME DESTINATION bin BUNDLE DESTINATION ${CMAKE_INSTALL_PREFIX})",
  ),
);
accepts(
  "a directory that a configured header holds",
  projectWith(
    "set(SHARE ${CMAKE_INSTALL_PREFIX}/share/p) | configure_file(c.h.in c.h) | install(FILES a DESTINATION ${SHARE})",
    { "c.h.in": '#define SHARE "@SHARE@"' },
  ),
);

test.run();
