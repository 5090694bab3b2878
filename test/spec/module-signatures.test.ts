import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../../src/parse/parse.js";
import { documentedCommands } from "../../src/spec/documented-commands.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { mismatchesOf } from "../../src/spec/mismatches.js";
import { moduleCommandNames } from "../../src/spec/module-signatures.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { SAMPLE_CALLS } from "../../tools/spec/sample-calls.js";

function match(text) {
  const [command] = parse(text).body.filter((node) => node.kind === "command");
  const words = wordsOf(command);
  const call = matchCall(standardSignatures(command.id)!, words);
  return {
    mismatches: mismatchesOf(call, words).map(({ kind }) => kind),
    named: words
      .flatMap((word, at) =>
        /^(value|keyword)$/.test(call.roles[at]) ? [] : `${word}:${call.roles[at]}`,
      )
      .join(" "),
  };
}

test("every documented module command has a signature, its spelling and its module", () => {
  const commands = documentedCommands().filter(({ module }) => module);
  assert.ok(commands.length > 190);
  for (const { name, module } of commands) {
    const signature = standardSignatures(name.toLowerCase());
    assert.is(signature?.name, name);
    assert.is(signature!.origin, "module", name);
    assert.ok(signature!.modules.includes(module!), name);
  }
});

test("a module defines each command that has a signature, which has no other", () => {
  const ids = moduleCommandNames().map((name) => name.toLowerCase());
  assert.is(new Set(ids).size, ids.length);
  assert.equal(
    ids.filter((id) => standardSignatures(id)!.modules.length === 0),
    [],
  );
});

test("versions come from the manual, unless the notation knows better", () => {
  assert.is(standardSignatures("fetchcontent_makeavailable")!.since, "3.14");
  assert.is(standardSignatures("check_symbol_exists")!.since, undefined);
  assert.is(standardSignatures("set_package_info")!.deprecated, "3.8");
  assert.is(standardSignatures("gtest_add_tests")!.since, "2.8");
  const { keywords } = standardSignatures("fetchcontent_declare")!.forms[0];
  assert.is(keywords.get("FIND_PACKAGE_ARGS")!.since, "3.24");
});

test("calls that real CMake accepts fit their signatures", () => {
  for (const call of Object.values(SAMPLE_CALLS).flat())
    assert.equal(match(call).mismatches, [], call);
});

test("a list of headers that is not quoted does not fit", () => {
  assert.equal(match("check_symbol_exists(f a.h b.h HAVE_F)").mismatches, ["extra"]);
});

test("arguments that name variables and targets have their roles", () => {
  const cases = {
    "check_source_compiles(C code R SRC_EXT c)": "R:cached-output",
    "check_ipo_supported(RESULT R OUTPUT O)": "R:output O:output",
    "pkg_check_modules(P REQUIRED IMPORTED_TARGET a b)": "P:output-prefix",
    "find_package_handle_standard_args(X DEFAULT_MSG A B)": "A:input B:input",
    "find_package_handle_standard_args(X REQUIRED_VARS A VERSION_VAR V)": "A:input V:input",
    "ExternalProject_Get_Property(e source_dir)": "e:target source_dir:output",
    "gtest_add_tests(TARGET t TEST_LIST L)": "t:target L:output",
    'gtest_add_tests(t "" AUTO)': "",
    "qt4_wrap_cpp(S a.h OPTIONS -x)": "S:update",
  };
  for (const [call, named] of Object.entries(cases))
    assert.equal(match(call), { mismatches: [], named }, call);
});

test.run();
