import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unused-setting");

const TOP = "project(app C)\n";
const OPTION = 'option(APP_DOCS "Build the manual" ON)\n';

reports(
  "an option",
  `${TOP}option(«APP_DOCS» "Build the manual" ON)\nmark_as_advanced(APP_DOCS)\n`,
);
reports("a cache entry", `${TOP}set(«APP_KIT» kit CACHE PATH "Where the kit is")\n`);
reports("a list that is only added to", `${TOP}set(«APP_OPTS» \${APP_OPTS} -Wshadow)\n`, {
  message: "what is added to it",
});
reports("a property", `${TOP}set(«POSITION_INDEPENDENT_CODE» ON)\n`, {
  help: "CMAKE_POSITION_INDEPENDENT_CODE",
});
reports(
  "a value that is never restored",
  `${TOP}set(«before» \${CMAKE_C_FLAGS})\nset(CMAKE_C_FLAGS -Werror)\n`,
  { related: ["CMAKE_C_FLAGS"] },
);

accepts("an option that is tested", `${TOP}${OPTION}if(APP_DOCS)\nendif()\n`);
accepts("an option that a typo hides", `${TOP}${OPTION}if(APP_DCOS)\nendif()\n`);
accepts("an option that a template reads", {
  "CMakeLists.txt": `${TOP}${OPTION}configure_file(config.h.in config.h)\n`,
  "config.h.in": "#cmakedefine APP_DOCS\n",
});
accepts(
  "an option that a computed name reads",
  `${TOP}${OPTION}foreach(part DOCS)\n  if(APP_\${part})\n  endif()\nendforeach()\n`,
);
accepts("an option of CMake's", `${TOP}option(BUILD_SHARED_LIBS "Shared" ON)\n`);
accepts(
  "an option for a subproject that is not there",
  `${TOP}option(GIZMO_TESTS "Tests" OFF)\nadd_subdirectory(gizmo)\n`,
);
accepts("an option before an include that is not found", `${TOP}${OPTION}include(kit/all.cmake)\n`);

accepts(
  "a list for a subdirectory that is not there",
  `${TOP}list(APPEND KIT_PARTS a)\nadd_subdirectory(kit)\n`,
);

test.run();
