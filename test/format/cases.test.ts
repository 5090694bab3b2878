import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { decode } from "../../src/parse/encoding.js";
import { formatted } from "../helpers/format.js";

const CASES = join(import.meta.dirname, "../cases");
const read = (path: string) => decode(readFileSync(join(CASES, path)));
const report = (name: string, setup = {}) => formatted(read(`reports/${name}.cmake`), setup);
const ink = (text: string) => text.replace(/[ \t\r\n]/g, "").toLowerCase();

for (const folder of ["syntax/valid", "reports", "conformance"]) {
  test(`the files of ${folder} lose nothing and settle, at any width`, () => {
    const names = readdirSync(join(CASES, folder)).filter((name) =>
      /^(?!invalid).*\.cmake$/.test(name),
    );
    assert.ok(names.length > 10);
    for (const text of names.map((name) => read(`${folder}/${name}`))) {
      for (const listWrap of ["preserve", "auto"] as const) {
        for (const lineWidth of [80, 20]) {
          assert.is(ink(formatted(text, { listWrap, lineWidth })), ink(text));
        }
      }
    }
  });
}

test("a while block keeps its body, indented", () => {
  assert.match(report("while-block-dropped"), /\n {2}math\(.*\n {2}message\(.*\nendwhile\(\)/);
});

test("a `)` after a comment goes on a later line", () => {
  assert.match(report("paren-swallowed-by-comment"), "  # -Wconversion\n)\n");
});

test("a legacy argument is one item", () => {
  assert.match(
    report("legacy-quoted-space-split"),
    '\n  LANTERN_BANNER="good  evening to all of you"\n',
  );
});

test("`on` without a space ends a region", () => {
  assert.match(
    report("unterminated-off-drops-tail"),
    "         0 1)\n# cmake-format:on\nset(after 2)\n",
  );
});

test("empty comments keep their line breaks", () => {
  for (const listWrap of ["preserve", "auto"]) {
    assert.match(
      report("empty-comments-as-line-breaks", { listWrap }),
      "  COMMAND crate_tool pack #\n    --level 9 #\n    --into crates.bin #\n)",
    );
  }
});

test("a documented spelling is kept", () => {
  assert.match(report("canonical-mixed-case-command"), "ExternalProject_Add(anvil");
});

test("a change of indentation and back leaves no trace in an unknown command", () => {
  const name = "unknown-command-whitespace-grows";
  assert.fixture(formatted(report(name, { indentWidth: 12 })), report(name));
});

test("very large and very deep files are formatted", () => {
  const words = "a ".repeat(100_000);
  assert.is(formatted(`set(v ${words})`), `set(v\n${"  a\n".repeat(100_000)})\n`);
  const parens = `${"(a OR ".repeat(1000)}a${")".repeat(1000)}`;
  assert.ok(formatted(`if(${parens})\nendif()`).length < 100_000);
  const blocks = formatted(`${"if(a)\n".repeat(1000)}${"endif()\n".repeat(1000)}`);
  assert.match(blocks, `\n${" ".repeat(1998)}endif()\n`);
});

test.run();
