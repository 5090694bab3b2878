import { relative } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Source } from "../../src/parse/source.js";
import { Directories } from "../../src/project/directories.js";
import { nodeHost } from "../../src/project/host.js";
import { projectOf } from "../../src/project/project.js";
import { withSources } from "../../src/workspace/overlay.js";
import { type Files, makeTree } from "../helpers/tree.js";

const TOP = "project(demo)\n";

/** The root of the file's project, then its members. */
function project(files: Files, file: string, home?: string): string[] {
  const tree = makeTree(files);
  const directories = new Directories(home === undefined ? undefined : [`${tree}/${home}`]);
  const { root, sources } = projectOf(`${tree}/${file}`, directories);
  return [root, ...sources.map(({ path }) => path)].map((path) => relative(tree, path));
}

test("the root is the highest CMakeLists.txt of the repository, across gaps", () => {
  const files = { ".git/HEAD": "", "CMakeLists.txt": "", "a/b/CMakeLists.txt": TOP };
  assert.equal(project(files, "a/b/CMakeLists.txt"), ["", "CMakeLists.txt", "a/b/CMakeLists.txt"]);
});

test("a submodule is a project of its own, which its parent can still load", () => {
  const files = {
    ".git/HEAD": "",
    "CMakeLists.txt": TOP,
    "lib/.git": "",
    "lib/CMakeLists.txt": "",
  };
  assert.equal(project(files, "lib/CMakeLists.txt"), ["lib", "lib/CMakeLists.txt"]);
  assert.equal(project(files, "CMakeLists.txt"), ["", "CMakeLists.txt"]);
  const tree = makeTree(files);
  assert.instance(projectOf(tree).load(`${tree}/lib/CMakeLists.txt`), Source);
});

test("without version control, the root must declare a project", () => {
  const files = { "CMakeLists.txt": "# notes\n", "a/CMakeLists.txt": TOP, "a/b/x.cmake": "" };
  assert.equal(project(files, "a/b/x.cmake"), ["a", "a/CMakeLists.txt", "a/b/x.cmake"]);
});

test("a stray CMakeLists.txt or a dotfiles repository at home claims nothing below", () => {
  for (const stray of [{ "me/CMakeLists.txt": TOP }, { "me/.git/HEAD": "" }] as Files[])
    assert.equal(project({ ...stray, "me/a/x.cmake": "" }, "me/a/x.cmake", "me")[0], "me/a");
});

test("a checkout that is the home directory is a project", () => {
  const files = { "me/.git/HEAD": "", "me/CMakeLists.txt": TOP, "me/a/x.cmake": "" };
  assert.equal(project(files, "me/a/x.cmake", "me")[0], "me");
});

test("loose files belong to their repository, which leaves out the projects in it", () => {
  const files = { ".git/HEAD": "", "a/x.cmake": "", "b/y.cmake": "", "p/CMakeLists.txt": "" };
  assert.equal(project(files, "a/x.cmake"), ["", "a/x.cmake", "b/y.cmake"]);
});

test("with no repository, they belong to their directory alone", () => {
  const files = { "x.cmake": "", "y.cmake": "", "a/z.cmake": "" };
  assert.equal(project(files, "x.cmake"), ["", "x.cmake", "y.cmake"]);
});

test("an ignored file is a member, but an ignored directory is another world", () => {
  const files = {
    ".gitignore": "*.cmake\nscratch/\n",
    "CMakeLists.txt": TOP,
    "cmake/tools.cmake": "",
    "scratch/CMakeLists.txt": TOP,
  };
  assert.equal(project(files, "cmake/tools.cmake"), ["", "CMakeLists.txt", "cmake/tools.cmake"]);
  assert.equal(project(files, "scratch/CMakeLists.txt"), ["scratch", "scratch/CMakeLists.txt"]);
});

test("links to members and templates for other languages are not members", () => {
  const files = { "a.cmake": "", "b.cmake": { link: "a.cmake" }, "config.h.cmake": "" };
  assert.equal(project(files, "b.cmake"), ["", "a.cmake"]);
});

test("a file that is not saved yet has the project of its place", () => {
  assert.equal(project({ "CMakeLists.txt": TOP }, "new/dir/x.cmake"), ["", "CMakeLists.txt"]);
});

test("withSources replaces and adds sources, and shares the others", () => {
  const tree = makeTree({ "b.cmake": "set(B 1)\n", "c.cmake": "" });
  const saved = projectOf(tree);
  const [a, b] = ["a", "b"].map((name) => new Source(`${tree}/${name}.cmake`, "set(NEW 1)\n"));
  const edited = withSources(saved, [b, a]);
  [a, b, saved.sources[1]].forEach((source, index) => assert.is(edited.sources[index], source));
  assert.is(edited.load(b.path), b);
  assert.is(saved.load(b.path)?.text, "set(B 1)\n");
});

test("the host answers for any path, and hashes by CMake's names", () => {
  const tree = makeTree({ file: "", loop: { link: "loop" } });
  for (const path of [`${tree}/loop`, `${tree}/file/below`, `${tree}/\0`, `/${"x".repeat(9000)}`]) {
    assert.is(nodeHost.kind(path), undefined);
    assert.is(nodeHost.read(path), undefined);
    assert.equal(nodeHost.list(path), []);
    assert.is(nodeHost.allows(path, "read"), false);
  }
  assert.is(nodeHost.read(tree), undefined);
  assert.match(nodeHost.hash("SHA3_256", new Uint8Array()), /^a7ffc6f8bf1ed766/);
});

test.run();
