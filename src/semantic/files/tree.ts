import { nearest } from "../../common/spelling.js";
import type { Model } from "../model.js";

/** The first part of a path that does not exist. */
export interface Gap {
  readonly name: string;
  /** What the directory has that is a typo away from it. */
  readonly meant: string | undefined;
  /** Whether it ends the path, in a directory that is not empty as a missing submodule's is. */
  readonly isFile: boolean;
}

/** Nothing for a path that exists as it is spelled, or that leads out of the project. */
export function gapIn(model: Model, path: string, isInput: boolean): Gap | undefined {
  let directory = model.project.root;
  if (!path.startsWith(`${directory}/`)) return undefined;
  for (const name of path.slice(directory.length + 1).split("/")) {
    const names = model.shared(listings)(directory);
    if (name !== "" && !names.has(name))
      return {
        name,
        meant: nearestFile(name, names, isInput),
        isFile: names.size > 0 && path === `${directory}/${name}`,
      };
    directory += `/${name}`;
  }
  return undefined;
}

/** Listing a directory shows the case of its names even where the file system ignores it. */
function listings({ project: { host } }: Model): (path: string) => ReadonlySet<string> {
  const listed = new Map<string, ReadonlySet<string>>();
  return (path) => {
    if (!listed.has(path))
      listed.set(path, new Set(host.kind(path) === "directory" ? host.list(path).toSorted() : []));
    return listed.get(path)!;
  };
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

/** A name that the project uses twice may be one that it generates or downloads. */
export function isMentionedOnce(model: Model, name: string): boolean {
  return model.shared(wordCounts).get(name) === 1;
}

function wordCounts({ project }: Model): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of project.sources)
    for (const word of text.match(/[\w.+-]+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
