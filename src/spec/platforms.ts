export const PLATFORMS = ["Linux", "Windows", "macOS"] as const;
export type Platform = (typeof PLATFORMS)[number];

/** Each is true on some platform, and unset on the others. */
const FLAG =
  /^(?:AIX|ANDROID|APPLE|BORLAND|BSD|CYGWIN|EMSCRIPTEN|GHSMULTI|HAIKU|IOS|LINUX|MINGW|MSVC|MSYS|UNIX|WASI|WATCOM|WIN32|WINCE|XCODE)$/;

/** For a native 64-bit build with the platform's usual compiler and generator. */
const VALUES: Readonly<Record<Platform, Readonly<Record<string, string>>>> = {
  Linux: {
    UNIX: "1",
    LINUX: "1",
    SYSTEM_NAME: "Linux",
    COMPILER_ID: "GNU",
    COMPILER_IS_GNU: "1",
    GENERATOR: "Unix Makefiles",
  },
  Windows: {
    WIN32: "1",
    MSVC: "1",
    SYSTEM_NAME: "Windows",
    COMPILER_ID: "MSVC",
    GENERATOR: "Visual Studio 17 2022",
    CONFIGURATION_TYPES: "Debug;Release;MinSizeRel;RelWithDebInfo",
  },
  macOS: {
    UNIX: "1",
    APPLE: "1",
    SYSTEM_NAME: "Darwin",
    COMPILER_ID: "AppleClang",
    GENERATOR: "Unix Makefiles",
  },
};
const EVERYWHERE: Readonly<Record<string, string>> = {
  SIZEOF_VOID_P: "8",
  CROSSCOMPILING: "FALSE",
};

const DESCRIBED =
  /^CMAKE_(?:(?:HOST_)?(SYSTEM_NAME|UNIX|WIN32|APPLE|LINUX)|(?:C|CXX)_(COMPILER_ID)|(COMPILER_IS_GNU)(?:CC|CXX)|(GENERATOR|CONFIGURATION_TYPES|SIZEOF_VOID_P|CROSSCOMPILING|TOOLCHAIN_FILE))$/;

/** They are spelled like ordinary words, as `LINUX` is. */
export function isPlatformFlag(name: string): boolean {
  return FLAG.test(name);
}

/** Missing if the variable does not describe the platform. A missing `value` is "not set". */
export function platformValue(platform: Platform, name: string): { value?: string } | undefined {
  const key = FLAG.test(name) ? name : DESCRIBED.exec(name)?.slice(1).find(Boolean);
  return key === undefined ? undefined : { value: VALUES[platform][key] ?? EVERYWHERE[key] };
}
