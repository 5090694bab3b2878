import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseCondition, type Condition } from "../../src/parse/condition.js";
import { parse } from "../../src/parse/parse.js";
import {
  expansionOf,
  forEachReference,
  literalOf,
  soleReferenceOf,
} from "../../src/parse/references.js";
import type { Command } from "../../src/parse/tree.js";

const argument = (text: string) => (parse(`f(${text})`).body[0] as Command).args[0];

test("a literal has its escapes resolved, all but the one of a semicolon", () => {
  assert.is(literalOf(argument('"a\\t\\"\\;\\\nb\r\n"')), 'a\t"\\;b\n');
  assert.is(literalOf(argument("[=[\n${a}\\n]=]")), "${a}\\n");
  assert.is(literalOf(argument("\\${a}")), "${a}");
  assert.is(literalOf(argument("a${b}")), undefined);
});

test("references are found from the inside out, with their place in the file", () => {
  const found: unknown[] = [];
  forEachReference(expansionOf(argument('"${a_${b}}$ENV{c}"')).parts, (reference) =>
    found.push([reference.namespace, reference.name, reference.start, reference.end]),
  );
  assert.equal(found, [
    ["variable", "b", 7, 11],
    ["variable", undefined, 3, 12],
    ["env", "c", 12, 19],
  ]);
  assert.is(soleReferenceOf(argument('"${a}"'))?.name, "a");
  assert.is(soleReferenceOf(argument("${a}b")), undefined);
});

test("what CMake stops at when it evaluates an argument is no syntax error", () => {
  const kinds = ['"\\q"', "${a", '"${a b}"', "$env{a}"].map(
    (text) => expansionOf(argument(text)).error?.kind,
  );
  assert.equal(kinds, ["escape", "unclosed", "character", "namespace"]);
  assert.is(expansionOf(argument("${@A@_DIR}"), true).error, undefined);
});

function grouped(text: string): string {
  const words = text.split(" ");
  const show = (node: Condition): string => {
    if (node.kind === "word") return words[node.first];
    if ("right" in node)
      return `[${show(node.left)} ${words[node.left.last + 1]} ${show(node.right)}]`;
    if (node.kind === "group") return show(node.operand);
    return "operand" in node ? `[${words[node.first]} ${show(node.operand)}]` : node.kind;
  };
  return show(parseCondition(words).root);
}

test("a condition groups as CMake groups it", () => {
  assert.is(grouped("NOT DEFINED a AND b LESS 2"), "[[NOT [DEFINED a]] AND [b LESS 2]]");
  assert.is(grouped("a OR b OR c AND d"), "[[a OR b] OR [c AND d]]");
  assert.is(grouped("a AND ( b OR c )"), "[a AND [b OR c]]");
  assert.is(grouped("NOT NOT a"), "malformed");
});

test("an error in parentheses is forgotten once a later group is read", () => {
  assert.ok(parseCondition("( 1 2 )".split(" ")).error);
  assert.is(parseCondition("( 1 2 ) OR ( 1 )".split(" ")).error, undefined);
});

test.run();
