// Deprecated commands that CMake still runs.

import type { Machine } from "../machine.js";
import { file } from "./file.js";
import { splitList } from "./lists.js";
import { checkCount, MANY } from "./subcommands.js";

export function makeDirectory(args: readonly string[], machine: Machine): void {
  checkCount("make_directory", args.length, 1, 1);
  file(["MAKE_DIRECTORY", args[0]], machine);
}

export function writeFile(args: readonly string[], machine: Machine): void {
  checkCount("write_file", args.length, 2, MANY);
  const [path, ...rest] = args;
  const texts = rest.filter((arg) => arg !== "APPEND");
  file([texts.length < rest.length ? "APPEND" : "WRITE", path, ...texts, "\n"], machine);
}

/** Unlike `list(REMOVE_ITEM)`, it drops empty elements. */
export function remove(args: readonly string[], machine: Machine): void {
  const value = args.length > 0 ? machine.get(args[0]) : undefined;
  if (value === undefined) return;
  const removed = new Set(args.slice(1).flatMap((arg) => splitList(arg, false)));
  machine.set(
    args[0],
    splitList(value, false)
      .filter((element) => !removed.has(element))
      .join(";"),
  );
}
