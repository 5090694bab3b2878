import { test } from "uvu";
import * as assert from "uvu/assert";
import { run } from "../../helpers/machine.js";

const raw = String.raw;

// An analysis gives up where a command asks for the outside, so asking too little is unsound and
// asking too much loses findings.

const asks = (script) => run(script).askedOutside;

test("a result that differs between machines, runs or versions asks for the outside", () => {
  for (const script of [
    "string(RANDOM o)",
    "string(TIMESTAMP o)",
    'string(CONFIGURE "\\$ENV{HOME}" o)',
    'string(REGEX MATCH .* o "a;;b")',
    "file(GLOB o *)",
    "file(TO_NATIVE_PATH a/b o)",
    "file(TO_CMAKE_PATH c:/a o)",
    "get_filename_component(o ~/a ABSOLUTE)",
    "get_filename_component(o /a REALPATH)",
    raw`get_filename_component(o "a\\b" NAME)`,
    "set(p c:/a) cmake_path(GET p ROOT_NAME o)",
    "set(p /a) cmake_path(IS_ABSOLUTE p o)",
    "set(p a) cmake_path(HASH p o)",
    `separate_arguments(o NATIVE_COMMAND "'a b'")`,
  ])
    assert.ok(asks(script), script);
});

test("any other result does not", () => {
  for (const script of [
    "string(SHA1 o a)",
    'string(REGEX MATCH .* o "a;b")',
    "math(EXPR o 1+1)",
    "get_filename_component(o ../a ABSOLUTE)",
    "set(p a/b.c) cmake_path(GET p STEM o)",
    "file(RELATIVE_PATH o /a /b)",
    'separate_arguments(o NATIVE_COMMAND "a b")',
  ])
    assert.not.ok(asks(script), script);
});

test.run();
