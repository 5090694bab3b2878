import { gitRecords } from "./git.js";
import { childPath } from "./paths.js";

/**
 * What git tracks or would offer to add: for each directory, from the top of the repository and
 * with `""` for the top itself, the names in it. A submodule is a name that is no directory here.
 */
export type GitListing = ReadonlyMap<string, ReadonlySet<string>>;

/** Throws `GitError`. */
export function readGitListing(top: string): GitListing {
  const listing = new Map([["", new Set<string>()]]);
  function add(path: string): void {
    const slash = path.lastIndexOf("/");
    const parent = path.slice(0, Math.max(0, slash));
    if (!listing.has(parent)) {
      listing.set(parent, new Set());
      add(parent);
    }
    listing.get(parent)!.add(path.slice(slash + 1));
  }
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  // A nested repository that is not a submodule ends in a slash.
  for (const path of gitRecords(top, args)) add(path.replace(/\/$/, ""));
  return listing;
}

/**
 * The path under which git lists each of the `present` names of its directory `key`. Where the file
 * system ignores letter case or the form of accents, git may spell a name in another way.
 */
export function listedPaths(
  listing: GitListing,
  key: string,
  present: readonly string[],
): Map<string, string> {
  const listed = listing.get(key) ?? new Set();
  const onDisk = new Set(present);
  const respelled = new Map(
    [...listed].filter((name) => !onDisk.has(name)).map((name) => [folded(name), name]),
  );
  const paths = new Map<string, string>();
  for (const name of present) {
    const spelling = listed.has(name) ? name : respelled.get(folded(name));
    if (spelling !== undefined) paths.set(name, key === "" ? spelling : childPath(key, spelling));
  }
  return paths;
}

function folded(name: string): string {
  return name.normalize().toLowerCase();
}
