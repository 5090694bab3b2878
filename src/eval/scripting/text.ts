// What CMake's helpers from the C library do to byte strings, and the bound on a value's length.

import { MAX_VALUE_LENGTH, Unsupported } from "../machine.js";

/** Call it before building a value of this length. */
export function checkLength(length: number): void {
  if (length > MAX_VALUE_LENGTH)
    throw new Unsupported(`a value would be longer than ${MAX_VALUE_LENGTH / 2 ** 20} MB`);
}

export function concat(left: string, right: string): string {
  checkLength(left.length + right.length);
  return left + right;
}

export function join(parts: readonly string[], glue: string): string {
  if (parts.length === 1) return parts[0];
  checkLength(parts.reduce((sum, part) => sum + part.length + glue.length, -glue.length));
  return parts.join(glue);
}

export function replaceAll(text: string, from: string, to: string): string {
  if (from === "") return text;
  let result = "";
  let done = 0;
  // In chunks, because a rope of millions of one-byte pieces would fill the heap.
  let pieces: string[] = [];
  for (let at = text.indexOf(from); at >= 0; at = text.indexOf(from, done)) {
    pieces.push(text.slice(done, at));
    done = at + from.length;
    if (pieces.length === 4096) {
      result = concat(result, join([...pieces, ""], to));
      pieces = [];
    }
  }
  pieces.push(text.slice(done));
  return concat(result, join(pieces, to));
}

/** Bytes above ASCII have no case. */
const ASCII_RUN = /[^\x80-\xff]+/g;

export function toLower(text: string): string {
  return text.replace(ASCII_RUN, (run) => run.toLowerCase());
}

export function toUpper(text: string): string {
  return text.replace(ASCII_RUN, (run) => run.toUpperCase());
}

export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

/** Unlike `trim`, it keeps byte 0xA0, which may be half of a UTF-8 character. */
export function strip(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function compareBytes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function toHex(text: string): string {
  checkLength(text.length * 2);
  let hex = "";
  for (let at = 0; at < text.length; at += 4096) {
    const digits = Array.from(text.slice(at, at + 4096), (byte) =>
      byte.charCodeAt(0).toString(16).padStart(2, "0"),
    );
    hex += digits.join("");
  }
  return hex;
}

const INTEGER_PREFIX = /^[ \t-\r]*([+-]?)(\d+)/;
const LONG_MAX = 2n ** 63n - 1n;

/** As `atoi`: `12abc` is 12, `abc` is 0, and what does not fit in 32 bits wraps. */
export function leadingInteger(text: string): number {
  if (/^-?\d{1,9}$/.test(text)) return Number(text) | 0;
  const value = leadingLong(text) ?? 0n;
  return value > LONG_MAX ? -1 : value < -LONG_MAX ? 0 : Number(BigInt.asIntN(32, value));
}

/** Whether `strtol` takes all of the text, without overflow. */
export function isInteger(text: string): boolean {
  if (INTEGER_PREFIX.exec(text)?.[0] !== text) return false;
  const value = leadingLong(text)!;
  return value === BigInt.asIntN(64, value);
}

/** An integer without a minus sign. */
export function isCount(text: string): boolean {
  return isInteger(text) && !text.includes("-");
}

/** Digits past the twentieth are dropped: the number overflows with or without them. */
function leadingLong(text: string): bigint | undefined {
  const match = INTEGER_PREFIX.exec(text);
  return match ? BigInt(match[1] + (match[2].replace(/^0+/, "").slice(0, 20) || "0")) : undefined;
}
