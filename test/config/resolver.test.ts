import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createResolver } from "../../src/config/resolver.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { settingsOf } from "../../src/config/settings.js";
import { configIn, refusal } from "../helpers/config.js";
import { makeTree } from "../helpers/tree.js";

const width = (lineWidth: number) => `format: { lineWidth: ${lineWidth} }\n`;

test("without a file, the defaults apply and none of them is explicit", async () => {
  const config = await configIn({});
  assert.equal(config.format, DEFAULT_FORMAT_OPTIONS);
  assert.equal([config.explicitFormat, config.files, config.presets], [{}, [], ["recommended"]]);
});

const json = '{\n\t"format": {\n\t\t"lineWidth": 99\n\t}\n}';
for (const [name, text] of [
  [".cmakelintrc", width(99)],
  [".cmakelintrc", json],
  [".cmakelintrc.json", json],
  [".cmakelintrc.yaml", width(99)],
  [".cmakelintrc.yml", width(99)],
  ["cmakelint.config.js", `module.exports = ${json}`],
  ["cmakelint.config.cjs", `module.exports = ${json}`],
  ["cmakelint.config.mjs", `export default ${json}`],
  ["package.json", `{ "cmakelint": ${json} }`],
]) {
  test(`finds ${name} in a parent directory`, async () => {
    const config = await configIn({ [name]: text }, "a/b/x.cmake");
    assert.equal([config.explicitFormat, config.files], [{ lineWidth: 99 }, [name]]);
  });
}

test("a BOM, CRLF, UTF-16 and a Latin-1 comment change nothing", async () => {
  const text = "# caf\u00e9\r\nformat:\r\n  lineWidth: 99\r\n";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const swapped = Buffer.from(utf16).swap16();
  for (const bytes of [`\ufeff${text}`, utf16, swapped, Buffer.from(text, "latin1")]) {
    assert.is((await configIn({ ".cmakelintrc": bytes })).format.lineWidth, 99);
  }
});

test("the nearest file wins whole, even if it is empty", async () => {
  for (const text of ["", "# nothing\n", "rules:\nformat:\n"]) {
    const config = await configIn(
      { ".cmakelintrc": width(99), "a/.cmakelintrc": text },
      "a/x.cmake",
    );
    assert.equal([config.format.lineWidth, config.files], [80, ["a/.cmakelintrc"]]);
  }
});

test("a package.json without our key is passed over, broken or not", async () => {
  for (const text of ['{ "devDependencies": { "cmakelint": "1" } }', "{ broken"]) {
    const config = await configIn(
      { ".cmakelintrc": width(99), "a/package.json": text },
      "a/x.cmake",
    );
    assert.is(config.format.lineWidth, 99);
  }
});

test("flags beat the file, which beats .editorconfig", async () => {
  const files = {
    ".editorconfig": "[*]\nindent_size = 3\nmax_line_length = 70\nend_of_line = crlf\n",
    ".cmakelintrc": "format: { lineWidth: 99, indentWidth: 4 }\nrules: { naming: error }",
  };
  const config = await configIn(files, "x.cmake", {
    format: { indentWidth: 8 },
    rule: ["naming=off"],
  });
  assert.equal(config.explicitFormat, { lineWidth: 99, indentWidth: 8 });
  assert.equal([config.format.lineEnding, config.rules.naming.level], ["crlf", "off"]);
});

test("--config replaces the search, and --no-config reads nothing", async () => {
  const files = {
    ".cmakelintrc": "broken: [",
    ".editorconfig": "[*]\nindent_size=3",
    "ci.conf": width(99),
  };
  const { format } = await configIn(files, "x.cmake", { config: "ci.conf" });
  assert.equal([format.lineWidth, format.indentWidth], [99, 3]);
  assert.equal(
    (await configIn(files, "x.cmake", { config: false })).format,
    DEFAULT_FORMAT_OPTIONS,
  );
});

