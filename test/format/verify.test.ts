import { test } from "uvu";
import * as assert from "uvu/assert";
import { verify } from "../../src/format/verify.js";
import { Source } from "../../src/parse/source.js";

const check = (before: string, after: string) =>
  verify(new Source("/a.cmake", before), new Source("/a.cmake", after));

test("whitespace, line endings and the case of a command may change", () => {
  const before = 'IF (a)\r\nF( "x\r\ny"z ) # c \r\nENDIF()';
  assert.is(check(before, 'if(a)\n  f("x\ny" z) # c\nendif()\n'), undefined);
});

test("a mismatch names the text and its line", () => {
  assert.is(check("f()\ng(a b)\n", "f()\ng(a B)\n"), "formatting would change `b` on line 2");
});

const CHANGES = {
  "a lost argument": ["f(a b)", "f(a)"],
  "a new argument": ["f(a)", "f(a b)"],
  "arguments that were joined": ['f(a "b")', 'f(a"b")'],
  "a make variable that was made": ["f(a$ (b))", "f(a$(b))"],
  "a blank inside a string": ['f("a \nb")', 'f("a\nb")'],
  "a CR inside a string": ['f("a\r\r\nb")', 'f("a\r\nb")'],
  "a blank inside a bracket comment": ["#[[a \n]]", "#[[a\n]]"],
  "an argument behind a comment": ["f(# c\na\n)", "f(# c a\n)"],
  "a comment on another argument": ["f(a # c\nb\n)", "f(a b # c\n)"],
  "a lost comment": ["f() # c", "f()"],
  "a lost command in a block": ["while(a)\nf()\nendwhile()", "while(a)\nendwhile()"],
  "another command": ["f()", "g()"],
  "a new command": ["f()", "f()\nf()"],
  "a lost byte order mark": ["\ufefff()", "f()"],
  "a syntax error": ["f(a\\ \n)", "f(a\\\n)"],
};
for (const [name, [before, after]] of Object.entries(CHANGES)) {
  test(`it catches ${name}`, () => assert.match(check(before, after) ?? "", "formatting would"));
}

test("in a template, it catches a line break that comes or goes after a placeholder", () => {
  const inTemplate = (before: string, after: string) =>
    verify(new Source("/a.cmake.in", before, true), new Source("/a.cmake.in", after, true));
  const message = "formatting would change what follows the placeholder on line 2";
  assert.is(inTemplate("f(\n@A@ b\nc)", "f(\n@A@\nb\nc)"), message);
  assert.is(inTemplate("f(\n@A@ b\nc)", "f(\n@A@ b c)"), message);
  assert.is(inTemplate("f(\n@A@ b\n)", "f(\n@A@ b)"), message);
  assert.is(inTemplate("\n@A@ f()", "\n@A@\nf()"), message);
  assert.is(inTemplate('f(\n"${A}"b)', 'f(\n"${A}" b)'), message);
  assert.is(inTemplate("f(a @A@ b\nc d)", "f(a\n@A@ b\nc\nd\n)"), undefined);
});

test.run();
