import * as assert from "uvu/assert";
import { CMakeError, Unsupported } from "../../src/eval/machine.js";
import { SCRIPTING_COMMANDS } from "../../src/eval/scripting/index.js";
import { memoryFiles } from "../../src/eval/scripting/memory-files.js";
import { fromByteString, toByteString } from "../../src/parse/encoding.js";
import { parse } from "../../src/parse/parse.js";
import { expansionOf } from "../../src/parse/references.js";
import { nodeHost } from "../../src/project/host.js";

/** Has no files, so a script sees only what it writes. */
const emptyHost = {
  ...nodeHost,
  kind: (path) => (path === "/" || path === "/project" ? "directory" : undefined),
  read: () => undefined,
  list: () => [],
  realPath: (path) => path,
  modified: () => undefined,
};

/**
 * Runs scripting commands, `set` and `cmake_policy(SET)` on a machine with one scope, in which
 * policies are NEW and no argument is split. Commands may share a line.
 */
export function run(script: string, { host = emptyHost, workingDirectory = "/project" } = {}) {
  const variables = new Map([["CMAKE_CURRENT_SOURCE_DIR", workingDirectory]]);
  const environment = { HOME: "/home/me", SOURCE_DATE_EPOCH: "1704067199" };
  const policies = new Map();
  const files = memoryFiles(host);
  const result = { warnings: [], askedOutside: false, get: undefined };
  const machine = {
    get: (name) => variables.get(name),
    set: (name, value) => variables.set(name, value),
    unset: (name) => variables.delete(name),
    setCache: (name, value) => variables.set(name, value),
    policy: (id) => policies.get(id) ?? "NEW",
    hash: host.hash,
    warn: (message) => result.warnings.push(message),
    outside() {
      result.askedOutside = true;
      return { files, workingDirectory, environment: (name) => environment[name], cached() {} };
    },
  };
  const expand = (part) =>
    typeof part === "string" ? toByteString(part) : (variables.get(part.name) ?? "");

  const tree = parse(script.replace(/\) (?=[a-z_]+\()/g, ")\n"));
  assert.equal(tree.errors, [], script);
  for (const command of tree.body) {
    const args = command.args.map((arg) => expansionOf(arg).parts.map(expand).join(""));
    if (command.id === "set") variables.set(args[0], args.slice(1).join(";"));
    else if (command.id === "cmake_policy") policies.set(Number(args[1].slice(3)), args[2]);
    else SCRIPTING_COMMANDS.get(command.id)(args, machine);
  }
  result.get = (name) => variables.get(name) && fromByteString(variables.get(name));
  return result;
}

/** What the script leaves in the variable `o`. */
export function gives(script: string, expected: string | undefined) {
  assert.is(run(script).get("o"), expected, script);
}

/** The script stops with an error of CMake's. */
export function fails(script: string, message: RegExp) {
  const matches = (error) => error instanceof CMakeError && message.test(error.message);
  assert.throws(() => run(script), matches, script);
}

/** The script stops because we cannot, or will not, go on. */
export function isRefused(script: string, message: RegExp) {
  const matches = (error) => error instanceof Unsupported && message.test(error.message);
  assert.throws(() => run(script), matches, script);
}
