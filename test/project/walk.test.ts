import { rmSync } from "node:fs";
import { relative } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Directories } from "../../src/project/directories.js";
import { discover } from "../../src/project/discover.js";
import { git } from "../helpers/git.js";
import { makeTree } from "../helpers/tree.js";

const FOLDERS = ["", "a/", "build/", "a/build/", "a/build-aux/", "a/build-aux/b/", "b c/"];
const FILES = FOLDERS.flatMap((folder) => [`${folder}x.cmake`, `${folder}Y.cmake`]);
const PATTERNS = [
  ...["*", "*/", "*.cmake", "x.cmake", "y.cmake", "/x.cmake", "[xY].cmake", "?.cmake", "**"],
  ...["a", "a/", "/a/*", "a/**", "build", "build*/", "build-aux/", "**/b", "a/**/x.cmake", "b c"],
];

const pattern = fc.tuple(fc.constantFrom("", "", "!"), fc.constantFrom(...PATTERNS));
const ignoreFile = fc
  .array(pattern, { maxLength: 4 })
  .map((lines) => lines.map((line) => `${line.join("")}\n`).join(""));

async function walked(root: string): Promise<string[]> {
  const { projects } = await discover([root], new Directories());
  return [...projects.values()]
    .flatMap((paths) => paths.map((path) => relative(root, path)))
    .sort();
}

test("whatever the ignore files say, a walk takes what git lists, also with no repository", async () => {
  const property = fc.asyncProperty(ignoreFile, ignoreFile, ignoreFile, async (top, a, aux) => {
    const root = makeTree({
      ...Object.fromEntries(FILES.map((name) => [name, ""])),
      ...{ ".gitignore": top, "a/.gitignore": a, "a/build-aux/.gitignore": aux },
    });
    git(root, "init");
    const listed = git(root, "ls-files", "-z", "-co", "--exclude-standard", "*.cmake");
    const expected = listed.split("\0").slice(0, -1).sort();
    assert.equal(await walked(root), expected);
    rmSync(`${root}/.git`, { recursive: true });
    assert.equal(await walked(root), expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
