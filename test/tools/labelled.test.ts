import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { drawFairly } from "../../tools/labelled/draw.js";
import { formatTable, readTable } from "../../tools/labelled/table.js";
import { commit, tool } from "../helpers/clones.js";
import { makeTree } from "../helpers/tree.js";

const CODE = `cmake_minimum_required(VERSION 3.20)
project(p NONE)
if(WIN32)
  message(FATAL "stop")
endif(WIN32)
`;

const names = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const GROUPS = [names("a", 100), names("b", 2), names("c", 30)];

test("a large group gives more than its share only when others have run out", () => {
  const drawn = drawFairly(GROUPS, 12, "1", String);
  assert.is(drawn.map((name) => name[0]).join(""), "aaaaabbccccc");
  assert.is(drawFairly(GROUPS, 500, "1", String).length, 132);
});

test("a draw follows from its seed, and contains every smaller one", () => {
  const drawn = drawFairly(GROUPS, 12, "1", String);
  const larger = drawFairly(GROUPS.toReversed(), 20, "1", String);
  assert.ok(drawn.every((name) => larger.includes(name)));
  assert.not.equal(drawFairly(GROUPS, 12, "2", String), drawn);
});

test("a table keeps its shape, whatever its values and line ends", () => {
  const text = formatTable(["a", "b"], [{ a: "x\ty\nz", b: "" }]);
  const path = join(makeTree({ t: `\ufeff${text.replaceAll("\n", "\r\n")}` }), "t");
  assert.equal(readTable(path, ["b", "a"]), [{ b: "", a: "x y z" }]);
  assert.throws(() => readTable(path, ["c"]), /has no column "c"/);
});

test("a drawn sample can be labelled, scored and replayed", () => {
  const clones = makeTree({});
  const table = join(clones, "sample.tsv");
  commit(join(clones, "o+p"), "Start", { "CMakeLists.txt": CODE });
  assert.match(tool("labelled/sample.ts", [clones, table]).stdout, "All: 1 findings in 5 lines");
  assert.match(tool("labelled/score.ts", [table]).stderr, 'CMakeLists.txt:4: the label is ""');

  const [header, row] = readFileSync(table, "utf8").split("\n");
  const edited = (changes: Record<string, string>): string =>
    header
      .split("\t")
      .map((column, index) => changes[column] ?? row.split("\t")[index])
      .join("\t");
  const rows = [
    edited({ label: "bug", severity: "error" }),
    edited({ label: "noise", severity: "warning", line: "3" }),
    edited({ label: "false", severity: "error", rule: "bad-path" }),
  ];
  writeFileSync(table, [header, ...rows].join("\n"));
  assert.match(tool("labelled/sample.ts", [clones, table]).stderr, "exists, and may hold labels");
  assert.match(
    tool("labelled/score.ts", [table]).stdout,
    "True: 2 of 3 (66.7%)\nTrue at level error: 1 of 2 (50.0%)\nWorth acting on: 1 of 3 (33.3%)\n",
  );

  const { stdout } = tool("labelled/run.ts", [clones, table, "--show", "bug"]);
  assert.match(stdout, "CMakeLists.txt:4 [bug] invalid-message-mode");
  assert.match(stdout, /bug: 1 of 1.*\ntidy: 0 of 0.*\nnoise: 0 of 1.*\nfalse: 0 of 1/);

  commit(join(clones, "o+p"), "Move on", { "CMakeLists.txt": `\n${CODE}` });
  assert.match(tool("labelled/run.ts", [clones, table]).stderr, /is at \w+, not at \w+/);
});

test.run();
