import { statSync } from "node:fs";
import { dirname } from "node:path";
import { appendTo } from "../common/lists.js";
import type { Directories } from "./directories.js";
import { FileError, onFile } from "./file-error.js";
import { isIgnored } from "./gitignore.js";
import { nodeHost } from "./host.js";
import { childPath, comparePaths } from "./paths.js";

export interface Discovery {
  /** The real paths of the files, sorted, by the root of their project. */
  readonly projects: ReadonlyMap<string, readonly string[]>;
  readonly errors: readonly FileError[];
}

/**
 * The files that `paths` (absolute) stand for, each once. A file that is named is taken whatever its
 * name and whether or not git ignores it; only `isExcluded` keeps it out.
 */
export async function discover(
  paths: readonly string[],
  directories: Directories,
  isExcluded: (file: string) => boolean | Promise<boolean> = () => false,
): Promise<Discovery> {
  const found = new Set<string>();
  const errors: FileError[] = [];

  async function addLink(path: string): Promise<void> {
    const real = nodeHost.realPath(path);
    if (!(await isExcluded(path)) && (real === path || !(await isExcluded(real)))) found.add(real);
  }

  async function addDirectory(start: string): Promise<void> {
    for (const directory of directories.walk(start, () => true)) {
      if (directory.error && !(await isExcluded(childPath(directory.path, "CMakeLists.txt"))))
        errors.push(directory.error);
      for (const entry of directory.files) {
        const path = childPath(directory.path, entry.name);
        if (isIgnored(directory.ignoreRules, path)) continue;
        if (entry.isFile() && !(await isExcluded(path))) found.add(path);
        else if (entry.isSymbolicLink() && nodeHost.kind(path) === "file") await addLink(path);
      }
    }
  }

  for (const path of paths) {
    try {
      const stats = onFile("read", path, () => statSync(path));
      if (stats.isDirectory()) await addDirectory(nodeHost.realPath(path));
      else await addLink(path);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
    }
  }
  return { projects: byProject(found, directories), errors };
}

function byProject(files: Iterable<string>, directories: Directories): Map<string, string[]> {
  const projects = new Map<string, string[]>();
  for (const path of [...files].sort(comparePaths)) {
    const { root } = directories.get(dirname(path));
    appendTo(projects, root, path);
  }
  return projects;
}
