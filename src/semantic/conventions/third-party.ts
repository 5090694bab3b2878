import { directoryOf, fileNameOf } from "../../parse/paths.js";

const THIRD_PARTY = /^[._]?(?:(?:third|3rd)[-_]?part(?:y|ies)|vendor(?:ed)?)$/i;
/** Projects also keep their own code for finding and fetching libraries under these names. */
const DEPENDENCIES =
  /^_?(?:ext|extern|externals?|ext(?:ernal)?[-_]?libs?|deps?|dependencies|bundled|subprojects|submodules)$/i;
/** These mostly hold the project's own code. */
const MIXED = /^(?:libs?|libraries|contrib)$/i;
/** The folder that an archive unpacks to, such as `zlib-1.3.1`. */
const RELEASE = /^[A-Za-z].*[-_]v?\d+(?:\.\d+)+$/;
const LICENCE = /^(?:licen[cs]e|copying|unlicense|copyright(?:\.txt|\.md)?$)/i;

/** Modules that projects copy as they are from their authors' pages. */
const WELL_KNOWN_MODULE = new RegExp(
  `^(?:${[
    "CPM(?:_[\\d.]+)?|get_cpm|HunterGate|conan(?:_provider)?|DownloadProject|cotire|pico_(?:sdk|extras)_import",
    "CodeCoverage|GetGitRevisionDescription|LibFindMacros|CMakeRC|ucm|ios\\.toolchain|android\\.toolchain",
    "Catch(?:AddTests)?|ParseAndAddCatchTests|doctest(?:AddTests)?|sanitize-helpers|Find(?:[AMT]|UB)San|FindSanitizers",
    "AddLLVM|HandleLLVMOptions|UseLATEX|OptimizeForArchitecture|SelectCudaComputeArch|ECM[A-Z]\\w+",
  ].join("|")})\\.cmake(?:\\.in)?$`,
);

export interface Folders {
  list(path: string): readonly string[];
  /** Whether its `CMakeLists.txt` calls `project()`. */
  isProject(path: string): boolean;
}

export function isWellKnownModule(path: string): boolean {
  return WELL_KNOWN_MODULE.test(fileNameOf(path));
}

/** A folder named like `third_party`. It may also hold the project's own code for building those. */
export function holdsThirdParty(path: string): boolean {
  return THIRD_PARTY.test(fileNameOf(path));
}

/**
 * A library with a licence or a `project()` of its own, in a folder for other people's code, or one
 * that is unpacked from its release.
 */
export function isBundledLibrary(path: string, folders: Folders): boolean {
  const parent = fileNameOf(directoryOf(path));
  const hasLicence = (): boolean => folders.list(path).some((name) => LICENCE.test(name));
  if (THIRD_PARTY.test(parent) || DEPENDENCIES.test(parent))
    return hasLicence() || folders.isProject(path);
  if (RELEASE.test(fileNameOf(path))) return hasLicence();
  if (!MIXED.test(parent) || !hasLicence()) return false;
  return folders.isProject(path) || !folders.list(path).includes("CMakeLists.txt");
}
