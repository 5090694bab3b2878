import { basename, dirname } from "node:path";
import { declaresProject, type Directories, type Directory } from "./directories.js";
import { childPath } from "./paths.js";

const THIRD_PARTY = /^[._]?(?:(?:third|3rd)[-_]?part(?:y|ies)|vendor(?:ed)?)$/i;
/** Projects also keep their own code for finding and fetching libraries under these names. */
const DEPENDENCIES =
  /^_?(?:ext|extern|externals?|ext(?:ernal)?[-_]?libs?|deps?|dependencies|bundled|subprojects|submodules)$/i;
/** These mostly hold the project's own code. */
const MIXED = /^(?:libs?|libraries|contrib)$/i;
const LICENCE = /^(?:licen[cs]e|copying|unlicense|copyright(?:\.txt|\.md)?$)/i;

/**
 * The highest folder below `top` that holds `file` and looks like other people's code: one that is
 * named like `third_party`, or a library in one that is named like `external` or `lib`.
 */
export function vendoredFolder(
  file: string,
  top: string,
  directories: Directories,
): string | undefined {
  let found: string | undefined;
  const { checkout, root } = directories.get(dirname(file));
  for (let path = dirname(file); path.length > top.length; path = dirname(path)) {
    if (path === (checkout ?? root)) break;
    // `third_party/CMakeLists.txt` is how the project builds its libraries, so it proves nothing.
    const isNamed = THIRD_PARTY.test(basename(path)) && file !== childPath(path, "CMakeLists.txt");
    if (isNamed || isLibrary(directories.get(path))) found = path;
  }
  return found;
}

function isLibrary({ path, names }: Directory): boolean {
  const parent = basename(dirname(path));
  const hasLicence = (): boolean => names.some((name) => LICENCE.test(name));
  const isProject = (): boolean => declaresProject(childPath(path, "CMakeLists.txt"));
  if (DEPENDENCIES.test(parent)) return hasLicence() || isProject();
  return MIXED.test(parent) && hasLicence() && isProject();
}
