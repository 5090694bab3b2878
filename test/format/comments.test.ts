import { test } from "uvu";
import * as assert from "uvu/assert";
import { formats, formatted, keeps } from "../helpers/format.js";

test("comments keep their text and their argument", () => {
  for (const listWrap of ["preserve", "auto"] as const) {
    formats(
      "add_library(demo STATIC a.c   b.c    #needs  zlib  \n\n\n     ## Generated\t\n ${more}\n\n)  # [[ x",
      "add_library(demo STATIC\n  a.c\n  b.c #needs  zlib\n\n  ## Generated\n  ${more}\n) # [[ x",
      { listWrap },
    );
  }
});

test("nothing is pulled up behind a line comment", () => {
  formats("set(a b # c\n)", "set(a\n  b # c\n)", { closingParen: "same-line" });
  formats("set(# c\na b)", "set( # c\n  a\n  b\n)");
  formats("f(\n# c\n)", "f(\n  # c\n)");
  keeps("if(a # c\n   AND (b # d\n        ) # e\n)\nendif()", { listWrap: "auto" });
});

test("a bracket comment keeps its inside, and a blank before the next argument", () => {
  formats("if(a)\n#[[ one  \n\n\n two ]]\nendif()", "if(a)\n  #[[ one  \n\n\n two ]]\nendif()");
  formats("f( #[[c]]  a#[[d]] )#[[e]]", "f(#[[c]] a #[[d]]) #[[e]]");
  formats("set(v #[[c]] aaaa #[[d]] bbbb)", "set(v\n  #[[c]] aaaa\n  #[[d]] bbbb\n)", {
    lineWidth: 20,
  });
});

test("a comment that continues a trailing one stays under it", () => {
  formats(
    "set(a   b) # one\n           # two\n # three",
    "set(a b) # one\n         # two\n# three",
  );
  keeps("set(v\n  a # one\n    # two\n  b\n)");
});

test("a comment at the end of a section stays in it if it was written so", () => {
  keeps("target_sources(demo\n  PUBLIC\n    a.c\n    # b.c\n  # Not for users\n  PRIVATE c.c\n)");
});

test("a comment in line with the else() below it stays there", () => {
  keeps("if(a)\n  f()\n  # on f\n# on the rest\nelse()\n  g()\nendif()");
  formats("if(a)\nf()\n# on f\nelse()\nendif()", "if(a)\n  f()\n  # on f\nelse()\nendif()");
});

test("blanks that are content stay", () => {
  keeps('set(v\n  k="a  b"\n  a\\ \n  "a\\ \nb"\n  [[ \na]]\n  a\fb\n  a\u00a0b\n)');
  assert.is(formatted("# a\rf()  \n"), "# a\rf()\n");
  assert.is(formatted("set(v\n a\\\r b c)"), "set(v\n  a\\\r \n  b\n  c\n)\n");
});

test("tokens that CMake reads apart get a blank, and no others are joined", () => {
  formats('f("a"b k="a#b" a$ (b) (c)d $( e ))', 'f("a" b k= "a#b" a$ (b) (c) d $ (e))');
});

test.run();
