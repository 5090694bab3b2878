import { resolve } from "node:path";
import { endOnBrokenOutput } from "../../src/cli/output.js";

/** A fault in what the user gave: an argument, a table or a clone. */
export class InputError extends Error {}

/** Runs a tool. Bad input ends it with a message and status 2. */
export async function runTool(main: () => void | Promise<void>): Promise<void> {
  endOnBrokenOutput();
  try {
    await main();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (
      !(error instanceof InputError) &&
      !/^(?:ERR_PARSE_ARGS|ENOENT|ENOTDIR|EISDIR|EEXIST)/.test(code)
    )
      throw error;
    console.error(message);
    process.exitCode = 2;
  }
}

/** `npm run` changes the directory: a path on the command line starts from where it was typed. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

export function countOf(flag: string, value: string): number {
  if (!/^[1-9]\d*$/.test(value))
    throw new InputError(`${flag} takes a whole number above 0, not "${value}".`);
  return Number(value);
}
