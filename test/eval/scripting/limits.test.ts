import { test } from "uvu";
import { gives, isRefused } from "../../helpers/machine.js";

test("a value cannot grow without end", () => {
  const large = "string(REPEAT a 100000 s)";
  isRefused("string(REPEAT ab 2000000000 o)", /longer than/);
  isRefused("string(RANDOM LENGTH 2000000000 o)", /longer than/);
  isRefused("set(o a)" + " string(APPEND o ${o})".repeat(60), /longer than/);
  isRefused("set(o a)" + " list(APPEND o ${o})".repeat(60), /longer than/);
  isRefused(large + " string(REPLACE a ${s} o ${s})", /longer than/);
  isRefused(large + " string(REGEX REPLACE a ${s} o ${s})", /longer than/);
  isRefused(large + ' string(REPEAT "a;" 100000 l) list(JOIN l ${s} o)', /longer than/);
  isRefused(large + ' string(REPEAT "a;" 100000 l) list(TRANSFORM l APPEND ${s})', /longer than/);
  isRefused(large + " string(REPEAT @s@ 100000 t) string(CONFIGURE ${t} o)", /longer than/);
});

test("repeating nothing takes no time", () => {
  gives('string(REPEAT "" 2000000000000 o)', "");
});

test("a regex that would backtrack without end gets its answer", () => {
  gives('string(REPEAT a 5000 s) string(REGEX MATCH "(a+)+b" o ${s})', "");
  gives('string(REPEAT a 5000 s) string(REGEX MATCH "^(a|aa)*(a|aa)*c|b" o ${s}b)', "b");
});

test("the elements of a list share one budget of steps", () => {
  const setup = 'string(REPEAT "a;" 100000 l) string(REPEAT "x|" 3000 r)';
  isRefused(setup + " list(FILTER l INCLUDE REGEX ${r}y)", /too many steps/);
});

test("deep nesting does not overflow the stack", () => {
  gives(`math(EXPR o "${"(".repeat(50_000)}1${")".repeat(50_000)}")`, "1");
  isRefused("string(REPEAT [ 50000 j) string(JSON o TYPE ${j})", /deeper than/);
});

test("a directory can be copied into itself", () => {
  gives("file(WRITE d/a x) file(COPY d DESTINATION d) file(READ d/d/a o)", "x");
});

test.run();
