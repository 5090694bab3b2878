import type { Dirent } from "node:fs";
import { memoIn } from "../common/memo.js";
import { type Directories, type Directory, NEVER_WALKED } from "./directories.js";
import type { FileError } from "./file-error.js";
import { GitError } from "./git.js";
import { type GitListing, listedPaths, readGitListing } from "./git-listing.js";
import { isIgnored } from "./gitignore.js";
import { childPath } from "./paths.js";

/** What a walk meets. `ignored` is a CMake file or a directory. */
export type WalkEntry =
  | {
      readonly kind: "file" | "link" | "ignored" | "repository" | "build-tree";
      readonly path: string;
    }
  | { readonly kind: "unreadable"; readonly path: string; readonly error: FileError }
  /** `path` was taken for ignored by the ignore files alone, so git may be tracking it. */
  | { readonly kind: "unconfirmed"; readonly path: string; readonly error: GitError };

/** What git says of a directory: its listing and the directory's key in it, or why it cannot. */
type GitView = { readonly listing: GitListing; readonly key: string } | GitError | undefined;

/**
 * Gives a function that walks a directory for CMake files. In a git repository they are those of
 * `git ls-files --cached --others --exclude-standard`; elsewhere, and without git, `.gitignore`
 * files decide. git is run once for each repository.
 */
export function createWalk(directories: Directories): (start: string) => Generator<WalkEntry> {
  const listingOf = memoIn(new Map(), (top: string): GitListing | GitError => {
    try {
      return readGitListing(top);
    } catch (error) {
      if (error instanceof GitError) return error;
      throw error;
    }
  });

  /** A directory that git does not list is walked all the same when it is named. */
  function viewOf({ path, checkout }: Directory): GitView {
    if (checkout === undefined || !directories.get(checkout).names.includes(".git"))
      return undefined;
    const listing = listingOf(checkout);
    if (listing instanceof GitError) return listing;
    const key = path.slice(childPath(checkout, "").length);
    return listing.has(key) ? { listing, key } : undefined;
  }

  function* walk(directory: Directory, view: GitView): Generator<WalkEntry> {
    const { path, names, error, ignoreRules } = directory;
    if (directory.buildTree) return yield { kind: "build-tree", path };
    if (error) yield { kind: "unreadable", path, error };
    const git = view instanceof GitError ? undefined : view;
    const listed = git && listedPaths(git.listing, git.key, names);
    const ignores = (name: string, suffix = ""): boolean =>
      listed ? !listed.has(name) : isIgnored(ignoreRules, childPath(path, name) + suffix);

    function* ignored(child: string, mayBeTracked = true): Generator<WalkEntry> {
      yield { kind: "ignored", path: child };
      if (view instanceof GitError && mayBeTracked)
        yield { kind: "unconfirmed", path: child, error: view };
    }

    for (const entry of directory.files) {
      const file = childPath(path, entry.name);
      if (ignores(entry.name)) yield* ignored(file);
      else yield* fileEntry(entry, file);
    }
    for (const name of directory.subdirectories) {
      if (NEVER_WALKED.has(name)) continue;
      const child = directories.get(childPath(path, name));
      const key = listed?.get(name);
      if (ignores(name, "/")) {
        if (mayHoldFiles(child)) yield* ignored(child.path, !child.buildTree);
      } else if (child.checkout === child.path) {
        // Repositories that only lie side by side in a folder are all the user's.
        const isNested = (directory.checkout ?? directory.top) !== undefined;
        if (isNested) yield { kind: "repository", path: child.path };
        else yield* walk(child, viewOf(child));
      } else if (!git || key === undefined) yield* walk(child, view);
      else if (git.listing.has(key)) yield* walk(child, { listing: git.listing, key });
      // A submodule that was copied without its `.git`. One that is not checked out is empty.
      else if (mayHoldFiles(child)) yield { kind: "repository", path: child.path };
    }
  }

  return (start) => walk(directories.get(start), viewOf(directories.get(start)));
}

function fileEntry(entry: Dirent, path: string): WalkEntry[] {
  if (entry.isFile()) return [{ kind: "file", path }];
  return entry.isSymbolicLink() ? [{ kind: "link", path }] : [];
}

function mayHoldFiles({ files, subdirectories }: Directory): boolean {
  return files.length > 0 || subdirectories.length > 0;
}
