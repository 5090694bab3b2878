import { ConfigError } from "../config/error.js";
import { LimitError } from "../parse/limits.js";
import { FileError } from "../project/file-error.js";
import { displayPath } from "../project/paths.js";

export const Exit = { clean: 0, findings: 1, failure: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

/** A command line that cannot be carried out. The message is complete. */
export class UsageError extends Error {}

/** `path` is the file or project that was being worked on, if any. */
export function describeFailure(error: unknown, path?: string): string {
  if (error instanceof UsageError || error instanceof ConfigError) return error.message;
  if (error instanceof FileError) return `${displayPath(error.path)}: ${error.message}`;
  const place = path === undefined ? "" : `${displayPath(path)}: `;
  if (error instanceof LimitError) return place + error.message;
  if (process.env.CMAKELINT_DEBUG) console.error(error);
  const reason = error instanceof Error ? error.message : String(error);
  return `${place}internal error: ${reason} (please report it; CMAKELINT_DEBUG=1 shows where)`;
}