test("a file builds on what it extends, whose globs start at its own directory", async () => {
  const files = {
    "base/shared.yaml": `extends: strict
exclude: [gen/**]
format: { lineWidth: 99, indentWidth: 4 }
rules: { too-complex: [warning, { maxReturns: 1, maxBranches: 2 }] }`,
    ".cmakelintrc": `extends: ./base/shared.yaml
format: { indentWidth: 3 }
rules: { too-complex: [error, { maxBranches: 3 }] }`,
  };
  const config = await configIn(files, "gen/x.cmake");
  assert.equal(config.explicitFormat, { lineWidth: 99, indentWidth: 3 });
  assert.equal([config.presets, config.excluded], [["strict"], false]);
  assert.equal(config.rules["too-complex"].options, { maxReturns: 1, maxBranches: 3 });
  assert.equal(config.files, [".cmakelintrc", "base/shared.yaml"]);
  assert.ok((await configIn(files, "base/gen/x.cmake")).excluded);
});

test("--preset replaces the presets and keeps the rules of the file", async () => {
  const files = { ".cmakelintrc": "extends: strict\nrules: { naming: error }" };
  const { rules } = await configIn(files, "x.cmake", { preset: "none" });
  assert.equal(Object.keys(rules).sort(), ["format", "naming", "syntax-error"]);
});

test("overrides apply in order to the files that they match", async () => {
  const files = {
    ".cmakelintrc": `commands: { Foo: { positional: 1 } }
overrides:
  - { files: ["tests/**"], format: { lineWidth: 100 }, rules: { naming: error } }
  - { files: "*.in", format: false, cmakeVersion: "3.20", commands: { foo: { options: A } } }`,
  };
  const summary = async (file: string) => {
    const { format, rules, cmakeVersion, commands } = await configIn(files, file);
    return [format.lineWidth, rules.naming?.level, rules.format.level, cmakeVersion, commands];
  };
  const plain = { Foo: { positional: 1 } };
  assert.equal(await summary("x.cmake"), [80, undefined, "warning", undefined, plain]);
  assert.equal(await summary("tests/x.cmake"), [100, "error", "warning", undefined, plain]);
  assert.equal(await summary("tests/x.cmake.in"), [
    100,
    "error",
    "off",
    "3.20",
    { foo: { options: ["A"] } },
  ]);
});

test("exclude reads its globs as .gitignore does", async () => {
  for (const [globs, file, excluded] of [
    ["vendor", "a/vendor/b/x.cmake", true],
    ["vendor/", "vendor/x.cmake", true],
    ["vendor", "vendored/x.cmake", false],
    ["/vendor", "a/vendor/x.cmake", false],
    ["./a/b", "a/b/x.cmake", true],
    ["a/*.cmake", "a/b/x.cmake", false],
    ["**/gen/**", "a/gen/.hidden/x.cmake", true],
    ["*.{in,txt}", "a/CMakeLists.txt", true],
    ["vendor !vendor/ours.cmake", "vendor/ours.cmake", false],
  ] as const) {
    const files = { ".cmakelintrc": `exclude: ${JSON.stringify(globs.split(" "))}` };
    assert.is((await configIn(files, file)).excluded, excluded, `${globs} on ${file}`);
  }
});

test("excluded code stays excluded whatever configuration it brings", async () => {
  for (const text of ["broken: [", "filter=-nonsense", width(99)]) {
    const files = {
      ".cmakelintrc": "exclude: vendor",
      "vendor/lib/.cmakelintrc": text,
      "vendor/lib/.git": "gitdir: x",
    };
    assert.ok((await configIn(files, "vendor/lib/x.cmake")).excluded);
  }
});

test("a repository of its own is not excluded from outside", async () => {
  const files = { ".cmakelintrc": "exclude: work", "work/.cmakelintrc": "", "work/.git/HEAD": "" };
  assert.not((await configIn(files, "work/x.cmake")).excluded);
});

test("one check of a rule can be switched alone", async () => {
  const ruleWith = async (...rule: string[]) =>
    (await configIn({}, "x.cmake", { rule })).rules["too-complex"];
  const one = await ruleWith("too-complex/returns=error");
  assert.equal(
    [one.level, one.except?.toSorted()],
    ["error", ["arguments", "branches", "statements"]],
  );
  const rest = await ruleWith(
    "too-complex=warning",
    "too-complex/returns=off",
    "too-complex=error",
  );
  assert.equal([rest.level, rest.except], ["error", ["returns"]]);
  assert.is((await ruleWith("too-complex/returns=off")).level, "off");
});

