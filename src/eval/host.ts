import type { Source } from "../parse/source.js";

/** The outside world, read-only. Paths are absolute, with `/` between their parts. */
export interface Host {
  /** Follows symbolic links. */
  kind(path: string): "file" | "directory" | undefined;
  read(path: string): Uint8Array | undefined;
  /** The names in a directory. */
  list(path: string): readonly string[];
  /** With symbolic links resolved. */
  realPath(path: string): string;
  /** In milliseconds since 1970. */
  modified(path: string): number | undefined;
  allows(path: string, access: "read" | "write" | "execute"): boolean;
  /** In lower-case hexadecimal. `algorithm` is CMake's name for it: `MD5`, `SHA3_256`. */
  hash(algorithm: string, bytes: Uint8Array): string;
}

/** The CMake files that are analysed together. Which ones a run reports on has no bearing on it. */
export interface Project {
  /** The directory of the top `CMakeLists.txt`, if there is one. */
  readonly root: string;
  /** Sorted by path. */
  readonly sources: readonly Source[];
  /** One of `sources`, or another file that they name, such as one in a git submodule. */
  load(path: string): Source | undefined;
  /** The text of the inputs of `configure_file` and the like that are not CMake code. */
  readText(path: string): string | undefined;
  readonly host: Host;
}
