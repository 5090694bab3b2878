import { Patterns } from "../../common/patterns.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { commandWrites, standardModule } from "../../spec/modules.js";
import { packageVariables } from "../../spec/packages.js";
import type { Scope } from "../../symbols/scope.js";
import { moduleNameOf } from "../files/table.js";

/** What code outside the project sets for it: `project()`, modules and packages. */
export interface Provided {
  /** Names that are known in full. */
  readonly names: ReadonlySet<string>;
  /** Those of `names` that one of CMake's find modules sets, where no config package does. */
  readonly moduleResults: ReadonlySet<string>;
  readonly patterns: Patterns;
  /** How the variables of packages and outside modules start, in upper case. They read some, too. */
  readonly families: Patterns;
}

const PROJECT_SUFFIXES = [
  ...["SOURCE_DIR", "BINARY_DIR", "IS_TOP_LEVEL", "DESCRIPTION", "HOMEPAGE_URL", "VERSION"],
  ...["VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH", "VERSION_TWEAK"],
];
const RESULT_SUFFIXES = ["FOUND", "LIBRARIES", "INCLUDE_DIRS", "VERSION"];
const PKG_CONFIG_SUFFIXES = [...RESULT_SUFFIXES, "LIBRARY_DIRS", "CFLAGS", "LDFLAGS"];
/** What the `find_package` that loads a find module or a version file tells it. */
const FIND_INPUTS = [
  ...["*_FIND_REQUIRED*", "*_FIND_QUIETLY", "*_FIND_VERSION*", "*_FIND_COMPONENTS"],
  ...["*_FIND_REGISTRY_VIEW", "PACKAGE_FIND_*", "PACKAGE_PREFIX_DIR"],
];
/** What the toolchain files of common kits and package managers set. */
const TOOLCHAIN_INPUTS = [
  "ANDROID_*",
  "EMSCRIPTEN*",
  "ESP_PLATFORM",
  "IDF_*",
  "IOS_*",
  "VCPKG_*",
  "CONAN_*",
];

export function providedTo(scopes: readonly Scope[]): Provided {
  const names = new Set<string>();
  const patterns = new Patterns();
  const families = new Patterns();
  const ownModules = new Set(scopes.map(({ source }) => moduleNameOf(source.path)));
  const ownProjects = new Set(
    scopes
      .flatMap(({ calls }) => calls.filter(({ id }) => id === "project").flatMap(subjectsOf))
      .map((name) => name.toUpperCase()),
  );
  const configPackages = new Set(
    scopes.flatMap(({ calls }) => calls.filter(findsConfig).flatMap(subjectsOf)),
  );
  const seen = new Set<string>();

  const add = (glob: string): void => {
    if (glob.includes("*")) patterns.add(glob.split("*"));
    else names.add(glob);
  };
  const addEach = (prefix: string, suffixes: readonly string[]): void => {
    for (const suffix of suffixes) add(`${prefix}_${suffix}`);
  };
  const addFamily = (prefix: string): void => families.add(`${prefix.toUpperCase()}*`.split("*"));

  function addCall(id: string, subject: string): void {
    switch (id) {
      case "project":
        return addEach(subject, PROJECT_SUFFIXES);
      case "include":
        return standardModule(subject)?.writes.filter(isPublic).forEach(add);
      case "find_package":
      case "find_dependency":
        add(`${subject}_FOUND`);
        addEach(subject, ["DIR", "ROOT", "CONFIG"]);
        // The user's hint is as often in upper case, which CMP0144 has made standard.
        add(`${subject.toUpperCase()}_ROOT`);
        standardModule(`Find${subject}`)?.writes.filter(isPublic).forEach(add);
        if (ownModules.has(`Find${subject}`) && !configPackages.has(subject)) return;
        packageVariables(subject).forEach(add);
        // Its examples find the project itself.
        if (!ownProjects.has(subject.toUpperCase())) addFamily(subject);
        return;
      case "find_package_handle_standard_args":
        add(`${subject}_FOUND`);
        return add(`${subject.toUpperCase()}_FOUND`);
      case "pkg_check_modules":
      case "pkg_search_module":
        addEach(subject, PKG_CONFIG_SUFFIXES);
        return add(`${subject}_*`);
      default:
        if (id.startsWith("fetchcontent_")) addFamily(subject);
        if (id === "enable_language") return;
        // A pattern that starts with `*` stands for a name that the first argument gives.
        for (const glob of commandWrites(id)) {
          if (glob.startsWith("*_")) add(subject + glob.slice(1));
          else if (isPublic(glob)) add(glob);
        }
    }
  }

  [...FIND_INPUTS, ...TOOLCHAIN_INPUTS].forEach(add);
  for (const { calls } of scopes) {
    for (const call of calls) {
      for (const subject of subjectsOf(call)) {
        const key = `${call.id} ${subject}`;
        if (!seen.has(key)) addCall(call.id, subject);
        seen.add(key);
      }
    }
  }
  return { names, moduleResults: moduleResults(scopes, ownModules), patterns, families };
}

function moduleResults(scopes: readonly Scope[], ownModules: ReadonlySet<string>): Set<string> {
  const usesModule = new Map<string, boolean>();
  for (const call of scopes.flatMap(({ calls }) => calls)) {
    const { id, args } = call;
    if (id !== "find_package" || args.length === 0) continue;
    const name = contentOf(args[0]);
    usesModule.set(
      name,
      (usesModule.get(name) ?? !ownModules.has(`Find${name}`)) && !findsConfig(call),
    );
  }
  return new Set([...usesModule].flatMap(([name, uses]) => (uses ? packageVariables(name) : [])));
}

/** With one of these keywords `find_package` passes over find modules, the project's own too. */
function findsConfig({ id, args }: Command): boolean {
  return (
    id === "find_package" &&
    args.some(({ text }) => /^(?:CONFIG|NO_MODULE|NAMES|HINTS|PATHS)$/.test(text))
  );
}

/** The first argument, with `*` for what is computed. */
function subjectsOf({ id, args }: Command): string[] {
  const subjects = id === "fetchcontent_makeavailable" ? args : args.slice(0, 1);
  return subjects.map((subject) => contentOf(subject).replace(/[$@].*[}@]/s, "*"));
}

/** Modules leak their temporaries too, which no project means to read. */
function isPublic(glob: string): boolean {
  return /^[A-Za-z]/.test(glob) && /[A-Z]/.test(glob);
}
