import * as fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAX_FILE_SIZE } from "../../src/parse/limits.js";
import { Source } from "../../src/parse/source.js";
import { readText } from "../../src/project/read.js";
import { rewriteSource } from "../../src/project/write.js";
import { type Files, makeTree } from "../helpers/tree.js";

function open(files: Files): { tree: string; path: string; source: Source } {
  const tree = makeTree(files);
  const path = `${tree}/a.cmake`;
  return { tree, path, source: new Source(path, readText(path)) };
}

test("a write keeps the mode and bytes that are not UTF-8, and leaves nothing behind", () => {
  const { tree, path, source } = open({ "a.cmake": Buffer.from("SET(A caf\xe9)", "latin1") });
  fs.chmodSync(path, 0o767);
  rewriteSource(source, source.text.replace("SET", "set"));
  assert.is(fs.readFileSync(path, "latin1"), "set(A caf\xe9)");
  assert.is(fs.statSync(path).mode & 0o777, 0o767);
  assert.equal(fs.readdirSync(tree), ["a.cmake"]);
});

test("it replaces the file in one step, so a reader never sees half of it", () => {
  const { path, source } = open({ "a.cmake": "old" });
  const reader = fs.openSync(path, "r");
  rewriteSource(source, "new");
  assert.is(fs.readFileSync(reader, "utf8"), "old");
  fs.closeSync(reader);
});

test("it goes through a symbolic link", () => {
  const { tree, path, source } = open({ "a.cmake": { link: "b/real" }, "b/real": "old" });
  rewriteSource(source, "new");
  assert.ok(fs.lstatSync(path).isSymbolicLink());
  assert.is(readText(`${tree}/b/real`), "new");
});

test("it does not happen when nothing changes", () => {
  const { path, source } = open({ "a.cmake": "same" });
  fs.utimesSync(path, 1, 1);
  rewriteSource(source, "same");
  assert.is(fs.statSync(path).mtimeMs, 1000);
});

test("a read-only file is left alone, even by root", () => {
  const { path, source } = open({ "a.cmake": "old" });
  fs.chmodSync(path, 0o444);
  assert.throws(() => rewriteSource(source, "new"), /read-only/);
  assert.is(readText(path), "old");
});

test("an edit made since the file was read is not lost", () => {
  const { tree, path, source } = open({ "a.cmake": "old" });
  fs.writeFileSync(path, "edited");
  assert.throws(() => rewriteSource(source, "new"), /changed since it was read/);
  assert.is(readText(path), "edited");
  assert.equal(fs.readdirSync(tree), ["a.cmake"]);
});

test("a second run that came to the same text is no conflict", () => {
  const { path, source } = open({ "a.cmake": "old" });
  rewriteSource(source, "new");
  rewriteSource(source, "new");
  assert.is(readText(path), "new");
});

test("a file past the size limit is refused without being read", () => {
  const { path } = open({ "a.cmake": "" });
  fs.truncateSync(path, MAX_FILE_SIZE + 1);
  assert.throws(() => readText(path), /size limit of 32 MB/);
});

test.run();
