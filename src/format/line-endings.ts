import type { FormatOptions } from "./options.js";

export type LineEnding = "\n" | "\r\n";

// CR CR LF is left alone: in a string it is the value CR LF, and with one CR less it would be LF.
const CRLF = /(?<!\r)\r\n/g;
const LF = /(?<!\r)\n/g;

/** For `auto`, the one that most lines have. */
export function lineEndingOf(text: string, option: FormatOptions["lineEnding"]): LineEnding {
  if (option !== "auto") return option === "lf" ? "\n" : "\r\n";
  return text.includes("\r") && count(text, CRLF) > count(text, LF) ? "\r\n" : "\n";
}

/** Inside strings too: CMake reads CRLF as LF everywhere. */
export function withLineEnding(text: string, ending: LineEnding): string {
  if (ending === "\r\n") return text.replace(LF, ending);
  return text.includes("\r") ? text.replace(CRLF, ending) : text;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
