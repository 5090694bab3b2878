// The sub-commands of `file` that change files. All of them change only the copy in memory.

import { directoryOf } from "../../parse/paths.js";
import { CMakeError, type Machine, type ScriptingCommand } from "../machine.js";
import { type Disk, diskOf } from "./disk.js";
import { copyTree, fileCopy } from "./file-copy.js";
import { parseOptions } from "./keywords.js";
import { MANY, type Subcommands } from "./subcommands.js";
import { checkLength, join } from "./text.js";

type Arguments = readonly string[];

const NO_SUCH_FILE = "No such file or directory";

export const WRITING_SUBCOMMANDS: Subcommands = {
  WRITE: [1, MANY, ([path, ...texts], machine) => diskOf(machine).write(path, join(texts, ""))],
  APPEND: [1, MANY, append],
  TOUCH: [0, MANY, touch(true)],
  TOUCH_NOCREATE: [0, MANY, touch(false)],
  MAKE_DIRECTORY: [0, MANY, makeDirectory],
  REMOVE: [0, MANY, remove(false)],
  REMOVE_RECURSE: [0, MANY, remove(true)],
  RENAME: [2, MANY, rename],
  COPY_FILE: [2, MANY, copyFile],
  COPY: [1, MANY, fileCopy],
};

function append([path, ...texts]: Arguments, machine: Machine): void {
  const disk = diskOf(machine);
  const old = disk.kind(path) ? disk.read(path) : new Uint8Array();
  const added = join(texts, "");
  checkLength(old.length + added.length);
  const bytes = new Uint8Array(old.length + added.length);
  bytes.set(old);
  for (let at = 0; at < added.length; at++) bytes[old.length + at] = added.charCodeAt(at);
  disk.write(path, bytes);
}

function touch(creates: boolean): ScriptingCommand {
  return (paths, machine) => {
    const disk = diskOf(machine);
    for (const path of paths) {
      if (disk.kind(path) === "file") disk.write(path, disk.read(path));
      if (disk.kind(path) || !creates) continue;
      if (!hasDirectory(path, disk))
        throw new CMakeError(`file TOUCH cannot create "${path}": its directory does not exist`);
      disk.write(path, "");
    }
  };
}

function makeDirectory(args: Arguments, machine: Machine): void {
  const disk = diskOf(machine);
  const end = args.includes("RESULT") ? args.indexOf("RESULT") : args.length;
  const result = parseOptions("file MAKE_DIRECTORY", args.slice(end), [], ["RESULT"]).get("RESULT");
  try {
    for (const path of args.slice(0, end)) disk.makeDirectory(path);
    if (result) machine.set(result[0], "0");
  } catch (error) {
    if (!result || !(error instanceof CMakeError)) throw error;
    machine.set(result[0], error.message);
  }
}

function remove(recurse: boolean): ScriptingCommand {
  return (paths, machine) => {
    const disk = diskOf(machine);
    for (const path of paths) {
      if (path === "") machine.warn("file REMOVE ignores an empty file name");
      else if (recurse || disk.kind(path) !== "directory" || disk.isLink(path)) disk.remove(path);
    }
  };
}

function rename([from, to, ...rest]: Arguments, machine: Machine): void {
  const options = parseOptions("file RENAME", rest, ["NO_REPLACE"], ["RESULT"]);
  const disk = diskOf(machine);
  const isKept = options.has("NO_REPLACE") && disk.kind(from) && disk.kind(to);
  let problem = isKept ? "NO_REPLACE" : renameProblem(from, to, disk);
  // CMake makes a hard link for NO_REPLACE, and a directory can have none.
  if (
    options.has("NO_REPLACE") &&
    disk.kind(from) === "directory" &&
    !isKept &&
    hasDirectory(to, disk)
  )
    problem = "Operation not permitted";
  if (!problem && disk.absolute(from) !== disk.absolute(to)) {
    copyTree(from, to, disk);
    disk.remove(from);
  }
  conclude(`cannot rename "${from}" to "${to}"`, problem, options.get("RESULT")?.[0], machine);
}

function renameProblem(from: string, to: string, disk: Disk): string | undefined {
  const [source, target] = [disk.kind(from), disk.kind(to)];
  if (!source || !hasDirectory(to, disk)) return NO_SUCH_FILE;
  if (source === "file" && to.endsWith("/")) return "Not a directory";
  if (disk.absolute(from) === disk.absolute(to)) return undefined;
  if (disk.absolute(to).startsWith(`${disk.absolute(from)}/`)) return "Invalid argument";
  if (target && target !== source) return source === "file" ? "Is a directory" : "Not a directory";
  return target === "directory" && disk.list(to).length > 0 ? "Directory not empty" : undefined;
}

function copyFile([from, to, ...rest]: Arguments, machine: Machine): void {
  const flags = ["ONLY_IF_DIFFERENT", "INPUT_MAY_BE_RECENT"];
  const options = parseOptions("file COPY_FILE", rest, flags, ["RESULT"]);
  const disk = diskOf(machine);
  let problem: string | undefined;
  if (disk.kind(from) === "directory") problem = "cannot copy a directory";
  else if (disk.kind(to) === "directory") problem = "cannot copy to a directory";
  else if (!disk.kind(from)) problem = `${NO_SUCH_FILE} (input)`;
  else if (!hasDirectory(to, disk)) problem = `${NO_SUCH_FILE} (output)`;
  else disk.write(to, disk.read(from));
  conclude(`cannot copy "${from}" to "${to}"`, problem, options.get("RESULT")?.[0], machine);
}

/** With a `RESULT` variable, a problem does not stop the script. */
function conclude(
  failure: string,
  problem: string | undefined,
  result: string | undefined,
  machine: Machine,
): void {
  if (result) machine.set(result, problem ?? "0");
  else if (problem) throw new CMakeError(`${failure}: ${problem}`);
}

function hasDirectory(path: string, disk: Disk): boolean {
  return disk.kind(directoryOf(disk.absolute(path))) === "directory";
}
