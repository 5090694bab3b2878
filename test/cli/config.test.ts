import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const settings = (root: string) => cmakelint(root, ["config"]).stdout.replace(/^#.*\n/gm, "");

test("init writes a starter that changes nothing, and overwrites nothing", () => {
  const root = makeTree({});
  const before = settings(root);
  assert.is(cmakelint(root, ["init"]).status, 0);
  assert.is(settings(root), before);
  writeFileSync(join(root, ".cmakelintrc"), "# mine\n");
  const { status, stderr } = cmakelint(root, ["init"]);
  assert.equal([status, read(root, ".cmakelintrc")], [2, "# mine\n"]);
  assert.match(stderr, "there is a configuration here already");
});

test("config names its sources, and what it prints is a configuration", () => {
  const root = makeTree({
    ".cmakelintrc":
      "extends: cmake-lint\nexclude: gen\noverrides: [{ files: a, rules: { R0912: off } }]",
  });
  const { stdout } = cmakelint(root, ["config", "a/x.cmake"]);
  assert.match(stdout, /^# For a\/x\.cmake\n# From \.cmakelintrc\n/);
  assert.match(stdout, 'too-complex/branches: "off"');
  assert.is(settings(makeTree({ ".cmakelintrc": stdout })), stdout.replace(/^#.*\n/gm, ""));
  assert.match(cmakelint(root, ["config", "gen/x.cmake"]).stdout, "which is excluded");
});

test("the bundle loads a configuration in JavaScript", () => {
  const root = makeTree({ "cmakelint.config.mjs": "export default { format: { lineWidth: 99 } }" });
  assert.match(settings(root), "lineWidth: 99");
});

test("other files in the working directory are neither run nor stumbled over", () => {
  const root = makeTree({
    ".cmakelintrc": "format: { lineWidth: 99 }",
    "package.json": "{ broken",
    ".config/config.js": "process.exit(7)",
  });
  assert.match(settings(root), "lineWidth: 99");
});

test.run();
