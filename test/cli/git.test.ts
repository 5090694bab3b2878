import { appendFileSync, existsSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { commitAll, git, makeRepository } from "../helpers/git.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "SET(a b)\n";
const NO_GIT = { env: { PATH: makeTree({}) } };

const lines = (text: string) => text.split("\n").filter(Boolean).sort();
const listed = (cwd: string, args: string[] = [], options = {}) =>
  lines(cmakelint(cwd, ["--list-files", ...args], options).stdout);

function assertAsGit(root: string, expected: string[]) {
  assert.equal(lines(git(root, "ls-files", "-co", "--exclude-standard", "*.cmake")), expected);
  assert.equal(listed(root), expected);
}

function withSubmodule() {
  const library = makeRepository({ "CMakeLists.txt": "SET(from_library OFF)\n" });
  const root = makeRepository({ "CMakeLists.txt": "PROJECT(p)\nadd_subdirectory(lib)\n" });
  git(root, "submodule", "add", library, "lib");
  commitAll(root);
  return root;
}

test("a tracked file is checked though it matches .gitignore", () => {
  const files = { ".gitignore": "*.cmake\nout/\n", "a.cmake": "", "b.cmake": "" };
  const root = makeRepository({ ...files, "out/c.cmake": "", "out/d.cmake": "" });
  git(root, "add", "--force", "a.cmake", "out/c.cmake");
  assertAsGit(root, ["a.cmake", "out/c.cmake"]);

  const { stderr } = cmakelint(root, [], NO_GIT);
  assert.match(stderr, /git is not installed, so files that match \.gitignore were skipped/);
});

test("a lower .gitignore takes a directory back, with git and without", () => {
  const root = makeRepository({
    ".gitignore": "build*/\n",
    "build/a.cmake": "",
    "sub/.gitignore": "!build-aux/\n",
    "sub/build-aux/deep/b.cmake": "",
    "sub/build-x/c.cmake": "",
  });
  assertAsGit(root, ["sub/build-aux/deep/b.cmake"]);
  assert.equal(listed(root, [], NO_GIT), ["sub/build-aux/deep/b.cmake"]);
});

test("core.excludesFile and core.ignorecase hold", () => {
  const root = makeRepository({ ".gitignore": "UPPER.cmake\n", "a.cmake": "" });
  for (const name of ["upper.cmake", "mine.cmake"]) writeFileSync(join(root, name), "");
  assertAsGit(root, ["a.cmake", "mine.cmake", "upper.cmake"]);
  git(root, "config", "core.ignorecase", "true");
  git(root, "config", "core.excludesFile", join(makeTree({ ignore: "mine.cmake\n" }), "ignore"));
  assertAsGit(root, ["a.cmake"]);
});

test("a linked worktree shares info/exclude, with git and without", () => {
  const main = makeRepository({ "a.cmake": "" });
  const root = join(makeTree({}), "linked");
  git(main, "worktree", "add", root);
  mkdirSync(join(main, ".git/info"), { recursive: true });
  appendFileSync(join(main, ".git/info/exclude"), "mine.cmake\n");
  writeFileSync(join(root, "mine.cmake"), "");
  assertAsGit(root, ["a.cmake"]);
  assert.equal(listed(root, [], NO_GIT), ["a.cmake"]);
});

test("a run on one file does not start git, and a walk runs no program that git is told of", () => {
  const root = makeRepository({ "a.cmake": "" });
  const trace = join(makeTree({}), "trace");
  cmakelint(root, ["a.cmake"], { env: { GIT_TRACE: trace } });
  assert.not(existsSync(trace));

  git(root, "config", "core.fsmonitor", `touch ${trace}.monitor`);
  cmakelint(root, [], { env: { GIT_TRACE: trace } });
  assert.equal([existsSync(trace), existsSync(`${trace}.monitor`)], [true, false]);
});

test("--fix leaves a submodule and a nested repository alone, and counts them", () => {
  const root = withSubmodule();
  git(root, "clone", join(root, "lib"), "nested");
  const { stdout } = cmakelint(root, ["--fix", "--preset=none"]);
  assert.match(stdout, /fixed 1: .*\nSkipped 2 submodules or nested repositories\.\n$/);
  for (const name of ["lib", "nested"]) assert.is(git(join(root, name), "status", "-s"), "");
  assert.match(cmakelint(root, ["--output-format=json"]).stderr, "Skipped 2 submodules");
  assert.equal(listed(root, [], NO_GIT), ["CMakeLists.txt"]);
});

test("a submodule that is named is checked", () => {
  const root = withSubmodule();
  assert.equal(listed(root, ["lib"]), ["lib/CMakeLists.txt"]);
  assert.not.match(cmakelint(root, [".", "lib"]).stdout, "Skipped");
});

test("the analysis reads a submodule", () => {
  const library = makeRepository({ "defs.cmake": "set(mode a)\n" });
  const text = 'include(lib/defs.cmake)\nif(mode STREQUAL "b")\n  message(STATUS x)\nendif()\n';
  const root = makeRepository({
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)\nproject(p NONE)\n${text}`,
  });
  git(root, "submodule", "add", library, "lib");
  assert.match(cmakelint(root).stdout, /\[dead-branch\][^]*lib\/defs\.cmake:1:/);
});

test("repositories side by side in a plain folder are all walked", () => {
  const [folder, one] = [makeTree({}), makeRepository({ "a.cmake": "" })];
  for (const name of ["x", "y"]) git(folder, "clone", one, name);
  assert.equal(listed(folder), ["x/a.cmake", "y/a.cmake"]);
});

test("a walk skips and counts the files that git gives a linguist mark", () => {
  const names = ["a", "gen", "libs/x/b", "libs/ours/c", "libs/x/keep", "dir/d", "macro"];
  const root = makeRepository({
    ...Object.fromEntries(names.map((name) => [`${name}.cmake`, MESSY])),
    ".gitattributes": [
      "[attr]theirs linguist-vendored -diff",
      "libs/** linguist-vendored",
      "libs/ours/** -linguist-vendored",
      "gen.cmake text linguist-generated=true",
      "dir linguist-vendored",
      "macro.cmake theirs",
    ].join("\r\n"),
    "libs/x/.gitattributes": "keep.cmake linguist-vendored=false\n",
  });
  const marks = (name: string) =>
    git(root, "check-attr", "linguist-vendored", "linguist-generated", "--", name);
  const unmarked = lines(git(root, "ls-files", "*.cmake")).filter(
    (name) => !/: (set|true)$/m.test(marks(name)),
  );
  assert.equal(listed(root), unmarked);
  assert.match(
    cmakelint(root).stdout,
    "Skipped 2 files marked linguist-vendored and 1 file marked linguist-generated.",
  );
  assert.equal(listed(root, ["gen.cmake"]), ["gen.cmake"]);
});

test("--changed-since takes what is committed, edited or new on this branch", () => {
  const names = ["old", "committed", "edited", "gone", "touched", "theirs"];
  const root = makeRepository(Object.fromEntries(names.map((name) => [`${name}.cmake`, MESSY])));
  const edit = (name: string) => appendFileSync(join(root, `${name}.cmake`), MESSY);
  git(root, "branch", "topic");
  edit("theirs");
  commitAll(root);
  git(root, "switch", "topic");
  assert.match(cmakelint(root, ["--changed-since=main"]).stderr, "no CMake file has changed");

  edit("committed");
  commitAll(root);
  ["edited", "né w"].forEach(edit);
  rmSync(join(root, "gone.cmake"));
  utimesSync(join(root, "touched.cmake"), 1, 1);
  const changed = ["committed.cmake", "edited.cmake", "né w.cmake"];
  assert.equal(listed(root, ["--changed-since", "main"]), changed);
  cmakelint(root, ["format", "-i", "--changed-since", "main"]);
  assert.equal(
    [read(root, "old.cmake"), read(root, "edited.cmake")],
    [MESSY, "set(a b)\n".repeat(2)],
  );
});

test("--staged takes the staged files, and analyses them with the rest", () => {
  const root = makeRepository({
    "CMakeLists.txt":
      "cmake_minimum_required(VERSION 3.20)\nPROJECT(p NONE)\nset(mode a)\nadd_subdirectory(sub)\n",
    "sub/CMakeLists.txt": "",
  });
  const text = 'if(mode STREQUAL "b")\n  message(STATUS x)\nendif()\n';
  writeFileSync(join(root, "sub/CMakeLists.txt"), text);
  assert.match(cmakelint(root, ["--staged"]).stderr, "no CMake file is staged");
  git(root, "add", "sub");
  assert.match(
    cmakelint(root, ["--staged", "--output-format=compact"]).stdout,
    /^sub\/CMakeLists\.txt:1:.*\[dead-branch\]\n$/,
  );
});

test("changes that git cannot name give status 2 and the cause", () => {
  const root = makeRepository({ "a.cmake": MESSY });
  for (const [cwd, args, cause, options] of [
    [root, ["--changed-since=nowhere"], 'git knows no commit "nowhere"'],
    [root, ["--changed-since=--all"], 'git knows no commit "--all"'],
    [root, ["--changed-since=main"], "git is not installed", NO_GIT],
    [root, ["--staged", "--write-baseline=b.json"], "mutually exclusive"],
    [makeTree({ "a.cmake": "" }), ["--staged"], "not in a git repository"],
  ] as const) {
    const { status, stderr } = cmakelint(cwd, args, options);
    assert.is(status, 2, cause);
    assert.match(stderr, cause);
  }
});

test.run();
