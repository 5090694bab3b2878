import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { commit, tool } from "../helpers/clones.js";
import { makeTree } from "../helpers/tree.js";

test("it counts the lines that change under a project's own configuration", () => {
  const clones = makeTree({});
  const head = commit(join(clones, "demo+kiln"), "Start", {
    ".gersemirc": "indent: 4\n",
    "CMakeLists.txt": "if(a)\n    f()\n\n  g()\nendif()\n",
  });
  const tables = makeTree({ "t.tsv": `repo\tcommit\ttool\ndemo/kiln\t${head}\tgersemi\n` });
  const { status, stdout, stderr } = tool("first-diff/run.ts", [clones, join(tables, "t.tsv")]);
  assert.is(status, 0, stderr);
  assert.is(
    stdout,
    "demo/kiln (gersemi): 1 of 4 (25.0%) lines change\nMedian for gersemi: 25.0%\n",
  );
});

test.run();
