// Half-typed calls lack the arguments that rules look for. None of them may make a rule throw.

import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lint } from "../../src/index.js";
import { standardCommandNames, standardSignatures } from "../../src/spec/signatures.js";
import { makeTree } from "../helpers/tree.js";

const BLOCK = /^(?:end\w+|if|else\w*|foreach|while|function|macro|block)$/;
const START = `cmake_minimum_required(VERSION 3.10)
project(p C)
include(GNUInstallDirs)
enable_testing()
add_library(a a.c)
install(TARGETS a EXPORT e)
set(none "")
`;

/** Each form of the command, cut off after each of its first words and after each keyword. */
function callsOf(id: string): string[] {
  const lists = new Set(["", "${none}", "${x}", '""', "a", "a a", "a ${none}", "${none} a"]);
  for (const { subcommand, keywords } of standardSignatures(id)!.forms) {
    const start = subcommand.join(" ");
    for (const rest of ["", "a", "a a", "${none}", "${x}"]) lists.add(`${start} ${rest}`);
    for (const keyword of keywords.keys())
      for (const rest of [keyword, `a ${keyword}`, `a ${keyword} \${none}`, `${keyword} a`])
        lists.add(`${start} ${rest}`);
  }
  // A call that CMake refuses ends its path, so each has a branch of its own.
  return [...lists].map((list, at) => `if(C${at})\n${id}(${list})\n${id}(${list})\nendif()\n`);
}

test("no call that is cut short makes a rule throw", async () => {
  const filename = join(makeTree({ ".git/HEAD": "", "a.c": "" }), "CMakeLists.txt");
  const failures: string[] = [];
  for (const id of new Set(standardCommandNames().map((name) => name.toLowerCase()))) {
    if (
      BLOCK.test(id) ||
      !(standardSignatures(id)!.origin === "builtin" || id.includes("_package"))
    )
      continue;
    await lint(START + callsOf(id).join(""), { filename, preset: "strict" }).catch((error) =>
      failures.push(`${id}: ${error.stack.split("\n").slice(0, 2).join("")}`),
    );
  }
  assert.equal(failures, []);
});

test.run();
