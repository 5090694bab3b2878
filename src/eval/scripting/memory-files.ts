import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import type { Host } from "../host.js";
import { MAX_VALUE_LENGTH, Unsupported, type WritableFiles } from "../machine.js";

/** A written file, a made directory, or the absence of something that the host has. */
type Entry =
  | { readonly kind: "file"; readonly bytes: Uint8Array; readonly modified: number }
  | { readonly kind: "directory"; readonly modified: number }
  | { readonly kind: undefined };

const MAX_TOTAL_BYTES = 16 * MAX_VALUE_LENGTH;
const ABSENT: Entry = { kind: undefined };

/** The host's files with the script's changes laid over them. The host is never written to. */
export function memoryFiles(host: Host): WritableFiles {
  /** Each entry hides all that the host has at and below its path. */
  const entries = new Map<string, Entry>();
  /** The names of the entries in each directory, be it the host's or ours. */
  const children = new Map<string, Set<string>>();
  let totalBytes = 0;

  /** Undefined where the host has the say. */
  const entryAt = (path: string): Entry | undefined => {
    if (entries.size === 0) return undefined;
    const own = normal(path);
    return (
      entries.get(own) ?? (ancestorsOf(own).some((up) => entries.has(up)) ? ABSENT : undefined)
    );
  };
  const forget = (path: string): void => {
    const pending = [path];
    for (const next of pending) {
      const entry = entries.get(next);
      if (entry?.kind === "file") totalBytes -= entry.bytes.length;
      for (const name of children.get(next) ?? []) pending.push(collapsePath(`./${name}`, next));
      entries.delete(next);
      children.delete(next);
    }
  };
  const put = (path: string, entry: Entry): void => {
    forget(path);
    entries.set(path, entry);
    let child = path;
    for (const parent of ancestorsOf(path)) {
      children.set(parent, (children.get(parent) ?? new Set<string>()).add(fileNameOf(child)));
      child = parent;
    }
  };

  const files: WritableFiles = {
    kind: (path) => (entryAt(path) ?? { kind: host.kind(path) }).kind,
    read(path) {
      const entry = entryAt(path);
      return entry ? (entry.kind === "file" ? entry.bytes : undefined) : host.read(path);
    },
    list(path) {
      const names = [
        ...(entryAt(path) ? [] : host.list(path)),
        ...(children.get(normal(path)) ?? []),
      ];
      return [...new Set(names)].filter((name) => entryAt(`${path}/${name}`) !== ABSENT).sort();
    },
    realPath(path) {
      if (!entryAt(path)) return host.realPath(path);
      const own = normal(path);
      const onHost = ancestorsOf(own).find((up) => !entryAt(up));
      return onHost ? collapsePath(`./${own.slice(onHost.length)}`, host.realPath(onHost)) : own;
    },
    modified(path) {
      const entry = entryAt(path);
      return entry ? entry.kind && entry.modified : host.modified(path);
    },
    allows(path, access) {
      const entry = entryAt(path);
      if (!entry) return host.allows(path, access);
      return entry.kind === "directory" || (entry.kind === "file" && access !== "execute");
    },
    hash: (algorithm, bytes) => host.hash(algorithm, bytes),
    write(path, bytes) {
      files.makeDirectory(directoryOf(normal(path)));
      put(normal(path), { kind: "file", bytes, modified: Date.now() });
      totalBytes += bytes.length;
      if (totalBytes > MAX_TOTAL_BYTES)
        throw new Unsupported(`the script writes more than ${MAX_TOTAL_BYTES / 2 ** 20} MB`);
    },
    makeDirectory(path) {
      for (const directory of [normal(path), ...ancestorsOf(normal(path))].reverse()) {
        if (files.kind(directory) !== "directory" && directoryOf(directory) !== directory)
          put(directory, { kind: "directory", modified: Date.now() });
      }
    },
    remove: (path) => put(normal(path), ABSENT),
  };
  return files;
}

function normal(path: string): string {
  return collapsePath(path, "/");
}

/** The nearest first. */
function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let end = path.length - 1; end > 0 && (end = path.lastIndexOf("/", end - 1)) >= 0;)
    ancestors.push(path.slice(0, end === path.indexOf("/") ? end + 1 : end));
  return ancestors;
}
