import { execFile, spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { binary, cmakelint, environment, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const BEFORE = 'message(STATUS "a"b)\n'.repeat(200);
const AFTER = 'message(STATUS "a" b)\n'.repeat(200);

/** Runs `--fix` with a function of `fs` replaced, to strike at an exact moment of a write. */
function fixWith(tree: string, patch: string) {
  const hook = join(makeTree({ "hook.cjs": `const fs = require("fs");\n${patch}` }), "hook.cjs");
  return cmakelint(tree, ["--fix"], { env: { NODE_OPTIONS: `--require ${hook}` } });
}

test("a kill in the middle of a write leaves the old text, and the next run repairs it", () => {
  const tree = makeTree({ "a.cmake": BEFORE });
  const { status } = fixWith(
    tree,
    `const write = fs.writeFileSync;
     fs.writeFileSync = (file, bytes) => {
       write(file, bytes.subarray(0, 100));
       process.kill(process.pid, "SIGKILL");
     };`,
  );
  assert.equal([status, read(tree, "a.cmake")], [null, BEFORE]);
  assert.match(cmakelint(tree, ["--fix"]).stdout, "Checked 1 file and fixed 1");
  assert.is(read(tree, "a.cmake"), AFTER);
});

test("a write that runs out of room leaves the old text and nothing else", () => {
  const tree = makeTree({ "a.cmake": BEFORE });
  const args = ["-c", 'ulimit -f 1; exec "$0" "$1" --fix', process.execPath, binary()];
  const { status, stderr } = spawnSync("sh", args, { cwd: tree, env: environment() });
  assert.equal([status, read(tree, "a.cmake"), readdirSync(tree)], [2, BEFORE, ["a.cmake"]]);
  assert.match(stderr.toString(), /^cmakelint: a\.cmake: cannot write: /);
});

test("an edit that is saved during a run is not overwritten", () => {
  const tree = makeTree({ "a.cmake": BEFORE });
  const edit = 'fs.fsyncSync = () => fs.writeFileSync("a.cmake", "# mine");';
  const { status, stderr } = fixWith(tree, edit);
  assert.equal([status, read(tree, "a.cmake")], [2, "# mine"]);
  assert.match(stderr, "changed since it was read");
});

test("a read-only file is named and left, and the others are fixed", () => {
  const tree = makeTree({ "a.cmake": BEFORE, "b.cmake": BEFORE });
  chmodSync(join(tree, "a.cmake"), 0o444);
  const { status, stderr } = cmakelint(tree, ["--fix"]);
  assert.equal([status, read(tree, "a.cmake"), read(tree, "b.cmake")], [2, BEFORE, AFTER]);
  assert.match(stderr, "a.cmake: cannot write: it is read-only");
});

test("runs side by side all succeed, and leave every file whole", async () => {
  const names = Array.from({ length: 30 }, (_, at) => `f${at + 10}.cmake`);
  const tree = makeTree(Object.fromEntries(names.map((name) => [name, BEFORE])));
  const options = { cwd: tree, env: environment() };
  await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, [binary(), "--fix"], options)),
  );
  assert.equal(readdirSync(tree), names);
  for (const name of names) assert.is(read(tree, name), AFTER);
});

test("a fix goes through a link and keeps the mode, and a loop of links ends", () => {
  const tree = makeTree({
    "real/a.cmake": BEFORE,
    "p/a.cmake": { link: "../real/a.cmake" },
    "p/self.cmake": { link: "self.cmake" },
    "p/up": { link: "." },
  });
  chmodSync(join(tree, "real/a.cmake"), 0o751);
  assert.is(cmakelint(tree, ["--fix", "p"]).status, 0);
  assert.is(read(tree, "real/a.cmake"), AFTER);
  assert.ok(lstatSync(join(tree, "p/a.cmake")).isSymbolicLink());
  assert.is(statSync(join(tree, "real/a.cmake")).mode & 0o777, 0o751);
});

