import { readFileSync } from "node:fs";
import { ConfigError } from "./error.js";

/** A configuration file of any tool, parsed but not yet understood. */
export interface Document {
  readonly path: string;
  readonly text: string;
  readonly data: unknown;
}

/** Leads from the top of a document to one of its values. */
export type KeyPath = readonly (string | number)[];

export type Table = Readonly<Record<string, unknown>>;

const MAX_VALUES = 200_000;
const MAX_DEPTH = 100;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Without a BOM, and with LF line ends. PowerShell's `>` writes UTF-16, so that is read too. */
export function readDocumentText(path: string, what = "configuration"): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new ConfigError(path, `cannot read this ${what}: ${reason(error)}`);
  }
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) throw new ConfigError(path, "this is not text: save it as UTF-8", 1);
  return text.replace(/\r\n?/g, "\n");
}

/** Refuses data that aliases have made circular or huge, so that nothing else has to. */
export function createDocument(path: string, text: string, data: unknown): Document {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++count > MAX_VALUES || depth > MAX_DEPTH) {
      const limits = `${MAX_VALUES} values or ${MAX_DEPTH} levels`;
      throw new ConfigError(path, `this configuration expands to more than ${limits}`, 1);
    }
    if (typeof value !== "object" || value === null) return;
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(data, 0);
  return { path, text, data };
}

export function errorAt(document: Document, keys: KeyPath, problem: string): ConfigError {
  return new ConfigError(document.path, problem, lineOf(document, keys));
}

/**
 * The line of the last key in `keys`. No parser of the four languages keeps positions, but all of
 * them keep order: the third `rules` in the data is the third `rules:` in the text.
 */
function lineOf({ text, data }: Document, keys: KeyPath): number {
  const code = text.replace(/^[ \t]*(#|\/\/).*/gm, "");
  for (let length = keys.length; length > 0; length--) {
    const key = keys[length - 1];
    if (typeof key !== "string") continue;
    const name = key.replace(/[^\w]/g, "\\$&");
    const places = [
      ...code.matchAll(new RegExp(`(?<![\\w-])${name}["']?[\\])]?[^\\S\\n]*[:=]`, "g")),
    ];
    const place = places[countEarlier(data, keys.slice(0, length), key)] ?? places.at(-1);
    if (place) return code.slice(0, place.index).split("\n").length;
  }
  return 1;
}

/** How many keys called `name` stand before the one that `keys` leads to. */
function countEarlier(data: unknown, keys: KeyPath, name: string): number {
  if (typeof data !== "object" || data === null) return 0;
  let count = 0;
  for (const [key, value] of Object.entries(data)) {
    const onPath = keys.length > 0 && key === String(keys[0]);
    if (onPath && keys.length === 1) break;
    count += Number(key === name) + countEarlier(value, onPath ? keys.slice(1) : [], name);
    if (onPath) break;
  }
  return count;
}

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

function reason(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return "there is no such file";
  if (code === "EISDIR") return "it is a directory";
  return code === "EACCES" ? "permission denied" : message;
}
