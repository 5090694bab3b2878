import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("used-before-defined");

reports("an option", 'if(«GUI»)\nendif()\noption(GUI "" ON)', {
  message: "first run",
  related: ["GUI"],
});
reports("a cache entry", 'message(${«PORT»})\nset(PORT 80 CACHE STRING "")');
reports("the result of a check", "if(«HAVE_A»)\nendif()\ncheck_include_file(a.h HAVE_A)");
reports("a list of sources", "add_library(a ${«FILES»})\nset(FILES a.c)", { message: "empty" });
reports("a local", "function(f)\n  message(${«name»})\n  set(name a)\nendfunction()");
reports("the compiler before project()", "if(«MSVC»)\nendif()\nproject(a)", {
  related: ["project(a)"],
});

accepts("a default", 'if(NOT DEFINED GUI)\n  message(a)\nendif()\noption(GUI "" ON)');
accepts("a default on a false value", "if(NOT PORT)\n  set(PORT 80)\nendif()");
accepts("a value that is cached as it is", 'set(PORT ${PORT} CACHE STRING "")');
accepts("an option that is off", 'if(GUI)\nendif()\noption(GUI "" OFF)');
accepts(
  "a function that runs later",
  'function(f)\n  message(${GUI})\nendfunction()\noption(GUI "" ON)',
);
accepts(
  "the next iteration of a loop",
  "foreach(a b c)\n  message(${last})\n  set(last ${a})\nendforeach()",
);
accepts("a write in another file", {
  "CMakeLists.txt": "include(a.cmake)\nmessage(${A})\nset(A 1)",
  "a.cmake": "set(A 0)",
});
accepts("a test for a parent project", "if(NOT DEFINED PROJECT_NAME)\nendif()\nproject(a)");

const TOOL = "add_executable(tool a.c)\n";
const HELPER = "function(helper)\nendfunction()\n";

accepts("a later target among libraries", `target_link_libraries(a tool)\n${TOOL}`);
accepts(
  "a later target in a function",
  `function(f)\ninstall(TARGETS tool)\nendfunction()\n${TOOL}`,
);
accepts("a target that is tested for", `if(TARGET tool)\ninstall(TARGETS tool)\nendif()\n${TOOL}`);
accepts(
  "a package's target with a fallback",
  "if(Z_FOUND)\nget_target_property(v Z::Z TYPE)\nelse()\nadd_library(Z::Z ALIAS z)\nendif()\n",
);
accepts("a call in a function", `function(f)\nhelper()\nendfunction()\n${HELPER}`);

accepts("a directory that may be added earlier", {
  "CMakeLists.txt": "add_subdirectory(${dir})\nhelper()\nadd_subdirectory(lib)\n",
  "lib/CMakeLists.txt": HELPER,
});
reports("a target of a later directory", {
  "CMakeLists.txt": "install(TARGETS «tool»)\nadd_subdirectory(tools)\n",
  "tools/CMakeLists.txt": TOOL,
});
reports("a target", `install(TARGETS «tool»)\n${TOOL}`, { related: [TOOL.trim()] });
reports(
  "a target with a computed name",
  "if(a)\ntarget_sources(«${name}» PRIVATE b.c)\nendif()\nadd_library(${name} a.c)\n",
);
reports("a command", `«helper»()\n${HELPER}`, {
  message: "`helper` is called before it is defined",
});
reports(
  "an install directory before its module",
  "install(FILES a DESTINATION ${«CMAKE_INSTALL_LIBDIR»})\ninclude(GNUInstallDirs)",
);
accepts(
  "an install directory that another module may set",
  "include(Mine)\nmessage(${CMAKE_INSTALL_LIBDIR})\ninclude(GNUInstallDirs)",
);
accepts(
  "a definition in another branch",
  'if(a)\n  message(${PORT})\nelse()\n  set(PORT 80 CACHE STRING "")\nendif()',
);
reports("an option of a later module", {
  "CMakeLists.txt": "project(a)\nif(«GUI»)\nendif()\ninclude(options.cmake)",
  "options.cmake": 'option(GUI "" ON)',
});
accepts("an option of an earlier module", {
  "CMakeLists.txt": "project(a)\ninclude(options.cmake)\nif(GUI)\nendif()",
  "options.cmake": 'option(GUI "" ON)',
});

accepts(
  "a latch beside another test",
  'if(OLD AND NOT WARNED)\nendif()\nset(WARNED ON CACHE BOOL "")',
);

accepts(
  "a target of a directory that is not there",
  "if(A)\n  add_subdirectory(kit)\n  set_target_properties(kit PROPERTIES FOLDER a)\nelse()\n  add_library(kit INTERFACE)\nendif()\n",
);

test.run();
