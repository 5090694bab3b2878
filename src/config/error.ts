/** A configuration that cannot be used. The message is complete: it names the file or the flag. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";

  /** `place` is a file or a flag. */
  constructor(place: string, problem: string, line?: number) {
    super(`${place}${line === undefined ? "" : `:${line}`}: ${problem}`);
  }
}
