// Installs the hooks from this repository with the real pre-commit, and commits through them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { initRepository, run, SCRATCH, snapshot, writeFiles } from "./scratch.js";

const MESSY = 'IF(WIN32)\nmessage( STATUS "a"b )\nENDIF(WIN32)\n';
const FORMATTED = 'if(WIN32)\n  message(STATUS "a" b)\nendif(WIN32)\n';
const FIXED = 'if(WIN32)\n  message(STATUS "a" b)\nendif()\n';

const repository = snapshot();
const revision = run(repository, ["git", "rev-parse", "HEAD"]).trim();

checkFixing("cmakelint");
checkOnce("cmakelint-check", MESSY);
checkOnce("cmakelint-format", FORMATTED);
// The system hook needs an installed cmakelint: the one that pre-commit has just built will do.
const home = join(SCRATCH, "pre-commit");
const bin = run(home, [
  "find",
  home,
  "-path",
  "*/node_env-*/bin",
  "-not",
  "-path",
  "*/lib/*",
]).trim();
checkFixing("cmakelint-system", { PATH: `${bin}:${process.env.PATH}` });

function checkFixing(hook: string, env?: Record<string, string>): void {
  const { directory, read } = projectWith(hook);
  const commit = ["git", "commit", "--message", "Add a project"];
  assert.match(run(directory, commit, { status: 1, env }), /files were modified by this hook/);
  assert.deepEqual([read("a.cmake"), read("b.cmake.in")], [FIXED, FIXED]);

  run(directory, ["git", "add", "--all"]);
  assert.match(run(directory, commit, { env }), /cmakelint\.+Passed/);
  assert.equal(read("third_party/a.cmake"), MESSY);

  writeFiles(hook, { "a.cmake": "if(A)\n" });
  assert.match(run(directory, [...commit, "--all"], { status: 1, env }), /a\.cmake:1:1: error/);
  console.log(`${hook}: stops and fixes a messy commit, passes the next, leaves an excluded file`);
}

function checkOnce(hook: string, expected: string): void {
  const { directory, read } = projectWith(hook);
  assert.match(run(directory, ["git", "commit", "--message", "Add"], { status: 1 }), /\.Failed/);
  assert.deepEqual([read("a.cmake"), read("third_party/a.cmake")], [expected, MESSY]);
  console.log(
    `${hook}: stops a messy commit, and ${expected === MESSY ? "changes nothing" : "only formats"}`,
  );
}

function projectWith(hook: string): { directory: string; read: (name: string) => string } {
  const config = { repos: [{ repo: repository, rev: revision, hooks: [{ id: hook }] }] };
  const directory = writeFiles(hook, {
    ".pre-commit-config.yaml": JSON.stringify(config),
    ".cmakelintrc": "exclude: [third_party]\n",
    "a.cmake": MESSY,
    "b.cmake.in": MESSY,
    "config.h.cmake": "#cmakedefine HAVE_A\nint a(void);\n",
    "third_party/a.cmake": MESSY,
  });
  initRepository(directory);
  run(directory, ["pre-commit", "install", "--install-hooks"]);
  run(directory, ["git", "add", "--all"]);
  return { directory, read: (name) => readFileSync(join(directory, name), "utf8") };
}
