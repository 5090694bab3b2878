import { encode } from "../parse/encoding.js";
import { printable } from "../report/text.js";
import { clearProgress } from "./progress.js";

/** A message on stderr. */
export function complain(message: string): void {
  clearProgress();
  process.stderr.write(`cmakelint: ${printable(message)}\n`);
}

/** A file's text or a patch: byte for byte, except that a terminal gets no control characters. */
export function printSource(text: string, paint = (shown: string) => shown): void {
  if (text === "") return;
  const shown = (): string => text.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
  clearProgress();
  process.stdout.write(encode(paint(process.stdout.isTTY ? shown() : text)));
}

/** The flags decide first, then `NO_COLOR` and `FORCE_COLOR`, then whether a person is reading. */
export function usesColor(
  flags: { readonly color?: boolean; readonly "no-color"?: boolean },
  stream: { readonly isTTY?: boolean },
): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flags["no-color"]) return false;
  if (flags.color !== undefined) return flags.color;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

/** Text for a program is not wrapped. */
export function columnsOf({ isTTY, columns }: NodeJS.WriteStream): number {
  return isTTY ? columns || 80 : Infinity;
}

/** `cmakelint | head` is no failure, and keeps its status. A full disk behind `>` is one. */
export function endOnBrokenOutput(): void {
  process.stderr.on("error", () => {});
  process.stdout.once("error", (error: NodeJS.ErrnoException) => {
    process.stdout.on("error", () => {});
    if (error.code === "EPIPE") return;
    complain(`cannot write to standard output: ${error.message}`);
    process.once("exit", () => (process.exitCode = 2));
  });
}

/** False while a slow reader has yet to take some output, or an error has yet to be handled. */
export function isAllWritten(): boolean {
  return [process.stdout, process.stderr].every(
    ({ writableLength, errored }) => writableLength === 0 && !errored,
  );
}
