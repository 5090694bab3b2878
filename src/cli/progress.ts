import { printable } from "../report/text.js";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

let drawnAt: number | undefined;

/** One line on a terminal's stderr, once a run has lasted a second. */
export function showProgress(describe: () => string): void {
  const { isTTY, columns } = process.stderr;
  if (!isTTY || process.env.TERM === "dumb") return;
  const now = process.uptime() * 1000;
  if (now < QUIET_MS || now - (drawnAt ?? 0) < REDRAW_MS) return;
  drawnAt = now;
  process.stderr.write(ERASE_LINE + printable(describe()).slice(0, (columns || 80) - 1));
}

/** Must come before anything else is printed. */
export function clearProgress(): void {
  if (drawnAt !== undefined) process.stderr.write(ERASE_LINE);
  drawnAt = undefined;
}
