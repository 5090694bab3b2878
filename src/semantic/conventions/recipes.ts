import { directoryOf } from "../../parse/paths.js";
import type { Source } from "../../parse/source.js";
import { isAtOrBelow } from "../files/paths.js";
import type { Model } from "../model.js";

/** How many folders below its recipe a port keeps build files. */
const MAX_DEPTH = 2;

/**
 * Whether the file is part of a vcpkg port. The recipe runs it with a recent CMake and one layout, and
 * then moves and edits what it has installed.
 */
export function isBuiltByRecipe({ project, files }: Model, source: Source): boolean {
  if (files.roleOf(source) === "copied") return true;
  let directory = directoryOf(source.path);
  for (let depth = 0; depth <= MAX_DEPTH && isAtOrBelow(directory, project.root); depth++) {
    if (project.host.list(directory).includes("portfile.cmake")) return true;
    directory = directoryOf(directory);
  }
  return false;
}
