import { basename, dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import type { Project } from "../eval/host.js";
import type { Source } from "../parse/source.js";
import { toSource } from "./classify.js";
import { Directories } from "./directories.js";
import { orUndefined } from "./file-error.js";
import { nodeHost } from "./host.js";
import { absolutePath, childPath, comparePaths } from "./paths.js";
import { readText } from "./read.js";

/** The project that a file or directory belongs to. A file need not exist. */
export function projectOf(path: string, directories = new Directories()): Project {
  const real = realPathOf(path);
  const directory = nodeHost.kind(real) === "directory" ? real : dirname(real);
  return openProject(directories.get(directory).root, directories);
}

/** Reads nothing until it is asked, and then each file once. Dropping it frees all of that. */
export function openProject(root: string, directories: Directories): Project {
  const loaded = new Map<string, Source | undefined>();
  const kinds = memoIn(new Map(), (path: string) => nodeHost.kind(path) ?? null);
  let sources: Source[] | undefined;

  const text = (path: string): string | undefined => orUndefined(() => readText(path));

  function load(path: string): Source | undefined {
    if (!loaded.has(path)) {
      const content = text(path);
      loaded.set(path, content === undefined ? undefined : toSource(path, content));
    }
    return loaded.get(path);
  }

  return {
    root,
    get sources() {
      return (sources ??= memberPaths(root, directories).flatMap((path) => load(path) ?? []));
    },
    load,
    readText: text,
    host: {
      ...nodeHost,
      kind: (path) => kinds(path) ?? undefined,
      list: memoIn(new Map(), nodeHost.list),
    },
  };
}

/** Absolute, with symbolic links resolved as far as the path exists. */
export function realPathOf(path: string): string {
  const absolute = absolutePath(path);
  const parent = dirname(absolute);
  if (parent === absolute || nodeHost.kind(absolute)) return nodeHost.realPath(absolute);
  return childPath(realPathOf(parent), basename(absolute));
}

/**
 * Files that git ignores are members, though no walk reports on them: many projects ignore `*.cmake`
 * for the sake of in-source builds, and commit their own modules all the same.
 */
function memberPaths(root: string, directories: Directories): string[] {
  const paths: string[] = [];
  const inside = childPath(root, "");
  for (const directory of directories.walk(root, (path) => directories.get(path).root === root)) {
    for (const entry of directory.files) {
      const path = childPath(directory.path, entry.name);
      // A link to another member would define everything twice.
      if (entry.isFile() || !nodeHost.realPath(path).startsWith(inside)) paths.push(path);
    }
  }
  return paths.sort(comparePaths);
}

/** For a text that lives nowhere. */
export function projectOfOne(source: Source): Project {
  const load = (path: string): Source | undefined => (path === source.path ? source : undefined);
  const readText = (path: string): string | undefined => load(path)?.text;
  return { root: absolutePath(), sources: [source], load, readText, host: nodeHost };
}
