import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { load } from "js-yaml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { effectiveData } from "../../src/config/effective.js";
import { createResolver } from "../../src/config/resolver.js";
import { configurationSchema } from "../../tools/package/schema.js";
import { configIn, refusal } from "../helpers/config.js";

const schema = JSON.parse(JSON.stringify(configurationSchema()));
const fitsSchema = new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(schema);

const INVALID: [text: string, message: string][] = [
  ["version: 1\nexlude: []", "2: unknown key `exlude`. Did you mean `exclude`?"],
  ["lineWidth: 100", "1: `lineWidth` belongs under `format`"],
  ["format:\n  line_width: 9", "2: unknown format option `line_width`. Did you mean `lineWidth`?"],
  ["format:\n  lineWidth: 0", "2: `lineWidth` must be a whole number of 1 or more, not 0"],
  ["format:\n  indentWidth: 2.5", "2: `indentWidth` must be a whole number from 1 to 32, not 2.5"],
  ["format:\n  useTabs: yes", "2: `useTabs` must be true or false, not the text `yes`"],
  ["format:\n  listWrap: preserved", "Did you mean `preserve`?"],
  ["format: true", "1: `format` must be a table of keys and values, not true"],
  ["extends: recomended", "Did you mean `recommended`?"],
  [
    "rules:\n  naming: error\n  too-complx: error",
    "3: unknown rule `too-complx`. Did you mean `too-complex`?",
  ],
  ["rules:\n  naming/macros: error", "Did you mean `naming/macro`?"],
  ["rules:\n  constructor: error", "2: unknown rule `constructor`"],
  [
    "rules:\n  naming: warn",
    "2: `naming` must be off, warning or error, not the text `warn`. Did you mean `warning`?",
  ],
  ["rules:\n  naming:", "2: `naming` must be off, warning or error, not empty"],
  ["rules:\n  naming: [error, {}, {}]", "2: `naming` must be a level, or [level, { options }]"],
  [
    "rules:\n  too-complex:\n    - error\n    - maxReturn: 1",
    "4: unknown option `maxReturn`. Did you mean `maxReturns`?",
  ],
  ["rules:\n  syntax-error: [error, { a: 1 }]", "2: `syntax-error` has no options"],
  ["cmakeVersion: 3.20", "Without quotes, 3.20 would be read as 3.2."],
  [
    "commands:\n  foo: { multiValues: [A] }",
    "2: unknown key `multiValues`. Did you mean `multiValue`?",
  ],
  ["commands:\n  foo: { positional: 1000000000 }", "from 0 to 1000"],
  ["exclude: [1]", "1: `exclude` must be a string, not 1"],
  ["overrides:\n  - rules: {}", "an override needs `files`"],
  [
    "rules: { naming: error }\noverrides:\n  - files: a\n    rules:\n      naming: bad",
    "5: `naming` must be",
  ],
  ["novelty: 1\nversion: 2", "2: this is version 2 of the configuration format"],
  ["- a", "1: the configuration must be a table of keys and values, not a list"],
];

for (const [text, message] of INVALID) {
  test(`the loader and the schema refuse ${JSON.stringify(text)}`, async () => {
    const said = await refusal({ ".cmakelintrc": text });
    assert.match(said, /^\.cmakelintrc:\d+: /);
    assert.match(said, message);
    assert.not(fitsSchema(load(text)));
  });
}

test("the loader and the schema accept the same files", async () => {
  const everything = await createResolver({ config: false, preset: "strict" }).resolve("/x.cmake");
  for (const text of [
    readFileSync(".cmakelintrc.example", "utf8"),
    JSON.stringify(effectiveData(everything)),
    "$schema: ./schema.json\nextends: [recommended, cmake-lint]\nexclude: vendor\nformat: false",
    "rules:\n  C0103: off\n  R0912: [error, { maxBranches: 3 }]\n  naming/macro: false\n  format: [error]",
    "rules:\nexclude:\noverrides:\ncommands:",
  ]) {
    await configIn({ ".cmakelintrc": text });
    assert.ok(fitsSchema(load(text)), JSON.stringify(fitsSchema.errors));
  }
});

test("a file that cannot be parsed is named with its line", async () => {
  for (const [name, text, message] of [
    [".cmakelintrc", "rules:\n  a: b\n c: d\n", /^\.cmakelintrc:3: invalid YAML/],
    [".cmakelintrc", "format: {}\nformat: {}\n", /^\.cmakelintrc:2: invalid YAML: duplicated/],
    [".cmakelintrc", "a: &a [*a]", /^\.cmakelintrc:1: this configuration expands to more than/],
    [".cmakelintrc", "a\0b", /^\.cmakelintrc:1: this is not text/],
    [".cmakelintrc.json", '{\n"a": 1\n"b": 2 }', /^\.cmakelintrc\.json:3: invalid JSON/],
    ["package.json", '{\n"cmakelint": {\n"rulez": {} } }', /^package\.json:3: unknown key/],
    [
      "cmakelint.config.cjs",
      '\nthrow new Error("no")',
      /^cmakelint\.config\.cjs:2: cannot load it: no/,
    ],
    [
      "cmakelint.config.mjs",
      "export const rules = {}",
      /^cmakelint\.config\.mjs:1: .* no default export/,
    ],
  ] as const) {
    assert.match(await refusal({ [name]: text }), message);
  }
});

test("a pattern that is no regular expression is refused", async () => {
  const text = 'rules:\n  naming: [error, { macroPattern: "(" }]';
  assert.match(
    await refusal({ ".cmakelintrc": text }),
    ":2: `macroPattern` must be a regular expression",
  );
});

test("extends must lead to a file, and not in a circle", async () => {
  assert.is(
    await refusal({ ".cmakelintrc": "\nextends: ./gone.yaml" }),
    ".cmakelintrc:2: cannot extend `./gone.yaml`: there is no such file",
  );
  assert.is(
    await refusal({ ".cmakelintrc": "extends: ./b.yaml", "b.yaml": "extends: ./.cmakelintrc" }),
    "b.yaml:1: extending `./.cmakelintrc` leads back to this file",
  );
});

test("a wrong flag is named", async () => {
  assert.match(await refusal({}, { rule: ["naming"] }), "--rule: its value must be NAME=LEVEL");
  assert.match(await refusal({}, { rule: ["nameing=off"] }), /^--rule nameing: .*`naming`\?$/);
  assert.match(await refusal({}, { preset: "stric" }), /^--preset: .*`strict`\?$/);
  assert.match(await refusal({}, { config: "gone.yaml" }), /^gone\.yaml: .*no such file/);
});

test.run();
