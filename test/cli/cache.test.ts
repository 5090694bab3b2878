import {
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const TOP = "cmake_minimum_required(VERSION 3.20)\nproject(p)\ninclude(other.cmake)\n";
const TYPO = "misspelled-variable";

/** Large enough to be cached. `CMakeLists.txt` has a finding that depends on `other.cmake`. */
function project() {
  const tree = makeTree({
    "CMakeLists.txt": `${TOP}if(WITH_LOGING)\n  message(STATUS on)\nendif()\n`,
    "other.cmake": 'option(WITH_LOGGING "" ON)\n',
    "bulk.cmake": "# Some bulk.\n".repeat(10_000),
  });
  const home = makeTree({});
  const results = join(home, "cmakelint/results");
  const run = (...args: string[]) => {
    const { stdout, stderr } = cmakelint(tree, args, { env: { XDG_CACHE_HOME: home } });
    assert.is(stderr, "");
    return stdout;
  };
  const entry = () => join(results, readdirSync(results)[0]);
  return { tree, results, run, entry };
}

test("a second run gives the same report without analysing again", () => {
  const { run, entry } = project();
  const first = run("CMakeLists.txt");
  const { ino } = statSync(entry());
  assert.match(first, TYPO);
  assert.is(run("CMakeLists.txt"), first);
  // An analysis would have replaced the entry.
  assert.is(statSync(entry()).ino, ino);
});

test("an edit to another file is noticed, though its size and time are the same", () => {
  const { tree, run } = project();
  const other = join(tree, "other.cmake");
  utimesSync(other, 1, 1);
  assert.match(run("CMakeLists.txt"), TYPO);
  writeFileSync(other, 'option(WITH_LOGING  "" ON)\n');
  utimesSync(other, 1, 1);
  assert.not.match(run("CMakeLists.txt"), TYPO);
});

test("a new file, a removed file, a flag and a configuration are noticed", () => {
  const { tree, run } = project();
  assert.match(run("CMakeLists.txt"), TYPO);
  writeFileSync(join(tree, "new.cmake"), "set(WITH_LOGING ON)\n");
  assert.not.match(run("CMakeLists.txt"), TYPO);
  rmSync(join(tree, "new.cmake"));
  assert.match(run("CMakeLists.txt"), TYPO);
  assert.match(run("CMakeLists.txt", `--rule=${TYPO}=error`), ": error: ");
  writeFileSync(join(tree, ".cmakelintrc"), "extends: none\n");
  assert.not.match(run("CMakeLists.txt"), TYPO);
});

test("kept findings do not keep their fixes from being applied", () => {
  const { tree, run } = project();
  run("CMakeLists.txt");
  run("CMakeLists.txt", "--fix", "--unsafe-fixes");
  assert.match(read(tree, "CMakeLists.txt"), "if(WITH_LOGGING)");
});

test("a damaged entry is ignored, even if it is still JSON", () => {
  const { run, entry } = project();
  const first = run();
  for (const damage of [
    (text) => text.replace(TYPO, "other"),
    (text) => text.slice(0, 99),
    () => "",
  ]) {
    writeFileSync(entry(), damage(readFileSync(entry(), "utf8")));
    assert.is(run(), first);
  }
});

test("--no-cache keeps nothing, and a cache that cannot be written is no error", () => {
  const { tree, results, run } = project();
  const first = run("--no-cache");
  assert.not(existsSync(results));
  const { stdout, stderr } = cmakelint(tree, [], {
    env: { XDG_CACHE_HOME: join(tree, "bulk.cmake") },
  });
  assert.equal([stdout, stderr], [first, ""]);
});

test.run();
