import { Patterns } from "../../common/patterns.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { ecosystemCommand, ecosystemSignature } from "../../spec/ecosystems/commands.js";
import { namesInCall } from "../../spec/ecosystems/patterns.js";
import {
  ecosystemEntryFile,
  ecosystemModule,
  ecosystemPackage,
  ecosystemRunning,
} from "../../spec/ecosystems/providers.js";
import { isEcosystemVariable } from "../../spec/ecosystems/variables.js";
import { matchCall, wordsOf } from "../../spec/match.js";
import { commandWrites, standardModule } from "../../spec/modules.js";
import { packageVariables } from "../../spec/packages.js";
import { standardSignatures } from "../../spec/signatures.js";
import type { Scope } from "../../symbols/scope.js";
import { moduleNameOf } from "../files/table.js";
import type { Calls } from "./calls.js";

/** What code outside the project sets for it: `project()`, modules and packages. */
export interface Provided {
  /** Names that are known in full. */
  readonly names: ReadonlySet<string>;
  /** Those of `names` that one of CMake's find modules sets, where no config package does. */
  readonly moduleResults: ReadonlySet<string>;
  /** The packages that the project searches for, as it spells them. */
  readonly packages: ReadonlySet<string>;
  /** Whether it fits the names that some outside code sets or reads. */
  mayUse(name: string): boolean;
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
  "HUNTER_*",
  "SKBUILD*",
];
/** CMake sets these when it identifies a compiler, and its manual does not say so. */
const UNDOCUMENTED = [
  "MSVC_*_ARCHITECTURE_ID",
  ...["ADDR2LINE", "DLLTOOL", "LINKER", "MT", "NM", "STRIP", "TAPI"].map((tool) => `CMAKE_${tool}`),
];

/** `subjects` gives the first argument of a call, or all that it may be. */
export function providedTo(
  scopes: readonly Scope[],
  calls: Calls,
  subjects = subjectsOf,
): Provided {
  const names = new Set<string>();
  const packages = new Set<string>();
  const patterns = new Patterns();
  const families = new Patterns();
  const ownModules = new Set(scopes.map(({ source }) => moduleNameOf(source.path)));
  const ownProjects = new Set(
    scopes
      .flatMap(({ calls }) => calls.filter(({ id }) => id === "project").flatMap(subjects))
      .map((name) => name.toUpperCase()),
  );
  const configPackages = new Set(
    scopes.flatMap(({ calls }) => calls.filter(findsConfig).flatMap(subjects)),
  );
  const ownPrefixes = new Set(scopes.map(({ id = "" }) => prefixOf(id)));
  const seen = new Set<string>();

  const add = (glob: string): void => {
    if (glob.includes("*")) patterns.add(glob.split("*"));
    else names.add(glob);
  };
  const addEach = (prefix: string, suffixes: readonly string[]): void => {
    for (const suffix of suffixes) add(`${prefix}_${suffix}`);
  };
  const addFamily = (prefix: string): void => {
    // Its examples find the project itself.
    if (ownProjects.has(prefix.replace(/_$/, "").toUpperCase())) return;
    // `libfoo-1.2` sets `FOO_LIBRARIES` as well.
    const stem = prefix.replace(/^lib(?=\w{3})|[-_.]?[\d.]+$/gi, "");
    for (const each of [prefix, stem, `lib${stem}`])
      if (/[a-z]/i.test(stem)) families.add(`${familyForm(each)}*`.split("*"));
  };
  const addOutside = (
    provider: { variables: readonly string[]; reads: readonly string[] } | undefined,
  ): void => {
    for (const glob of provider ? [...provider.variables, ...provider.reads] : [])
      patterns.add(glob.split("*"));
  };

  /** A command that neither CMake nor the project defines. */
  function addForeignCall(call: Command): void {
    const known = ecosystemCommand(call.id);
    // The project's own helpers may be defined under computed names.
    if (!known)
      return ownPrefixes.has(prefixOf(call.id)) ? undefined : addFamily(prefixOf(call.id));
    const words = wordsOf(call);
    const matched = matchCall(ecosystemSignature(call.id)!, words);
    addOutside({
      variables: namesInCall(known.writes, matched, words),
      reads: namesInCall(known.reads, matched, words),
    });
  }

  function addCall(id: string, subject: string): void {
    switch (id.replace(/^_+(?=find_package$)/, "")) {
      case "project":
        return addEach(subject, PROJECT_SUFFIXES);
      case "include":
        addOutside(ecosystemModule(subject) ?? ecosystemEntryFile(subject));
        return standardModule(moduleNameOf(subject))?.writes.filter(isPublic).forEach(add);
      case "find_package":
      case "find_dependency":
        packages.add(subject);
        addOutside(ecosystemPackage(subject));
        add(`${subject}_FOUND`);
        addEach(subject, ["DIR", "ROOT", "CONFIG"]);
        // The user's hint is as often in upper case, which CMP0144 has made standard.
        add(`${subject.toUpperCase()}_ROOT`);
        standardModule(`Find${subject}`)?.writes.filter(isPublic).forEach(add);
        if (ownModules.has(`Find${subject}`) && !configPackages.has(subject)) return;
        packageVariables(subject).forEach(add);
        return addFamily(subject);
      case "find_package_handle_standard_args":
        add(`${subject}_FOUND`);
        return add(`${subject.toUpperCase()}_FOUND`);
      case "check_required_components":
        return add(`${subject}_FOUND`);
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

  [...FIND_INPUTS, ...TOOLCHAIN_INPUTS, ...UNDOCUMENTED].forEach(add);
  for (const scope of scopes) {
    const isCalled = (id: string): boolean => scope.calls.some((call) => call.id === id);
    if (!scope.definition) addOutside(ecosystemRunning(scope.source.path, isCalled));
    for (const call of scope.calls) {
      if (!standardSignatures(call.id) && calls.definitionsOf(call.id).length === 0)
        addForeignCall(call);
      for (const subject of subjects(call)) {
        const key = `${call.id} ${subject}`;
        if (!seen.has(key)) addCall(call.id, subject);
        seen.add(key);
      }
    }
  }
  return {
    names,
    packages,
    moduleResults: moduleResults(scopes, ownModules),
    mayUse: (name) =>
      patterns.has(name) || families.has(familyForm(name)) || isEcosystemVariable(name),
  };
}

function prefixOf(id: string): string {
  return id.replace(/(?<=[^_]_).*/, "");
}

/** Packages name their variables loosely: `deal.II` sets `DEAL_II_FOUND`. */
function familyForm(name: string): string {
  return name.toUpperCase().replace(/[-.]/g, "_");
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
export function subjectsOf({ id, args }: Command): string[] {
  const subjects = id === "fetchcontent_makeavailable" ? args : args.slice(0, 1);
  return subjects.map((subject) => contentOf(subject).replace(/[$@].*[}@]/s, "*"));
}

/** Modules leak their temporaries too, which no project means to read. */
function isPublic(glob: string): boolean {
  return /^[A-Za-z]/.test(glob) && /[A-Z]/.test(glob);
}
