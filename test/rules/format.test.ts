import { test } from "uvu";
import * as assert from "uvu/assert";
import { fix, lint, ruleTester, settingsFor } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("format");

accepts("the canonical layout", "if(a)\n  set(b c)\nendif()\n");
accepts("a region that is off", "# fmt: off\nset(a   b)\n# fmt: on\n");

reports("only the first line that differs", "set(a b)\n«SET( c )»\nSET( d )\n", {
  message: "this line should be `set(c)`",
  fixed: "set(a b)\nset(c)\nset(d)\n",
});
reports("indentation", "if(a)\n«set(b)»\nendif()\n", {
  message: "wrong indentation: expected 2 spaces, found none",
  fixed: "if(a)\n  set(b)\nendif()\n",
});
reports("all of the first line, to its comment", "«SET( a )   # why  »\n\n\nSET(b)\n", {
  message: "this line should be `set(a) # why`",
  fixed: "set(a) # why\n\nset(b)\n",
});
reports("trailing blanks", "«set(a) »\n", { message: "ends in blanks", fixed: "set(a)\n" });
reports("a blank line", "set(a)\n\n«»\nset(b)\n", {
  message: "blank line",
  fixed: "set(a)\n\nset(b)\n",
});
reports("a missing last line end", "set(a)\n«set(b)»", {
  message: "no line end",
  fixed: "set(a)\nset(b)\n",
});
reports("in spite of a suppression", "# cmakelint-disable\n«SET(a)»\n", {
  fixed: "# cmakelint-disable\nset(a)\n",
});

test("line ends are converted where the options ask for it", () => {
  const settings = settingsFor("format", { format: { lineEnding: "lf" } });
  assert.match(lint("set(a)\r\n", settings)[0].message, "wrong line end");
  assert.equal(fix("set(a)\r\n", settings, false), { "CMakeLists.txt": "set(a)\n" });
});

test.run();
