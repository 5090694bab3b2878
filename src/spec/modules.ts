import { COMMAND_WRITES, MODULES } from "./generated/modules.js";
import { namesOf, optional, rowOf, rowsWith } from "./name-table.js";

export interface StandardModule {
  readonly since?: string;
  readonly deprecated?: string;
  /** The standard modules that loading it may load, directly or not. */
  readonly includes: readonly string[];
  /** Its own public commands, in lower case. Those of `includes` come with them. */
  readonly commands: readonly string[];
  /**
   * Covers every variable that loading it, `includes` too, may set or unset in the caller's scope or
   * in the cache. A `*` stands for any text.
   */
  readonly writes: readonly string[];
}

const modules = new Map<string, StandardModule | undefined>();

/** By the name that `include()` takes: `CheckIncludeFile`, or `FindZLIB` for `find_package(ZLIB)`. */
export function standardModule(name: string): StandardModule | undefined {
  if (!modules.has(name)) modules.set(name, readModule(name));
  return modules.get(name);
}

function readModule(name: string): StandardModule | undefined {
  const row = rowOf(MODULES, name);
  if (!row) return undefined;
  const [since, deprecated, includes, commands, writes] = row;
  return {
    since: optional(since),
    deprecated: optional(deprecated),
    includes: listOf(includes),
    commands: listOf(commands),
    writes: listOf(writes),
  };
}

/** The modules that have the command among their own `commands`. */
export function modulesDefining(id: string): string[] {
  return rowsWith(MODULES, id)
    .filter((row) => listOf(row[4]).includes(id))
    .map(([name]) => name);
}

export function standardModuleNames(): string[] {
  return namesOf(MODULES);
}

const CAPTURES = "CMAKE_MATCH_*";
/** What enabling a language may set. `CMAKE_*` has the compiler, its flags and the target system. */
const TOOLCHAIN =
  "CMAKE_*,_CMAKE_*,__*,ANDROID,ANDROID_*,AIX,APPLE,BEOS,BORLAND,BSD,CYGWIN,DOS,EMSCRIPTEN,GHSMULTI,HAIKU,IOS,LINUX,MINGW,MSVC*,MSYS,OS2,QNXNTO,UNIX,WASI,WATCOM*,WIN32,WINCE,WINDOWS_*,XCODE*";

/** Commands that are written in C++, so that the generator cannot read them. */
const BUILTIN_WRITES = `
cmake_minimum_required CMAKE_MINIMUM_REQUIRED_VERSION
cmake_pkg_config CMAKE_PKG_CONFIG_*
ctest_build CTEST_*
ctest_configure CTEST_*
ctest_read_custom_files *
ctest_run_script *
ctest_start CTEST_*
elseif ${CAPTURES}
enable_language ${TOOLCHAIN}
enable_testing CMAKE_TESTING_ENABLED
file ${CAPTURES}
fltk_wrap_ui *_FLTK_UI_SRCS
if ${CAPTURES}
include_guard __INCGUARD_*
list ${CAPTURES}
load_cache *
project PROJECT_*,${TOOLCHAIN}
string ${CAPTURES}
try_run *__TRYRUN_OUTPUT*
while ${CAPTURES}
`;

const writesByCommand = new Map<string, readonly string[]>();

/**
 * What a built-in or module command may set besides the variables that its arguments name, in the
 * notation of `writes`. Not what the code that it loads sets: `include`, `find_package`,
 * `find_dependency` and `FetchContent_MakeAvailable` load some.
 */
export function commandWrites(id: string): readonly string[] {
  let writes = writesByCommand.get(id);
  if (!writes) {
    writes = listOf((rowOf(BUILTIN_WRITES, id) ?? rowOf(COMMAND_WRITES, id))?.[0]);
    writesByCommand.set(id, writes);
  }
  return writes;
}

function listOf(field: string | undefined): string[] {
  return optional(field)?.split(",") ?? [];
}
