import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("list-as-string");

for (const code of [
  'set(CMAKE_C_FLAGS "${CMAKE_C_FLAGS} -Wall")',
  'set(CMAKE_C_FLAGS -Wall CACHE STRING "Flags")',
  "set(CMAKE_C_FLAGS ${CMAKE_C_FLAGS} PARENT_SCOPE)",
  "set(CMAKE_REQUIRED_FLAGS ${either} ${other})",
  "list(APPEND CMAKE_REQUIRED_LIBRARIES m z)",
  'list(APPEND CMAKE_C_FLAGS -a)\nstring(REPLACE ";" " " CMAKE_C_FLAGS "${CMAKE_C_FLAGS}")',
  'set_property(TARGET a APPEND_STRING PROPERTY LINK_FLAGS " -s")',
  'target_link_libraries(a "-framework Cocoa")',
  'target_compile_options(a PRIVATE "SHELL:-x c" "-DNAME=a b" "/FI${dir}/a b.h")',
  'execute_process(COMMAND "C:/Program Files/tool.exe" "a -b")',
  'execute_process(COMMAND sh -c "ls -l")',
  'add_test("a name -with options" tool)',
  'set(CMAKE_MODULE_PATH "${CMAKE_MODULE_PATH};/a b")',
])
  accepts(code, `${code}\n`);

for (const [code, fixed] of Object.entries({
  "list(«APPEND CMAKE_EXE_LINKER_FLAGS» -static -s)":
    'string(APPEND CMAKE_EXE_LINKER_FLAGS " -static -s")',
  'set(CMAKE_CXX_FLAGS_DEBUG «${CMAKE_CXX_FLAGS_DEBUG} "-O0"»)':
    'set(CMAKE_CXX_FLAGS_DEBUG "${CMAKE_CXX_FLAGS_DEBUG} -O0")',
  "set(CMAKE_REQUIRED_FLAGS «-a -b»)": 'set(CMAKE_REQUIRED_FLAGS "-a -b")',
  "set_property(TARGET a PROPERTY LINK_FLAGS «-a -b»)":
    'set_property(TARGET a PROPERTY LINK_FLAGS "-a -b")',
  'add_custom_target(t COMMAND «"${PYTHON} -m pytest"»)':
    "add_custom_target(t COMMAND ${PYTHON} -m pytest)",
  'execute_process(COMMAND «"git describe"»)': "execute_process(COMMAND git describe)",
  'add_compile_options(«"-Wall -Wextra"»)': 'add_compile_options("SHELL:-Wall -Wextra")',
}))
  reports(code, `${code}\n`, { unsafeFixed: `${fixed}\n` });

for (const code of [
  "list(«REMOVE_ITEM CMAKE_C_FLAGS» -Werror)",
  'set(CMAKE_C_FLAGS «"${CMAKE_C_FLAGS};-Wall"»)',
  'set_target_properties(a PROPERTIES COMPILE_FLAGS «"-a;-b"»)',
  'set(CMAKE_MODULE_PATH «"${CMAKE_MODULE_PATH} cmake"»)',
  'string(APPEND CMAKE_PREFIX_PATH «" /opt"»)',
])
  reports(code, `${code}\n`);
reports(
  "two options as one in a property",
  'set_source_files_properties(a.c PROPERTIES COMPILE_OPTIONS «"-O3 -g"»)\n',
  { unsafeFixed: 'set_source_files_properties(a.c PROPERTIES COMPILE_OPTIONS "SHELL:-O3 -g")\n' },
);

const cores = (use) => `set(CORES A B C)\nset(CORES «"\${CORES} D E"»)\n${use}\n`;
reports("words joined to a list that a loop reads", cores("foreach(c ${CORES})\nendforeach()"));
accepts(
  "words that are split at spaces later",
  cores('string(REPLACE " " ";" all "${CORES}")\nforeach(c ${CORES})\nendforeach()').replace(
    /[«»]/g,
    "",
  ),
);

test.run();
