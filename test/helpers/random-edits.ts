import { pick, type Random } from "../../tools/random.js";

/** A new text for a file. Without one, the file is removed. */
export interface RandomEdit {
  readonly name: string;
  readonly text: string | undefined;
}

/** Nearly each of its findings depends on another file. */
export const TOP = `cmake_minimum_required(VERSION 3.20)
project(demo C)
include(flags.cmake)
add_subdirectory(lib)
add_executable(app main.c)
target_link_libraries(app PRIVATE demo::core)
configure_file(config.h.in config.h)
if(FAST)
  greet(a)
endif()
if(MODE STREQUAL "serial")
  message(STATUS "\${WITH_LOGING}")
endif()
`;

const CODE = [
  "set(FAST ON)",
  "set(FAST OFF)",
  "set(FAST OFF PARENT_SCOPE)",
  'option(FAST "")',
  'option(WITH_LOGGING "")',
  "set(WITH_LOGING 1)",
  "set(MODE usb)",
  "set(MODE serial)",
  "function(greet a)\nendfunction()",
  "function(greet a b)\nendfunction()",
  "macro(greet a)\n  set(MODE ${a})\nendmacro()",
  "greet()",
  "add_library(core STATIC main.c)",
  "add_library(core INTERFACE)\nadd_library(demo::core ALIAS core)",
  "include(${PROJECT_SOURCE_DIR}/extra.cmake)",
  "include(${PROJECT_SOURCE_DIR}/settings.txt)",
  "if(WIN32)\nendif(WIN32)",
  "return()",
];

/** The lines that each file is made of. Those that are not named as CMake code are in no walk. */
const LINES: Readonly<Record<string, readonly string[]>> = {
  "CMakeLists.txt": CODE,
  "flags.cmake": CODE,
  "extra.cmake": CODE,
  "lib/CMakeLists.txt": CODE,
  // Nothing includes it, but what it sets is no typo.
  "toolchain.cmake": ["set(WITH_LOGING 1)", 'option(WITH_LOGGING "")'],
  "settings.txt": ["set(FAST ON)", "set(FAST OFF)", "set(MODE usb)"],
  "config.h.in": ["#cmakedefine WITH_LOGGING", "#cmakedefine WITH_LOGING", "#define M @MODE@"],
  "main.c": ["int a;"],
};

/** Writes, breaks or removes one file of the project whose `CMakeLists.txt` starts as `TOP`. */
export function randomEdit(random: Random): RandomEdit {
  const name = pick(Object.keys(LINES), random);
  const lines = Array.from({ length: random(4) }, () => `${pick(LINES[name], random)}\n`).join("");
  if (name === "CMakeLists.txt") return { name, text: TOP + lines };
  if (random(3) === 0) return { name, text: undefined };
  return { name, text: random(10) === 0 ? `${lines}set(FAST` : lines };
}
