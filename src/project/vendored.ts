import { dirname } from "node:path";
import {
  type Folders,
  holdsThirdParty,
  isBundledLibrary,
} from "../semantic/conventions/third-party.js";
import { declaresProject, type Directories } from "./directories.js";
import { childPath } from "./paths.js";

/**
 * The highest folder below `top` that holds `file` and looks like other people's code: one that is
 * named like `third_party`, or a library in one that is named like `external` or `lib`.
 */
export function vendoredFolder(
  file: string,
  top: string,
  directories: Directories,
): string | undefined {
  const folders: Folders = {
    list: (path) => directories.get(path).names,
    isProject: (path) => declaresProject(childPath(path, "CMakeLists.txt")),
  };
  let found: string | undefined;
  const { checkout, root } = directories.get(dirname(file));
  for (let path = dirname(file); path.length > top.length; path = dirname(path)) {
    if (path === (checkout ?? root)) break;
    // `third_party/CMakeLists.txt` is how the project builds its libraries, so it proves nothing.
    const isNamed = holdsThirdParty(path) && file !== childPath(path, "CMakeLists.txt");
    if (isNamed || isBundledLibrary(path, folders)) found = path;
  }
  return found;
}
