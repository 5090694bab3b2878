// Three forms of text meet here. Files are bytes. Source text is a JavaScript string, in which a
// byte that is not UTF-8 stands as the lone surrogate U+DC00 + byte, so that nothing is lost. The
// interpreter's values are byte strings, one character a byte, because CMake counts bytes.

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const NOT_ASCII = /[^\0-\x7f]/;
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

/** A run of well-formed UTF-8 sequences in a byte string, or else one byte above ASCII. */
const SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,4096})|[\x80-\xff]/g;

/** `encode(decode(bytes))` equals `bytes`, whatever their encoding. A BOM is kept. */
export function decode(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return fromByteString(bytesToByteString(bytes));
  }
}

export function encode(text: string): Uint8Array {
  return ESCAPED_BYTE.test(text) ? byteStringToBytes(toByteString(text)) : encoder.encode(text);
}

export function toByteString(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .split(ESCAPED_BYTE)
    .map((piece, index) =>
      index % 2 === 0
        ? bytesToByteString(encoder.encode(piece))
        : String.fromCharCode(piece.charCodeAt(0) - ESCAPE_BASE),
    )
    .join("");
}

export function fromByteString(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  return bytes.replace(SEQUENCES, (match, valid: string | undefined) =>
    valid
      ? strictDecoder.decode(byteStringToBytes(valid))
      : String.fromCharCode(ESCAPE_BASE + match.charCodeAt(0)),
  );
}

export function byteStringToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function bytesToByteString(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Names the encoding of decoded text that was UTF-16 or UTF-32, with or without a BOM. */
export function wideEncoding(text: string): string | undefined {
  if (/^(\udcff\udcfe\0\0|\0\0\udcfe\udcff|([^\0]\0\0\0){2}|(\0\0\0[^\0]){2})/.test(text))
    return "UTF-32";
  if (/^(\udcff\udcfe|\udcfe\udcff|([^\0]\0){3}|(\0[^\0]){3})/.test(text)) return "UTF-16";
  return undefined;
}
