import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../src/format/options.js";
import { defaultSettings } from "../../src/lint/presets.js";
import { fix, lint } from "../helpers/rule-tester.js";

const CASES = new URL("../cases/reports/", import.meta.url);

function fixed(
  text: string,
  format: Partial<FormatOptions> = {},
  rules = defaultSettings("none").rules,
) {
  const settings = { rules, format: { ...DEFAULT_FORMAT_OPTIONS, ...format } };
  return fix({ "case.cmake": text }, settings, false)["case.cmake"];
}

function rulesBroken(text: string) {
  const rules = lint({ "case.cmake": text }, defaultSettings()).map(({ rule }) => rule);
  return rules.filter((rule) => rule !== "format");
}

function keeps(text: string, ...pieces: (string | RegExp)[]) {
  for (const listWrap of ["preserve", "auto"] as const) {
    for (const commandCase of ["canonical", "upper"] as const) {
      for (const piece of pieces) assert.match(fixed(text, { listWrap, commandCase }), piece);
    }
  }
}

const quiet = (text: string) => assert.equal(rulesBroken(text), []);

/** The column "Right behaviour" of the folder's README. */
const BEHAVIOUR: Record<string, (text: string) => void> = {
  "while-block-dropped": (text) =>
    keeps(text, /\nwhile\(.*\)\n {2}math\(.*\)\n {2}message\(.*\)\nendwhile\(\)\nmessage/i),
  "paren-swallowed-by-comment": (text) => keeps(text, /# -Wconversion\n *\)\nmessage/i),
  "legacy-quoted-space-split"(text) {
    keeps(
      text,
      'LANTERN_BANNER="good  evening to all of you"',
      'LANTERN_VENDOR="Paper Lamp Works"',
    );
    assert.match(
      fixed(text, {}, defaultSettings().rules),
      '"LANTERN_BANNER=\\"good  evening to all of you\\""',
    );
  },
  "space-inserted-in-genex": (text) =>
    keeps(text, "$<JOIN:${quarry_dirs},\\t>", "$<JOIN:${quarry_libs},\\;>"),
  "value-recased-as-keyword": (text) => keeps(text, "DESTINATION library COMPONENT archive"),
  "sort-moves-type-keyword": (text) =>
    keeps(
      text,
      "(loom ${loom_kind} ${loom_extra} weft.c Bobbin.c)",
      "(spindle OBJECT ${spindle_files} Axle.c)",
    ),
  "unterminated-off-drops-tail": (text) =>
    keeps(text, "set(grid 1 0\n         0 1)\n", "(after 2)\n"),
  "utf8-bom": (text) => keeps(text, /^\ufeffset\(DRINK "café"\)/i),
  "comment-after-keyword-long-value": (text) =>
    keeps(text, /# \.+\n *# newest .*\n *# \.+\n *orchard_runtime/),
  "invalid-unclosed-call"(text) {
    const findings = lint({ "case.cmake": text }, defaultSettings());
    assert.equal(
      findings.map(({ rule, source, at }) => [rule, source.position(at.start)]),
      [["syntax-error", { line: 2, column: 1 }]],
    );
    assert.is(fixed(text), text);
  },
  "unquoted-multiword-comment-value"(text) {
    assert.ok(rulesBroken(text).length <= 1);
    keeps(text, /COMMENT\s+sweeping\s+the\s+yard/);
  },
  "separate-arguments-one-arg": quiet,
  "repeatable-keyword": quiet,
  "bracket-comment-linted-as-code": (text) =>
    assert.equal(lint({ "case.cmake": text }, defaultSettings()), []),
  "canonical-mixed-case-command"(text) {
    quiet(text);
    assert.is(fixed(text), text);
  },
  "empty-comments-as-line-breaks": (text) =>
    keeps(text, /pack #\n *--level 9 #\n *--into crates.bin #\n/),
  "unknown-command-whitespace-grows": (text) =>
    assert.is(fixed(fixed(text, { indentWidth: 12 })), fixed(text)),
  "escape-in-unquoted-regex-split"(text) {
    keeps(text, " [a-f]+\\.[0-9]+\\_ ", " [a-z]+\\: ");
    assert.not(rulesBroken(text).includes("invalid-escape"));
  },
};

test("every case is checked", () => {
  const names = Object.keys(BEHAVIOUR).map((name) => `${name}.cmake`);
  assert.equal(readdirSync(CASES).sort(), ["README.md", ...names].sort());
});

for (const [name, check] of Object.entries(BEHAVIOUR)) {
  test(name, () => check(readFileSync(new URL(`${name}.cmake`, CASES), "utf8")));
}

test.run();