test("a BOM, CRLF, Latin-1 or no last newline changes no finding, and no other byte", () => {
  const text = '# café\nmessage(STATUS "é"b)\nmessage(STATUS "a"b)\n';
  const savers = [
    (clean: string) => Buffer.from(clean),
    (clean: string) => Buffer.from(`\ufeff${clean}`),
    (clean: string) => Buffer.from(clean.replaceAll("\n", "\r\n")),
    (clean: string) => Buffer.from(clean, "latin1"),
    (clean: string) => Buffer.from(clean.trimEnd()),
  ];
  for (const save of savers) {
    const tree = makeTree({ "a.cmake": save(text) });
    const { findings } = JSON.parse(cmakelint(tree, ["lint", "--output-format", "json"]).stdout);
    assert.equal(
      findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`),
      ["unseparated-argument 2:19", "unseparated-argument 3:19"],
    );
    cmakelint(tree, ["lint", "--fix"]);
    assert.equal(readFileSync(join(tree, "a.cmake")), save(text.replaceAll('"b', '" b')));
  }
});

test("UTF-16 is named as the cause, and is left as it is", () => {
  const bytes = Buffer.from(`\ufeff${BEFORE}`, "utf16le");
  const tree = makeTree({ "a.cmake": bytes });
  const { status, stdout } = cmakelint(tree, ["--fix"]);
  assert.equal([status, readFileSync(join(tree, "a.cmake"))], [1, bytes]);
  assert.match(stdout, "UTF-16");
});

test("a file that indentation would blow up is refused by the limit's name, and left", () => {
  const text = "block()\n".repeat(900) + "set(a)\n".repeat(20_000) + "endblock()\n".repeat(900);
  const tree = makeTree({ "a.cmake": text });
  for (const args of [
    ["--fix", "--preset=none"],
    ["format", "-i"],
  ]) {
    const { status, stderr } = cmakelint(tree, args);
    assert.equal([status, read(tree, "a.cmake") === text], [2, true]);
    assert.match(stderr, /^cmakelint: a\.cmake: Once formatted, .* size limit of 32 MB\n$/);
  }
});

test("an internal error names the file, and CMAKELINT_DEBUG shows where it is", () => {
  const tree = makeTree({
    "a.cmake": "BOOM()\n",
    "bug.cjs": `const { toLowerCase } = String.prototype;
    String.prototype.toLowerCase = function () {
      if (this == "BOOM") throw new Error("oops");
      return toLowerCase.call(this);
    };`,
  });
  const env = { NODE_OPTIONS: `--require ${join(tree, "bug.cjs")}` };
  const { status, stderr } = cmakelint(tree, [], { env });
  assert.is(status, 2);
  assert.match(stderr, /^cmakelint: a\.cmake: internal error: oops .*CMAKELINT_DEBUG.*\n$/);
  assert.match(cmakelint(tree, [], { env: { ...env, CMAKELINT_DEBUG: "1" } }).stderr, /\n +at /);
});

test("a damaged code cache is replaced", () => {
  const tree = makeTree({ "a.cmake": AFTER });
  cmakelint(tree);
  const path = join(dirname(binary()), "../dist/cli.cjs.lint.cache");
  const damaged = readFileSync(path).fill(7, 2000, 9000);
  writeFileSync(path, damaged);
  assert.is(cmakelint(tree).status, 0);
  assert.not(readFileSync(path).equals(damaged));
});

test("a report to /dev/stdout adds to the file that the shell has opened", () => {
  const tree = makeTree({ "a.cmake": BEFORE, log: "earlier\n" });
  const script = '{ "$0" "$1" --output-file /dev/stdout; echo later; } >> log';
  spawnSync("sh", ["-c", script, process.execPath, binary()], { cwd: tree, env: environment() });
  assert.match(read(tree, "log"), /^earlier\n[^]*Checked 1 file.*\nlater\n$/);
});

test.run();
