import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, gives, run } from "../../helpers/machine.js";

const raw = String.raw;

test("queries count empty elements, and respect brackets and escaped semicolons", () => {
  gives('set(l "a;;b;") list(LENGTH l o)', "4");
  gives(raw`set(l "a\;b;[c;d]") list(LENGTH l o)`, "2");
  gives('set(l "a];b;c") list(LENGTH l o)', "1");
  gives("list(LENGTH unset o)", "0");
  gives("set(l a b c) list(FIND l c o)", "2");
  gives("set(l a b c) list(FIND l d o)", "-1");
  gives('set(l "a;;b") list(JOIN l -- o)', "a----b");
});

test("GET and SUBLIST check their indexes", () => {
  gives("set(l a b c) list(GET l -1 0 o)", "c;a");
  gives("list(GET unset 0 o)", "NOTFOUND");
  fails("set(l a b) list(GET l 2 o)", /index 2 is out of range/);
  gives("set(l a b c) list(SUBLIST l 1 -1 o)", "b;c");
  gives("set(l a b c) list(SUBLIST l 1 9 o)", "b;c");
  fails("set(l a b) list(SUBLIST l 2 1 o)", /cannot begin at 2/);
  fails("set(l a b) list(SUBLIST l 0 -2 o)", /less than -1/);
});

test("CMP0121 decides what an index that is no number means", () => {
  fails("set(l a b) list(GET l 1x o)", /not a number/);
  gives("cmake_policy(SET CMP0121 OLD) set(l a b) list(GET l 1x o)", "b");
  const { warnings } = run("cmake_policy(SET CMP0121 UNSET) set(l a b) list(GET l x o)");
  assert.match(warnings[0], "CMP0121");
});

test("adding to a list", () => {
  gives(raw`set(o "a\;b") list(APPEND o c "")`, raw`a\;b;c;`);
  gives("set(o a) list(PREPEND o b c)", "b;c;a");
  gives("list(APPEND o)", undefined);
  gives("set(o a b) list(INSERT o -1 x y)", "a;x;y;b");
  gives("set(o a b) list(INSERT o 2 x)", "a;b;x");
  gives("list(INSERT o 0 x)", "x");
  fails("list(INSERT o -1 x)", /out of range/);
});

test("removing from a list", () => {
  gives("set(o a b c) list(POP_BACK o)", "a;b");
  gives("set(l a b c) list(POP_FRONT l x o)", "b");
  gives("set(o old) set(l a) list(POP_BACK l x o)", undefined);
  gives("set(o a b c) list(REMOVE_AT o 0 -1 0)", "b");
  gives("set(o a b a c) list(REMOVE_ITEM o a c)", "b");
  gives('set(o "b;a;;b;") list(REMOVE_DUPLICATES o)', "b;a;");
  gives("list(REMOVE_ITEM o a)", undefined);
  gives('set(o "a;;b") remove(o b)', "a");
});

test("SORT", () => {
  gives("set(o b a C) list(SORT o)", "C;a;b");
  gives("set(o b a C) list(SORT o CASE INSENSITIVE ORDER DESCENDING)", "C;b;a");
  gives("set(o x/b y/a) list(SORT o COMPARE FILE_BASENAME)", "y/a;x/b");
  gives("set(o 10 9 0 09 010 00) list(SORT o COMPARE NATURAL)", "00;010;09;0;9;10");
  fails("list(SORT unset CASE)", /needs a value after CASE/);
  fails("list(SORT unset CASE UPPER)", /SENSITIVE/);
  fails("set(o a) list(SORT o CASE SENSITIVE CASE SENSITIVE)", /twice/);
});

test("FILTER looks at its mode only if the list is defined", () => {
  gives("set(o ab b ba) list(FILTER o INCLUDE REGEX ^b)", "b;ba");
  gives("set(o ab b ba) list(FILTER o EXCLUDE REGEX ^b)", "ab");
  gives("list(FILTER o INCLUDE x y z)", undefined);
  fails("set(o a) list(FILTER o INCLUDE REGEX a b)", /takes 1 argument/);
  fails("list(FILTER o KEEP REGEX a)", /INCLUDE or EXCLUDE/);
});

test("TRANSFORM applies its action to the selected elements", () => {
  gives("set(o a b c) list(TRANSFORM o APPEND x AT 0 -1 0)", "axx;b;cx");
  gives("set(o a b c d) list(TRANSFORM o TOUPPER FOR 0 -1 2)", "A;b;C;d");
  gives("set(l ab b) list(TRANSFORM l PREPEND - REGEX ^b OUTPUT_VARIABLE o)", "ab;-b");
  gives(raw`set(o ab cb) list(TRANSFORM o REPLACE "(.)b" "<\\1>")`, "<a>;<c>");
  fails("set(o a b) list(TRANSFORM o STRIP FOR 1 0)", /start after its stop/);
  fails("list(TRANSFORM unset STRIP REGEX *)", /does not compile/);
});

test("TRANSFORM keeps earlier captures unless it replaces something", () => {
  const before = 'string(REGEX MATCH "(x)" m x) set(l a)';
  gives(before + ' list(TRANSFORM l REPLACE b c) set(o "${CMAKE_MATCH_1}")', "x");
  gives(before + ' list(TRANSFORM l REPLACE a c) set(o "${CMAKE_MATCH_1}")', "");
});

test("a wrong sub-command or count is named", () => {
  fails("list(append l a)", /no sub-command "append"/);
  fails("list(constructor l)", /no sub-command/);
  fails("list(LENGTH l)", /list LENGTH takes 2 arguments, but was given 1/);
});

test.run();
