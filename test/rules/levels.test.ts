import { test } from "uvu";
import * as assert from "uvu/assert";
import { lint } from "../../src/index.js";

const WARNINGS = [
  ["mismatched-closer", "if(A)\nelse(NOT A)\nendif()"],
  ["mismatched-closer", "if(A)\nendif(B)"],
  ["invalid-message-mode", 'message(INFO "a")'],
  ["invalid-message-mode", 'message("a" STATUS)'],
  ["invalid-arguments", "set_target_properties(t PROPERTIES OUTPUT_NAEM a)"],
  ["invalid-arguments", "configure_file(a b c)"],
  ["invalid-arguments", "configure_file(a b COPY_ONLY)"],
  ["invalid-arguments", "string(TOUPPER a b c)"],
  ["invalid-arguments", "include(CTest a)"],
  ["invalid-arguments", "add_custom_command(OUTPUT a COMMAND b COMMENT)"],
  ["invalid-arguments", "install(FILES a DESTINATION b COMPONENT c COMPONENT d)"],
  ["invalid-arguments", 'set(a 1 CACHE bool "")'],
  ["misplaced-control", "cmake_minimum_required(VERSION 3.16)\nreturn(1)"],
  ["misplaced-control", "function(f a a)\nendfunction()"],
];

const ERRORS = [
  ["mismatched-closer", "if(WIN32)\nelse(APPLE)\nendif()"],
  ["invalid-message-mode", 'message(FATAL "a")'],
  ["invalid-message-mode", 'message("a" FATAL_ERROR)'],
  ["invalid-arguments", "string(LENGTH a b c)"],
  ["invalid-arguments", "include(CTest OPTIONAL a)"],
  ["invalid-arguments", "add_library(a ALIAS t b)"],
  ["invalid-arguments", "execute_process(COMMAND a OUTPUT_VARIABLE)"],
  ["invalid-arguments", "find_package(ZLIB REQUIERD)"],
  ["invalid-arguments", "check_symbol_exists(a b.h c.h HAVE_A)"],
  ["misplaced-control", "cmake_minimum_required(VERSION 3.25)\nreturn(1)"],
];

async function levels(rule: string, code: string, rules = {}): Promise<string[]> {
  const findings = await lint(`${code}\n`, { rules });
  return findings.filter((finding) => finding.rule === rule).map(({ severity }) => severity);
}

for (const [rule, code] of WARNINGS) {
  test(`${JSON.stringify(code)} is a warning, unless the rule is set to error`, async () => {
    assert.equal(await levels(rule, code), ["warning"]);
    assert.equal(await levels(rule, code, { [rule]: "error" }), ["error"]);
  });
}

for (const [rule, code] of ERRORS) {
  test(`${JSON.stringify(code)} is an error, unless the rule is set to warning`, async () => {
    assert.equal(await levels(rule, code), ["error"]);
    assert.equal(await levels(rule, code, { [rule]: "warning" }), ["warning"]);
  });
}

test.run();
