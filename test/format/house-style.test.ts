import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formats, formatted, keeps, type Setup } from "../helpers/format.js";

const GERSEMI: Setup = { openingLine: "prefer-empty", lineWidth: 40 };
const CMAKE_FORMAT: Setup = { ...GERSEMI, continuation: "prefer-align", closingParen: "same-line" };
const PRESERVE: Setup = {
  openingLine: "preserve",
  continuation: "preserve",
  closingParen: "preserve",
  spaceBeforeParen: "preserve",
  blankLines: "preserve",
};
const LINKS = "target_link_libraries(kiln PUBLIC clay PRIVATE glaze)";

test("the `preserve` values keep other house styles, which the defaults do not", () => {
  const folder = join(import.meta.dirname, "../cases/layout-kept");
  for (const name of readdirSync(folder)) {
    const text = readFileSync(join(folder, name), "utf8");
    keeps(text, PRESERVE);
    assert.is.not(formatted(text), text);
  }
});

test("openingLine", () => {
  const [subject, empty] = ["set(v\n  a\n)", "set(\n  v\n  a\n)"];
  formats(empty, subject);
  formats(subject, empty, { openingLine: "empty" });
  for (const openingLine of ["prefer-empty", "preserve"] as const)
    for (const text of [subject, empty]) keeps(text, { openingLine });
  formats("set(\n      v\n a)", empty, { openingLine: "preserve" });
  formats("if(a\nOR b)\nendif()", "if(\n  a\n  OR b\n)\nendif()", { openingLine: "empty" });
  keeps("set(v a)", { openingLine: "empty" });
});

test("`continuation: align` falls back to an empty opening line where there is no room", () => {
  const setup = { continuation: "align", closingParen: "same-line" } as const;
  const indent = " ".repeat(22);
  formats(LINKS, `target_link_libraries(kiln\n${indent}PUBLIC clay\n${indent}PRIVATE glaze)`, {
    ...setup,
    lineWidth: 40,
  });
  formats(LINKS, "target_link_libraries(\n  kiln\n  PUBLIC clay\n  PRIVATE glaze)", {
    ...setup,
    lineWidth: 30,
  });
  formats(
    "install(FILES a DESTINATION b PERMISSIONS X\n Y)",
    "install(FILES a\n        DESTINATION b\n        PERMISSIONS X\n                    Y)",
    setup,
  );
  formats("if(a)\nset(v\nb)\nendif()", "if(a)\n\tset(v\n\t    b)\nendif()", {
    ...setup,
    useTabs: true,
  });
});

test("`continuation: preserve` moves the lines with their command, and wraps a long one", () => {
  const setup = { continuation: "preserve", lineWidth: 20 } as const;
  formats("if(a)\nset(v b\n     c)\nendif()", "if(a)\n  set(v b\n       c\n  )\nendif()", setup);
  formats("set(v\n     aaaaaaaa bbbbbbbb)", "set(v\n     aaaaaaaa\n     bbbbbbbb\n)", setup);
  keeps("set(v   a\n        b\n)\nf(KEYS a  1\n       bb 2\n)", setup);
  formats("if(a)\n\tset(v\n\t\tb\n\t)\nendif()", "if(a)\n  set(v\n    b\n  )\nendif()", setup);
  formats("set(\n     v\n     a)", "set(v\n     a\n)", setup);
  keeps("set(v\n\ta\n)\nset(v\n    a\n)", { ...setup, useTabs: true, indentWidth: 4 });
});

test("continuation lines that are indented with tabs keep their depth", () => {
  const setup = { ...PRESERVE, useTabs: true, indentWidth: 4 };
  keeps("if(a)\n\tf(a\n\t\tKEY\n\t\t\tb\n\t\t\t  c\n\t)\n\tset(v a\n\t      b)\nendif()", setup);
  formats("if(a)\n    f(a\n\tb)\nendif()", "if(a)\n\tf(a\n\t\tb)\nendif()", setup);
  formats("f(a\n\tKEY\n\t\tb\n)", "f(a\n  KEY\n    b\n)");
});

test("in gersemi's style, an unknown command keeps its case", () => {
  formats(
    "SET(a)\nMINE()\nTHEIRS()\nQT_ADD_LIBRARY()",
    "set(a)\nmine()\nTHEIRS()\nQT_ADD_LIBRARY()",
    { ...GERSEMI, definitions: "macro(mine)\nendmacro()" },
  );
});

test("`closingParen: preserve`", () => {
  const setup = { closingParen: "preserve" } as const;
  keeps("set(v\n  a)\nset(v\n  a\n)\nset(v\n  a\n  )\nif(a\n   OR b\n)\nendif()", setup);
  formats("set(v aa bb)", "set(v\n  aa\n  bb\n)", { ...setup, lineWidth: 10 });
});

test("`spaceBeforeParen: preserve` keeps one space", () => {
  formats("if   (a)\nendif()", "if (a)\nendif()", { spaceBeforeParen: "preserve" });
});

test("blankLines", () => {
  const text = "\nif(a)\n\n\n  f()\n\n\n  g()\n\nendif()\n\n";
  assert.is(formatted(text), "if(a)\n  f()\n\n  g()\nendif()\n");
  assert.is(formatted(text, { blankLines: "one" }), "if(a)\n\n  f()\n\n  g()\n\nendif()\n");
  assert.is(formatted(text, { blankLines: "preserve" }), text.slice(1, -1));
});

test("in gersemi's style, tidy calls stay and a messy one follows them", () => {
  const tidy = "target_link_libraries(\n  kiln\n  PUBLIC clay\n  PRIVATE glaze\n)";
  keeps(tidy, GERSEMI);
  keeps("target_link_libraries(kiln\n  PUBLIC clay\n)", GERSEMI);
  keeps("not_cmakes_own(kiln\n               a b\n)", GERSEMI);
  formats(LINKS, tidy, GERSEMI);
  formats("target_link_libraries( kiln PUBLIC clay\n       PRIVATE  glaze )", tidy, GERSEMI);
  formats("set(v\n a\n   b)", "set(v\n    a\n    b\n)", { ...GERSEMI, indentWidth: 4 });
});

test("in cmake-format's style, tidy calls stay and a messy one follows them", () => {
  keeps("add_library(kiln a.c\n                 b.c)", CMAKE_FORMAT);
  keeps("add_library(kiln\n  a.c)", CMAKE_FORMAT);
  keeps('set(v "a value that just fills its line"\n)', CMAKE_FORMAT);
  formats(LINKS, "target_link_libraries(\n  kiln\n  PUBLIC clay\n  PRIVATE glaze)", CMAKE_FORMAT);
  formats("set(v\n a\n   b\n)", "set(v\n    a\n    b)", CMAKE_FORMAT);
  formats(
    "install(FILES a\n DESTINATION b\n)",
    "install(FILES a\n        DESTINATION b)",
    CMAKE_FORMAT,
  );
});

test.run();
