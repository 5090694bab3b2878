import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyFixes } from "../../src/lint/apply-fixes.js";
import { defaultSettings } from "../../src/lint/presets.js";
import { RULES } from "../../src/rules/index.js";
import type { Context, Rule, Visitor } from "../../src/rules/rule.js";
import { insert, replace, safeFix } from "../../src/rules/shared/edits.js";
import { fixFiles } from "../../src/workspace/fix.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { type Files, memoryProject } from "../../tools/fuzz/memory-project.js";

function run(files: Files, { layout = true, settings = defaultSettings() } = {}) {
  const project = memoryProject(files);
  const jobs = project.sources.map((source) => ({ source, settings }));
  return fixFiles(project, jobs, { layout, unsafe: false });
}

/** Runs with one more rule, which misbehaves as no real one should. */
function runWith(create: (context: Context) => Visitor, files: Files) {
  const rules = RULES as Map<string, Rule>;
  rules.set("faulty", { name: "faulty", summary: "", severity: "error", preset: "opt-in", create });
  try {
    const settings = defaultSettings("none");
    return run(files, {
      settings: { ...settings, rules: { ...settings.rules, faulty: { level: "error" } } },
    });
  } finally {
    rules.delete("faulty");
  }
}

test("fixes and layout are applied together", () => {
  const [{ source, findings, fixed }] = run('IF(WIN32)\nmessage("a"b)\nENDIF(WIN32)\n');
  assert.is(source.text, 'if(WIN32)\n  message("a" b)\nendif()\n');
  assert.equal([findings, fixed], [[], 2]);
});

test("without the layout, only rules change the text", () => {
  assert.is(run('MESSAGE( "a"b )\n', { layout: false })[0].source.text, 'MESSAGE( "a" b )\n');
});

test("what is left points into the fixed text", () => {
  const [{ source, findings }] = run("\n\nEXEC_PROGRAM(a)\n");
  assert.equal(
    findings.map(({ at }) => source.text.slice(at.start, at.end)),
    ["exec_program"],
  );
});

test("a clean file and a broken one come back as the same object", () => {
  for (const { source, original } of run({
    "a.cmake": "message(a)\n",
    "b.cmake": 'IF(a)\nf("a"b)',
  })) {
    assert.is(source, original);
  }
});

test("a fix that breaks the syntax leaves the file alone", () => {
  const [result] = runWith(
    (context) => ({
      command: (at) => context.report({ at, message: "m", fix: safeFix(insert(at.end, "(")) }),
    }),
    "F()\n",
  );
  assert.is(result.source, result.original);
  assert.match(result.failure!.message, "a fix would leave a syntax error");
  assert.ok(result.findings.every(({ source }) => source === result.original));
});

test("fixes that never settle leave the file alone", () => {
  const [result] = runWith(
    (context) => ({
      argument: (at) => context.report({ at, message: "m", fix: safeFix(insert(at.end, "a")) }),
    }),
    "f(a)\n",
  );
  assert.is(result.source, result.original);
  assert.match(result.failure!.message, "do not settle");
});

test("fixes that undo each other leave the file alone", () => {
  const [result] = runWith(
    (context) => ({
      argument: (at) =>
        context.report({
          at,
          message: "m",
          fix: safeFix(replace(at, at.text === "a" ? "b" : "a")),
        }),
    }),
    "f(a)\n",
  );
  assert.is(result.source, result.original);
  assert.match(result.failure!.message, "do not settle");
});

test("a rule that throws on one file does not stop the others", () => {
  const [first, second] = runWith(() => ({ commands: { bad: () => assert.unreachable("oops") } }), {
    "a.cmake": "BAD()\n",
    "b.cmake": "SET(a)\n",
  });
  assert.equal([first.failure?.message, first.source.text], ["oops", "BAD()\n"]);
  assert.equal([second.failure, second.source.text], [undefined, "set(a)\n"]);
});

test("a file past a limit is refused", () => {
  const project = memoryProject(`f(${"(".repeat(2000)})\n`);
  const jobs = [{ source: project.sources[0], settings: defaultSettings() }];
  assert.match(
    new Workspace(project).lint(jobs, { layout: true })[0].failure!.message,
    "limit of 1000",
  );
});

test("of two fixes that overlap, the first is applied whole and the second not at all", () => {
  const first = safeFix(replace({ start: 0, end: 2 }, "X"), insert(5, "Y"));
  const second = safeFix(insert(3, "!"), replace({ start: 1, end: 3 }, "Z"));
  assert.equal(applyFixes("abcdef", [first, second]), { text: "XcdeYf", count: 1 });
});

test("new lines get the file's line ends", () => {
  assert.is(applyFixes("a\r\n", [safeFix(insert(3, "b\nc\r\n"))]).text, "a\r\nb\r\nc\r\n");
});

test.run();
