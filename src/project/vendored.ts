import { basename, dirname } from "node:path";
import type { Directories } from "./directories.js";

const THIRD_PARTY = /^[._]?(?:(?:third|3rd)[-_]?part(?:y|ies)(?:[-_]\w+)?|vendor(?:ed)?)$/i;
/** Projects also keep their own code for finding and fetching libraries under these names. */
const DEPENDENCIES =
  /^_?(?:ext|extern|externals?|ext(?:ernal)?[-_]?libs?|deps?|dependencies|contrib|bundled|subprojects|submodules)$/i;
const LICENCE = /^(?:licen[cs]e|copying|copyright|unlicense)/i;

/**
 * The highest folder below `top` that holds `file` and looks like other people's code: one that is
 * named like `third_party`, or a library with its own licence in one that is named like `external`.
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
    const parent = dirname(path);
    const isLibrary =
      DEPENDENCIES.test(basename(parent)) &&
      directories.get(path).names.some((name) => LICENCE.test(name));
    if (isLibrary || THIRD_PARTY.test(basename(path))) found = path;
  }
  return found;
}
