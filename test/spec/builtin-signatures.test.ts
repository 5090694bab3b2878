import { test } from "uvu";
import * as assert from "uvu/assert";
import { documentedCommands } from "../../src/spec/documented-commands.js";
import { parseSignature } from "../../src/spec/notation.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { compareVersions } from "../../src/spec/version.js";

const builtins = documentedCommands().filter(({ module }) => !module);

test("every documented built-in command has a signature", () => {
  assert.ok(builtins.length > 100);
  const missing = builtins.filter(({ name }) => standardSignatures(name)?.origin !== "builtin");
  assert.equal(missing, []);
});

test("each came with the version that its page gives", () => {
  for (const { name, since } of builtins) {
    // Before 3.5, a module of that name provided it.
    if (name !== "cmake_parse_arguments") assert.is(standardSignatures(name)!.since, since, name);
  }
});

test("a name that every object has is no command", () => {
  assert.is(standardSignatures("constructor"), undefined);
});

test("a mistake in the notation is refused", () => {
  const facts = { origin: "builtin", modules: [], scriptable: true } as const;
  for (const notation of ["KEY(<a>", "<a>)", "<a:no-such-role>", "KEY ?"])
    assert.throws(() => parseSignature("demo", notation, facts), notation);
});

test("versions compare part by part, as numbers", () => {
  assert.ok(compareVersions("3.9", "3.10") < 0);
  assert.ok(compareVersions("3.0.2", "3.0") > 0);
  assert.is(compareVersions("3.05", "3.5.0"), 0);
  assert.is(compareVersions("1.2-rc1", "1.2"), 0);
});

test.run();
