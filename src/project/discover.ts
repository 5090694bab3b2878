import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { appendTo } from "../common/lists.js";
import { compileOperand, type PathTest } from "../config/globs.js";
import type { Directories } from "./directories.js";
import { FileError, onFile } from "./file-error.js";
import { type Mark, markReader } from "./gitattributes.js";
import { nodeHost } from "./host.js";
import { leadsOutside } from "./links.js";
import { childPath, comparePaths, displayPath } from "./paths.js";
import { createWalk } from "./walk.js";

export interface Discovery {
  /** The real paths of the files, sorted, by the root of their project. */
  readonly projects: ReadonlyMap<string, readonly string[]>;
  /** The files and directories that were left out, and why. */
  readonly skipped: ReadonlyMap<string, SkipReason>;
  /** The directories that were walked and gave no file. */
  readonly barren: readonly string[];
  readonly notices: readonly string[];
  readonly errors: readonly FileError[];
}

export type SkipReason = Mark | "repository" | "link" | "excluded" | "ignored" | "build-tree";

/**
 * The files that `paths` (absolute) stand for, each once. A file that is named is taken whatever its
 * name and whether or not git ignores it; only `isExcluded` keeps it out. A path that does not
 * exist may be a glob, since the shells of Windows expand none.
 */
export async function discover(
  paths: readonly string[],
  directories: Directories,
  isExcluded: (file: string) => boolean | Promise<boolean> = () => false,
): Promise<Discovery> {
  const walk = createWalk(directories);
  const markOf = markReader(directories);
  const found = new Set<string>();
  const skipped = new Map<string, SkipReason>();
  const walked = new Set<string>();
  const barren: string[] = [];
  const notices = new Map<string, string>();
  const errors: FileError[] = [];

  function skip(path: string, reason: SkipReason): [] {
    skipped.set(path, reason);
    return [];
  }

  function skipLink(path: string): [] {
    const problem = "skipped, because a symbolic link leads out of the repository";
    notices.set(path, `${displayPath(path)}: ${problem}`);
    return skip(path, "link");
  }

  /** The real path, unless the file is left out under one of its names. */
  async function follow(path: string, start?: string): Promise<string[]> {
    const inRealDirectory = childPath(nodeHost.realPath(dirname(path)), basename(path));
    if (await isExcluded(inRealDirectory)) return skip(path, "excluded");
    if (leadsOutside(path, directories, start)) return skipLink(path);
    const real = nodeHost.realPath(path);
    for (const other of new Set([path, real])) {
      if (other !== inRealDirectory && (await isExcluded(other))) return skip(path, "excluded");
    }
    return [real];
  }

  const isExcludedDirectory = (path: string): boolean | Promise<boolean> =>
    isExcluded(childPath(path, "CMakeLists.txt"));

  async function filesBelow(start: string, matches: PathTest = () => true): Promise<string[]> {
    walked.add(start);
    const files: string[] = [];
    for (const entry of walk(start)) {
      const { kind, path } = entry;
      if (kind === "unreadable") {
        if (!(await isExcludedDirectory(path))) errors.push(entry.error);
      } else if (kind === "unconfirmed") {
        const problem = "so files that match .gitignore were skipped even if they are tracked";
        notices.set(entry.error.message, `${entry.error.message}, ${problem}`);
      } else if (!matches(path)) continue;
      else if (kind === "file") {
        if (await isExcluded(path)) skip(path, "excluded");
        else files.push(path);
      } else if (kind !== "link") skip(path, kind);
      else if (nodeHost.kind(path) === "file") files.push(...(await follow(path, start)));
    }
    return files;
  }

  /** To name a directory of nothing but vendored or generated files is to ask for them. */
  function withoutMarked(files: readonly string[], start: string): readonly string[] {
    const { checkout, root } = directories.get(start);
    const marks = files.map(markOf);
    if (start !== (checkout ?? root) && marks.every(Boolean)) return files;
    return files.flatMap((path, at) => (marks[at] ? skip(path, marks[at]) : path));
  }

  async function expand(path: string): Promise<readonly string[]> {
    const glob = nodeHost.kind(path) ? undefined : compileOperand(path);
    const named = glob?.directory ?? path;
    if (!onFile("read", path, () => statSync(named)).isDirectory()) return follow(path);
    if (leadsOutside(named, directories)) return skipLink(named);

    const start = nodeHost.realPath(named);
    const skippedBefore = skipped.size;
    const files = withoutMarked(await filesBelow(start, glob?.matches), start);
    if (files.length > 0) return files;
    if (glob && skipped.size === skippedBefore)
      throw new FileError(path, "there is no such file, and it matches none as a pattern");
    barren.push(start);
    return [];
  }

  for (const path of paths) {
    try {
      for (const file of await expand(path)) found.add(file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
    }
  }
  // What one path left out, another may have named.
  for (const path of [...found, ...walked]) {
    if (skipped.get(path) !== "build-tree") skipped.delete(path);
  }
  const projects = byProject(found, directories);
  return { projects, skipped, barren, notices: [...notices.values()], errors };
}

function byProject(files: Iterable<string>, directories: Directories): Map<string, string[]> {
  const projects = new Map<string, string[]>();
  for (const path of [...files].sort(comparePaths)) {
    const { root } = directories.get(dirname(path));
    appendTo(projects, root, path);
  }
  return projects;
}
