import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../../src/parse/parse.js";
import type { Command } from "../../src/parse/tree.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { mismatchesOf } from "../../src/spec/mismatches.js";
import {
  type Group,
  type Section,
  UNKNOWN_MANY,
  UNKNOWN_ONE,
  type Word,
} from "../../src/spec/signature.js";
import { standardCommandNames, standardSignatures } from "../../src/spec/signatures.js";

function match(code: string) {
  const [node] = parse(code.startsWith("foreach") ? `${code}\nendforeach()` : code).body;
  const command = node.kind === "block" ? node.clauses[0].head : (node as Command);
  const words = wordsOf(command);
  return { command, words, call: matchCall(standardSignatures(command.id)!, words) };
}

/** The words that have a role beyond keyword and value. */
function rolesOf(code: string) {
  const { command, call } = match(code);
  return call.roles
    .flatMap((role, at) =>
      role === "keyword" || role === "value" ? [] : `${command.args[at].text}:${role}`,
    )
    .join(" ");
}

/** The call with each group in brackets, and a slash after the subject. */
function shapeOf(code: string) {
  const { command, call } = match(code);
  const word = (at: number) => command.args[at].text + (at + 1 === call.subject ? " /" : "");
  const items = (group: Group): string[] =>
    group.items.map((item) =>
      typeof item === "number" ? word(item) : `[${[word(item.start), ...items(item)].join(" ")}]`,
    );
  return items(call.root).join(" ");
}

const ROLES = {
  "set(CACHE 1)": "CACHE:output",
  'set(v 1 CACHE BOOL "")': "v:output",
  "set(CACHE{v} TYPE BOOL VALUE 1)": "CACHE{v}:output",
  'option(v "" ON)': "v:cached-output",
  "list(GET l 0 1 v)": "l:input v:output",
  "list(POP_BACK l a b)": "l:update a:output b:output",
  "list(TRANSFORM l REPLACE a b OUTPUT_VARIABLE v)": "l:update a:regex b:replacement v:output",
  "string(REGEX REPLACE a b v c d)": "a:regex b:replacement v:output",
  "string(RANDOM LENGTH 8 v)": "v:output",
  "string(ASCII 1 2 v)": "v:output",
  "string(JSON v ERROR_VARIABLE e GET {} a)": "v:output e:output",
  "cmake_path(GET p EXTENSION LAST_ONLY v)": "p:input v:output",
  "cmake_path(IS_PREFIX p /a NORMALIZE v)": "p:input v:output",
  "file(STRINGS f v REGEX r)": "f:input-path v:output r:regex",
  "file(DOWNLOAD u f STATUS STATUS LOG LOG)": "STATUS:output LOG:output",
  "execute_process(COMMAND a RESULT_VARIABLE r OUTPUT_VARIABLE o)": "r:output o:output",
  "find_library(v NAMES a b)": "v:cached-output",
  "foreach(a b IN ZIP_LISTS x y)": "a:output b:output x:input y:input",
  "foreach(a IN ZIP_LISTS x y)": "a:output-prefix x:input y:input",
  "foreach(a IN LISTS x ITEMS y)": "a:output x:input",
  "get_property(v TARGET t PROPERTY P)": "v:output t:target P:property",
  "get_test_property(t P v)": "P:property v:output",
  "set_target_properties(t PROPERTIES A 1 B 2)": "t:target A:property B:property",
  "separate_arguments(v)": "v:update",
  "separate_arguments(v UNIX_COMMAND a)": "v:output",
  'cmake_parse_arguments(PARSE_ARGV 0 p "" "" "")': "p:output-prefix",
  "cmake_host_system_information(RESULT v QUERY FQDN)": "v:output",
  "cmake_host_system_information(RESULT v QUERY DISTRIB_INFO)": "v:output-prefix",
  "try_run(r c dir a.c RUN_OUTPUT_VARIABLE o)": "r:output c:output o:output",
  "add_library(a ALIAS b)": "a:new-target b:target",
};
for (const [code, roles] of Object.entries(ROLES)) {
  test(`roles in ${code}`, () => assert.is(rolesOf(code), roles));
}

