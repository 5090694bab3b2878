import { relative } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Directories } from "../../src/project/directories.js";
import { discover } from "../../src/project/discover.js";
import { type Files, makeTree } from "../helpers/tree.js";

const TOP = "project(demo)\n";

async function found(files: Files, names = ["."], excluded = /^$/): Promise<string[]> {
  const tree = makeTree(files);
  const paths = names.map((name) => `${tree}/${name}`);
  const { projects, errors } = await discover(paths, new Directories(), (path) =>
    excluded.test(path),
  );
  return [
    ...[...projects.values()].flat().map((path) => relative(tree, path)),
    ...errors.map(({ path, message }) => `${relative(tree, path)}: ${message}`),
  ];
}

test("a walk finds CMake files, in hidden directories too", async () => {
  const files = { "CMakeLists.txt": TOP, ".ci/a.cmake": "", "b.cmake.in": "", "main.c": "" };
  assert.equal(await found(files), [".ci/a.cmake", "CMakeLists.txt", "b.cmake.in"]);
});

test("it skips build trees and node_modules", async () => {
  const files = {
    "CMakeLists.txt": TOP,
    "out/CMakeCache.txt": "",
    "out/a.cmake": "",
    "out/_deps/x/CMakeLists.txt": TOP,
    "node_modules/x/a.cmake": "",
  };
  assert.equal(await found(files), ["CMakeLists.txt"]);
});

test("after an in-source build it skips only what CMake generated", async () => {
  const files = {
    "CMakeLists.txt": TOP,
    "CMakeCache.txt": "",
    "cmake_install.cmake": "",
    "CMakeFiles/Makefile.cmake": "",
  };
  assert.equal(await found(files), ["CMakeLists.txt"]);
});

test("it honours nested .gitignore files and git's own list, from wherever it starts", async () => {
  const files = {
    ".git/info/exclude": "mine.cmake\n",
    ".gitignore": "gen*.cmake\r\n/a/out/\r\n",
    "a/.gitignore": "!general.cmake\n",
    "a/general.cmake": "",
    "a/generated.cmake": "",
    "a/mine.cmake": "",
    "a/out/x.cmake": "",
  };
  assert.equal(await found(files), ["a/general.cmake"]);
  assert.equal(await found(files, ["a"]), ["a/general.cmake"]);
});

test("what is named is taken though git ignores it, and whatever its name", async () => {
  const files = {
    ".gitignore": "x.cmake\nout\n",
    "x.cmake": "",
    "out/y.cmake": "",
    "run.ctest": "",
  };
  assert.equal((await found(files, ["x.cmake", "out", "run.ctest"])).sort(), [
    "out/y.cmake",
    "run.ctest",
    "x.cmake",
  ]);
});

test("exclusion holds for named files too", async () => {
  const files = { "a.cmake": "", "b.cmake": "" };
  assert.equal(await found(files, [".", "b.cmake"], /b\.cmake$/), ["a.cmake"]);
});

test("each file comes once, and a loop of links ends", async () => {
  const files = {
    "a.cmake": "",
    "b.cmake": { link: "a.cmake" },
    "dir/up": { link: ".." },
    "self.cmake": { link: "self.cmake" },
  };
  assert.equal(await found(files, [".", "a.cmake", "dir/up"]), ["a.cmake"]);
});

test("a path that cannot be read is an error that does not stop the others", async () => {
  assert.equal(
    await found({ "a.cmake": "", loop: { link: "loop" } }, ["missing", "loop", "a.cmake"]),
    [
      "a.cmake",
      "missing: cannot read: no such file or directory",
      "loop: cannot read: too many symbolic links encountered",
    ],
  );
});

test("projects side by side are kept apart", async () => {
  const tree = makeTree({ "a/CMakeLists.txt": TOP, "a/s/x.cmake": "", "b/CMakeLists.txt": TOP });
  assert.equal(
    [...(await discover([tree], new Directories())).projects],
    [
      [`${tree}/a`, [`${tree}/a/CMakeLists.txt`, `${tree}/a/s/x.cmake`]],
      [`${tree}/b`, [`${tree}/b/CMakeLists.txt`]],
    ],
  );
});

test.run();
