import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Finding } from "../../src/lint/finding.js";
import { Source } from "../../src/parse/source.js";
import { compact } from "../../src/report/compact.js";
import { json } from "../../src/report/json.js";
import { locate } from "../../src/report/locate.js";
import { pretty } from "../../src/report/pretty.js";

const PLAIN = { color: false, rewritten: 0, version: "1.0.0" };

/** The text between « and » is marked. */
function placeIn(path: string, marked: string) {
  const at = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  return { source: new Source(path, marked.replace(/[«»]/g, "")), at };
}

function reportOn(path: string, marked: string, more: Partial<Finding> = {}) {
  const finding: Finding = {
    ...placeIn(path, marked),
    command: undefined,
    rule: "some-rule",
    severity: "warning",
    message: "It is wrong",
    ...more,
  };
  return { files: [path], findings: [locate(finding, (name) => name)] };
}

const FULL = reportOn("a.cmake", "\nif(«A»)\r\n", {
  help: "Fix it.",
  fix: { safe: true, edits: [] },
  related: [{ ...placeIn("b.cmake", `${"\n".repeat(9)}«set»(A OFF)`), message: "set here" }],
});

test("pretty shows the place, the line, a second place, the advice and what --fix clears", () => {
  assert.is(
    pretty(FULL, PLAIN),
    `a.cmake:2:4: warning: It is wrong [some-rule]
   2 | if(A)
     |    ^
  b.cmake:10:1: note: set here
  10 | set(A OFF)
     | ^^^
  help: Fix it.

Checked 1 file: 1 warning. --fix clears 1.
`,
  );
});

test("the underline allows for tabs, wide characters and combining marks", () => {
  const [, , underline] = pretty(reportOn("a", '\tf("日本e\u0301" «語x»)'), PLAIN).split("\n");
  assert.is(underline, `    | ${" ".repeat(14)}^^^`);
});

test("a range over several lines is underlined on its first, and a long line is cut", () => {
  assert.match(pretty(reportOn("a", "«f(a\nb)»"), PLAIN), "| f(a\n    | ^^^\n");
  const long = "x ".repeat(5000);
  const [, line, underline] = pretty(reportOn("a", `f(${long}«y»${long})`), PLAIN).split("\n");
  assert.ok(line.length < 220);
  assert.is(line[underline.indexOf("^")], "y");
});

test("compact is one line a finding", () => {
  assert.is(compact(FULL), "a.cmake:2:4: warning: It is wrong [some-rule]\n");
});

test("json has the documented fields and no others", () => {
  assert.equal(JSON.parse(json(FULL)), {
    version: 1,
    findings: [
      {
        ...{ file: "a.cmake", line: 2, column: 4, endLine: 2, endColumn: 5 },
        ...{ rule: "some-rule", severity: "warning", message: "It is wrong", help: "Fix it." },
        fix: { safe: true },
        related: [{ file: "b.cmake", line: 10, column: 1, message: "set here" }],
      },
    ],
    summary: { files: 1, errors: 0, warnings: 1, fixable: 1 },
  });
});

test("no control character from a name, a line or a message comes out raw", () => {
  const odd = "\x1b[2J\x07\r\x9b\u202e";
  const report = reportOn(`${odd}\n`, `f(${odd} «${odd}» \udce9)`, { message: `${odd}\n\udce9` });
  for (const text of [pretty(report, PLAIN), compact(report), json(report)])
    assert.not.match(text.replaceAll("\n", ""), /[\p{Cc}\p{Cf}\p{Cs}]/u);
  assert.is(compact(report).split("\n").length, 2);
  assert.is(JSON.parse(json(report)).findings[0].message, `${odd}\n\ufffd`);
});

test.run();
