import { test } from "uvu";
import * as assert from "uvu/assert";
import { CODES } from "../../src/config/foreign/cmake-lint-codes.js";
import { ruleNames } from "../../src/config/rule-choices.js";
import { configIn, refusal } from "../helpers/config.js";

const THEIR_DEFAULTS = {
  lineWidth: 80,
  indentWidth: 2,
  useTabs: false,
  lineEnding: "lf",
  commandCase: "canonical",
  openingLine: "prefer-empty",
  continuation: "prefer-align",
  closingParen: "same-line",
  blankLines: "one",
  spaceBeforeParen: "never",
};

const yaml = "format:\n  line_width: 99\n  dangle_parens: True\n";
const json = '{ "line_width": 99, "dangle_parens": true }';
const python = 'with section("format"):\n  line_width = 99\n  dangle_parens = True\n';
for (const [name, text] of [
  [".cmake-format", yaml],
  [".cmake-format", json],
  [".cmake-format", python],
  [".cmake-format.py", python],
  [".cmake-format.json", json],
  [".cmake-format.yaml", yaml],
  ["cmake-format.py", "line_width = 99\ndangle_parens = True"],
  ["cmake-format.json", json],
  ["cmake-format.yaml", "line_width: 99\ndangle_parens: yes"],
]) {
  test(`reads ${name} holding ${JSON.stringify(text.slice(0, 12))}, found or named`, async () => {
    const expected = { ...THEIR_DEFAULTS, lineWidth: 99, closingParen: "own-line" };
    const found = await configIn({ [name]: text }, "a/x.cmake");
    assert.equal(
      [found.explicitFormat, found.notices, found.presets],
      [expected, [], ["recommended"]],
    );
    const named = await configIn({ settings: text }, "x.cmake", { config: "settings" });
    assert.equal(named.explicitFormat, expected);
  });
}

test("an empty file gives cmake-format's defaults", async () => {
  assert.equal((await configIn({ ".cmake-format.py": "" })).explicitFormat, THEIR_DEFAULTS);
});

test("a file of ours wins, even from further up", async () => {
  const config = await configIn(
    { ".cmakelintrc": "", "a/.cmake-format.py": "broken(" },
    "a/x.cmake",
  );
  assert.equal(config.files, [".cmakelintrc"]);
});

test("a file of ours can extend one of theirs", async () => {
  const files = {
    ".cmakelintrc": "extends: ./.cmake-format.yaml\nformat: { useTabs: true }",
    ".cmake-format.yaml": yaml,
  };
  const { format } = await configIn(files);
  assert.equal([format.lineWidth, format.useTabs], [99, true]);
});

test("maps each layout key", async () => {
  for (const [text, changed] of [
    ["tab_size: 4\nuse_tabchars: true", { indentWidth: 4, useTabs: true }],
    ["line_ending: windows\ncommand_case: upper", { lineEnding: "crlf", commandCase: "upper" }],
    ["separate_ctrl_name_with_space: true", { spaceBeforeParen: "control" }],
    ["separate_fn_name_with_space: true", { spaceBeforeParen: "always" }],
  ] as const) {
    const config = await configIn({ ".cmake-format.yaml": text });
    assert.equal(config.explicitFormat, { ...THEIR_DEFAULTS, ...changed });
  }
  assert.ok((await configIn({ ".cmake-format.yaml": "disable: true" })).formatDisabled);
});

test("a flat key beats a section, an included file its includer, and a later file an earlier", async () => {
  const files = {
    "a.yaml":
      "include: [sub/b.py]\ntab_size: 3\nline_width: 90\nformat: { tab_size: 5 }\nadditional_commands: { f: { pargs: 1 } }",
    "sub/b.py":
      "include = ['../a.yaml']\nline_width = 91\nadditional_commands = { 'g': { 'pargs': 2 } }",
    "c.json": '{ "use_tabchars": true }',
  };
  const { format, commands } = await configIn(files, "x.cmake", { config: ["a.yaml", "c.json"] });
  assert.equal([format.indentWidth, format.lineWidth, format.useTabs], [3, 91, true]);
  assert.equal(commands, { f: { positional: 1 }, g: { positional: 2 } });
});

test("converts additional_commands in all their shapes", async () => {
  const text = `parse:
  additional_commands:
    foo: { flags: [BAR, BAZ], kwargs: { HEADERS: "*" } }
    addthing:
      spelling: AddThing
      pargs: { nargs: 2+, flags: [FAST] }
      kwargs: &shared
        NAME: "1"
        MAYBE: "?"
        BARE: 0
        FILES: +
        INSTALL: { pargs: 1, flags: [OPTIONAL], kwargs: { TO: 1 } }
    other: { pargs: [{ nargs: 1 }, { nargs: "*" }], kwargs: *shared }`;
  const { commands } = await configIn({ ".cmake-format.yaml": text });
  const values = { oneValue: ["NAME", "MAYBE", "INSTALL", "TO"], multiValue: ["FILES"] };
  assert.equal(commands, {
    AddThing: { positional: 2, options: ["BARE", "FAST", "OPTIONAL"], ...values },
    other: { positional: 1, options: ["BARE", "OPTIONAL"], ...values },
  });
});

