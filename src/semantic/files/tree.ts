// What the source tree holds.

import ignore from "ignore";
import { appendTo } from "../../common/lists.js";
import { memoIn } from "../../common/memo.js";
import { nearest } from "../../common/spelling.js";
import { directoryOf } from "../../parse/paths.js";
import type { Model } from "../model.js";
import { isAtOrBelow } from "./paths.js";

/** The first part of a path that does not exist. */
export interface Gap {
  readonly directory: string;
  readonly name: string;
  /** What the directory has that is a typo away from it. */
  readonly meant: string | undefined;
  /** Whether it ends the path. */
  readonly isLast: boolean;
}

/** Nothing for a path that exists as it is spelled, or that leads out of the project or into a submodule. */
export function gapIn(model: Model, path: string, isInput: boolean): Gap | undefined {
  let directory = model.project.root;
  if (!path.startsWith(`${directory}/`)) return undefined;
  const parts = path.slice(directory.length + 1).split("/");
  for (const [at, name] of parts.entries()) {
    const names = namesIn(model, directory);
    if (name !== "" && !names.has(name)) {
      if (names.size === 0 || isInSubmodule(model, path)) return undefined;
      const rest = parts.slice(at + 1).join("/");
      const near = nearestFile(name, names, isInput);
      const leadsOn = rest === "" || model.project.host.kind(`${directory}/${near}/${rest}`);
      return { directory, name, meant: leadsOn ? near : undefined, isLast: rest === "" };
    }
    directory += `/${name}`;
  }
  return undefined;
}

/** Listing a directory shows the case of its names even where the file system ignores it. */
export function namesIn(model: Model, directory: string): ReadonlySet<string> {
  return model.shared(listings)(directory);
}

function listings({ project: { host } }: Model): (path: string) => ReadonlySet<string> {
  return memoIn(
    new Map(),
    (path: string) => new Set(host.kind(path) === "directory" ? host.list(path).toSorted() : []),
  );
}

/** Generated sources differ from their neighbours in their extension or a number: `parser.c`, `parser.y`. */
function nearestFile(
  name: string,
  names: ReadonlySet<string>,
  isInput: boolean,
): string | undefined {
  const varying = isInput ? /\d/g : /(?<=.)\.[^.]*$|\d/g;
  const stem = name.replace(varying, "");
  const isSibling = (other: string): boolean =>
    other.replace(varying, "") === stem && other.toLowerCase() !== name.toLowerCase();
  const meant = nearest(name, names, stem.length < (isInput ? 3 : 4) ? 0 : 1);
  return meant !== undefined && !isSibling(meant) ? meant : undefined;
}

/** A submodule may be absent, or at another commit. */
function isInSubmodule(model: Model, path: string): boolean {
  return model.shared(submodulesOf).some((submodule) => isAtOrBelow(path, submodule));
}

function submodulesOf({ project }: Model): string[] {
  const text = project.readText(`${project.root}/.gitmodules`) ?? "";
  return Array.from(
    text.matchAll(/^\s*path\s*=\s*(.*\S)/gm),
    ([, path]) => `${project.root}/${path}`,
  );
}

/** A file that git ignores is one that a script, a developer or a release adds. */
export function isIgnoredByGit(model: Model, path: string): boolean {
  const { root } = model.project;
  for (let above = path; above !== root && isAtOrBelow(above, root);) {
    above = directoryOf(above);
    const patterns = model.shared(ignoreFiles)(above);
    const below = path.slice(above.length + 1);
    if (patterns.ignores(below) || patterns.ignores(`${below}/`)) return true;
  }
  return false;
}

function ignoreFiles({ project }: Model): (directory: string) => ignore.Ignore {
  return memoIn(new Map(), (directory: string) =>
    ignore({ allowRelativePaths: true }).add(project.readText(`${directory}/.gitignore`) ?? ""),
  );
}

/** The paths of the files that have this name. */
export function filesNamed(model: Model, name: string): readonly string[] {
  return model.shared(filesByName).get(name) ?? [];
}

/** Bounds the walk of a huge tree, which only a missing file starts. */
const MAX_ENTRIES = 50_000;

function filesByName(model: Model): ReadonlyMap<string, readonly string[]> {
  const { root, host } = model.project;
  const byName = new Map<string, string[]>();
  const directories = [root];
  let entries = 0;
  for (const directory of directories) {
    const names = namesIn(model, directory);
    if (entries > MAX_ENTRIES) break;
    if (names.has("CMakeCache.txt")) continue;
    for (const name of names) {
      const path = `${directory}/${name}`;
      entries++;
      if (name.includes(".")) appendTo(byName, name, path);
      else if (host.kind(path) === "directory" && name !== "node_modules") directories.push(path);
    }
  }
  return byName;
}
