import { test } from "uvu";
import { fails, gives } from "../../helpers/machine.js";

const raw = String.raw;

test("lengths, offsets and case are those of bytes", () => {
  gives("string(LENGTH é o)", "2");
  gives("string(FIND éaba a o)", "2");
  gives("string(FIND éaba a o REVERSE)", "4");
  gives("string(TOUPPER aé o)", "Aé");
  gives('string(STRIP " \tà\n" o)', "à");
  gives("string(HEX aé o)", "61c3a9");
  gives("string(MAKE_C_IDENTIFIER 1é-a o)", "_1___a");
  gives("string(COMPARE LESS z é o)", "1");
  gives("string(ASCII 195 169 o)", "é");
});

test("FIND takes nothing but REVERSE after its variable", () => {
  fails("string(FIND a b REVERSE)", /needs a variable/);
  fails("string(FIND a b o reverse)", /only REVERSE/);
});

test("building strings", () => {
  gives("set(o a) string(APPEND o b c) string(PREPEND o d e)", "deabc");
  gives("string(APPEND o)", undefined);
  gives('string(JOIN , o a "" b)', "a,,b");
  gives("string(REPLACE aa $& o aa aaa)", "$&$&a");
  gives('string(REPLACE "" x o ab)', "ab");
  gives("string(REPEAT ab 3 o)", "ababab");
  fails("string(REPEAT ab -1 o)", /needs a count/);
  fails("string(ASCII 0 o)", /no character/);
});

test("SUBSTRING may run past the end, but not start there", () => {
  gives("string(SUBSTRING abc 1 9 o)", "bc");
  gives("string(SUBSTRING abc 3 -1 o)", "");
  fails("string(SUBSTRING abc 4 0 o)", /cannot begin at 4/);
});

test("GENEX_STRIP drops closed expressions and empty elements", () => {
  gives('string(GENEX_STRIP "a;$<$<1:x>:y>;b$<c" o)', "a;b$<c");
});

test("CONFIGURE fills in references and #cmakedefine", () => {
  gives('set(v 1) string(CONFIGURE "@v@ \\${v} @u@." o)', "1 1 .");
  gives('set(v 1) string(CONFIGURE "@v@ \\${v}" o @ONLY)', "1 ${v}");
  gives(raw`set(v "\"") string(CONFIGURE @v@ o ESCAPE_QUOTES)`, raw`\"`);
  gives('set(v ON) string(CONFIGURE "# cmakedefine v 2" o)', "# define v 2");
  gives('string(CONFIGURE "#cmakedefine v 2\n#cmakedefine01 v" o)', "/* #undef v */\n#define v 0");
  fails('string(CONFIGURE "\\${v" o)', /never closed/);
});

test("hashes and UUIDs", () => {
  gives("string(MD5 o abc)", "900150983cd24fb0d6963f7d28e17f72");
  gives("string(SHA3_224 o abc)", "e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf");
  const uuid = "string(UUID o NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430c8 NAME python.org";
  gives(`${uuid} TYPE MD5)`, "6fa459ea-ee8a-3ca4-894e-db77e160355e");
  gives(`${uuid} TYPE SHA1 UPPER)`, "886313E1-3B8A-5372-9B90-0C9AEE199E5D");
  fails("string(UUID o NAMESPACE x NAME y TYPE MD5)", /needs a UUID/);
});

test("TIMESTAMP honours SOURCE_DATE_EPOCH", () => {
  gives("string(TIMESTAMP o UTC)", "2023-12-31T23:59:59Z");
  gives('string(TIMESTAMP o "%a %b %j %U %V %I %Z %q" UTC)', "Sun Dec 365 53 52 11 GMT %q");
  fails("string(TIMESTAMP o %Y CET)", /only UTC/);
});

test("RANDOM draws from its alphabet, and only the first seed counts", () => {
  gives("string(RANDOM LENGTH 3 ALPHABET x o)", "xxx");
  gives("string(RANDOM RANDOM_SEED 7 o)", "T1Afq");
  gives("string(RANDOM RANDOM_SEED 7 a) string(RANDOM RANDOM_SEED 7 o)", "Y9wSr");
  fails("string(RANDOM LENGTH 0 o)", /at least 1/);
});

test("JSON reads", () => {
  const json = 'set(j [[{"b": [1, 2.5, true, null], "a": "\\u00e9"}]])';
  gives(json + " string(JSON o GET ${j} a)", "é");
  gives(json + " string(JSON o GET_RAW ${j} a)", '"\\u00e9"');
  gives(json + " string(JSON o GET ${j} b 2)", "ON");
  gives(json + " string(JSON o TYPE ${j} b 3)", "NULL");
  gives(json + " string(JSON o MEMBER ${j} 0)", "a");
  gives(json + " string(JSON o LENGTH ${j} b)", "4");
  gives("string(JSON o GET [18446744073709551615] 0)", "18446744073709551615");
  gives("string(JSON o GET [0.1] 0)", "0.10000000000000001");
  gives("string(JSON o EQUAL 1 1.0)", "OFF");
});

test("JSON writes in CMake's layout", () => {
  gives("string(JSON o SET {} a [1,2])", '{\n  "a" : [ 1, 2 ]\n}');
  gives("string(JSON o SET [1] 9 2)", "[ 1, 2 ]");
  gives("string(JSON o REMOVE [1,2] 0)", "[ 2 ]");
  gives(raw`string(JSON o STRING_ENCODE "a\"\n")`, raw`"a\"\n"`);
});

test("a JSON error stops the script unless ERROR_VARIABLE takes it", () => {
  fails("string(JSON o GET {} a)", /member 'a' not found/);
  gives("string(JSON o ERROR_VARIABLE e GET [{}] 0 a)", "0-a-NOTFOUND");
  gives("string(JSON r ERROR_VARIABLE o GET [1] 0)", "NOTFOUND");
  gives("string(JSON r ERROR_VARIABLE o SET [1] a b {)", "expected an array index, got: 'a'");
});

test.run();
