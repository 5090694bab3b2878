import { type Dirent, readdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname } from "node:path";
import { isCMakeName, isListsName } from "./classify.js";
import { FileError, onFile, orUndefined } from "./file-error.js";
import { sharedGitFile } from "./git.js";
import { addIgnoreFile, type IgnoreRules, isIgnored } from "./gitignore.js";
import { nodeHost } from "./host.js";
import { absolutePath, childPath } from "./paths.js";
import { readText } from "./read.js";

/** What a directory holds, and which project that belongs to. */
export interface Directory {
  readonly path: string;
  /** The root of the project that its files belong to. */
  readonly root: string;
  readonly names: readonly string[];
  /** Its CMake files, with those that git ignores but without those that CMake generates. */
  readonly files: readonly Dirent[];
  /** Symbolic links are not among them, so a walk cannot loop or leave the tree. */
  readonly subdirectories: readonly string[];
  readonly ignoreRules: IgnoreRules | undefined;
  readonly buildTree: boolean;
  readonly error: FileError | undefined;
  /** The top of the repository that it lies in. */
  readonly checkout: string | undefined;
  /** As `checkout`, but a directory that is ignored or in a build tree has none. */
  readonly repository: string | undefined;
  /** The highest directory with a `CMakeLists.txt`, from here up. */
  readonly top: string | undefined;
}

export const REPOSITORY_MARKS = new Set([".git", ".hg", ".jj", ".svn"]);
export const NEVER_WALKED = new Set([...REPOSITORY_MARKS, "node_modules", "CMakeFiles"]);
/** An in-source build leaves these among the sources. */
const GENERATED = /^(?:cmake_install|CTestTestfile)\.cmake$/;
const DECLARES_PROJECT = /^[ \t\ufeff]*(?:project|cmake_minimum_required)[ \t]*\(/im;

/**
 * The directories that a run has looked at. What is known of one follows from its own entries and
 * its parent's, never from where a run started: so a file has one project, however it is reached.
 * git is not asked here, so that a run on one file does not have to wait for it.
 */
export class Directories {
  private readonly known = new Map<string, Directory>();

  /** `ceilings` hold unrelated things, so a stray `CMakeLists.txt` in one claims nothing below. */
  constructor(private readonly ceilings: readonly string[] = defaultCeilings()) {}

  /** `path` is absolute, with symbolic links resolved. It need not exist. */
  get(path: string): Directory {
    let directory = this.known.get(path);
    if (!directory) this.known.set(path, (directory = describe(path, this.parentOf(path))));
    return directory;
  }

  /** `start` and the directories below it that are part of the same tree, parents first. */
  *walk(start: string, enters: (path: string) => boolean): Generator<Directory> {
    const pending = [start];
    for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
      const directory = this.get(path);
      if (directory.buildTree) continue;
      yield directory;
      for (const name of directory.subdirectories.toReversed()) {
        const child = childPath(path, name);
        if (!isPassedOver(directory, child) && enters(child)) pending.push(child);
      }
    }
  }

  /** The parent, unless that is a ceiling. */
  private parentOf(path: string): Directory | undefined {
    if (dirname(path) === path) return undefined;
    const parent = this.get(dirname(path));
    const isCeiling = this.ceilings.includes(parent.path) || dirname(parent.path) === parent.path;
    // A container may check a project out into its home directory.
    const isCheckout = parent.repository === parent.path && parent.top === parent.path;
    return isCeiling && !isCheckout ? undefined : parent;
  }
}

function describe(path: string, above: Directory | undefined): Directory {
  const { entries, error } = list(path);
  const names = entries.map(({ name }) => name);
  const isRepository = names.some((name) => REPOSITORY_MARKS.has(name));
  const isApart = isRepository || !above || above.buildTree || isPassedOver(above, path);
  const parent = isApart ? undefined : above;
  const checkout = isRepository ? path : above?.checkout;
  const repository = isRepository ? path : parent?.repository;

  const files = entries.filter(
    (entry) => !entry.isDirectory() && isCMakeName(entry.name) && !GENERATED.test(entry.name),
  );
  const lists = files.find(({ name }) => isListsName(name));
  const isTop =
    lists !== undefined &&
    parent?.top === undefined &&
    (repository !== undefined || declaresProject(childPath(path, lists.name)));
  const top = isTop ? path : parent?.top;
  // After `cmake .` the sources are a build tree too, and must still be checked.
  const buildTree = names.includes("CMakeCache.txt") && !lists;

  let ignoreRules = parent?.ignoreRules;
  if (isRepository)
    ignoreRules = addIgnoreFile(undefined, path, sharedGitFile(path, "info/exclude"));
  if (names.includes(".gitignore"))
    ignoreRules = addIgnoreFile(ignoreRules, path, childPath(path, ".gitignore"));

  const root = buildTree ? path : (top ?? repository ?? path);
  const subdirectories = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  return {
    path,
    root,
    names,
    files,
    subdirectories,
    ignoreRules,
    buildTree,
    error,
    checkout,
    repository,
    top,
  };
}

function list(path: string): { entries: Dirent[]; error?: FileError } {
  try {
    return { entries: onFile("read", path, () => readdirSync(path, { withFileTypes: true })) };
  } catch (error) {
    if (error instanceof FileError) return { entries: [], error };
    throw error;
  }
}

function isPassedOver(parent: Directory, path: string): boolean {
  return NEVER_WALKED.has(basename(path)) || isIgnored(parent.ignoreRules, `${path}/`);
}

export function declaresProject(path: string): boolean {
  return DECLARES_PROJECT.test(orUndefined(() => readText(path)) ?? "");
}

function defaultCeilings(): string[] {
  return [orUndefined(homedir), tmpdir()].flatMap((path) =>
    path ? [nodeHost.realPath(absolutePath(path))] : [],
  );
}
