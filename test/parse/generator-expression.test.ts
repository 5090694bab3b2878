import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseGeneratorExpressions } from "../../src/parse/generator-expression.js";

function outline(text) {
  const slice = ({ start, end }) => text.slice(start, end);
  return parseGeneratorExpressions(text).all.map(({ name, parameters, closed }) => [
    closed,
    ...[name, ...parameters].map(slice),
  ]);
}

test("the first colon ends the name, and commas part the parameters", () => {
  assert.equal(outline("a:$<b,c:d:e,,f>,$<g>"), [
    [true, "b,c", "d:e", "", "f"],
    [true, "g"],
  ]);
});

test("an inner expression keeps its own punctuation", () => {
  assert.equal(outline("$<$<A:b,c>:d>"), [
    [true, "$<A:b,c>", "d"],
    [true, "A", "b", "c"],
  ]);
});

test("a > closes the innermost expression, or nothing", () => {
  assert.equal(outline("$<A:$<B>"), [
    [false, "A", "$<B>"],
    [true, "B"],
  ]);
  assert.equal(parseGeneratorExpressions("<$<A>>").strayClosers, [5]);
});

test("depth does not overflow the stack", () => {
  assert.is(parseGeneratorExpressions("$<".repeat(100_000)).all.length, 100_000);
});

test.run();
