import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMAT_KEYS } from "../../src/config/format-keys.js";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "IF(A)\nset( a  b )\nENDIF()\n";
const NEAT = "if(A)\n  set(a b)\nendif()\n";

test("it prints to stdout and leaves the file", () => {
  const tree = makeTree({ "a.cmake": MESSY });
  const { status, stdout } = cmakelint(tree, ["format", "a.cmake"]);
  assert.equal([status, stdout, read(tree, "a.cmake")], [0, NEAT, MESSY]);
});

test("-i, --in-place and --write rewrite, and count on stderr", () => {
  for (const flag of ["-i", "--in-place", "--write"]) {
    const tree = makeTree({ "a.cmake": MESSY });
    const { status, stdout, stderr } = cmakelint(tree, ["format", flag, "a.cmake"]);
    assert.equal([status, stdout, read(tree, "a.cmake")], [0, "", NEAT]);
    assert.is(stderr, "cmakelint: reformatted 1 of 1 file\n");
  }
});

test("--check names the files that differ", () => {
  const tree = makeTree({ "a.cmake": MESSY, "b.cmake": NEAT });
  const { status, stdout } = cmakelint(tree, ["format", "--check"]);
  assert.equal([status, stdout, read(tree, "a.cmake")], [1, "a.cmake\n", MESSY]);
  assert.is(cmakelint(tree, ["format", "--check", "b.cmake"]).status, 0);
});

test("--diff prints a patch that git applies", () => {
  const tree = makeTree({ "a.cmake": MESSY, "b.cmake": NEAT });
  const { status, stdout } = cmakelint(tree, ["format", "--diff"]);
  execFileSync("git", ["apply"], { cwd: tree, input: stdout });
  assert.equal([status, read(tree, "a.cmake")], [1, NEAT]);
});

test("--output-file takes the text of one file", () => {
  const tree = makeTree({ "a.cmake": MESSY });
  assert.is(cmakelint(tree, ["format", "-o", "out.txt", "a.cmake"]).stdout, "");
  assert.is(read(tree, "out.txt"), NEAT);
});

test("--lines formats only those lines", () => {
  const input = "set( a )\nset( b )\nset( c )\nset( d )\n";
  const args = ["format", "--lines", "1-2", "--lines", "4", "-"];
  assert.is(cmakelint(makeTree({}), args, { input }).stdout, "set(a)\nset(b)\nset( c )\nset(d)\n");
});

test("standard input gets the configuration of where it lives, and keeps its bytes", () => {
  const tree = makeTree({
    "sub/.cmakelintrc": "format: { indentWidth: 4 }\nexclude: [no.cmake]\n",
  });
  const run = (name: string) =>
    cmakelint(tree, ["format", "--stdin-filename", name, "-"], {
      input: Buffer.from(`# \xe9\n${MESSY}`, "latin1"),
    }).bytes.toString("latin1");
  assert.is(run("sub/new.cmake"), `# \xe9\n${NEAT.replace("  ", "    ")}`);
  assert.is(run("sub/no.cmake"), `# \xe9\n${MESSY}`);
  assert.is(run("config.h.cmake"), `# \xe9\n${MESSY}`);
});

test("a file named alone is laid out with the commands that its project defines", () => {
  const tree = makeTree({
    "CMakeLists.txt":
      'project(p)\nfunction(my_tool)\n  cmake_parse_arguments(a "" "" "Files;Uses" ${ARGN})\nendfunction()\n',
    "sub/a.cmake": `my_tool(Files ${"a".repeat(40)} Uses ${"b".repeat(40)})\n`,
  });
  assert.match(cmakelint(`${tree}/sub`, ["format", "a.cmake"]).stdout, /^ {2}Uses b+$/m);
});

test("a syntax error gives status 1 and its place, and the other files are formatted", () => {
  const tree = makeTree({ "a.cmake": "set( a )\nif(\n", "b.cmake": MESSY });
  const { status, stderr } = cmakelint(tree, ["format", "-i"]);
  assert.equal(
    [status, read(tree, "a.cmake"), read(tree, "b.cmake")],
    [1, "set( a )\nif(\n", NEAT],
  );
  assert.match(stderr, /^a\.cmake:2:1: error: /);
});

test("flags that contradict each other, or the number of files, give status 2", () => {
  const tree = makeTree({ "a.cmake": MESSY, "b.cmake": MESSY });
  for (const args of ["-i --check", "-i --lines 1-2", "-o x", "-i --lines 3-2 a.cmake"]) {
    assert.is(cmakelint(tree, ["format", ...args.split(" ")]).status, 2, args);
    assert.is(read(tree, "a.cmake"), MESSY);
  }
});

test("each layout option is a flag that beats the configuration, and is in the help", () => {
  const tree = makeTree({ "a.cmake": MESSY, ".cmakelintrc": "format: { indentWidth: 8 }" });
  const flags = ["--indent-width", "3", "--space-before-paren=control"];
  assert.is(cmakelint(tree, ["format", ...flags]).stdout, "if (A)\n   set(a b)\nendif ()\n");
  for (const value of ["crlf", "windows"])
    assert.match(cmakelint(tree, ["format", "--line-ending", value]).stdout, /^if\(A\)\r\n/);
  assert.match(cmakelint(tree, ["format", "--list-wrap=x"]).stderr, "--list-wrap: its value");
  const help = cmakelint(tree, ["format", "--help"]).stdout;
  for (const [key, { type }] of Object.entries(FORMAT_KEYS)) {
    if (type !== "table") assert.match(help, `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()} `);
  }
});

test.run();
