// When CMake reads the variables that configure it.

const LANGUAGE = "(C|CXX|CUDA|HIP|OBJC|OBJCXX|Fortran|ASM)";
const LINKER = "(?:EXE|SHARED|MODULE|STATIC)_LINKER";
const CONFIGURATION = "(?:DEBUG|RELEASE|RELWITHDEBINFO|MINSIZEREL)";

const TARGET_DEFAULT = new RegExp(
  `^(?:BUILD_SHARED_LIBS|CMAKE_(?:${LANGUAGE}_(?:STANDARD|STANDARD_REQUIRED|EXTENSIONS|VISIBILITY_PRESET|CLANG_TIDY|CPPCHECK|COMPILER_LAUNCHER|INCLUDE_WHAT_YOU_USE)|` +
    `(?:ARCHIVE|LIBRARY|RUNTIME|PDB)_OUTPUT_DIRECTORY(?:_${CONFIGURATION})?|${CONFIGURATION}_POSTFIX|` +
    "AUTOMOC|AUTOUIC|AUTORCC|POSITION_INDEPENDENT_CODE|VISIBILITY_INLINES_HIDDEN|UNITY_BUILD|" +
    "INTERPROCEDURAL_OPTIMIZATION|MSVC_RUNTIME_LIBRARY|WINDOWS_EXPORT_ALL_SYMBOLS|CUDA_ARCHITECTURES|" +
    "INSTALL_RPATH|INSTALL_RPATH_USE_LINK_PATH|BUILD_WITH_INSTALL_RPATH|BUILD_RPATH|MACOSX_RPATH|" +
    "INSTALL_NAME_DIR|COMPILE_WARNING_AS_ERROR))$",
);

/** A target takes its value when it is created, and never looks again. */
export function isTargetDefault(name: string): boolean {
  return TARGET_DEFAULT.test(name);
}

/** They act on the targets that come after them. `include_directories` also acts on earlier ones. */
export const FOR_LATER_TARGETS = ["add_compile_options", "add_link_options", "link_libraries"];

/** Only the first `project()` reads them. */
export const READ_BY_FIRST_PROJECT = [
  "CMAKE_TOOLCHAIN_FILE",
  "CMAKE_PROJECT_TOP_LEVEL_INCLUDES",
  "CMAKE_GENERATOR_PLATFORM",
  "VCPKG_MANIFEST_FEATURES",
];

const FLAGS = new RegExp(`^CMAKE_(?:${LANGUAGE}|${LINKER})_FLAGS(_${CONFIGURATION})?(_INIT)?$`);

/** `CMAKE_CXX_FLAGS` and similar. A linker's flags have no language. */
export function flagsVariable(
  name: string,
): { language?: string; isForConfiguration: boolean; isInitial: boolean } | undefined {
  const match = FLAGS.exec(name);
  if (!match) return undefined;
  return { language: match[1], isForConfiguration: !!match[2], isInitial: !!match[3] };
}

/** The cache entries that `project()` makes, and whether it does so only if it enables a language. */
export const PROJECT_ENTRIES: ReadonlyMap<string, { needsLanguage: boolean }> = new Map([
  ["CMAKE_INSTALL_PREFIX", { needsLanguage: false }],
  ["CMAKE_VERBOSE_MAKEFILE", { needsLanguage: false }],
  ["CMAKE_EXPORT_COMPILE_COMMANDS", { needsLanguage: false }],
  ["CMAKE_SKIP_RPATH", { needsLanguage: false }],
  ["CMAKE_OSX_DEPLOYMENT_TARGET", { needsLanguage: false }],
  ["CMAKE_OSX_ARCHITECTURES", { needsLanguage: false }],
  ["CMAKE_BUILD_TYPE", { needsLanguage: true }],
]);

/** Properties that hold several values, to which different commands contribute. */
export function isAccumulating(property: string): boolean {
  return /^(?:INTERFACE_)?(?:(?:COMPILE|LINK)_(?:FLAGS|OPTIONS|DEFINITIONS|LIBRARIES)|INCLUDE_DIRECTORIES)(?:_[A-Z]+)?$|^ENVIRONMENT$/.test(
    property,
  );
}
