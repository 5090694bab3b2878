import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { encode } from "../parse/encoding.js";
import type { Source } from "../parse/source.js";
import { FileError, onFile, orUndefined } from "./file-error.js";
import { readBytes } from "./read.js";

const STANDARD_STREAMS = new Map([
  ["/dev/stdout", 1],
  ["/dev/stderr", 2],
]);
const BUSY_CODES = new Set(["EPERM", "EBUSY", "EACCES"]);
const RETRY_DELAYS_MS = [10, 30, 100, 300, 600];

/**
 * Replaces a file's text in one step, so that a kill or a full disk leaves the old text or the new.
 * It keeps the mode and goes through a symbolic link. Throws `FileError`, with the file untouched.
 */
export function rewriteSource(source: Source, text: string): void {
  if (text === source.text) return;
  const bytes = encode(text);
  replaceFile(source.path, bytes, () => {
    // Another run may have written the same result; anything else is an edit that we must not lose.
    const now = readBytes(source.path);
    if (!now.equals(encode(source.text)) && !now.equals(bytes))
      throw new FileError(source.path, "cannot write: it has changed since it was read");
  });
}

/** Writes a report or the like, which need not exist yet and may be a device: `/dev/stdout`. */
export function writeOutput(path: string, text: string): void {
  const stats = orUndefined(() => statSync(path));
  if (stats?.isFile()) {
    // After `>> log`, `/dev/stdout` is a link to a file that must keep what it holds.
    const descriptor = descriptorOf(path);
    if (descriptor === undefined) return replaceFile(path, encode(text));
    return onFile("write", path, () => writeFileSync(descriptor, encode(text)));
  }
  onFile("write", path, () => {
    if (!stats) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, encode(text));
  });
}

function descriptorOf(path: string): number | undefined {
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? STANDARD_STREAMS.get(path) : Number(number);
}

function replaceFile(path: string, bytes: Uint8Array, beforeRename?: () => void): void {
  onFile("write", path, () => {
    const target = realpathSync.native(path);
    const stats = statSync(target);
    // A rename would get past the file's own permissions, as would root.
    if ((stats.mode & 0o222) === 0) throw new FileError(path, "cannot write: it is read-only");
    accessSync(target, constants.W_OK);

    const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
    const temporary = join(dirname(target), `.cmakelint-${unique}.tmp`);
    try {
      writeLike(stats, temporary, bytes);
      retryWhileBusy(() => {
        beforeRename?.();
        renameSync(temporary, target);
      });
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** On Windows a rename fails while a virus scanner, an indexer or an editor has the file open. */
function retryWhileBusy(action: () => void): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return action();
    } catch (error) {
      if (!BUSY_CODES.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  action();
}

function writeLike(original: Stats, path: string, bytes: Uint8Array): void {
  const file = openSync(path, "wx", original.mode);
  try {
    // Unlike writeSync, this goes on after a short write, and so notices a disk that fills up.
    writeFileSync(file, bytes);
    // Only root may give a file away, and some file systems have neither owners nor modes.
    orUndefined(() => fchownSync(file, original.uid, original.gid));
    orUndefined(() => fchmodSync(file, original.mode));
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
