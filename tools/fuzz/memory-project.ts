import { createHash } from "node:crypto";
import type { Host, Project } from "../../src/eval/host.js";
import { encode } from "../../src/parse/encoding.js";
import { Source } from "../../src/parse/source.js";

export const ROOT = "/project";

/** File contents by path from the root. A string is the text of `CMakeLists.txt`. */
export type Files = string | Record<string, string>;

const CMAKE_FILE = /(^|\/)(CMakeLists\.txt|[^/]*\.cmake)(\.in)?$/i;
const OTHER_LANGUAGE = /\.(h|hpp|pc|sh)\.cmake$/;

export function filesOf(files: Files): Record<string, string> {
  return typeof files === "string" ? { "CMakeLists.txt": files } : files;
}

export function memoryProject(files: Files): Project {
  const texts = new Map(
    Object.entries(filesOf(files)).map(([path, text]) => [`${ROOT}/${path}`, text]),
  );
  const paths = [...texts.keys()].sort();
  const loaded = new Map(paths.map((path) => [path, new Source(path, texts.get(path)!)]));
  const inside = (directory: string): string[] => {
    const prefix = directory.replace(/\/?$/, "/");
    return paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  };
  const host: Host = {
    kind: (path) => (texts.has(path) ? "file" : inside(path).length > 0 ? "directory" : undefined),
    read: (path) => (texts.has(path) ? encode(texts.get(path)!) : undefined),
    list: (path) => [...new Set(inside(path).map((rest) => rest.split("/")[0]))],
    realPath: (path) => path,
    modified: (path) => (host.kind(path) ? 0 : undefined),
    allows: (path) => host.kind(path) !== undefined,
    hash: (algorithm, bytes) =>
      createHash(algorithm.toLowerCase().replace("_", "-")).update(bytes).digest("hex"),
  };
  return {
    root: ROOT,
    sources: [...loaded.values()].filter(
      ({ path }) => CMAKE_FILE.test(path) && !OTHER_LANGUAGE.test(path),
    ),
    load: (path) => loaded.get(path),
    readText: (path) => texts.get(path),
    host,
  };
}
