import { readFileSync, statSync } from "node:fs";
import { decode } from "../parse/encoding.js";
import { MAX_FILE_SIZE } from "../parse/limits.js";
import { tooLarge } from "../parse/syntax-errors.js";
import { asFileError, FileError, onFile } from "./file-error.js";

/** `encode` gives the file's bytes back, whatever their encoding. Throws `FileError`. */
export function readText(path: string): string {
  return decode(readBytes(path));
}

/** Throws `FileError`. */
export function readBytes(path: string): Buffer {
  return onFile("read", path, () => {
    const stats = statSync(path);
    // Reading a named pipe or a device may never end.
    if (!stats.isFile()) throw new FileError(path, "cannot read: not a regular file");
    if (stats.size > MAX_FILE_SIZE) throw new FileError(path, tooLarge().message);
    return readFileSync(path);
  });
}

/** Throws `FileError`, which calls the stream `path`. */
export async function readStream(stream: AsyncIterable<Buffer>, path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_SIZE) throw new FileError(path, tooLarge().message);
    }
  } catch (error) {
    throw asFileError("read", path, error);
  }
  return decode(Buffer.concat(chunks));
}
