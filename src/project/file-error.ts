import { getSystemErrorMap } from "node:util";

/** A file or directory that could not be read or written. The message leaves out the path. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

/** Runs `action`, and turns an error of the system into "cannot read: permission denied". */
export function onFile<T>(verb: "read" | "write", path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw asFileError(verb, path, error);
  }
}

/** An error that is not the system's comes back as it is. */
export function asFileError(verb: "read" | "write", path: string, error: unknown): unknown {
  const { errno, message } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  return new FileError(path, `cannot ${verb}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** For look-ups to which "it is not there" and "it cannot be reached" are the same answer. */
export function orUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError || (error instanceof Error && "code" in error)) return undefined;
    throw error;
  }
}
