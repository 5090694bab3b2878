import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { decode, encode } from "../../src/parse/encoding.js";
import { parse } from "../../src/parse/parse.js";
import { print } from "../../src/parse/print.js";
import { Source } from "../../src/parse/source.js";
import type { Block, Command } from "../../src/parse/tree.js";
import { forEachCommand } from "../../src/parse/walk.js";

for (const verdict of ["valid", "invalid"]) {
  const folder = join(import.meta.dirname, "../cases/syntax", verdict);
  for (const name of readdirSync(folder)) {
    test(`${name} is ${verdict}, and prints back byte for byte`, () => {
      const bytes = readFileSync(join(folder, name));
      const tree = parse(decode(bytes));
      assert.is(tree.errors.length === 0, verdict === "valid");
      assert.ok(bytes.equals(encode(print(tree))));
    });
  }
}

const TOKENS = {
  '\0a="b" $(a)\0': ['legacy \0a="b"', "legacy $(a)\0"],
  'a "b" [=[c]=] d="e f" (g)': [
    "unquoted a",
    'quoted "b"',
    "bracket [=[c]=]",
    'legacy d="e f"',
    "paren (",
    "unquoted g",
    "paren )",
  ],
  "a#[[b]] #c\n": ["unquoted a", "bracket-comment #[[b]]", "line-comment #c"],
  '"a"b"c"': ['quoted "a"', 'legacy b"c"'],
  'k="a#b"': ["unquoted k=", 'quoted "a#b"'],
  "a[[b c]]": ["unquoted a[[b", "unquoted c]]"],
  "[= [=a=]": ["unquoted [", "unquoted =", "unquoted [=a=]"],
  "$(a) $(a-b)": ["legacy $(a)", "unquoted $", "paren (", "unquoted a-b", "paren )"],
  "a\\ b\rc\fd": ["unquoted a\\ b", "unquoted c\fd"],
  '"a\\\\" "b\\""': ['quoted "a\\\\"', 'quoted "b\\""'],
  "# [[ a\r\n": ["line-comment # [[ a"],
};
for (const [text, expected] of Object.entries(TOKENS)) {
  test(`the tokens of ${JSON.stringify(text)}`, () => {
    const { body, errors } = parse(`f(${text})`);
    assert.equal(errors, []);
    assert.equal(
      (body[0] as Command).items.map((item) => `${item.kind} ${item.text}`),
      expected,
    );
  });
}

test("blocks nest, whatever the case of their commands", () => {
  const { body } = parse("IF(a)\nforeach(b)\nf()\nEndForEach()\nelseif(c)\nelse()\ng()\nendif()\n");
  assert.equal(
    (body[0] as Block).clauses.map(({ head }) => head.id),
    ["if", "elseif", "else"],
  );
  const seen: string[] = [];
  forEachCommand(body, ({ id }, blocks) => seen.push(`${id}:${blocks.length}`));
  assert.is(seen.join(" "), "if:0 foreach:1 f:2 endforeach:1 elseif:0 else:0 g:1 endif:0");
});

test("only a template may have a placeholder where a command belongs", () => {
  const text = "@INIT@\n@PREFIX@_add(a)\n";
  const { body, errors } = parse(text, { template: true });
  assert.equal(errors, []);
  assert.equal(
    body.map(({ kind }) => kind),
    ["placeholder", "command"],
  );
  assert.match(parse(text).errors[0].help!, "template");
});

test("positions count from 1, and neither a BOM nor a CR takes a column", () => {
  const source = new Source("/a.cmake", "\ufeffa()\r\n b()");
  assert.equal(source.position(1), { line: 1, column: 1 });
  assert.equal(source.position(7), { line: 2, column: 2 });
  assert.is(source.lineText(1), "a()");
});

test.run();
