import assert from "node:assert/strict";
import { evaluate } from "../../src/eval/evaluate.js";
import { format, isFormatted } from "../../src/format/format.js";
import { verify } from "../../src/format/verify.js";
import type { FileResult } from "../../src/lint/finding.js";
import { presetRules } from "../../src/lint/presets.js";
import { runRules } from "../../src/lint/run-rules.js";
import type { RuleSettings, Settings } from "../../src/lint/settings.js";
import { decode, encode } from "../../src/parse/encoding.js";
import { print } from "../../src/parse/print.js";
import { RULES } from "../../src/rules/index.js";
import { createModel } from "../../src/semantic/project-model.js";
import { projectSignatures } from "../../src/symbols/project-signatures.js";
import { fixFiles } from "../../src/workspace/fix.js";
import { type Case, HIDDEN_CHANGES } from "./cases.js";
import { memoryProject, ROOT } from "./memory-project.js";
import { realOutputOf } from "./real-output.js";

const EVERY_RULE = Object.fromEntries(
  [...RULES.values()].map(({ name, severity }) => [name, { level: severity }]),
);
const STRICT = presetRules("strict");
/** With these, the output depends on more than the meaning of the code. */
const VARIES = /RANDOM|TIMESTAMP|_LIST_(?:LINE|FILE)/;

/** Each throws where the case shows a fault. */
export const PROPERTIES: Readonly<Record<string, (input: Case) => void>> = {
  parse({ files }) {
    for (const { text, tree } of memoryProject(files).sources) {
      assert(print(tree) === text, "the tree does not print back");
      const bytes = encode(text);
      assert(Buffer.from(encode(decode(bytes))).equals(bytes), "decoding loses a byte");
    }
  },

  format({ files, format: options }) {
    const { sources } = memoryProject(files);
    const signatures = projectSignatures(() => sources);
    for (const source of sources) {
      const once = source.withText(format(source, options, signatures));
      assert.ifError(verify(source, once));
      assert(format(once, options, signatures) === once.text, "a second run changes the text");
      const unchanged = once.text === source.text;
      assert(isFormatted(source, options, signatures) === unchanged, "the check disagrees");
      const first = source.lineStarts.length >> 1 || 1;
      const part = format(source, options, signatures, [{ first, last: first + 2 }]);
      assert.ifError(verify(source, source.withText(part)));
    }
  },

  eval: ({ files }) => void outputOf(files),

  lint(input) {
    const project = memoryProject(input.files);
    const settings = settingsOf(input, EVERY_RULE);
    const context = createModel(project, settings);
    for (const source of project.sources) {
      for (const { rule, at, message, help } of runRules(source, settings, context)) {
        const inFile = 0 <= at.start && at.start <= at.end && at.end <= source.text.length;
        assert(inFile, `${rule} points out of the file`);
        assert(!/\[object |native code|\bNaN\b/.test(message + help), `${rule} prints an object`);
      }
    }
  },

  fix(input) {
    const results = fixed(input);
    for (const { original, source, failure } of results) {
      assert.ifError(failure);
      assert(source === original || source.tree.errors.length === 0, "a fix breaks the syntax");
    }
    if (results.every(({ source, original }) => source === original)) return;
    const texts = results.map(({ source }) => [source.path.slice(ROOT.length + 1), source.text]);
    const files: Case["files"] = Object.fromEntries(texts);
    for (const { source, original } of fixed({ ...input, files }))
      assert(source === original, "a second run fixes more");
    if (input.unsafe || Object.values(files).some((text) => VARIES.test(text))) return;
    const run = input.kind === HIDDEN_CHANGES ? realOutputOf : outputOf;
    const before = run(input.files);
    // A campaign shows one case for each message, so one fault must not hide those of other kinds.
    const where = `${input.kind}, ${Object.keys(files).at(-1)}`;
    assert(
      before === undefined || before === run(files),
      `a safe fix changes the output (${where})`,
    );
  },
};

/** What the first file prints as a script, if it succeeds. */
function outputOf(files: Case["files"]): string | undefined {
  const { host, load } = memoryProject(files);
  let output = "";
  const { status } = evaluate(load(`${ROOT}/${Object.keys(files)[0]}`)!, {
    host,
    workingDirectory: ROOT,
    write: (stream, bytes) => (output += stream === "stdout" ? decode(bytes) : ""),
  });
  return status === 0 ? output : undefined;
}

function fixed(input: Case): FileResult[] {
  const project = memoryProject(input.files);
  const jobs = project.sources.map((source) => ({ source, settings: settingsOf(input, STRICT) }));
  return fixFiles(project, jobs, { layout: true, unsafe: input.unsafe });
}

function settingsOf({ format, cmakeVersion }: Case, rules: RuleSettings): Settings {
  return { rules, format, cmakeVersion };
}
