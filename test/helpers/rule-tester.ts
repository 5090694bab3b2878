import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../src/format/options.js";
import type { Finding } from "../../src/lint/finding.js";
import type { Settings } from "../../src/lint/settings.js";
import { RULES } from "../../src/rules/index.js";
import type { Options } from "../../src/rules/rule.js";
import { fixFiles } from "../../src/workspace/fix.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { type Files, filesOf, memoryProject, ROOT } from "../../tools/fuzz/memory-project.js";

export interface Setup {
  options?: Options;
  /** Other rules to run too. Their findings must be marked like those of the rule itself. */
  with?: string[];
  format?: Partial<FormatOptions>;
  cmakeVersion?: string;
  commands?: Settings["commands"];
}

/** A string must be part of the text. One pattern holds for the first finding, a list for each. */
type Patterns = string | RegExp | (string | RegExp)[];

export interface Expected extends Setup {
  message?: Patterns;
  help?: Patterns;
  /** The source text of the first finding's related places. */
  related?: string[];
  /** The first finding's options for real CMake. Empty if it must have none. */
  reproduce?: string[];
  /** The files after safe fixes, and after all fixes. What is left out must not change. */
  fixed?: Files;
  unsafeFixed?: Files;
}

/**
 * Registers uvu tests for a rule. `«` and `»` mark the range of each finding that must be reported.
 * Each case also runs with a BOM and CRLF, and its fixes must parse and settle.
 */
export function ruleTester(rule: string) {
  return {
    accepts(title: string, files: Files, setup: Setup = {}) {
      test(`${rule} accepts ${title}`, () => {
        assert.not.match(JSON.stringify(files), "«");
        checkCase(rule, files, setup);
      });
    },
    reports(title: string, files: Files, expected: Expected = {}) {
      test(`${rule} reports ${title}`, () => {
        assert.match(JSON.stringify(files), "«", "mark each finding with « and »");
        checkCase(rule, files, expected);
      });
    },
  };
}

function checkCase(rule: string, marked: Files, expected: Expected) {
  const settings = settingsFor(rule, expected);
  for (const save of [(text: string) => text, asOnWindows]) {
    const wanted = mapFiles(marked, save);
    const files = mapFiles(wanted, (text) => text.replace(/[«»]/g, ""));
    const findings = lint(files, settings);
    assert.equal(withMarks(files, findings), wanted, findings.map((f) => f.message).join("\n"));
    findings.forEach(checkShape);
    checkTexts(findings, "message", expected.message);
    checkTexts(findings, "help", expected.help);
    if (expected.reproduce) assert.equal(findings[0].reproduce ?? [], expected.reproduce);
    if (expected.related) {
      const places = findings[0].related?.map(({ source, at }) =>
        source.text.slice(at.start, at.end).replaceAll("\r\n", "\n"),
      );
      assert.equal(places, expected.related);
    }
    const fixed = { ...files, ...mapFiles(expected.fixed ?? {}, save) };
    const unsafeFixed = { ...fixed, ...mapFiles(expected.unsafeFixed ?? {}, save) };
    // A text of one line has no line end for a fix to copy.
    const loose = (texts: Files) =>
      mapFiles(texts, (text, path) =>
        files[path].includes("\n") ? text : text.replaceAll("\r\n", "\n"),
      );
    assert.equal(loose(fix(files, settings, false)), loose(fixed), "after safe fixes (`fixed`)");
    assert.equal(
      loose(fix(files, settings, true)),
      loose(unsafeFixed),
      "after all (`unsafeFixed`)",
    );
  }
}

export function settingsFor(rule: string, setup: Setup = {}): Settings {
  const rules = ["syntax-error", ...(setup.with ?? []), rule].map((name) => {
    assert.ok(RULES.has(name), `${name} is not in src/rules/index.ts`);
    return [
      name,
      { level: RULES.get(name)!.severity, options: name === rule ? setup.options : {} },
    ];
  });
  for (const name of Object.keys(setup.options ?? {})) {
    assert.ok(RULES.get(rule)!.options?.[name], `${rule} has no option ${name}`);
  }
  return {
    rules: Object.fromEntries(rules),
    format: { ...DEFAULT_FORMAT_OPTIONS, ...setup.format },
    cmakeVersion: setup.cmakeVersion,
    commands: setup.commands,
  };
}

export function lint(files: Files, settings: Settings): Finding[] {
  const project = memoryProject(files);
  const jobs = project.sources.map((source) => ({ source, settings }));
  return new Workspace(project).lint(jobs, { layout: true }).flatMap(({ findings, failure }) => {
    if (failure) throw failure;
    return findings;
  });
}

export function fix(files: Files, settings: Settings, unsafe: boolean): Record<string, string> {
  const project = memoryProject(files);
  const jobs = project.sources.map((source) => ({ source, settings }));
  const after = { ...filesOf(files) };
  for (const { source, findings, failure } of fixFiles(project, jobs, { layout: true, unsafe })) {
    if (failure) throw failure;
    const left = findings.find(({ fix }) => fix && (fix.safe || unsafe));
    assert.not.ok(left, `its fix does not clear: ${left?.message}`);
    after[source.path.slice(ROOT.length + 1)] = source.text;
  }
  return after;
}

export function checkShape({ rule, source, at, message, help, fix }: Finding) {
  assert.ok(at.start <= at.end && at.end <= source.text.length, "the range is outside the file");
  assert.not.match(message, /[\r\n]|\.$|\[object /, `a message is one line with no full stop`);
  if (help !== undefined) assert.match(help, /^[^\r\n]+[.?]$/, "help is in whole sentences");
  if (!fix) return;
  const declared = RULES.get(rule)!.fix ?? "";
  assert.ok(declared.split(" or ").includes(fix.safe ? "safe" : "unsafe"), "declare `fix`");
  const edits = [...fix.edits].sort((a, b) => a.start - b.start || a.end - b.end);
  assert.ok(edits.length > 0, "a fix has no edits");
  assert.ok(
    edits.every((edit, index) => (edits[index - 1]?.end ?? 0) <= edit.start),
    "the edits of a fix overlap",
  );
}

function checkTexts(findings: Finding[], field: "message" | "help", patterns: Patterns = []) {
  [patterns].flat().forEach((pattern, index) => {
    const text = findings[index]?.[field] ?? "";
    assert.match(text, pattern, `the ${field} "${text}" does not match ${pattern}`);
  });
}

function withMarks(files: Record<string, string>, findings: Finding[]) {
  return mapFiles(files, (text, path) => {
    const marks = findings
      .filter(({ source }) => source.path === `${ROOT}/${path}`)
      .flatMap(({ at }): [number, string][] =>
        at.start === at.end
          ? [[at.start, "«»"]]
          : [
              [at.start, "«"],
              [at.end, "»"],
            ],
      )
      .sort((a, b) => b[0] - a[0] || (a[1] === "»" ? 1 : -1));
    return marks.reduce(
      (marked, [at, mark]) => marked.slice(0, at) + mark + marked.slice(at),
      text,
    );
  });
}

function asOnWindows(text: string) {
  return `\ufeff${text.replace(/\r?\n/g, "\r\n")}`;
}

function mapFiles(files: Files, change: (text: string, path: string) => string) {
  return Object.fromEntries(
    Object.entries(filesOf(files)).map(([path, text]) => [path, change(text, path)]),
  );
}
