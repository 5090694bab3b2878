import { test } from "uvu";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { nodeHost } from "../../../src/project/host.js";
import { fails, gives, isRefused, run } from "../../helpers/machine.js";

const raw = String.raw;

const TREE = "file(WRITE d/a.txt a) file(WRITE d/b.c b) file(WRITE d/sub/c.txt c)";
const listing = (name) =>
  "file(GLOB_RECURSE o RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} " + `${name}/*)`;

test("what a script writes, it can read", () => {
  gives("file(WRITE f a b) file(APPEND f c) file(READ f o)", "abc");
  gives("file(WRITE f abcd) file(READ f o OFFSET 1 LIMIT 2 HEX)", "6263");
  gives("file(WRITE f é) file(SIZE f o)", "2");
  gives("file(WRITE f abc) file(MD5 f o)", "900150983cd24fb0d6963f7d28e17f72");
  gives("write_file(f a) file(READ f o)", "a\n");
  fails("file(READ missing o)", /does not exist/);
  fails("file(WRITE f a) file(WRITE f/g a)", /is a file/);
});

test("no write reaches the disk", () => {
  const workingDirectory = mkdtempSync(join(tmpdir(), "cmakelint-"));
  try {
    writeFileSync(join(workingDirectory, "kept"), "old");
    const script = "file(APPEND kept +) file(RENAME kept new) file(READ new o) file(GLOB all *)";
    const { get } = run(script, { host: nodeHost, workingDirectory });
    assert.is(get("o"), "old+");
    assert.is(get("all"), `${workingDirectory}/new`);
    assert.equal(readdirSync(workingDirectory), ["kept"]);
    assert.is(readFileSync(join(workingDirectory, "kept"), "utf8"), "old");
  } finally {
    rmSync(workingDirectory, { recursive: true });
  }
});

test("STRINGS gives the runs of printable characters", () => {
  const write = raw`file(WRITE f "a;b\r\n\ncéd\n")`;
  gives(`${write} file(STRINGS f o)`, raw`a\;b;;c;d`);
  gives(`${write} file(STRINGS f o ENCODING UTF-8 REGEX ^c)`, "céd");
  gives(`${write} file(STRINGS f o LENGTH_MINIMUM 1 LIMIT_COUNT 2)`, raw`a\;b;c`);
});

test("under CMP0159, STRINGS changes the captures, with or without a REGEX", () => {
  const script = (options) =>
    `string(REGEX MATCH "(x)" m x) file(WRITE f ab) file(STRINGS f s ${options}) set(o "\${CMAKE_MATCH_1}")`;
  gives(script('REGEX "a(.)"'), "b");
  gives(script(""), "");
  gives(`cmake_policy(SET CMP0159 OLD) ${script('REGEX "a(.)"')}`, "x");
});

test("GLOB lists directories, and GLOB_RECURSE descends into them", () => {
  gives(TREE + " file(GLOB o RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/d d/[!a]*)", "b.c;sub");
  gives(`${TREE} ${listing("d")}`, "d/a.txt;d/b.c;d/sub/c.txt");
});

test("copying, renaming and removing", () => {
  const copy = "file(COPY d/ DESTINATION e FILES_MATCHING PATTERN *.txt)";
  gives(`${TREE} ${copy} ${listing("e")}`, "e/a.txt;e/sub/c.txt");
  gives(`${TREE} file(REMOVE d/sub d/b.c) ${listing("d")}`, "d/a.txt;d/sub/c.txt");
  gives(`${TREE} file(REMOVE_RECURSE d/sub) ${listing("d")}`, "d/a.txt;d/b.c");
  gives(`${TREE} file(RENAME d/a.txt d/b.c RESULT o NO_REPLACE)`, "NO_REPLACE");
  gives(`${TREE} file(RENAME d/x d/b.c RESULT o NO_REPLACE)`, "No such file or directory");
  gives(`${TREE} file(RENAME d/b.c d/sub/ RESULT o)`, "Not a directory");
  gives(`${TREE} file(RENAME d/sub e RESULT o NO_REPLACE)`, "Operation not permitted");
  fails(`${TREE} file(COPY_FILE d/sub x)`, /cannot copy a directory/);
});

test("configure_file ends the last line, and file(CONFIGURE) does not", () => {
  gives("set(v 1) file(WRITE in @v@) configure_file(in out) file(READ out o)", "1\n");
  gives("set(v 1) file(WRITE in @v@) configure_file(in out COPYONLY) file(READ out o)", "@v@");
  gives("set(v 1) file(CONFIGURE OUTPUT out CONTENT @v@) file(READ out o)", "1");
  gives("file(CONFIGURE OUTPUT out CONTENT a NEWLINE_STYLE DOS) file(READ out o HEX)", "610d0a");
});

test("what needs more than files is refused, with the reason", () => {
  isRefused("file(DOWNLOAD url out)", /needs the network/);
  isRefused("file(GENERATE OUTPUT a CONTENT b)", /needs a build system/);
});

test.run();
