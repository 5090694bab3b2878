import type { Host } from "./host.js";

export type PolicyState = "OLD" | "NEW" | "UNSET";

/**
 * What a scripting command sees of the interpreter. All strings are byte strings, and all are
 * known: where an analysis has several candidates it runs the command once for each, and where it
 * has none the accessor throws. So a command must keep no state and catch only `CMakeError`.
 */
export interface Machine {
  /** The variable, or else the cache entry. */
  get(name: string): string | undefined;
  set(name: string, value: string): void;
  unset(name: string): void;
  setCache(name: string, value: string): void;
  /** By number: 186 is CMP0186. */
  policy(id: number): PolicyState;
  /** Finds a function that gives its result through a last parameter, as `list(SORT)` calls one. */
  callback(name: string): (...args: string[]) => string;
  hash: Host["hash"];
  /** What differs from one machine or run to the next. An analysis gives up when it is asked for. */
  outside(): Outside;
  /** A diagnostic that does not stop the script. */
  warn(message: string): void;
}

export interface Outside {
  /** The host's files, under what the script has written. */
  readonly files: WritableFiles;
  readonly workingDirectory: string;
  environment(name: string): string | undefined;
  /** The cache entry, even where a variable hides it. */
  cached(name: string): string | undefined;
}

/** Writes go to memory. Paths are source text, not byte strings. */
export interface WritableFiles extends Host {
  write(path: string, bytes: Uint8Array): void;
  makeDirectory(path: string): void;
  remove(path: string): void;
}

/** Gets the arguments after expansion, and throws `CMakeError` where CMake would stop. */
export type ScriptingCommand = (args: readonly string[], machine: Machine) => void;

/** An error that real CMake raises too. */
export class CMakeError extends Error {}

/** The script needs a process, the network or a build system, or is past one of our limits. */
export class Unsupported extends Error {}

/** No value grows past this many bytes: a string that doubles 60 times must end quickly. */
export const MAX_VALUE_LENGTH = 16 * 1024 * 1024;

/** The steps that it counts as to read through a text, so that a loop over a growing one ends. */
export function workFor(text: string): number {
  return text.length >> 8;
}
