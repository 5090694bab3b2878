import { realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { memoIn } from "../common/memo.js";
import { orUndefined } from "./file-error.js";

/** Absolute, with `/` between its parts on every platform, as `Source` and `Host` want it. */
export function absolutePath(...parts: string[]): string {
  return withSlashes(resolve(...parts));
}

export function relativePath(from: string, to: string): string {
  return withSlashes(relative(from, to)) || ".";
}

/** As reports and messages name a file. */
export function displayPath(path: string): string {
  return relativePath(workingDirectory(), path);
}

/** Its real path, as files have. On Windows, `process.cwd()` keeps links and `subst` drives. */
export function workingDirectory(): string {
  return realDirectory(process.cwd());
}

const realDirectory = memoIn(new Map(), (path: string) =>
  withSlashes(orUndefined(() => realpathSync.native(path)) ?? path),
);

export function childPath(directory: string, name: string): string {
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(childPath(directory, ""));
}

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** By code unit, so that the order is the same in every locale. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
