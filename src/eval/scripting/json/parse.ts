// `JSON.parse` will not do. CMake allows comments, trailing commas and text after the value, keeps
// 64-bit integers, and scripts can read its error messages, so those are matched to the letter.

import { toByteString } from "../../../parse/encoding.js";
import { MAX_NESTING } from "../../../parse/limits.js";
import { Unsupported } from "../../machine.js";
import { type Json, JsonError } from "./value.js";

interface Reader {
  readonly text: string;
  /** Where the latest token starts and ends. */
  start: number;
  end: number;
}

const BLANKS = /[ \t\r\n]*/y;
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy;
const TOKEN = /true|false|null|(?:[+-](?!I)|\d)\d*(?:\.\d*)?(?:[eE][+-]?\d*)?|./sy;
const ESCAPES = new Map([...'"/\\bfnrt'].map((name, at) => [name, '"/\\\b\f\n\r\t'[at]]));

export function parseJson(text: string): Json {
  const reader = { text, start: 0, end: text.startsWith("\xef\xbb\xbf") ? 3 : 0 };
  return readValue(reader, nextToken(reader), 0);
}

function readValue(reader: Reader, token: string, depth: number): Json {
  if (depth >= MAX_NESTING) throw new Unsupported(`JSON nests deeper than ${MAX_NESTING} levels`);
  if (token === "{") return readObject(reader, depth + 1);
  if (token === "[") return readArray(reader, depth + 1);
  if (token === "null") return null;
  if (token === "true" || token === "false") return token === "true";
  if (token.startsWith('"')) return decodeString(reader);
  if (/^[\d+-]/.test(token) && reader.text[reader.start + 1] !== "I")
    return decodeNumber(reader, token);
  return fail(reader, "Syntax error: value, object or array expected.");
}

function readObject(reader: Reader, depth: number): Json {
  const object = new Map<string, Json>();
  for (let token = nextToken(reader); token !== "}"; token = nextToken(reader)) {
    if (!token.startsWith('"')) fail(reader, "Missing '}' or object member name");
    const name = decodeString(reader);
    if (nextToken(reader, false) !== ":") fail(reader, "Missing ':' after object member name");
    object.set(name, readValue(reader, nextToken(reader), depth));
    token = nextToken(reader);
    if (token === "}") break;
    if (token !== ",") fail(reader, "Missing ',' or '}' in object declaration");
  }
  return object;
}

function readArray(reader: Reader, depth: number): Json {
  const array: Json[] = [];
  for (;;) {
    // No comment may come before this `]`.
    if (nextToken(reader, false) === "]") return array;
    reader.end = reader.start;
    array.push(readValue(reader, nextToken(reader), depth));
    const token = nextToken(reader);
    if (token === "]") return array;
    if (token !== ",") fail(reader, "Missing ',' or ']' in array declaration");
  }
}

/** Empty at the end of the text, and for a string that is never closed. */
function nextToken(reader: Reader, skipComments = true): string {
  const { text } = reader;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = reader.end;
    if (!pattern.test(text)) return false;
    reader.end = pattern.lastIndex;
    return true;
  };
  do take(BLANKS);
  while (skipComments && take(COMMENT));
  reader.start = reader.end;
  if (text[reader.start] === '"') {
    let at = reader.start + 1;
    while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
    if (at < text.length) reader.end = at + 1;
  } else take(TOKEN);
  return text.slice(reader.start, reader.end);
}

function decodeNumber(reader: Reader, token: string): bigint | number {
  if (token === "-") return 0n;
  if (/^-?\d+$/.test(token) && Math.abs(Number(token)) <= 2 ** 64) {
    const integer = BigInt(token);
    if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return integer;
  }
  const real = Number(token);
  return Number.isNaN(real) ? fail(reader, `'${token}' is not a number.`) : real;
}

function decodeString(reader: Reader): string {
  const { text } = reader;
  const end = reader.end - 1;
  let at = reader.start + 1;
  const codeUnit = (): number => {
    const problem = "Bad unicode escape sequence in string:";
    if (end - at < 4) fail(reader, `${problem} four digits expected.`, at);
    const digits = text.slice(at, (at += 4));
    const bad = digits.search(/[^\da-f]/i);
    if (bad >= 0) fail(reader, `${problem} hexadecimal digit expected.`, at - 3 + bad);
    return parseInt(digits, 16);
  };
  const codePoint = (): number => {
    const high = codeUnit();
    if (high < 0xd800 || high > 0xdbff) return high;
    if (end - at < 6)
      fail(reader, "additional six characters expected to parse unicode surrogate pair.", at);
    if (text[at++] !== "\\" || text[at++] !== "u") {
      const half = "the second half of a unicode surrogate pair";
      fail(reader, `expecting another \\u token to begin ${half}`, at);
    }
    return 0x10000 + ((high & 0x3ff) << 10) + (codeUnit() & 0x3ff);
  };

  let value = "";
  while (at < end) {
    const from = at;
    while (at < end && text[at] !== "\\") at++;
    value += text.slice(from, at);
    if (at === end) break;
    const name = text[(at += 2) - 1];
    if (name === "u") value += utf8(codePoint());
    else value += ESCAPES.get(name) ?? fail(reader, "Bad escape sequence in string", at);
  }
  return value;
}

/** A lone surrogate is encoded like any other code point. */
function utf8(code: number): string {
  if (code < 0xd800 || code > 0xdfff) return toByteString(String.fromCodePoint(code));
  return String.fromCharCode(0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f));
}

function fail({ text, start }: Reader, problem: string, detail?: number): never {
  const place = (offset: number): string => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    return `Line ${lines.length}, Column ${lines.at(-1)!.length + 1}`;
  };
  const see = detail === undefined ? "" : `See ${place(detail)} for detail.\n`;
  throw new JsonError(
    `failed parsing json string:\n${text}\n* ${place(start)}\n  ${problem}\n${see}`,
  );
}
