import { nearest } from "../../common/spelling.js";
import type { Command } from "../../parse/tree.js";

const COMPILER = "Compare `CMAKE_<LANG>_COMPILER_ID` with the compiler's name.";
const POINTER_SIZE = "Test `CMAKE_SIZEOF_VOID_P EQUAL 8`.";

/** Names that people expect CMake to have, with the variable that it does have, or with advice. */
const COMMON_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^(?:WINDOWS|_WIN32|WIN)$/, "WIN32"],
  [/^(?:MACOSX?|OSX|DARWIN|__APPLE__)$/, "APPLE"],
  [/^_MSC_VER$/, "MSVC_VERSION"],
  [/^(?:_?WIN64|CMAKE_WIN64)$/, POINTER_SIZE],
  [/^(?:CMAKE_(?:C_|CXX_)?COMPILER_IS_\w+|CLANG|GCC|GNUCXX|__GNUC__|__clang__)$/, COMPILER],
  [/^CMAKE_COMPILER(_ID|_VERSION)?$/, "CMAKE_CXX_COMPILER$1"],
  [/^(CMAKE|CMAKE_CURRENT|PROJECT)_BUILD_DIR(?:ECTORY)?$/, "$1_BINARY_DIR"],
  [/^CMAKE_CURRENT_DIR(?:ECTORY)?$/, "CMAKE_CURRENT_SOURCE_DIR"],
  [/^(CMAKE|CMAKE_CURRENT|PROJECT)_(SOURCE|BINARY)_PATH$/, "$1_$2_DIR"],
  [/^CMAKE_(?:LINKER_?|LD_?)FLAGS(_DEBUG|_RELEASE)?$/, "CMAKE_EXE_LINKER_FLAGS$1"],
  [/^CMAKE_(ARCHIVE|LIBRARY|RUNTIME)_OUTPUT_PATH$/, "CMAKE_$1_OUTPUT_DIRECTORY"],
  [/^CMAKE_EXECUTABLE_OUTPUT_(?:PATH|DIRECTORY)$/, "CMAKE_RUNTIME_OUTPUT_DIRECTORY"],
  [/^CMAKE_REQUIRED_INCLUDE_DIR(?:S|ECTORIES)?$/, "CMAKE_REQUIRED_INCLUDES"],
  [/^CMAKE_(HOST_)?SYSTEM_ARCH(?:ITECTURE)?$/, "CMAKE_$1SYSTEM_PROCESSOR"],
  [/^CMAKE_(C|CXX)_VISIBILITY$/, "CMAKE_$1_VISIBILITY_PRESET"],
  [/^CMAKE_(BUILD_SHARED_LIBS|BUILD_TESTING)$/, "$1"],
  [/^CMAKE_CURRENT_LIST_PATH$/, "CMAKE_CURRENT_LIST_DIR"],
  [/^CMAKE_(?:PREFIX_INSTALL|INSTALL_PATH)$/, "CMAKE_INSTALL_PREFIX"],
];

export interface CommonMistake {
  readonly meant?: string;
  readonly advice?: string;
}

export function commonMistakeOf(name: string): CommonMistake | undefined {
  const [pattern, text] = COMMON_MISTAKES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!pattern || !text) return undefined;
  return text.endsWith(".") ? { advice: text } : { meant: name.replace(pattern, text) };
}

const SYSTEMS = new Map([
  ["APPLE", "Darwin"],
  ["WIN32", "Windows"],
]);

/** Beside `CMAKE_SYSTEM_NAME MATCHES Darwin`, the condition does not rely on `MACOSX`. */
export function testsSystem({ id, args }: Command, { meant = "" }: CommonMistake): boolean {
  const system = SYSTEMS.get(meant);
  const has = (word: string): boolean => args.some(({ text }) => text.includes(word));
  return !!system && id.endsWith("if") && has("SYSTEM_NAME") && has(system);
}

const CONFIGURATIONS = ["DEBUG", "RELEASE", "RELWITHDEBINFO", "MINSIZEREL"];

/** `CMAKE_C_FLAGS_RELASE` is one of CMake's variables, but for a configuration that no one has. */
export function withConfigurationFixed(name: string): string | undefined {
  const [, stem, word] = /^(CMAKE_\w+_FLAGS_)([A-Z]+)$/.exec(name) ?? [];
  if (!word || CONFIGURATIONS.some((known) => word.startsWith(known))) return undefined;
  const meant = nearest(word, CONFIGURATIONS);
  return meant && stem + meant;
}
