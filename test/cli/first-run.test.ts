import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { displayWidth } from "../../src/format/width.js";
import { cmakelint, inTerminal } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const FIXABLE = 'message(STATUS "a"b)\n';
const LIKELY_BUG = "if(UNIX)\n  message(a)\nelseif(UNIX)\n  message(b)\nendif()\n";
const FLOOD = FIXABLE.repeat(12);

const rulesIn = (report: string) =>
  [...report.matchAll(/ \[([a-z-]+)\]$/gm)].map(([, rule]) => rule);

const PROJECT = {
  "a.cmake": "message(\n",
  "b.cmake": LIKELY_BUG,
  "c.cmake": FLOOD,
  "d.cmake": "SET(a b)\n",
};

test("on a terminal, errors come last and a flood is a count with the command that clears it", () => {
  const tree = makeTree(PROJECT);
  const { status, stdout } = inTerminal(tree, ["--rule", "dead-branch=warning", "."]);
  assert.equal([status, rulesIn(stdout).slice(-3)], [1, ["format", "dead-branch", "syntax-error"]]);
  assert.match(stdout, "`cmakelint --fix --rule dead-branch=warning .` clears");
  assert.match(stdout, /^ {2}unseparated-argument {2}12 in 1 file$/m);
  assert.not.ok(rulesIn(stdout).includes("unseparated-argument"));
});

test("a pipe, a file and --show-all get every finding, in the order of the files", () => {
  const tree = makeTree(PROJECT);
  const piped = cmakelint(tree).stdout;
  assert.is(rulesIn(piped)[0], "syntax-error");
  assert.is(rulesIn(piped).filter((rule) => rule === "unseparated-argument").length, 12);
  assert.equal(rulesIn(inTerminal(tree, ["--show-all"]).stdout), rulesIn(piped));
  const compact = inTerminal(tree, ["--output-format=compact"]).stdout;
  assert.equal(rulesIn(compact), rulesIn(piped));
});

test("errors are never folded", () => {
  const args = ["lint", "--rule=unseparated-argument=error"];
  assert.is(rulesIn(inTerminal(makeTree({ "a.cmake": FLOOD }), args).stdout).length, 12);
});

test("when most findings are in vendored code, the summary says how to exclude it", () => {
  const tree = makeTree({
    "CMakeLists.txt": `project(p)\n${FIXABLE}`,
    "third_party/x/a.cmake": FLOOD,
    "external/lib/LICENSE": "",
    "external/lib/a.cmake": FIXABLE,
    "external/ours.cmake": FIXABLE,
  });
  assert.match(
    cmakelint(tree, ["lint"]).stdout,
    /13 of the 15 findings are in third_party and external\/lib\.[^]*`exclude: \[\/third_party, external\/lib\]`/,
  );
  assert.not.match(cmakelint(tree, ["lint", "third_party"]).stdout, "exclude");
  assert.not.match(cmakelint(join(tree, "third_party"), ["lint"]).stdout, "exclude");
  const spread = makeTree({
    "CMakeLists.txt": "project(p)\n",
    ...Object.fromEntries([..."abcdefgh"].map((name) => [`${name}/vendor/a.cmake`, FLOOD])),
  });
  assert.match(cmakelint(spread, ["lint"]).stdout, "c/vendor and 5 other folders.");
  const own = makeTree({ "CMakeLists.txt": `project(p)\n${FLOOD}`, "vendor/a.cmake": FIXABLE });
  assert.not.match(cmakelint(own, ["lint"]).stdout, "exclude");
});

test("on a terminal no line is too long, and the underline stays below its text", () => {
  const long = "word ".repeat(15);
  const text = `${" ".repeat(30)}message(STATUS ${long} "日本"b ${long})\n`;
  const lines = inTerminal(makeTree({ "a.cmake": text }), ["lint"]).stdout.split("\n");
  assert.equal(
    lines.filter((line) => displayWidth(line) > 80),
    [],
  );
  const at = lines.findIndex((line) => line.includes("^"));
  const [lead] = lines[at - 1].split("b word");
  assert.is(displayWidth(lead), lines[at].indexOf("^"));
});

test("when most files differ from the default layout, the summary points to init", () => {
  const files = Object.fromEntries([..."abcdefghijk"].map((name) => [`${name}.cmake`, "SET(a)\n"]));
  assert.match(cmakelint(makeTree(files)).stdout, "run `cmakelint init`");
  assert.not.match(cmakelint(makeTree({ ...files, ".cmakelintrc": "" })).stdout, "init");
});

test.run();
