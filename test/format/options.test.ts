import { test } from "uvu";
import * as assert from "uvu/assert";
import { formats, formatted, keeps } from "../helpers/format.js";

const NESTED = "if(a)\nif(b\nAND c)\nset(v\nx)\nendif()\nendif()";

test("indentWidth", () => {
  formats(
    NESTED,
    "if(a)\n    if(b\n       AND c)\n        set(v\n            x\n        )\n    endif()\nendif()",
    { indentWidth: 4 },
  );
});

test("useTabs indents with tabs, aligns with spaces, and counts a tab as indentWidth", () => {
  formats(NESTED, "if(a)\n\tif(b\n\t   AND c)\n\t\tset(v\n\t\t\tx\n\t\t)\n\tendif()\nendif()", {
    useTabs: true,
  });
  const setup = { useTabs: true, lineWidth: 18 };
  keeps("if(a)\n\tset(v aa bb)\nendif()", { ...setup, indentWidth: 6 });
  formats("if(a)\n\tset(v aa bb)\nendif()", "if(a)\n\tset(v\n\t\taa\n\t\tbb\n\t)\nendif()", {
    ...setup,
    indentWidth: 7,
  });
});

test("lineEnding", () => {
  assert.is(formatted('f("a\nb")\n', { lineEnding: "crlf" }), 'f("a\r\nb")\r\n');
  assert.is(formatted('f("a\r\nb")\r\n', { lineEnding: "lf" }), 'f("a\nb")\n');
  assert.is(formatted("a()\nb()\r\nc()\r\n"), "a()\r\nb()\r\nc()\r\n");
  assert.is(formatted("a()\r\nb()\nc()\n"), "a()\nb()\nc()\n");
});

test("a CR that is part of a value outlasts a change of line ending", () => {
  assert.is(formatted('f("a\r\r\nb")\r\n', { lineEnding: "lf" }), 'f("a\r\r\nb")\n');
});

test("commandCase", () => {
  const text = "Set(A b)\nFETCHCONTENT_DECLARE(a)\nmyhelper()\nSHOUT()\nUn_Known()\nQuiet()";
  const definitions = "macro(myHelper)\nendmacro()\nmacro(QUIET)\nendmacro()";
  formats(text, "set(A b)\nFetchContent_Declare(a)\nmyHelper()\nshout()\nUn_Known()\nquiet()", {
    definitions,
  });
  formats("FetchContent_Declare(A)", "fetchcontent_declare(A)", { commandCase: "lower" });
  formats("Set(a b)", "SET(a b)", { commandCase: "upper" });
  keeps(text, { commandCase: "unchanged" });
});

test("commandCaseOverrides", () => {
  formats("Set(a)\nAdd_Test(b)\nConstructor()", "set(a)\nADD_TEST(b)\nconstructor()", {
    commandCase: "lower",
    commandCaseOverrides: { add_test: "upper" },
  });
});

test("closingParen", () => {
  formats("set(v\n a\n b\n)", "set(v\n  a\n  b)", { closingParen: "same-line" });
  const text = "execute_process(\nCOMMAND aaaa bbbb)";
  formats(text, "execute_process(\n  COMMAND aaaa bbbb\n)", { lineWidth: 19 });
  formats(text, "execute_process(\n  COMMAND aaaa\n    bbbb)", {
    lineWidth: 19,
    closingParen: "same-line",
  });
});

test("spaceBeforeParen", () => {
  const text = "if(a\nOR b)\nf  (c)\nendif()";
  formats(text, "if (a\n    OR b)\n  f(c)\nendif ()", { spaceBeforeParen: "control" });
  formats(text, "if (a\n    OR b)\n  f (c)\nendif ()", { spaceBeforeParen: "always" });
});

test("a file with nothing in it is empty", () => {
  assert.is(formatted(""), "");
  assert.is(formatted(" \n\t\n "), "");
  assert.is(formatted("\ufeff\n"), "\ufeff");
});

test.run();
