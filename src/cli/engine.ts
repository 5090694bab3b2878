/** Below this, loading `node:v8` costs more than it saves. */
const MANY_FILES = 50;

let isTuned = false;

/**
 * Our time is spread over hundreds of small functions. V8 would compile each of them anew into
 * every caller, which takes a quarter of a long run's processor time and makes it no faster.
 */
export function tuneEngine(fileCount: number): void {
  if (isTuned || fileCount < MANY_FILES) return;
  isTuned = true;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  // The launcher saves its code cache at exit, and V8 takes one back only under the same flags.
  process.prependOnceListener("exit", () => setFlagsFromString("--turbo-inlining"));
}
