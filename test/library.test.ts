import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as library from "../src/index.js";
import { cmakelint } from "./helpers/cli.js";
import { makeTree } from "./helpers/tree.js";

const { evaluate, format, lint, parse } = library;
const MESSY = 'IF(A)\nmessage(STATUS "a"b)\nENDIF()\n';

const rejection = (promise: Promise<unknown>) => promise.then(String, String);

test("it exports four functions, each of which must be kept for ever", () => {
  assert.equal(Object.keys(library).sort(), ["evaluate", "format", "lint", "parse"]);
});

test("evaluate gives the output and the status, and sees only the environment that it is given", () => {
  const script = 'message(STATUS "${A} $ENV{B}$ENV{PATH}")\nmessage(FATAL_ERROR oops)\n';
  const { status, stdout, stderr } = evaluate(script, {
    definitions: { A: "é" },
    environment: { B: "b" },
  });
  assert.equal([status, stdout], [1, "-- é b\n"]);
  assert.match(stderr, "oops");
});

test("parse gives a tree, with errors as values", () => {
  assert.is(parse(MESSY).body[0].kind, "block");
  assert.is(parse("@INIT@\n").errors.length, 1);
  assert.is(parse("@INIT@\n", { template: true }).errors.length, 0);
});

test("format takes options, and rejects bad ones and bad syntax", async () => {
  assert.is(
    await format("IF(A)\nf( a )\nENDIF()", { indentWidth: 3 }),
    "if(A)\n   f(a)\nendif()\n",
  );
  assert.match(await rejection(format("", { lineWidth: 0 })), /^ConfigError: lineWidth/);
  assert.match(await rejection(format("\nf(")), /^SyntaxError: <text>:2:1: /);
});

test("lint takes a preset and levels", async () => {
  const found = await lint(MESSY, { preset: "none", rules: { "unseparated-argument": "error" } });
  assert.equal(
    found.map(({ file, line, severity, fix }) => [file, line, severity, fix]),
    [["<text>", 2, "error", { safe: true }]],
  );
  assert.match(await rejection(lint("", { rules: { nope: "off" } })), "unknown rule");
});

test("with a filename, the results are those of the command", async () => {
  const tree = makeTree({
    ".cmakelintrc":
      "format: { useTabs: true }\nrules: { unseparated-argument: error }\nexclude: [x]",
    "a.cmake": MESSY,
  });
  const filename = join(tree, "a.cmake");
  assert.is(await format(MESSY, { filename }), cmakelint(tree, ["format"]).stdout);
  const { findings } = JSON.parse(cmakelint(".", ["lint", "--output-format=json", tree]).stdout);
  assert.equal(await lint(MESSY, { filename }), findings);
  assert.is(findings[0].severity, "error");

  const excluded = { filename: join(tree, "x/a.cmake") };
  assert.equal([await format(MESSY, excluded), await lint(MESSY, excluded)], [MESSY, []]);
});

test.run();