test("names only the changed keys that have no effect", async () => {
  const text =
    "_help_x: a\nautosort: true\nenable_sort: true\nalways_wrap: []\nmax_subargs_per_line: 5";
  const { notices } = await configIn({ ".cmake-format.yaml": text });
  assert.equal(notices, [".cmake-format.yaml: autosort and max_subargs_per_line have no effect"]);
});

test("a changed lint key turns the cmake-lint preset on, unless a preset is named", async () => {
  const files = {
    ".cmake-format.yaml":
      "lint:\n  disabled_codes: [C0113, C0307, R0912]\n  macro_pattern: '[a-z]+\\Z'\n  max_returns: 2",
  };
  const { presets, rules } = await configIn(files);
  assert.equal(presets, ["recommended", "cmake-lint"]);
  assert.equal([rules["missing-build-comment"].level, rules.format.level], ["off", "warning"]);
  assert.is(rules.naming.options?.macroPattern, "[a-z]+$");
  assert.equal(rules["too-complex"], {
    level: "warning",
    options: { maxReturns: 2 },
    except: ["branches"],
  });
  assert.equal((await configIn(files, "x.cmake", { preset: "strict" })).presets, ["strict"]);
});

test("a flag can put a key back to its default", async () => {
  const files = { ".cmake-format.yaml": "max_returns: 2\nline_width: 99\ntab_size: 4" };
  const { rules, format } = await configIn(files, "x.cmake", {
    foreign: ["max-returns=6", "line-width=80"],
  });
  assert.equal(
    [rules["too-complex"].options, format.lineWidth, format.indentWidth],
    [{ maxReturns: 6 }, 80, 4],
  );
});

test("every code of cmake-lint leads to a rule that exists", () => {
  const names = ruleNames();
  assert.equal(
    [...CODES.values()].flat().filter((selector) => !names.includes(selector)),
    [],
  );
});

test("reads .gersemirc, with gersemi's defaults", async () => {
  const plain = await configIn({ ".gersemirc": "definitions: [cmake]\nworkers: 2" });
  assert.equal(
    [plain.explicitFormat, plain.notices],
    [{ lineWidth: 80, indentWidth: 4, useTabs: false, openingLine: "prefer-empty" }, []],
  );
  const edited = await configIn({
    ".gersemirc": "line_length: 99\nindent: tabs\nlist_expansion: favour-expansion",
  });
  assert.equal(edited.explicitFormat, {
    lineWidth: 99,
    indentWidth: 4,
    useTabs: true,
    openingLine: "prefer-empty",
  });
  assert.equal(edited.notices, [".gersemirc: list_expansion has no effect"]);
});

test("reads the line format of PyPI's cmakelint", async () => {
  const text =
    "# ours: no\r\nfilter=-linelength\r\nfilter=-readability,+readability/mixedcase,-package\r\nspaces=4\r\nlinelength=120\r\nquiet\r\n";
  const { explicitFormat, rules } = await configIn({ ".cmakelintrc": text });
  assert.equal(explicitFormat, { lineWidth: 120, indentWidth: 4, commandCase: "unchanged" });
  const levels = ["line-too-long", "redundant-closer-arguments", "format"].map(
    (name) => rules[name].level,
  );
  assert.equal(levels, ["warning", "off", "warning"]);
});

test("a PyPI file that waives some whitespace is not held to the layout", async () => {
  const files = { ".cmakelintrc": "filter=-whitespace/indent" };
  const levelWith = async (...foreign: string[]) =>
    (await configIn(files, "x.cmake", { foreign })).rules.format.level;
  assert.is(await levelWith(), "off");
  assert.is(await levelWith("filter=+whitespace/eol"), "off");
  assert.is(await levelWith("filter=+whitespace"), "warning");
});

test("beside a formatter's file, a PyPI file keeps its own line limit", async () => {
  const { format, rules } = await configIn({
    ".cmakelintrc": "linelength=120",
    ".cmake-format.yaml": yaml,
  });
  assert.equal([format.lineWidth, rules["line-too-long"].options], [99, { limit: 120 }]);
});

