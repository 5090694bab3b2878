import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { presetRules } from "../../src/lint/presets.js";
import { NEWEST_CMAKE, NEXT_CMAKE } from "../../src/spec/version.js";
import { lint } from "../helpers/rule-tester.js";

function rulesOn(code: string, minimum: string): string[] {
  const text = `cmake_minimum_required(VERSION ${minimum})\nproject(p C)\nadd_library(t a.c)\n${code}\n`;
  const rules = { ...presetRules("recommended"), format: { level: "off" } } as const;
  const files = { "CMakeLists.txt": text, "a.c": "" };
  return lint(files, { rules, format: DEFAULT_FORMAT_OPTIONS }).map(({ rule }) => rule);
}

const UNKNOWN = [
  ["command", "add_compile_option(a)", "unknown-command"],
  ["module", "include(FetchContents)", "bad-path"],
  ["sub-command", "string(REVERSE a b)", "invalid-arguments"],
  ["keyword", "find_package(ZLIB REQUIRES)", "invalid-arguments"],
  ["number of arguments", "include_guard(GLOBAL a)", "invalid-arguments"],
  ["property", "set_target_properties(t PROPERTIES OUTPUT_NAMES a)", "invalid-arguments"],
  ["mode", 'message(INFO "a")', "invalid-message-mode"],
  ["operator", "if(a STARTS_WITH b)\nendif()", "invalid-condition"],
  ["argument of break()", "foreach(a b)\nbreak(2)\nendforeach()", "misplaced-control"],
  ["keyword of return()", "return(VALUE a)", "misplaced-control"],
  ["expression", "target_sources(t PRIVATE $<NOVEL:a>)", "invalid-generator-expression"],
  ["parameter", "target_sources(t PRIVATE $<NOT:0,1>)", "invalid-generator-expression"],
  ["compiler", 'if(CMAKE_C_COMPILER_ID STREQUAL "TIFlang")\nendif()', "wrong-comparison"],
  ["variable", 'message("${CMAKE_CURRENT_SOURCE_DIRS}")', "misspelled-variable"],
];

for (const [what, code, rule] of UNKNOWN) {
  test(`an unknown ${what} may be valid in a CMake newer than the tables`, () => {
    assert.equal(rulesOn(code, NEWEST_CMAKE), [rule]);
    assert.equal(rulesOn(code, NEXT_CMAKE), []);
    const guarded = `if(CMAKE_VERSION VERSION_GREATER_EQUAL ${NEXT_CMAKE})\n${code}\nendif()`;
    assert.equal(rulesOn(guarded, "3.25"), []);
  });
}

test("a policy that the tables lack is not reported", () => {
  assert.equal(rulesOn("cmake_policy(SET CMP0999 NEW)", NEXT_CMAKE), []);
});

test("the project's own commands are checked under any CMake", () => {
  const code = 'function(f a b)\nmessage("${a}${b}")\nendfunction()\nf(1)';
  assert.equal(rulesOn(code, NEXT_CMAKE), ["invalid-arguments"]);
});

test("if(DIAGNOSTIC) needs CMake 4.4", () => {
  const code = "if(DIAGNOSTIC CMD_AUTHOR)\nendif()";
  assert.ok(rulesOn(code, "4.3").includes("newer-than-minimum"));
  assert.not.ok(rulesOn(code, "4.4").includes("newer-than-minimum"));
});

test.run();
