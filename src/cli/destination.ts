import { Directories } from "../project/directories.js";
import { leadsOutside } from "../project/links.js";
import { absolutePath } from "../project/paths.js";
import { UsageError } from "./exit.js";

/** A checkout can hold a link under the name that a CI job writes to. Throws `UsageError`. */
export function checkDestination(flag: string, file: string): void {
  if (leadsOutside(absolutePath(file), new Directories()))
    throw new UsageError(`${flag}: a symbolic link leads ${file} out of the repository`);
}
