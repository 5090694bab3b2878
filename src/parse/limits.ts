import type { Tree } from "./tree.js";

export const MAX_FILE_SIZE = 32 * 1024 * 1024;
export const SIZE_LIMIT = `the size limit of ${MAX_FILE_SIZE / 2 ** 20} MB`;

/** Of blocks, parentheses and variable references. It keeps every recursive walk on the stack. */
export const MAX_NESTING = 1000;

/** Recovery can scan to the end of the file for each error, so their number bounds the time. */
export const MAX_ERRORS = 20;

/** Work that is refused because the input is past a limit. The message names the limit. */
export class LimitError extends Error {}

/** Throws `LimitError` for a text that the parser gave up on, though CMake may accept it. */
export function assertWithinLimits({ errors }: Tree): void {
  const limit = errors.find((error) => error.limit);
  if (limit) throw new LimitError(limit.message);
}
