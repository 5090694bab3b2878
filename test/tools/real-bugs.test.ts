import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cloneOf } from "../../tools/labelled/clones.js";
import { candidatesIn, numberedDiff } from "../../tools/real-bugs/candidates.js";
import { commit, tool } from "../helpers/clones.js";
import { makeTree } from "../helpers/tree.js";

const HEADER = "repo\tfix_commit\tpath\tparent_line\tkind\tcaught\tdescription\n";
const PROJECT = "cmake_minimum_required(VERSION 3.20)\nproject(p NONE)\n";
const TYPO = 'message(FATAL "stop")\n';
const RIGHT = 'message(WARNING "stop")\n';
const LONG_CALL = "message(\n  a\n  b\n  c\n  d\n)\n";

/** Each case is a kind, the labelled line, and the code before and after the fix. */
function tableOf(cases: readonly [string, number, string, string][]) {
  const clones = makeTree({});
  const repository = join(clones, "o+p");
  const rows = cases.map(([kind, line, before, after]) => {
    commit(repository, "Change", { "CMakeLists.txt": PROJECT + before, "main.c": "int x;\n" });
    const fix = commit(repository, "Fix", { "CMakeLists.txt": PROJECT + after });
    return `o/p\t${fix}\tCMakeLists.txt\t${line}\t${kind}\t${kind === "far" ? "yes" : "no"}\tText\n`;
  });
  const table = join(clones, "bugs.tsv");
  writeFileSync(table, HEADER + rows.join(""));
  return [clones, table];
}

test("a bug counts if a finding near its command goes with the fix", () => {
  const args = tableOf([
    ["far", 6, `${TYPO}\n\n${LONG_CALL}`, `${RIGHT}\n\n${LONG_CALL}`],
    ["kept", 3, TYPO, `\n\n\n\n\n\n${TYPO}`],
    ["legacy", 4, "if(WIN32)\nendif(WIN32)\n", "if(WIN32)\nendif()\n"],
    ["near", 9, `${TYPO}\n${LONG_CALL}`, `${RIGHT}\n${LONG_CALL}`],
    ["one-of-two", 3, TYPO + TYPO, RIGHT + TYPO],
  ]);
  const { status, stdout } = tool("real-bugs/run.ts", args);
  assert.is(status, 0);
  assert.equal(stdout.trimEnd().split("\n"), [
    ...["far: 0 of 1", "kept: 0 of 1", "legacy: 0 of 1", "near: 1 of 1", "one-of-two: 1 of 1"],
    "No longer caught: o/p CMakeLists.txt:6 [far]",
    "Caught: 2 of 5 (40.0%)",
  ]);
});

test("--misses names the exported file, and prints the fix", () => {
  const args = tableOf([
    ["quiet", 3, "message(a)\n", "message(b)\n"],
    ["other", 3, "message(c)\n", "message(d)\n"],
  ]);
  const { stdout } = tool("real-bugs/run.ts", [...args, "--misses", "--kind", "quiet"]);
  const [, file] = /^missed (.*):3 \[quiet\] Text$/m.exec(stdout)!;
  assert.is(readFileSync(file, "utf8"), `${PROJECT}message(a)\n`);
  assert.is(readFileSync(join(file, "../main.c"), "utf8"), "");
  assert.match(stdout, "-message(a)\n+message(b)\n");
  assert.match(stdout, "Caught: 0 of 1");
});

test("a missing clone is an error, not a miss", () => {
  const { status, stderr } = tool("real-bugs/run.ts", [makeTree({}), "--repo", "facebook/zstd"]);
  assert.is(status, 2);
  assert.match(stderr, "There is no git clone of facebook/zstd");
});

test("a candidate is a small fix of one CMake file since 2018", () => {
  const clones = makeTree({});
  const repository = join(clones, "o+p");
  const lines = (word: string, count: number): string => `${word}()\n`.repeat(count);
  commit(repository, "Start", { "a.cmake": "a()\n", "a.c": "" }, "2017-01-01T00:00:00Z");
  commit(repository, "Fix it early", { "a.cmake": "b()\n" }, "2017-12-01T00:00:00Z");
  commit(repository, "Add a prefix", { "a.cmake": "c()\n" });
  commit(repository, "Fix two files", { "a.cmake": "d()\n", "a.c": "1" });
  commit(repository, "Fix the C file", { "a.c": "2" });
  commit(repository, "Fix eight lines", { "a.cmake": lines("e", 8) });
  commit(repository, "Fix nine lines", { "a.cmake": lines("f", 9) });
  commit(repository, "Remove a typo", { "a.cmake": `${lines("f", 8)}g()\n` });
  const found = candidatesIn(cloneOf(clones, "o/p"));
  assert.equal(
    found.map(({ subject }) => subject),
    ["Remove a typo", "Fix eight lines"],
  );
  assert.is(numberedDiff(found[0], 1), "8\t f()\n9\t-f()\n\t+g()");
});

test.run();