const SHAPES = {
  "add_library(demo STATIC a.c b.c)": "demo STATIC / a.c b.c",
  "list(APPEND l a b)": "APPEND l / a b",
  "set(v a CACHE b c d e)": "v / a CACHE b c d e",
  'set(v a CACHE BOOL "" FORCE)': 'v a / [CACHE BOOL "" [FORCE]]',
  "set(v PARENT_SCOPE a)": "v / PARENT_SCOPE a",
  "target_link_libraries(t PUBLIC a PRIVATE b c)": "t / [PUBLIC a] [PRIVATE b c]",
  "install(TARGETS t EXPORT e LIBRARY DESTINATION l RUNTIME DESTINATION b)":
    "TARGETS t / [EXPORT e] [LIBRARY [DESTINATION l]] [RUNTIME [DESTINATION b]]",
  "install(DIRECTORY d DESTINATION x PATTERN a EXCLUDE PATTERN b)":
    "DIRECTORY d / [DESTINATION x] [PATTERN a [EXCLUDE]] [PATTERN b]",
  "string(NO_SUCH a b)": "NO_SUCH a b",
};
for (const [code, shape] of Object.entries(SHAPES)) {
  test(`groups in ${code}`, () => assert.is(shapeOf(code), shape));
}

test("a word is known only where neither a reference nor a list has a say in it", () => {
  const { words } = match('set(a "b c" [[${d}]] "${e}" ${f} g;h "i;j" k\\ l @M@)');
  const [ONE, MANY] = [UNKNOWN_ONE, UNKNOWN_MANY];
  assert.equal(words, ["a", "b c", "${d}", ONE, MANY, MANY, "i;j", "k l", MANY]);
});

const MISFITS = {
  "string(REGEX NO_SUCH a)": "subcommand",
  "list()": "subcommand",
  "string(TOUPPER a)": "missing-value",
  "string(TOUPPER a b c)": "extra",
  "install(FILES a DESTINATION)": "missing-value",
  "file(COPY a)": "missing-keyword",
  "cmake_policy(SET CMP0054 ON)": "wrong-choice",
  "set_target_properties(t PROPERTIES A 1 B)": "unpaired",
  "find_library(v name /usr/lib)": "",
};
for (const [code, kinds] of Object.entries(MISFITS)) {
  test(`mismatches in ${code}`, () => {
    const { call, words } = match(code);
    const found = mismatchesOf(call, words).map(({ kind }) => kind);
    assert.is(found.join(), kinds);
  });
}

test("any words give groups that hold each word once, in order", () => {
  const keywordsOf = (section: Section): string[] =>
    [...section.keywords].flatMap(([keyword, inner]) => [keyword, ...keywordsOf(inner)]);
  const indexesOf = (group: Group): number[] =>
    group.items.flatMap((item) =>
      typeof item === "number" ? item : [item.start, ...indexesOf(item)],
    );
  const calls = fc.constantFrom(...standardCommandNames()).chain((name) => {
    const signature = standardSignatures(name.toLowerCase())!;
    return fc.constantFrom(...signature.forms).chain((form) => {
      const word = fc.constantFrom<Word>("a", UNKNOWN_ONE, UNKNOWN_MANY, ...keywordsOf(form));
      return fc.array(word).map((rest) => ({ signature, words: [...form.subcommand, ...rest] }));
    });
  });
  fc.assert(
    fc.property(calls, ({ signature, words }) => {
      const call = matchCall(signature, words);
      assert.equal(indexesOf(call.root), [...words.keys()]);
      assert.ok(call.subject <= words.length);
      mismatchesOf(call, words);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("calls that differ only in words which the signature does not name are matched once", () => {
  assert.is(match("set(a 1 PARENT_SCOPE)").call, match("set(b two PARENT_SCOPE)").call);
  for (const other of ["set(a 1 x)", "set(a ${x} PARENT_SCOPE)", "set(CACHE{a} 1 PARENT_SCOPE)"])
    assert.is.not(match(other).call, match("set(a 1 PARENT_SCOPE)").call, other);
});

test.run();
