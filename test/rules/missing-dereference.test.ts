import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-dereference");

const SETUP = "set(path /a)\nset(count 1)\nset(APP_LIBS m)\nset(APP_DIR /b)\n";

for (const text of [
  "if(EXISTS «path»)\nendif()",
  'if(NOT IS_DIRECTORY "«APP_DIR»/include")\nendif()',
  "foreach(lib «APP_LIBS»)\n  link_libraries(${lib})\nendforeach()",
  "foreach(i RANGE «count»)\nendforeach()",
  'math(EXPR next "«count» + 0x1f")',
  "string(TOUPPER «path» upper)",
  'string(REPLACE "a" "b" out «path»)',
  "get_filename_component(name «path» NAME)",
  "list(GET APP_LIBS «count» item)",
  "add_compile_options($<$<BOOL:«count»>:-g>)",
  "target_link_libraries(app PRIVATE «APP_LIBS»)",
  "include_directories(«CMAKE_CURRENT_SOURCE_DIR»)",
  "set(APP_LIBS «APP_LIBS» z)",
  "set(all «APP_LIBS»)\nlink_libraries(${all})",
  "function(f name)\n  if(TARGET «name»)\n  endif()\nendfunction()",
])
  reports(text, SETUP + text, { unsafeFixed: SETUP + text.replace(/«(\w+)»/, "$${$1}") });

for (const text of [
  "if(EXISTS other)\nendif()",
  "if(path STREQUAL count)\nendif()",
  "foreach(lib IN LISTS APP_LIBS)\nendforeach()",
  "foreach(name APP_LIBS)\n  message(${${name}})\nendforeach()",
  "foreach(lib APP_LIBS IN ZIP_LISTS a b)\n  message(${lib})\nendforeach()",
  "mark_as_advanced(APP_DIR)",
  "list(APPEND required APP_DIR)\nfind_package_handle_standard_args(App REQUIRED_VARS ${required})",
  "set(which APP_LIBS)\nmessage(${${which}})",
  "add_library(APP_LIBS INTERFACE)\nlink_libraries(APP_LIBS)",
  "add_subdirectory(path)",
  "find_path(X x.h HINTS ENV APP_DIR)",
  "add_compile_definitions(APP_DIR)",
])
  accepts(text, SETUP + text);
accepts(
  "one of several cases",
  'set(source_dir /a)\nset(method source_dir)\nif(method STREQUAL "source_dir")\nendif()',
);
accepts(
  "a name that a function looks up",
  `${SETUP}function(f v)\n  message(\${\${v}})\nendfunction()\nset(a APP_DIR)\nf(\${a})`,
);
accepts(
  "a constant that a macro was once given as a name",
  "macro(m v)\n  set(${v} 1)\nendmacro()\nm(ON)\nset(a ON)\nmessage(${a})",
);

accepts("a constant that is unset as a precaution", "unset(ON)\nset(FAST ON)\nmessage(${FAST})");
accepts(
  "one item that a macro takes as a name",
  `macro(hide name)\n  mark_as_advanced(\${name})\nendmacro()
foreach(entry IN ITEMS CMAKE_INSTALL_PREFIX)\n  hide(\${entry})\nendforeach()`,
);
accepts(
  "names that a function collects by prefix",
  `function(collect prefix)\n  foreach(name \${\${prefix}_PARTS})\n    message(\${\${name}})\n  endforeach()\nendfunction()
find_path(Z_INCLUDE_DIR z.h)\nset(Z_PARTS Z_INCLUDE_DIR)\ncollect(Z)`,
);

const READS_FILE = "file(STRINGS APP_FILE line)\nset(APP_FILE 1)\n";
reports("a file that is not there", READS_FILE.replace("APP_FILE", "«APP_FILE»"), {
  unsafeFixed: READS_FILE.replace("APP_FILE", "${APP_FILE}"),
});
accepts("a file that is named like a variable", { "CMakeLists.txt": READS_FILE, APP_FILE: "1" });

accepts("a module that is named like a variable", {
  "CMakeLists.txt": "include(kit_libs)\n",
  "cmake/kit_libs.cmake": "set(kit_libs a)\n",
});

test.run();
