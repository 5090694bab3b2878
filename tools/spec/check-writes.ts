// Loads each standard module in real CMake and calls the common commands, and fails if that changed
// a variable which the tables of writes and the signatures do not cover:
//
//   npm run spec:check -- CMAKE [MODULE...]
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "../../src/parse/parse.js";
import type { Command } from "../../src/parse/tree.js";
import { MODULES } from "../../src/spec/generated/modules.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { commandWrites, standardModule } from "../../src/spec/modules.js";
import { rowsOf } from "../../src/spec/name-table.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { isWritten } from "./module-effects.js";
import { covers } from "./patterns.js";
import { SAMPLE_CALLS } from "./sample-calls.js";

/** A line for each variable, with a hash of its value. */
const SNAPSHOT = `
function(snapshot SNAPSHOT_file)
  get_cmake_property(SNAPSHOT_names VARIABLES)
  list(FILTER SNAPSHOT_names EXCLUDE REGEX "^(SNAPSHOT_|ARG[CNV]|CMAKE_(CURRENT|PARENT)_)")
  foreach(SNAPSHOT_name IN LISTS SNAPSHOT_names)
    string(MD5 SNAPSHOT_hash "\${\${SNAPSHOT_name}}")
    string(APPEND SNAPSHOT_text "\${SNAPSHOT_name} \${SNAPSHOT_hash}\\n")
  endforeach()
  file(WRITE "\${CMAKE_BINARY_DIR}/\${SNAPSHOT_file}" "\${SNAPSHOT_text}")
endfunction()
`;

const [cmake, ...chosen] = process.argv.slice(2);
if (!cmake) {
  console.error("usage: npm run spec:check -- CMAKE [MODULE...]");
  process.exit(2);
}

const work = mkdtempSync(join(tmpdir(), "cmakelint-writes-"));
const build = join(work, "build");
const clean = join(work, "clean");
let loaded = 0;
let failed = 0;
try {
  writeFileSync(join(work, "demo.c"), "");
  if (!changedBy("", "")) throw new Error(`${cmake} cannot configure an empty project`);
  cpSync(build, clean, { recursive: true });
  for (const name of chosen.length > 0 ? chosen : rowsOf(MODULES).map(([name]) => name)) {
    const found = /^Find(?!Package(?:Handle|Message))(.+)/.exec(name);
    const load = found ? `find_package(${found[1]} MODULE)` : `include(${name})`;
    probe("", load, standardModule(name)?.writes ?? []);
    for (const call of SAMPLE_CALLS[name] ?? []) probe(load, call, writesOf(call));
  }
} finally {
  rmSync(work, { recursive: true });
}
console.log(`${loaded} probes ran, ${failed} of them wrote more than the tables say`);
process.exitCode = failed > 0 || loaded === 0 ? 1 : 0;

function probe(setup: string, code: string, writes: readonly string[]): void {
  rmSync(build, { recursive: true });
  cpSync(clean, build, { recursive: true });
  const changed = changedBy(setup, code);
  if (!changed) return console.log(`${code}: did not run`);
  loaded++;
  const missed = changed.filter((variable) => !writes.some((write) => covers(write, variable)));
  if (missed.length === 0) return;
  failed++;
  console.log(`${code}: ${missed.join(" ")}`);
}

function writesOf(call: string): string[] {
  const command = parse(call).body[0] as Command;
  const words = wordsOf(command);
  const named = matchCall(standardSignatures(command.id)!, words).roles.flatMap((role, at) =>
    isWritten(role) ? `${words[at]}${role === "output-prefix" ? "*" : ""}` : [],
  );
  return [...named, ...commandWrites(command.id)];
}

/** Undefined if CMake stopped first, as it does for a module that needs a missing tool. */
function changedBy(setup: string, code: string): string[] | undefined {
  const lists = `cmake_minimum_required(VERSION 3.20)\nproject(probe C CXX)\nadd_library(demo demo.c)${SNAPSHOT}${setup}\n`;
  writeFileSync(join(work, "CMakeLists.txt"), `${lists}snapshot(old)\n${code}\nsnapshot(new)\n`);
  rmSync(join(build, "new"), { force: true });
  spawnSync(cmake, ["-S", work, "-B", build], { stdio: "ignore", timeout: 120_000 });
  if (!existsSync(join(build, "new"))) return undefined;
  const [before, after] = ["old", "new"].map(
    (file) => new Set(readFileSync(join(build, file), "utf8").split("\n")),
  );
  const changed = [...before, ...after].filter((line) => before.has(line) !== after.has(line));
  return [...new Set(changed.map((line) => line.slice(0, line.lastIndexOf(" "))))];
}
