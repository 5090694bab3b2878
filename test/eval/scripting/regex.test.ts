import { test } from "uvu";
import { fails, gives } from "../../helpers/machine.js";

const raw = String.raw;

const match = (pattern, subject) => `string(REGEX MATCH [=[${pattern}]=] o [=[${subject}]=])`;

test("a backslash only makes the next character literal", () => {
  gives(match(raw`\d+`, "1dd"), "dd");
  gives(match(raw`a\.b`, "axb a.b"), "a.b");
  gives(match(raw`[\.]+`, raw`a\.b`), raw`\.`);
  gives(match("a{2}", "aa a{2}"), "a{2}");
  gives(match("[]a]+", "b]a"), "]a");
});

test("the first alternative wins, and anchors are the ends of the whole text", () => {
  gives(match("a|ab", "ab"), "a");
  gives(match("^b", "a\nb"), "");
  gives(match("a.b$", "a\nb"), "a\nb");
});

test("what CMake cannot compile is an error that says why", () => {
  fails(match("a+?", "a"), /one quantifier on top of another/);
  fails(match("(?:a)", "a"), /nothing to repeat/);
  fails(match("(a*)*", "a"), /could be empty/);
  fails(match("(a", "a"), /never closed/);
  fails(match("a)", "a"), /has no \(/);
  fails(match("[b-a]", "a"), /runs backwards/);
  fails(match("a\\", "a"), /ends in a backslash/);
});

test("captures persist across repetitions, and a failed match empties them", () => {
  const captures = ' set(o "${CMAKE_MATCH_COUNT}:${CMAKE_MATCH_1}:${CMAKE_MATCH_2}")';
  gives(match("((a)|(b))+", "ab") + captures, "3:b:a");
  gives(`${match("(a)(b)", "ab")} ${match("x", "y")}${captures}`, "0::");
});

test("MATCH and MATCHALL keep the semicolons of a match", () => {
  gives(match(".*", ";a;;b"), ";a;;b");
  gives('string(REGEX MATCHALL ".+" o ";a;;b")', ";a;;b");
});

test("MATCHALL and REPLACE step over empty matches", () => {
  gives("string(REGEX MATCHALL a* o bab)", ";a;;");
  gives("string(REGEX REPLACE x* - o ab)", "-a-b-");
});

test("a replacement knows groups, \\n and \\\\", () => {
  gives(raw`string(REGEX REPLACE "(a)|(b)" [[<\2\0\\\n>]] o a)`, "<a\\\n>");
  fails(raw`string(REGEX REPLACE a [[\t]] o a)`, /unknown escape/);
  fails(raw`string(REGEX REPLACE a [[\1]] o a)`, /no such group/);
});

test("before CMP0186, ^ matches again after each match", () => {
  gives('string(REGEX REPLACE ^a "" o aaab)', "aab");
  gives('cmake_policy(SET CMP0186 OLD) string(REGEX REPLACE ^a "" o aaab)', "b");
});

test("QUOTE escapes each special character, the first one too", () => {
  gives(raw`string(REGEX QUOTE o [[^a\.]] "{$")`, raw`\^a\\\.{\$`);
});

test.run();
