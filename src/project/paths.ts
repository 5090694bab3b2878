import { relative, resolve, sep } from "node:path";

/** Absolute, with `/` between its parts on every platform, as `Source` and `Host` want it. */
export function absolutePath(...parts: string[]): string {
  return withSlashes(resolve(...parts));
}

export function relativePath(from: string, to: string): string {
  return withSlashes(relative(from, to)) || ".";
}

/** As reports and messages name a file. */
export function displayPath(path: string): string {
  return relativePath(process.cwd(), path);
}

export function childPath(directory: string, name: string): string {
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** By code unit, so that the order is the same in every locale. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
