// Where CMake installs things, and where it looks for them.

const DIRECTORY =
  "(?:S?BIN|LIBEXEC|SYSCONF|SHAREDSTATE|LOCALSTATE|RUNSTATE|LIB|INCLUDE|OLDINCLUDE|DATAROOT|DATA|INFO|LOCALE|MAN|DOC)DIR";
const GNU_DIRECTORY = new RegExp(`^CMAKE_INSTALL_${DIRECTORY}$`);
const INSTALL_VARIABLE = new RegExp(`^CMAKE_INSTALL_(?:PREFIX|(?:FULL_)?${DIRECTORY})$`);

/** One that `GNUInstallDirs` declares. It is relative by default, and a user may make it absolute. */
export function isGnuDirectory(name: string): boolean {
  return GNU_DIRECTORY.test(name);
}

/** The prefix, or a directory of `GNUInstallDirs` in its plain or its `FULL` form. */
export function isInstallVariable(name: string): boolean {
  return INSTALL_VARIABLE.test(name);
}

/** The kinds of file that `install(TARGETS)` gives a destination each. */
export const ARTIFACTS: ReadonlySet<unknown> = new Set(
  `ARCHIVE LIBRARY RUNTIME OBJECTS FRAMEWORK BUNDLE PRIVATE_HEADER PUBLIC_HEADER RESOURCE FILE_SET
  CXX_MODULES_BMI INCLUDES`.split(/\s+/),
);

/** The package that `find_package` would load a file of this name for. */
export function packageOfConfig(fileName: string): string | undefined {
  return /^(.+?)(?:Config|-config)\.cmake$/.exec(fileName)?.[1];
}

/** The names under which `find_package` looks for a configuration's version file. */
export function versionFilesOf(configName: string): string[] {
  return ["Version", "-version"].map((end) => configName.replace(/\.cmake$/, `${end}.cmake`));
}

/** Whether `find_package` looks in a directory below a prefix, on some platform. */
export function isSearchedForPackage(directory: string, name: string): boolean {
  if (/\.(?:framework|app)\//.test(directory)) return true;
  const shape = directory
    .toLowerCase()
    .replace(/(?<=^lib)\/\w+-linux-\w+/, "")
    .split("/")
    .filter((part) => part !== "" && part !== ".")
    .map((part) => {
      if (part.startsWith(name.toLowerCase())) return "N";
      return part === "cmake" ? "C" : /^(?:lib(?:x?32|64)?|share)$/.test(part) ? "L" : "?";
    });
  return /^(?:C?|NC?|NCN|N?L(?:CN|NC?))$/.test(shape.join(""));
}
