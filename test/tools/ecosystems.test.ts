import { test } from "uvu";
import * as assert from "uvu/assert";
import { Source } from "../../src/parse/source.js";
import type { Corrections } from "../../tools/ecosystems/corrections.js";
import { rowsOfEcosystem } from "../../tools/ecosystems/rows.js";

function rowsOf(files: Record<string, string>, corrections?: Corrections) {
  const sources = Object.entries(files).map(([name, text]) => new Source(`/${name}.cmake`, text));
  return rowsOfEcosystem("qt", sources, { commands: /^demo_/, modules: /Demo\./ }, corrections);
}

function commandOf(code: string, corrections?: Corrections) {
  const [[, , , writes, reads, targets, loads, signature]] = rowsOf(
    { A: code },
    corrections,
  ).commands;
  return { writes, reads, targets, loads, signature };
}

test("a function's effects are given in terms of its arguments", () => {
  const found = commandOf(`
    function(demo_add name)
      cmake_parse_arguments(PARSE_ARGV 1 arg "QUIET" "RESULT" "FILES")
      set(local \${DEMO_FLAGS})
      add_library(\${name} \${arg_FILES})
      set(\${arg_RESULT} 1 PARENT_SCOPE)
      set(\${name}_DONE 1 CACHE INTERNAL "")
    endfunction()`);
  assert.equal(found, {
    writes: "$(RESULT),$1_DONE",
    reads: "DEMO_FLAGS",
    targets: "$1=library",
    loads: "",
    signature: "<name:value> / QUIET RESULT(<output>) FILES... <value>*",
  });
});

test("a helper's result reaches the caller only through a macro", () => {
  const helpers = `
    function(by_function name)
      set(\${name}_A 1 PARENT_SCOPE)
    endfunction()
    macro(by_macro name)
      set(\${name}_B 1 PARENT_SCOPE)
    endmacro()`;
  const calling = (type: string) =>
    commandOf(`${helpers}
      ${type}(demo_run first)
        by_function(\${ARGN})
        by_macro(\${first})
      end${type}()`).writes;
  assert.is(calling("function"), "$1_B");
  assert.is(calling("macro"), "$2_A");
});

test("a correction adds keywords and writes", () => {
  const { writes, signature } = commandOf("function(demo_run)\nendfunction()", {
    demo_run: { keywords: "OUT(<output>)", writes: "$(OUT)" },
  });
  assert.equal([writes, signature], ["$(OUT)", "OUT(<output>) <value>* /"]);
});

test("a module provides what it includes, also by a computed name", () => {
  const { modules } = rowsOf({
    Demo: "include(${CMAKE_CURRENT_LIST_DIR}/Dirs${MAJOR}.cmake)",
    Dirs5: "set(OLD_DIR a)",
    Dirs6: "set(NEW_DIR a)",
    Other: "set(OTHER_DIR a)",
  });
  assert.equal(modules, [["Demo", "qt", "NEW_DIR,OLD_DIR", "", "", ""]]);
});

test.run();
