import { sep } from "node:path";

/** A configuration that cannot be used. The message is complete: it names the file or the flag. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";

  /** `place` is a file or a flag. */
  constructor(place: string, problem: string, line?: number) {
    super(`${shortPath(place)}${line === undefined ? "" : `:${line}`}: ${problem}`);
  }
}

/** Relative if it is below the working directory. */
export function shortPath(path: string): string {
  const prefix = process.cwd() + sep;
  return path.startsWith(prefix) ? path.slice(prefix.length) : path;
}
