import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Dialect, Directive } from "../../src/lint/settings.js";
import { lint, ruleTester, settingsFor } from "../helpers/rule-tester.js";

// Rules without fixes keep the cases short.
const { accepts, reports } = ruleTester("directory-wide-command");
const setup = { with: ["naming", "unused-suppression"] };

reports(
  "outside a disabled line",
  "link_libraries(a) # cmakelint-disable-line\n«link_libraries»(a)\n",
  setup,
);
reports(
  "after the next command",
  "# cmakelint-disable-next-line\n# more words\nlink_libraries(a)\n«link_libraries»(a)\n",
  setup,
);
reports(
  "in the body of a block whose head is covered",
  "# cmakelint-disable-next-line\nmacro(M)\n«link_libraries»(a)\nendmacro()\n",
  setup,
);
reports(
  "a rule that the comment does not name",
  "# cmakelint-disable naming\nset(1 a)\n«link_libraries»(a)\n",
  setup,
);
reports(
  "outside a region",
  "«link_libraries»(a)\n# cmakelint-disable\nlink_libraries(a)\n# cmakelint-enable\n«link_libraries»(a)\n",
  setup,
);
reports(
  "a rule that is enabled inside a bare region",
  "# cmakelint-disable\n# cmakelint-enable naming\nset(«1» a)\nlink_libraries(a)\n",
  setup,
);
reports(
  "the other kinds of a rule",
  "macro(M «P») # cmakelint-disable-line naming/macro\nendmacro()\n",
  setup,
);
reports(
  "in spite of a comment inside a string",
  'set(a "\n# cmakelint-disable\n")\n«link_libraries»(a)\n',
  setup,
);

for (const [place, code] of Object.entries({
  "before it": "# cmakelint-disable-next-line\nset(\n  1\n)\n",
  "on its first line": "set( # cmakelint-disable-line\n  1\n)\n",
  "inside it": "set(\n  1\n  # cmakelint-disable-next-line\n  a\n)\n",
  "after it": "set(\n  1\n) # cmakelint-disable-line\n",
})) {
  accepts(`a command of several lines with a comment ${place}`, code, setup);
}
accepts(
  "two comments above a command",
  "# cmakelint-disable-next-line naming/macro\n# cmakelint-disable-next-line naming/parameter\nmacro(M P)\nendmacro()\n",
  setup,
);
accepts("the syntax's version", "link_libraries(a) #cmakelint-v1-disable-line\n", setup);

const dialect: Dialect = {
  directives({ text }) {
    const [, action, selector] = /^# other: (\S+) (\S+)/.exec(text) ?? [];
    return action ? [{ action: action as Directive["action"], selectors: [selector] }] : undefined;
  },
  selectors: (code) => (code === "X1" ? ["naming"] : undefined),
};

function linesOf(code: string) {
  return lint(code, { ...settingsFor("naming", setup), dialect }).map(
    ({ source, at, rule }) => `${source.position(at.start).line} ${rule}`,
  );
}

test("another tool's comment may last to the end of its clause", () => {
  const code = "if(a)\n# other: disable-block naming\nset(1 a)\nelse()\nset(1 a)\nendif()\n";
  assert.equal(linesOf(code), ["5 naming"]);
});

test("another tool's comment at the top of a body covers the head", () => {
  assert.equal(linesOf("macro(M)\n# other: disable-block naming\nendmacro()\n"), []);
  assert.equal(linesOf("macro(M)\nf()\n# other: disable-block naming\nendmacro()\n"), ["1 naming"]);
});

test("another tool's comment may cover the file", () => {
  assert.equal(linesOf("set(1 a)\n# other: disable-file naming\n"), []);
});

test("another tool's comment is reported when it is wrong, not when it is unused", () => {
  const code = "# other: disable naming\n# other: disable X9\n# other: malformed x\n";
  assert.equal(linesOf(code), ["2 unused-suppression", "3 unused-suppression"]);
});

test("another tool's code works in our comments", () => {
  assert.equal(linesOf("set(1 a) # cmakelint-disable-line X1\n"), []);
});

test.run();
