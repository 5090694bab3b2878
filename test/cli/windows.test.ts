import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "SET(a b)\n";
const FILES = ["CMakeLists.txt", "libs/a.cmake", "libs/b.cmake", "libs/vendor/c.cmake"];
const DIRECTORIES = ["C:\\work\\app", "S:\\"];

function makeDrive(more = {}) {
  const files = { ...Object.fromEntries(FILES.map((name) => [name, MESSY])), ...more };
  const entries = Object.entries(files).map(([name, text]) => [`work/app/${name}`, text]);
  return makeTree(Object.fromEntries(entries));
}

function onWindows(drive: string, cwd: string, args: string[], busy: string[] = []) {
  const env = {
    NODE_OPTIONS: `--require ${join(import.meta.dirname, "../helpers/windows.cjs")}`,
    MOCK_DRIVE: drive,
    MOCK_SUBST: "C:\\work\\app",
    MOCK_CWD: cwd,
    MOCK_BUSY: busy.join(),
  };
  return cmakelint(join(drive, "work/app"), args, { env });
}

function listed(drive: string, cwd: string, ...args: string[]) {
  const { stdout, stderr } = onWindows(drive, cwd, ["--list-files", ...args]);
  assert.is(stderr, "");
  return stdout.trimEnd().split("\n");
}

for (const cwd of DIRECTORIES) {
  test(`in ${cwd}, an exclusion may have backslashes and a drive`, () => {
    const drive = makeDrive();
    for (const glob of [
      ".\\libs\\vendor\\",
      "libs\\vendor\\*.cmake",
      "/libs/vendor",
      "C:\\work\\app\\libs\\vendor",
      "S:\\libs\\vendor",
    ])
      assert.equal(listed(drive, cwd, "--exclude", glob), FILES.slice(0, 3), glob);
  });

  test(`in ${cwd}, the globs of a configuration start at its directory`, () => {
    const drive = makeDrive({ ".cmakelintrc": "exclude: [/libs/vendor]" });
    assert.equal(listed(drive, cwd), FILES.slice(0, 3));
    assert.equal(listed(drive, cwd, "--config", ".\\.cmakelintrc"), FILES.slice(0, 3));
  });

  test(`in ${cwd}, a path with wildcards is expanded`, () => {
    const drive = makeDrive();
    assert.equal(listed(drive, cwd, "libs\\*.cmake"), FILES.slice(1, 3));
    assert.equal(listed(drive, cwd, "libs\\**\\c.cmake"), FILES.slice(3));
    const { status, stderr } = onWindows(drive, cwd, ["libs\\*.cmak"]);
    assert.is(status, 2);
    assert.match(stderr, "matches none as a pattern");
  });

  test(`in ${cwd}, reports and baselines name files from the working directory`, () => {
    const drive = makeDrive();
    const { stdout } = onWindows(drive, cwd, ["--output-format=sarif", "libs\\a.cmake"]);
    const [{ physicalLocation }] = JSON.parse(stdout).runs[0].results[0].locations;
    assert.is(physicalLocation.artifactLocation.uri, "libs/a.cmake");
    onWindows(drive, cwd, ["--write-baseline=known.json", "libs\\a.cmake"]);
    assert.match(read(drive, "work/app/known.json"), '"file": "libs/a.cmake"');
  });
}

test("a rename is tried again while another program has the file open", () => {
  const drive = makeDrive();
  const format = (name: string, busy: string[]) =>
    onWindows(drive, DIRECTORIES[0], ["format", "-i", `libs\\${name}`], busy).status;
  assert.is(format("a.cmake", ["EPERM", "EBUSY", "EPERM"]), 0);
  assert.is(read(drive, "work/app/libs/a.cmake"), "set(a b)\n");

  assert.is(format("b.cmake", Array(20).fill("EBUSY")), 2);
  assert.is(read(drive, "work/app/libs/b.cmake"), MESSY);
  assert.equal(readdirSync(join(drive, "work/app/libs")), ["a.cmake", "b.cmake", "vendor"]);
});

test.run();
