import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { makeRepository } from "../helpers/git.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "SET(a b)\n";
const NEAT = "set(a b)\n";

test("a link that leads out of the repository is neither written nor shown", () => {
  const outside = makeTree({ "notes.txt": "private words\n", "b.cmake": MESSY });
  const root = makeRepository({
    "a.cmake": { link: join(outside, "notes.txt") },
    "b.cmake": { link: "step" },
    step: { link: join(outside, "b.cmake") },
    dir: { link: outside },
    "head.cmake": { link: ".git/HEAD" },
    "inside.cmake": { link: "real.txt" },
    "real.txt": MESSY,
  });
  for (const args of [["--fix"], ["--fix", "a.cmake", "dir/b.cmake", "dir"], ["format", "-i"]]) {
    const { status, stdout, stderr } = cmakelint(root, args);
    assert.equal([status, read(outside, "b.cmake")], [0, MESSY], args.join(" "));
    assert.not.match(stdout + stderr, /private|refs/);
    assert.match(stderr, "a.cmake: skipped, because a symbolic link leads out of the repository");
  }
  assert.is(read(root, "real.txt"), NEAT);
});

test("without a repository, a link must stay in the project", () => {
  const outside = makeTree({ "a.cmake": MESSY });
  const root = makeTree({ "a.cmake": { link: join(outside, "a.cmake") } });
  assert.match(cmakelint(root, ["--fix"]).stderr, "a.cmake: skipped");
  assert.is(read(outside, "a.cmake"), MESSY);
});

test("no output goes through a link that leads out of the repository", () => {
  const outside = makeTree({ old: "mine" });
  const root = makeRepository({
    "a.cmake": MESSY,
    old: { link: join(outside, "old") },
    dangling: { link: join(outside, "new") },
    dir: { link: outside },
    source: { link: "a.cmake" },
  });
  for (const flags of [["--fix", "--output-file"], ["--write-baseline"], ["format", "-o"]]) {
    for (const name of ["old", "dangling", "dir/new"]) {
      const { status, stderr } = cmakelint(root, [...flags, name]);
      assert.is(status, 2);
      assert.match(stderr, `a symbolic link leads ${name} out of the repository`);
    }
  }
  assert.match(cmakelint(root, ["--output-file=source"]).stderr, "would overwrite a.cmake");
  assert.equal(
    [read(outside, "old"), existsSync(join(outside, "new")), read(root, "a.cmake")],
    ["mine", false, MESSY],
  );
  assert.is(cmakelint(root, ["--output-file", join(outside, "named")]).status, 1);
  assert.match(read(outside, "named"), "[format]");
});

test("a working directory that is reached through a link has the same exclusions", () => {
  const root = makeRepository({
    "vendor/a.cmake": MESSY,
    "src/vendor/b.cmake": MESSY,
    "x.yaml": "exclude: [/vendor]\n",
  });
  const link = join(makeTree({}), "link");
  symlinkSync(root, link);
  for (const args of [
    ["--exclude", `${link}/vendor`],
    ["--exclude", `${link}/vendor/*.cmake`, link],
    ["--config", `${link}/x.yaml`],
    ["--config", "x.yaml", `${link}/vendor/a.cmake`, `${link}/src`],
  ])
    assert.is(cmakelint(link, ["--list-files", ...args]).stdout, "src/vendor/b.cmake\n", `${args}`);
});

test("an exclusion does not match the directories above the project", () => {
  const tree = makeTree({
    "settings/x.yaml": "exclude: [build, '**/ci/**']\n",
    "ci/build/app/CMakeLists.txt": "project(p)\n",
    "ci/build/app/.git/HEAD": "",
    "ci/build/app/build/a.cmake": "",
  });
  const args = ["--list-files", "--config", join(tree, "settings/x.yaml")];
  assert.is(cmakelint(join(tree, "ci/build/app"), args).stdout, "CMakeLists.txt\n");
  assert.is(cmakelint(tree, [...args, "ci/build/app"]).stdout, "ci/build/app/CMakeLists.txt\n");
});

