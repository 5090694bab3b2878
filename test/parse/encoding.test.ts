import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { decode, encode, fromByteString, toByteString } from "../../src/parse/encoding.js";
import { parse } from "../../src/parse/parse.js";

test("any bytes come back from their text", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom("é", "日", "😀", "\u{10080}", "\ufeff", "\ufffd")
      .map((text) => Buffer.from(text)),
    fc.constant(Uint8Array.of(0xed, 0xb2, 0x80)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      return bytes.equals(encode(decode(bytes)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("UTF-8 next to a Latin-1 byte is still read as UTF-8", () => {
  assert.is(decode(Buffer.concat([Buffer.from("é"), Buffer.of(0xe9)])), "é\udce9");
});

test("a byte string has one character a byte", () => {
  assert.is(toByteString("é\udce9"), "\xc3\xa9\xe9");
  assert.is(fromByteString("\xc3\xa9\xe9"), "é\udce9");
});

test("UTF-16 and UTF-32 are named, in either byte order, with or without a BOM", () => {
  const messageOf = (bytes: Uint8Array) =>
    parse(decode(bytes))
      .errors.map(({ message }) => message)
      .join();
  for (const text of ["set(a b)\n", "\ufeffset(a b)\n"]) {
    const utf16 = Buffer.from(text, "utf16le");
    const utf32 = Buffer.from(
      Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer,
    );
    assert.match(messageOf(utf16), "UTF-16");
    assert.match(messageOf(utf16.swap16()), "UTF-16");
    assert.match(messageOf(utf32), "UTF-32");
    assert.match(messageOf(utf32.swap32()), "UTF-32");
  }
});

test.run();
