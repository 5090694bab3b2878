import { join } from "node:path";
import { load } from "js-yaml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { git, makeRepository } from "../helpers/git.js";
import { makeTree } from "../helpers/tree.js";

const PLAIN = "if(A)\n  set(a b)\nendif()\n";
const HOUSE = "IF (A)\n    SET(a b)\nENDIF ()\n";

function init(cwd: string) {
  const { status, stdout, stderr } = cmakelint(cwd, ["init"]);
  assert.is(status, 0, stderr);
  return { stdout, stderr, written: load(read(cwd, ".cmakelintrc")) };
}

test("a project in the default layout gets no options", () => {
  const { written, stdout } = init(makeTree({ "a.cmake": PLAIN }));
  assert.equal(written, { version: 1, extends: "recommended" });
  assert.match(stdout, "--fix would change nothing in 1 file.");
});

test("a house style gets the options under which it stays, and no others", () => {
  const aligned = "add_library(name STATIC\n            a.cpp\n            b.cpp)\n";
  for (const [text, format] of [
    [HOUSE, { indentWidth: 4, commandCase: "upper", spaceBeforeParen: "control" }],
    [PLAIN.replace("  ", "\t"), { useTabs: true, indentWidth: 4 }],
    [`target_link_libraries(app PRIVATE ${"library ".repeat(7)}x)\n`, { lineWidth: 100 }],
    [aligned, { continuation: "align", closingParen: "same-line" }],
  ] as const) {
    const root = makeTree({ "a.cmake": text });
    const { written, stdout } = init(root);
    assert.equal(written.format, format);
    for (const [key, value] of Object.entries(format)) assert.match(stdout, `${key}: ${value}\n`);
    assert.is(cmakelint(root, ["format", "--check"]).status, 0);
  }
});

test("in a large project, a sample finds the style of most lines", () => {
  const names = Array.from({ length: 90 }, (_, at) => `f${at}.cmake`);
  const text = (at: number) => `# ${"x".repeat(3500)}\n${at % 4 ? HOUSE : PLAIN}`;
  const root = makeTree(Object.fromEntries(names.map((name, at) => [name, text(at)])));
  assert.is(init(root).written.format.indentWidth, 4);
});

test("it counts the lines that --fix then changes, as git does, and changes none itself", () => {
  const root = makeRepository({
    "a.cmake": `${PLAIN.repeat(9)}if(B)\nset(a   b)\n\n\n\nendif(B)\n`,
    "b.cmake": PLAIN,
    "c.cmake": "message(\n",
  });
  const { stdout } = init(root);
  assert.is(git(root, "diff", "--numstat"), "");
  cmakelint(root, ["--fix"]);
  const [, removed] = git(root, "diff", "--numstat").split("\t");
  assert.match(stdout, new RegExp(`change ${removed} of 37 lines \\(.*%\\), in 1 of 3 files`));
  assert.match(
    stdout,
    /cmakelint --fix [^]*the \d+ findings? that --fix leaves[^]*--write-baseline/,
  );
});

test("vendored folders are excluded, and have no say in the layout", () => {
  const root = makeTree({
    "CMakeLists.txt": `project(p)\n${PLAIN}`,
    "third_party/x/a.cmake": HOUSE.repeat(20),
    "third_party/x/.cmakelintrc": "broken: {",
    "src/external/lib (2)[a]/COPYING": "",
    "src/external/lib (2)[a]/a.cmake": HOUSE.repeat(20),
    "src/external/ours/fetch.cmake": PLAIN,
    "src/vendor/CMakeLists.txt": PLAIN,
    "lib/zlib/LICENSE": "",
    "lib/zlib/CMakeLists.txt": "project(zlib)",
    "lib/core/LICENSE": "",
    "lib/core/CMakeLists.txt": PLAIN,
  });
  const { written, stdout } = init(root);
  assert.equal([written.exclude.length, written.format], [3, undefined]);
  assert.match(stdout, "    third_party\n");
  assert.is(
    cmakelint(root, ["--list-files"]).stdout,
    "CMakeLists.txt\nlib/core/CMakeLists.txt\nsrc/external/ours/fetch.cmake\nsrc/vendor/CMakeLists.txt\n",
  );
});

test("it extends the configuration above, and leaves what that sets", () => {
  const root = makeRepository({
    ".cmakelintrc": "format: { indentWidth: 3 }\nrules: { dead-branch: error }\nexclude: [gen]",
    ".cmake-format.yaml": "format: { line_width: 50 }",
    "sub/a.cmake": HOUSE,
    "sub/gen/a.cmake": PLAIN.repeat(20),
  });
  const { written, stdout } = init(join(root, "sub"));
  assert.equal([written.extends, written.format.commandCase], ["../.cmakelintrc", "upper"]);
  assert.match(stdout, "It extends ../.cmakelintrc.");
  const { format, rules } = load(cmakelint(root, ["config", "sub"]).stdout);
  assert.equal([format.indentWidth, format.lineWidth, rules["dead-branch"][0]], [3, 80, "error"]);
});

test("it does not extend a configuration outside the repository", () => {
  const home = makeTree({ ".cmakelintrc": "format: { indentWidth: 3 }", "app/a.cmake": PLAIN });
  git(join(home, "app"), "init");
  const { written, stderr } = init(join(home, "app"));
  assert.equal(written, { version: 1, extends: "recommended" });
  assert.match(stderr, "../.cmakelintrc is outside this repository");
});

test("files with a configuration of their own have no say, and .editorconfig is not repeated", () => {
  const root = makeTree({
    ".editorconfig": "[*]\nindent_size = 4\n",
    "a.cmake": PLAIN.replace("  ", "    "),
    "own/.cmakelintrc": "version: 1",
    "own/a.cmake": HOUSE.repeat(20),
  });
  assert.is(init(root).written.format, undefined);
});

test.run();
