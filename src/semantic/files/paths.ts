// Where the paths that a build names lie.

import { BUILD_DIRECTORY, type Directory, type Event } from "../../eval/build/event.js";
import { collapsePath, directoryOf, relativePath } from "../../parse/paths.js";

export function isInBuildTree(path: string): boolean {
  return path.startsWith(BUILD_DIRECTORY);
}

export function isRelative(path: string): boolean {
  return !/^(?:[/\\~*]|\w:|\$[<(])/.test(path) && !isInBuildTree(path);
}

/** A path as most commands take it: a relative one starts at the current source directory. */
export function sourcePath(path: string, { directory }: Event): string {
  return collapsePath(path, isRelative(path) ? directoryOf(directory.source.path) : "");
}

/** A path as an output takes it: a relative one starts at the current build directory. */
export function buildPath(path: string, { directory }: Event): string {
  return collapsePath(path, isRelative(path) ? buildDirectoryOf(directory) : "");
}

export function buildDirectoryOf(directory: Directory): string {
  let top = directory;
  while (top.parent) top = top.parent;
  const below = relativePath(directoryOf(top.source.path), directoryOf(directory.source.path));
  return below ? `${BUILD_DIRECTORY}/${below}` : BUILD_DIRECTORY;
}

export function isAtOrBelow(path: string, directory: string): boolean {
  return path === directory || path.startsWith(`${directory}/`);
}
