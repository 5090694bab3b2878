// Three forms of text meet here. Files are bytes. Source text is a JavaScript string, in which a
// byte that is not UTF-8 stands as the lone surrogate U+DC00 + byte, so that nothing is lost. The
// interpreter's values are byte strings, one character a byte, because CMake counts bytes.

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const NOT_ASCII = /[^\0-\x7f]/;
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

/** By the length of a UTF-8 sequence: a smaller code point has a shorter one, which it must use. */
const SMALLEST = [0, 0, 0x80, 0x800, 0x10000];
const CHUNK = 8192;

/** `encode(decode(bytes))` equals `bytes`, whatever their encoding. A BOM is kept. */
export function decode(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeAndEscape(bytes);
  }
}

export function encode(text: string): Uint8Array {
  return ESCAPED_BYTE.test(text) ? unescapeAndEncode(text) : encoder.encode(text);
}

export function toByteString(text: string): string {
  return NOT_ASCII.test(text) ? bytesToByteString(encode(text)) : text;
}

export function fromByteString(bytes: string): string {
  return NOT_ASCII.test(bytes) ? decodeAndEscape(byteStringToBytes(bytes)) : bytes;
}

export function byteStringToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function bytesToByteString(bytes: Uint8Array): string {
  return fromCodeUnits(bytes);
}

/** Names the encoding of decoded text that was UTF-16 or UTF-32, with or without a BOM. */
export function wideEncoding(text: string): string | undefined {
  if (/^(\udcff\udcfe\0\0|\0\0\udcfe\udcff|([^\0]\0\0\0){2}|(\0\0\0[^\0]){2})/.test(text))
    return "UTF-32";
  if (/^(\udcff\udcfe|\udcfe\udcff|([^\0]\0){3}|(\0[^\0]){3})/.test(text)) return "UTF-16";
  return undefined;
}

function decodeAndEscape(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead < 0xc0 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const code = length > 1 ? codePointAt(bytes, at, length) : -1;
    at += code < 0 ? 1 : length;
    if (code < 0) units[count++] = lead < 0x80 ? lead : ESCAPE_BASE + lead;
    else if (code < 0x10000) units[count++] = code;
    else {
      units[count++] = 0xd800 + ((code - 0x10000) >> 10);
      units[count++] = 0xdc00 + (code & 0x3ff);
    }
  }
  return fromCodeUnits(units.subarray(0, count));
}

/** -1 unless the sequence is well formed. */
function codePointAt(bytes: Uint8Array, start: number, length: number): number {
  if (start + length > bytes.length) return -1;
  let code = bytes[start] & (0x7f >> length);
  for (let at = start + 1; at < start + length; at++) {
    if ((bytes[at] & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (bytes[at] & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < SMALLEST[length] || code > 0x10ffff || isSurrogate ? -1 : code;
}

/** The encoder gives each lone surrogate three bytes, of which an escaped byte keeps one. */
function unescapeAndEncode(text: string): Uint8Array {
  const bytes = encoder.encode(text);
  let from = 0;
  let to = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    const end = from + (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
    if (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff) bytes[to++] = code - ESCAPE_BASE;
    else while (from < end) bytes[to++] = bytes[from++];
    from = end;
    if (code >= 0x10000) at++;
  }
  return bytes.subarray(0, to);
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + CHUNK));
  return text;
}
