import { SaxesParser } from "saxes";
import { test } from "uvu";
import * as assert from "uvu/assert";
import type { Finding } from "../../src/lint/finding.js";
import { Source } from "../../src/parse/source.js";
import { checkstyle } from "../../src/report/checkstyle.js";
import { github } from "../../src/report/github.js";
import { gitlab } from "../../src/report/gitlab.js";
import { junit } from "../../src/report/junit.js";
import { locate } from "../../src/report/locate.js";
import { sarif } from "../../src/report/sarif.js";

const OPTIONS = { color: false, rewritten: 0, version: "1.2.3" };
const AWKWARD = `<a b="c">&amp; ]]> 'q' %0A ::error::x, y\r\n\t\u00e9\u{1f600}`;
const CONTROLS = "\0\x1b[2J\x7f\x85\u2028\uffff\ud800";

function reportOf(path: string, ...changes: Partial<Finding>[]) {
  const source = new Source(path, "\nset(a\n  b)\n");
  const base = { source, at: { start: 5, end: 6 }, command: undefined, rule: "naming" };
  const findings = changes.map((change) =>
    locate({ ...base, severity: "warning", message: "It is wrong", ...change }, String),
  );
  return { files: ["clean.cmake", path], findings };
}

const related = [
  { source: new Source("b.cmake", "x()"), at: { start: 0, end: 1 }, message: "set here" },
];
const ORDINARY = reportOf(
  "sub/a.cmake",
  { help: "Fix it.", related },
  {},
  { rule: "syntax-error", severity: "error", at: { start: 1, end: 11 } },
);
const HOSTILE = reportOf(`d/${AWKWARD}`, { message: AWKWARD }, { message: CONTROLS });

/** Each element with its attributes, in order. Throws unless the text is well-formed XML. */
function elements(xml: string, wanted: string): Record<string, string>[] {
  const found: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => name === wanted && found.push({ ...attributes }));
  parser.write(xml).close();
  return found;
}

test("checkstyle lists every file, and each finding with its place", () => {
  const xml = checkstyle(ORDINARY);
  assert.equal(elements(xml, "file"), [{ name: "clean.cmake" }, { name: "sub/a.cmake" }]);
  assert.equal(elements(xml, "error")[0], {
    line: "2",
    column: "5",
    severity: "warning",
    message: "It is wrong. Fix it.",
    source: "cmakelint.naming",
  });
});

test("junit's counts agree with its tests, whose names are unique", () => {
  const xml = junit(ORDINARY);
  assert.equal(elements(xml, "testsuites"), [
    { name: "cmakelint", tests: "4", failures: "3", errors: "0" },
  ]);
  assert.equal(
    elements(xml, "testsuite").map(({ tests, failures }) => tests + failures),
    ["10", "33"],
  );
  assert.equal(
    elements(xml, "testcase").map(({ name }) => name),
    ["cmakelint", "naming at 2:5", "naming at 2:5 (2)", "syntax-error at 2:1"],
  );
});

test("an XML parser gets awkward paths and messages back as they were", () => {
  assert.is(elements(checkstyle(HOSTILE), "file")[1].name, `d/${AWKWARD}`);
  assert.is(elements(checkstyle(HOSTILE), "error")[0].message, AWKWARD);
  assert.is(elements(junit(HOSTILE), "testcase")[1].classname, `d/${AWKWARD}`);
  assert.equal(
    elements(junit(HOSTILE), "failure").map(({ message }) => message),
    [AWKWARD, "\\u0000\\u001b[2J\\u007f\\u0085\\u2028\ufffd\ufffd"],
  );
});

test("github gives columns only to a finding on one line", () => {
  const [error, warning] = github(ORDINARY).split("\n");
  assert.is(
    warning,
    "::warning file=sub/a.cmake,line=2,endLine=2,col=5,endColumn=6,title=cmakelint (naming)::sub/a.cmake:2:5: It is wrong. Fix it.%0Ab.cmake:1: set here",
  );
  assert.match(error, /^::error file=sub\/a\.cmake,line=2,endLine=3,title=/);
});

test("github puts likely bugs before the layout, since only ten warnings are shown", () => {
  const fix = { safe: true, edits: [] };
  const report = reportOf("a", { rule: "format", fix }, { rule: "naming" }, { rule: "bad-path" });
  assert.equal(github(report).match(/(?<=cmakelint \()[\w-]+/g), ["bad-path", "naming", "format"]);
});

test("no path or message can end a workflow command or start another", () => {
  const lines = github(HOSTILE).trimEnd().split("\n");
  assert.is(lines.length, 2);
  const [, file, message] = /^::warning file=([^:,]*),[^:]*::(.*)$/.exec(lines[0])!;
  const shown = AWKWARD.replace("\t", "\\t");
  assert.equal([file, message].map(decodeURIComponent), [`d/${shown}`, `d/${shown}:2:5: ${shown}`]);
});

test("gitlab has the required fields, and a fingerprint of its own for each finding", () => {
  const issues = JSON.parse(gitlab(ORDINARY));
  const { fingerprint, ...rest } = issues[0];
  assert.match(fingerprint, /^[\da-f]{32}$/);
  assert.equal(rest, {
    description: "It is wrong. Fix it.",
    check_name: "naming",
    severity: "minor",
    location: { path: "sub/a.cmake", lines: { begin: 2, end: 2 } },
  });
  assert.is(new Set(issues.map((issue) => issue.fingerprint)).size, 3);
  assert.is(JSON.parse(gitlab(HOSTILE))[0].location.path, `d/${AWKWARD}`);
});

test("sarif's results point at their rules and places", () => {
  const { version, runs } = JSON.parse(sarif(ORDINARY, OPTIONS));
  const [{ tool, results }] = runs;
  assert.equal([version, tool.driver.version], ["2.1.0", "1.2.3"]);
  assert.equal(
    results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id),
    ["naming", "naming", "syntax-error"],
  );
  assert.equal(results[2].locations[0].physicalLocation.region, {
    startLine: 2,
    startColumn: 1,
    endLine: 3,
    endColumn: 5,
  });
  assert.is(results[0].relatedLocations[0].message.text, "set here");
});

test("in sarif a path is a URI, and code makes no placeholder or link", () => {
  const report = reportOf(`c:d/#?${AWKWARD}`, { message: "${0} [a](b)" });
  const [{ message, locations }] = JSON.parse(sarif(report, OPTIONS)).runs[0].results;
  const { pathname } = new URL(locations[0].physicalLocation.artifactLocation.uri, "file:///");
  assert.is(decodeURIComponent(pathname), `/c:d/#?${AWKWARD}`);
  assert.is(message.text, "${{0}} \\[a\\](b)");
});

test("no report holds a raw control character", () => {
  for (const reporter of [sarif, github, gitlab, junit, checkstyle]) {
    assert.not.match(reporter(HOSTILE, OPTIONS).replaceAll("\n", ""), /[\p{Cc}\p{Cs}\u2028]/u);
  }
});

test("a run over no files gives reports that are valid and empty", () => {
  const empty = { files: [], findings: [] };
  assert.equal([github(empty), JSON.parse(gitlab(empty))], ["", []]);
  assert.equal(JSON.parse(sarif(empty, OPTIONS)).runs[0].results, []);
  assert.is(elements(junit(empty), "testsuites")[0].tests, "0");
  assert.is(elements(checkstyle(empty), "checkstyle").length, 1);
});

test.run();
