import { readlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type Directories, REPOSITORY_MARKS } from "./directories.js";
import { orUndefined } from "./file-error.js";
import { nodeHost } from "./host.js";
import { absolutePath, childPath, isWithin, workingDirectory } from "./paths.js";

/** As many as Linux follows. */
const MAX_LINKS = 40;

/**
 * Whether a symbolic link on the way to `path` leads out of the repository that holds the link.
 * Submodules and `.git` are outside it. Without a repository, a link to a file must stay in its
 * project, the working directory, or the directory that is being `walked`.
 */
export function leadsOutside(path: string, directories: Directories, walked?: string): boolean {
  const target = targetOf(path);
  if (target === path) return false;
  const cwd = workingDirectory();
  for (let part = path; part !== dirname(part); part = dirname(part)) {
    // How the user came to the working directory is not the project's doing.
    if (nodeHost.realPath(part) === cwd) break;
    if (linkText(part) === undefined) continue;
    const holder = directories.get(nodeHost.realPath(dirname(part)));
    if (holder.checkout !== undefined) {
      if (!belongsTo(holder.checkout, target, directories)) return true;
    } else if (nodeHost.kind(part) !== "directory") {
      const bounds = [holder.top, cwd, walked].filter(
        (bound): bound is string => bound !== undefined && isWithin(bound, holder.path),
      );
      if (bounds.length > 0 && !bounds.some((bound) => isWithin(bound, target))) return true;
    }
  }
  return false;
}

/** Where a write to `path` would land. Unlike a real path, it follows a link to a missing file. */
export function targetOf(path: string): string {
  let followed = 0;
  function follow(step: string): string {
    if (step === dirname(step) || nodeHost.kind(step)) return nodeHost.realPath(step);
    const parent = follow(dirname(step));
    const text = linkText(step);
    if (text === undefined || ++followed > MAX_LINKS) return childPath(parent, basename(step));
    // Part by part, since `..` after a link leaves the directory that the link leads to.
    const start = text.startsWith("/") ? "/" : parent;
    return text.split("/").reduce((from, name) => follow(absolutePath(from, name)), start);
  }
  return follow(path);
}

function belongsTo(checkout: string, path: string, directories: Directories): boolean {
  const directory = nodeHost.kind(path) === "directory" ? path : dirname(path);
  const parts = path.slice(checkout.length).split("/");
  return (
    directories.get(directory).checkout === checkout &&
    !parts.some((name) => REPOSITORY_MARKS.has(name))
  );
}

function linkText(path: string): string | undefined {
  return orUndefined(() => readlinkSync(path));
}
