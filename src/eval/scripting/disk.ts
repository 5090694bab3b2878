// The bridge from a script's paths and contents, which are byte strings, to `Outside`.

import {
  bytesToByteString,
  byteStringToBytes,
  fromByteString,
  toByteString,
} from "../../parse/encoding.js";
import { collapsePath, directoryOf } from "../../parse/paths.js";
import { CMakeError, type Machine, Unsupported } from "../machine.js";
import { checkLength } from "./text.js";

/** Takes relative paths too: in a script, the source and binary directories are the working one. */
export interface Disk {
  absolute(path: string): string;
  kind(path: string): "file" | "directory" | undefined;
  /** Throws `CMakeError` if it cannot. So do `write` and `makeDirectory`. */
  read(path: string): Uint8Array;
  readText(path: string): string;
  list(path: string): string[];
  realPath(path: string): string;
  isLink(path: string): boolean;
  isProgram(path: string): boolean;
  modified(path: string): number | undefined;
  write(path: string, content: string | Uint8Array): void;
  makeDirectory(path: string): void;
  remove(path: string): void;
}

export function diskOf(machine: Machine): Disk {
  const { files, workingDirectory } = machine.outside();
  const hostPath = (path: string): string => collapsePath(fromByteString(path), workingDirectory);
  const disk: Disk = {
    absolute: (path) => toByteString(hostPath(path)),
    kind: (path) => files.kind(hostPath(path)),
    read(path) {
      const bytes = files.read(hostPath(path));
      if (bytes) return bytes;
      const kind = disk.kind(path);
      // A device, or a file past the host's limit: CMake might well read it.
      if (kind === "file" && files.allows(hostPath(path), "read"))
        throw new Unsupported(`"${path}" is too large, or not a regular file`);
      const reason =
        kind === "directory" ? "is a directory" : kind ? "is not readable" : "does not exist";
      throw new CMakeError(`cannot read "${disk.absolute(path)}": it ${reason}`);
    },
    readText(path) {
      const bytes = disk.read(path);
      checkLength(bytes.length);
      return bytesToByteString(bytes);
    },
    list: (path) => files.list(hostPath(path)).map(toByteString),
    realPath: (path) => toByteString(files.realPath(hostPath(path))),
    isLink(path) {
      const own = hostPath(path);
      const parent = directoryOf(own);
      return (
        files.realPath(own) !==
        collapsePath(`./${own.slice(parent.length)}`, files.realPath(parent))
      );
    },
    isProgram: (path) => disk.kind(path) === "file" && files.allows(hostPath(path), "execute"),
    modified: (path) => files.modified(hostPath(path)),
    write(path, content) {
      if (disk.kind(path) === "directory")
        throw new CMakeError(`cannot write "${disk.absolute(path)}": it is a directory`);
      disk.makeDirectory(directoryOf(disk.absolute(path)));
      files.write(
        hostPath(path),
        typeof content === "string" ? byteStringToBytes(content) : content,
      );
    },
    makeDirectory(path) {
      let existing = disk.absolute(path);
      while (!disk.kind(existing) && existing !== directoryOf(existing))
        existing = directoryOf(existing);
      if (disk.kind(existing) === "file")
        throw new CMakeError(`cannot make the directory "${path}": "${existing}" is a file`);
      files.makeDirectory(hostPath(path));
    },
    remove: (path) => files.remove(hostPath(path)),
  };
  return disk;
}

/** Replaces a leading `~` by the user's home directory. */
export function expandHome(path: string, machine: Machine): string {
  if (!path.startsWith("~")) return path;
  const home = machine.outside().environment("HOME");
  if (!/^~(?:$|[/\\])/.test(path))
    throw new Unsupported(`"${path}" needs the home directory of another user`);
  return home === undefined ? path : home + path.slice(1);
}

/** An analysis knows this without asking the outside. */
export function sourceDirectory(machine: Machine): string {
  return machine.get("CMAKE_CURRENT_SOURCE_DIR") ?? diskOf(machine).absolute(".");
}

/**
 * Results are those of the newest CMake on a POSIX system. Where Windows or an older CMake would give
 * another, an analysis must not guess.
 */
export function dependsOnSystem(machine: Machine, condition = true): void {
  if (condition) machine.outside();
}