test("a run that finds nothing to check says why", () => {
  for (const [files, cause] of [
    [{ "main.c": "" }, "it has no CMakeLists.txt and no *.cmake file"],
    [{ "a.cmake": "", ".cmakelintrc": "exclude: ['*.cmake']" }, "skipped 1 excluded file"],
    [{ "a.cmake": "", ".gitignore": "*.cmake" }, "skipped 1 path that git ignores"],
    [{ "a.cmake": "", "CMakeCache.txt": "" }, "skipped 1 build tree"],
    [{ "config.h.cmake": "#cmakedefine A\n" }, "only templates for other languages"],
  ] as const) {
    for (const args of [[], ["format", "--check"]]) {
      const { status, stderr } = cmakelint(makeTree(files), args);
      assert.is(status, 0);
      assert.match(stderr, /^cmakelint: nothing to check.*\n$/);
      assert.match(stderr, cause);
    }
  }
  const named = cmakelint(makeTree({ "a.cmake": "" }), ["--exclude=a.cmake", "a.cmake"]);
  assert.match(named.stdout, "Skipped 1 excluded file.");
});

test("no report for CI looks clean when a file could not be checked", () => {
  const deep = "if(A)\n".repeat(1001) + "endif()\n".repeat(1001);
  const tree = makeTree({ "a.cmake": NEAT, "deep.cmake": deep });
  const report = (format: string, path = ".") =>
    cmakelint(tree, [`--output-format=${format}`, path]).stdout;

  const [invocation] = JSON.parse(report("sarif")).runs[0].invocations;
  const [{ level, message, locations }] = invocation.toolExecutionNotifications;
  assert.equal(
    [invocation.executionSuccessful, level, locations[0].physicalLocation.artifactLocation.uri],
    [false, "error", "deep.cmake"],
  );
  assert.match(message.text, "limit of 1000");
  assert.ok(JSON.parse(report("sarif", "a.cmake")).runs[0].invocations[0].executionSuccessful);

  assert.match(report("junit"), /tests="2" failures="0" errors="1"[^]*<error .*deep\.cmake: /);
  assert.match(report("checkstyle"), /<file name="deep\.cmake">\s*<error .*severity="error"/);
  assert.match(report("github"), /^::error file=deep\.cmake,/);
  assert.is(JSON.parse(report("gitlab"))[0].location.path, "deep.cmake");
  assert.is(JSON.parse(report("json", "missing")).failures[0].file, "missing");
  assert.match(report("pretty"), "Failed on 1 path.");
});

test("--no-js-config runs no configuration, however it is reached", () => {
  const script = 'require("fs").writeFileSync("ran", ""); module.exports = {};';
  for (const files of [
    { "sub/cmakelint.config.cjs": script },
    { "sub/.cmakelintrc": "extends: ./x.cjs" },
    { "sub/.cmakelintrc": "$import: ./x.cjs" },
    { ".cmakelintrc": "extends: sub/y.yaml", "sub/y.yaml": "extends: ./x.cjs" },
    { "package.json": '{ "cmakelint": { "extends": "sub/x.cjs" } }' },
  ]) {
    const tree = makeTree({ ...files, "sub/x.cjs": script, "sub/a.cmake": NEAT });
    const { status, stderr } = cmakelint(tree, ["--no-js-config"]);
    assert.equal([status, existsSync(join(tree, "ran"))], [2, false]);
    assert.match(stderr, /\.cjs: this configuration is a program/);
    assert.equal([cmakelint(tree).status, existsSync(join(tree, "ran"))], [0, true]);
  }
  const data = makeTree({ ".cmakelintrc": "format: { commandCase: upper }", "a.cmake": MESSY });
  assert.is(cmakelint(data, ["--no-js-config"]).status, 0);
});

test.run();