for (const [name, text, message] of [
  [
    ".cmake-format.yaml",
    "format:\n  tab_size: 2\n  line_width: wide",
    ":3: `line_width` must be a whole number",
  ],
  [".cmake-format.yaml", "format:\n  a: [\n", ":2: invalid YAML"],
  [".cmake-format.yaml", "\nformat: 3", ":2: `format` must be a table"],
  [".cmake-format.yaml", "\ninclude: [gone.yaml]", ":2: cannot include `gone.yaml`"],
  [
    ".cmake-format.json",
    '{\n"line_ending": "dos" }',
    ":2: `line_ending` must be unix, windows or auto",
  ],
  [
    ".cmake-format.py",
    "with section('lint'):\n  # macro_pattern = 1\n  macro_pattern = '('",
    ":3: `macro_pattern` must be a regular",
  ],
  [
    ".cmake-format.py",
    "additional_commands = {\n 'f': {\n  'pargs': 'many' } }",
    ":3: `pargs` must be a count",
  ],
  [
    ".cmake-format.py",
    "additional_commands = {\n 'f': {\n  'pargs': 99999 } }",
    ":3: `pargs` must be a count",
  ],
  [".cmake-format.py", "import os\nline_width = int(os.getenv('W'))", ":2: cannot read"],
  [".gersemirc", "line_length: 80\nindent: wide", ":2: `indent` must be"],
  [".cmakelintrc", "spaces=2\nlinelength=long", ":2: `linelength` must be a whole number"],
  [
    ".cmakelintrc",
    "\nfilter=-linelenght",
    ":2: unknown category `linelenght`. Did you mean `linelength`?",
  ],
  [
    ".cmakelintrc",
    "filter=linelength",
    ":1: `filter` must be categories that each start with + or -",
  ],
  [".cmakelintrc", "spaces=2\nrules:\n  naming: error", ":2: this line is YAML"],
]) {
  test(`refuses ${name} holding ${JSON.stringify(text)}`, async () => {
    assert.match(await refusal({ [name]: text }), name + message);
  });
}

test("says nothing of keys that ask for what we do anyway", async () => {
  const text =
    "enable_markup: false\nbullet_char: '-'\nfirst_comment_is_literal: true\nenable_sort: false";
  assert.equal((await configIn({ ".cmake-format.yaml": text })).notices, []);
  assert.equal(
    (await configIn({ ".gersemirc": "warn_about_unknown_commands: false" })).notices,
    [],
  );
  assert.equal((await configIn({ ".cmake-format.yaml": "bullet_char: '-'" })).notices, [
    ".cmake-format.yaml: bullet_char has no effect",
  ]);
});

test("the default of an older version adds no preset, and holds where one is named", async () => {
  const files = {
    ".cmake-format.py":
      'local_var_pattern = "[0-9a-z_]+"\nmax_statement_spacing = 1\nmax_subargs_per_line = 3',
  };
  const { presets, rules, notices } = await configIn(files);
  assert.equal([presets, rules.naming.level, notices], [["recommended"], "off", []]);
  const { naming } = (await configIn(files, "x.cmake", { preset: "cmake-lint" })).rules;
  assert.equal([naming.level, naming.options?.localVarPattern], ["warning", "[0-9a-z_]+"]);
});

test("per_command gives the case of single commands", async () => {
  const text = "misc:\n  per_command:\n    Foo: { command_case: upper }\n    bar: { tab_size: 8 }";
  const { format, notices } = await configIn({ ".cmake-format.yaml": text });
  assert.equal(format.commandCaseOverrides, { foo: "upper" });
  assert.equal(notices, [".cmake-format.yaml: tab_size for bar has no effect"]);
});

const cmakefmtYaml = `$schema: x
format: { line_width: 99, use_tabs: true, space_before_control_paren: true, max_empty_lines: 1, max_hanging_wrap_groups: 4, max_hanging_wrap_lines: 2 }
style: { command_case: upper }
per_command_overrides: { f: { command_case: lower } }
commands:
  f: { pargs: 1, kwargs: { NAME: { nargs: 1 }, FILES: { nargs: + } } }
  g: { fallback: { pargs: 1 } }`;
const cmakefmtToml = `[format]
line_width = 99
use_tabs = true
space_before_control_paren = true
max_hanging_wrap_groups = 4
command_case = "upper"
[per_command_overrides.f]
command_case = "lower"
[commands.f]
pargs = 1
kwargs = { NAME = { nargs = 1 }, FILES = { nargs = "+" } }`;
for (const [name, text] of [
  [".cmakefmt.yaml", cmakefmtYaml],
  [".cmakefmt.yml", cmakefmtYaml],
  [".cmakefmt.toml", cmakefmtToml],
]) {
  test(`finds and reads ${name}`, async () => {
    const { explicitFormat, commands, notices } = await configIn({ [name]: text }, "a/x.cmake");
    assert.equal(explicitFormat, {
      ...THEIR_DEFAULTS,
      lineWidth: 99,
      useTabs: true,
      spaceBeforeParen: "control",
      commandCase: "upper",
      commandCaseOverrides: { f: "lower" },
    });
    assert.equal(commands, { f: { positional: 1, oneValue: ["NAME"], multiValue: ["FILES"] } });
    assert.equal(notices, [`${name}: max_hanging_wrap_groups has no effect`]);
  });
}

test("a broken .cmakefmt.toml is refused with its line", async () => {
  assert.match(
    await refusal({ ".cmakefmt.toml": "[format]\nline_width = \n" }),
    ":2: invalid TOML",
  );
  assert.match(
    await refusal({ ".cmakefmt.toml": "[format]\n\nuse_tabs = 7" }),
    ":3: `use_tabs` must be",
  );
});

test.run();