test(".editorconfig files cascade up to a root, and later sections win", async () => {
  const files = {
    ".editorconfig": "[*]\nend_of_line = crlf\n",
    "p/.editorconfig":
      "root = true\n[*]\nindent_size = 8\nmax_line_length = 120\n[*.py]\nindent_size = 5\n",
    "p/a/.editorconfig":
      "[{CMakeLists.txt,*.cmake}]\nindent_style = Tab\ntab_width = 4\n[lib/**.cmake]\nmax_line_length = off\n",
  };
  const summary = async (file: string) => {
    const { format } = await configIn(files, file);
    return [format.lineWidth, format.indentWidth, format.useTabs, format.lineEnding];
  };
  assert.equal(await summary("p/x.cmake"), [120, 8, false, "auto"]);
  assert.equal(await summary("p/a/b/CMakeLists.txt"), [120, 4, true, "auto"]);
  assert.equal(await summary("p/a/lib/b/x.cmake"), [80, 4, true, "auto"]);
});

test("files with the same configuration share one object", async () => {
  const root = makeTree({ ".cmakelintrc": width(99), "a/x.cmake": "", "b/y.cmake": "" });
  const { resolve } = createResolver();
  assert.is(await resolve(join(root, "a/x.cmake")), await resolve(join(root, "b/y.cmake")));
});

test("the example loads, and its format section shows the defaults", async () => {
  const files = { ".cmakelintrc": readFileSync(".cmakelintrc.example") };
  const config = await configIn(files);
  assert.equal(config.explicitFormat, DEFAULT_FORMAT_OPTIONS);
  assert.equal(config.rules["too-complex"].options, { maxBranches: 20 });
  assert.is((await configIn(files, "tests/x.cmake")).rules["too-complex"].level, "off");
});

test("definitions start at the file that names them, and add up", async () => {
  const root = makeTree({
    ".cmakelintrc":
      "extends: ./ci/base.yaml\ndefinitions: ../sdk\noverrides: [{ files: a, definitions: [x.cmake] }]",
    "ci/base.yaml": "definitions: [cmake, ../../sdk]",
  });
  const resolver = createResolver({ foreign: ["definitions=more"] });
  const shared = [join(root, "ci/cmake"), join(root, "../sdk")];
  const flag = join(process.cwd(), "more");
  assert.equal((await resolver.resolve(join(root, "b/x.cmake"))).definitions, [...shared, flag]);
  assert.equal(settingsOf(await resolver.resolve(join(root, "a/x.cmake"))).definitions, [
    ...shared,
    join(root, "x.cmake"),
    flag,
  ]);
});

test("JSON may have comments, and keeps the numbers of its lines", async () => {
  const text =
    '// ours\n{\n  /* two\n  lines */ "exclude": ["a/*", "b//c", "**/*/d"], // more\n  "format": { "lineWidth": 99 }\n}';
  for (const name of [".cmakelintrc", ".cmakelintrc.json"]) {
    const { format, excluded } = await configIn({ [name]: text }, "x/y/d");
    assert.equal([format.lineWidth, excluded], [99, true]);
  }
  assert.match(await refusal({ ".cmakelintrc": text.replace("99", "0") }), ":5: `lineWidth`");
  assert.match(
    await refusal({ ".cmakelintrc": `version: 1\n// wide\n${width(99)}` }),
    ":2: a comment in YAML starts with `#`",
  );
});

test("a no-break space is a space, except within a name", async () => {
  const text = "format:\u00a0\n\u00a0\u00a0lineWidth:\u00a099\nexclude\u00a0: [a\u00a0b]";
  const { format, excluded } = await configIn({ ".cmakelintrc": text }, "a\u00a0b/x.cmake");
  assert.equal([format.lineWidth, excluded], [99, true]);
  assert.is((await configIn({ ".cmakelintrc": "spaces\u00a0=\u00a03" })).format.indentWidth, 3);
});

test("a file with a wrong name gets a notice, unless another one is used", async () => {
  const files = { ".cmakelint.yaml": width(99) };
  assert.equal((await configIn(files)).notices, [
    ".cmakelint.yaml is not read: rename it to .cmakelintrc.yaml, or name it with --config",
  ]);
  assert.equal((await configIn(files, "x.cmake", { config: ".cmakelint.yaml" })).notices, []);
  assert.equal((await configIn({ ...files, ".cmakelintrc": "" })).notices, []);
});

test.run();
