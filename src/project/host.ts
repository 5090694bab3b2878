import { accessSync, constants, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import type { Host } from "../eval/host.js";
import { orUndefined } from "./file-error.js";
import { withSlashes } from "./paths.js";
import { readBytes } from "./read.js";

const ACCESS = { read: constants.R_OK, write: constants.W_OK, execute: constants.X_OK };

/** The real file system, read-only. Nothing here throws for a path, however odd. */
export const nodeHost: Host = {
  kind(path) {
    const stats = stat(path);
    return stats && (stats.isDirectory() ? "directory" : "file");
  },
  read: (path) => orUndefined(() => readBytes(path)),
  list: (path) => orUndefined(() => readdirSync(path).sort()) ?? [],
  realPath: (path) => withSlashes(orUndefined(() => realpathSync.native(path)) ?? path),
  modified: (path) => stat(path)?.mtimeMs,
  allows: (path, access) =>
    orUndefined(() => {
      accessSync(path, ACCESS[access]);
      return true;
    }) ?? false,
  hash: (algorithm, bytes) =>
    // Importing node:crypto would add its start-up time to every run.
    process
      .getBuiltinModule("node:crypto")
      .createHash(algorithm.toLowerCase().replace("_", "-"))
      .update(bytes)
      .digest("hex"),
};

function stat(path: string): Stats | undefined {
  return orUndefined(() => statSync(path, { throwIfNoEntry: false }));
}
