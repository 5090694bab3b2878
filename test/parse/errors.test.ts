import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAX_ERRORS, MAX_FILE_SIZE, MAX_NESTING } from "../../src/parse/limits.js";
import { parse } from "../../src/parse/parse.js";
import { print } from "../../src/parse/print.js";

/** The text has exactly one error, at the range between « and ». */
function refuses(marked: string, message: string) {
  const text = marked.replace(/[«»]/g, "");
  const tree = parse(text);
  const ranges = tree.errors.map(
    ({ start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
  );
  assert.equal(ranges, [marked]);
  assert.match(`${tree.errors[0].message} ${tree.errors[0].help}`, message);
  assert.is(print(tree), text);
}

test("an unclosed call is reported where it opens", () => {
  refuses("a()\n«set(»b\nc()\nd()\n", "`set(` is never closed");
  refuses("«set(»a # b)\nc()\n", "part of that comment");
});

test("a lost quote is reported at its string, not at the last one in the file", () => {
  refuses('message(«"»a)\nmessage("b")\n', "never closed");
});

test("unclosed brackets name their closer", () => {
  refuses("f(«[==[»a]])\n", "`]==]`");
  refuses("«#[[» a\nf()\n", "bracket comment");
});

test("an unclosed block is reported at its opener", () => {
  refuses("«foreach»(a b)\n  f()\n", "`endforeach()`");
  refuses("function(f)\n  «if»(a)\nendfunction()\n", "`if()` is never closed");
});

test("of two blocks with one closer, the indentation tells which lacks it", () => {
  refuses("if(a)\n  «if»(b)\n    f()\nendif()\n", "never closed");
  refuses("«if»(a)\n  if(b)\n  endif()\n", "never closed");
});

test("a closer or a clause in the wrong place is one error", () => {
  refuses("function(f)\n«endmacro»()\n", "Write `endfunction()`");
  refuses("f()\n«endif»()\n", "has no `if()` before it");
  refuses("if(a)\nelse()\n«elseif»(b)\nendif()\n", "follows the `else()`");
});

test("what cannot start a command is named", () => {
  refuses("f(a)«)»\n", "closes nothing");
  refuses("«set»\n(a)\n", "on the same line");
  refuses("«my-call»(a)\n", "Expected a command name");
  refuses("a() «b»()\n", "must start a line");
  refuses("#[[c]] «b»()\n", "must start a line");
  refuses("a()\r«b»()\r", "Save the file with LF or CRLF");
});

test("characters and neighbours that CMake refuses are pointed at", () => {
  refuses("f(a «\\»\n b)\n", "cannot continue a line");
  refuses('f("a«\0»")\n', "NUL");
  refuses("f([[a]]«b»)\n", "Put a space");
});

test("the parser recovers, and reports each typo up to a limit", () => {
  const { errors, body } = parse("a b\nc()\nd e\nf()\n");
  assert.is(errors.length, 2);
  assert.equal(
    body.map(({ kind }) => kind),
    ["invalid", "command", "invalid", "command"],
  );
  const many = "a(\n".repeat(1000);
  assert.is(parse(many).errors.length, MAX_ERRORS);
  assert.is(print(parse(many)), many);
});

const NESTINGS = {
  Blocks: (depth: number) => "if(a)\n".repeat(depth) + "endif()\n".repeat(depth),
  Parentheses: (depth: number) => `f(${"(".repeat(depth)}${")".repeat(depth)})`,
  "Variable references": (depth: number) => `f(${"${".repeat(depth)}a${"}".repeat(depth)})`,
};
for (const [what, nest] of Object.entries(NESTINGS)) {
  test(`${what} may nest up to the limit, and the refusal past it names it`, () => {
    assert.equal(parse(nest(MAX_NESTING)).errors, []);
    for (const text of [nest(MAX_NESTING + 1), nest(50_000)]) {
      const tree = parse(text);
      assert.equal(
        tree.errors.map(({ message, limit }) => [message, limit]),
        [[`${what} are nested past the limit of 1000 levels`, true]],
      );
      assert.is(print(tree), text);
    }
  });
}

test("a file past the size limit is refused", () => {
  const [error] = parse("#".repeat(MAX_FILE_SIZE + 1)).errors;
  assert.equal([error.message, error.limit], ["The file is past the size limit of 32 MB", true]);
});

test.run();
