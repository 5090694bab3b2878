import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, gives, run } from "../../helpers/machine.js";

const expr = (text) => `math(EXPR o "${text}")`;

test("operators bind as in C", () => {
  gives(expr("1 + 2 * 3 << 1 | 1"), "15");
  gives(expr("6 & 3 ^ 1"), "3");
  gives(expr("-(2 - 5) * ~0"), "-3");
  gives(expr("8 - 2 - 1"), "5");
});

test("division truncates, and results wrap at 64 bits", () => {
  gives(expr("-7 / 2"), "-3");
  gives(expr("-7 % 2"), "-1");
  gives(expr("9223372036854775807 + 1"), "-9223372036854775808");
  gives(expr("-8 >> 1"), "-4");
});

test("numbers are decimal or hexadecimal, never octal", () => {
  gives(expr("010 + 0x10"), "26");
  gives("math(EXPR o -1 OUTPUT_FORMAT HEXADECIMAL)", "0xffffffffffffffff");
  fails(expr("0xffffffffffffffff"), /64 bits/);
  fails("math(EXPR o 1 OUTPUT_FORMAT OCTAL)", /DECIMAL or HEXADECIMAL/);
});

test("a stray character only warns", () => {
  gives(expr("1 + a2"), "3");
  assert.match(run(expr("1 + a2")).warnings[0], '"a"');
});

test("a broken expression is an error", () => {
  fails(expr("1 / 0"), /by zero/);
  fails(expr(""), /missing/);
  fails(expr("1 2"), /unexpected/);
  fails(expr("(1"), /never closed/);
  fails(expr("1)"), /has no \(/);
});

test.run();
