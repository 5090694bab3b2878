import { test } from "uvu";
import * as assert from "uvu/assert";
import { diffFindings } from "../../tools/compare/findings.js";

const finding = (rule, line, message = "m") => ({
  ...{ file: "a.cmake", line, column: 1, endLine: line, endColumn: 2 },
  ...{ rule, severity: "warning", message },
});

test("equal findings give no difference", () => {
  assert.equal(diffFindings([finding("a", 1)], [finding("a", 1)]), []);
});

test("findings that went, came or changed are listed by rule", () => {
  const before = [finding("b", 1), finding("a", 2), finding("a", 3), finding("a", 3)];
  const after = [finding("b", 1, "new text"), finding("a", 3), finding("a", 4)];
  assert.equal(diffFindings(before, after), [
    {
      title: "a: 2 gone, 1 new, 0 changed",
      lines: [
        "- /a.cmake:2:1: warning: m",
        "- /a.cmake:3:1: warning: m",
        "+ /a.cmake:4:1: warning: m",
      ],
    },
    { title: "b: 0 gone, 0 new, 1 changed", lines: ["~ /a.cmake:1:1: warning: new text"] },
  ]);
});

test.run();
