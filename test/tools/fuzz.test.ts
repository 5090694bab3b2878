import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMAT_KEYS } from "../../src/config/format-keys.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { presetRules } from "../../src/lint/presets.js";
import { isInstalled } from "../../tools/corpus/programs.js";
import { drawFormat, HIDDEN_CHANGES } from "../../tools/fuzz/cases.js";
import { PROPERTIES } from "../../tools/fuzz/properties.js";
import { realOutputOf } from "../../tools/fuzz/real-output.js";
import { seeded } from "../../tools/random.js";
import { fix } from "../helpers/rule-tester.js";

const format = DEFAULT_FORMAT_OPTIONS;
const withCMake = isInstalled("cmake") ? test : test.skip;

const script = (text: string) => ({ "CMakeLists.txt": `set(v 1)\n${text}\n` });
const template = (text: string) => ({
  ...script('include("${CMAKE_BINARY_DIR}/part.cmake")'),
  "part.cmake.in": `${text}\n`,
});

for (const [what, files] of Object.entries({
  "a deferred call": script('cmake_language(DEFER CALL show k="${v}")\nlist(APPEND v 2)'),
  "a package": script('find_package(Grow)\nshow(k="${v}")'),
  "a watch that writes": script('variable_watch(t grow)\nset(v 1)\nset(t 1)\nshow(k="${v}")'),
  "a watch on a closer": script("variable_watch(v tell)\nforeach(i 1)\nendforeach(i ${v})"),
  "a replaced module": script("cmake_minimum_required(VERSION 3.19)\ninclude(CMakeParseArguments)"),
  "quotes in a placeholder": template('show("@QUOTES@"b)'),
  "a call in a placeholder": template("if(v)\nendif(v @NEW_CALL@)"),
  "a line in a placeholder": template("show(a) # cmakelint-disable-line dead-branch -- @NEW_LINE@"),
})) {
  withCMake(`with ${what}, only the unsafe fix changes what CMake does`, () => {
    PROPERTIES.fix({ kind: HIDDEN_CHANGES, files, format, cmakeVersion: undefined, unsafe: false });
    const before = realOutputOf(files);
    assert.type(before, "string");
    assert.is.not(realOutputOf(fix(files, { rules: presetRules("strict"), format }, true)), before);
  });
}

test("every choice of every format option is drawn", () => {
  const random = seeded("formats");
  const drawn = Array.from({ length: 200 }, () => drawFormat(random));
  for (const [name, key] of Object.entries(FORMAT_KEYS)) {
    const values = new Set(drawn.map((options) => JSON.stringify(options[name])));
    if (key.type === "choice") assert.is(values.size, key.choices.length, name);
    else assert.ok(values.size > 1, name);
  }
});

test.run();
