import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import { isFalseConstant } from "../../parse/truth.js";
import { CMakeError, type Machine } from "../machine.js";
import { splitProgram } from "./command-line.js";
import { dependsOnSystem, diskOf, expandHome, sourceDirectory } from "./disk.js";
import { checkCount, MANY } from "./subcommands.js";

/** Unlike for `cmake_path`, a leading dot starts an extension: `.b.c` has no `NAME_WE`. */
const NAME_PARTS = new Map<string, (name: string) => string>([
  ["NAME", (name) => name],
  ["EXT", (name) => from(name, name.indexOf("."))],
  ["NAME_WE", (name) => upTo(name, name.indexOf("."))],
  ["LAST_EXT", (name) => from(name, name.lastIndexOf("."))],
  ["NAME_WLE", (name) => upTo(name, name.lastIndexOf("."))],
]);

export function getFilenameComponent(args: readonly string[], machine: Machine): void {
  checkCount("get_filename_component", args.length, 3, MANY);
  const [output, path, mode, ...options] = args;
  const caches = options.at(-1) === "CACHE";
  const earlier = caches ? machine.get(output) : undefined;
  if (earlier !== undefined && !(earlier.endsWith("NOTFOUND") && isFalseConstant(earlier))) return;
  const store = (name: string, value: string): void =>
    caches ? machine.setCache(name, value) : machine.set(name, value);
  // On Windows, `[HKEY_...]` is read from the registry.
  dependsOnSystem(machine, path.includes("[HKEY"));

  const namePart = NAME_PARTS.get(mode);
  if (namePart) {
    dependsOnSystem(machine, path.includes("\\"));
    store(output, namePart(fileNameOf(path)));
  } else if (mode === "DIRECTORY" || mode === "PATH") {
    store(output, directoryOf(expandHome(path, machine)));
  } else if (mode === "ABSOLUTE" || mode === "REALPATH") {
    const base = options.findLast((_, at) => options[at - 1] === "BASE_DIR");
    const absolute = absolutePath(path, base, machine);
    const disk = mode === "REALPATH" ? diskOf(machine) : undefined;
    store(output, absolute && disk?.kind(absolute) ? disk.realPath(absolute) : absolute);
  } else if (mode === "PROGRAM") {
    const [program, rest] = splitProgram(path, machine) ?? ["", ""];
    const restName = options.findLast((_, at) => options[at - 1] === "PROGRAM_ARGS");
    if (restName && rest) store(restName, rest);
    store(output, program);
  } else {
    throw new CMakeError(`get_filename_component has no mode "${mode}"`);
  }
}

function absolutePath(path: string, base: string | undefined, machine: Machine): string {
  const expanded = expandHome(path, machine);
  if (expanded.startsWith("/")) return collapsePath(expanded, "/");
  // A relative BASE_DIR gives a relative result.
  const directory = base === undefined ? sourceDirectory(machine) : expandHome(base, machine);
  return collapsePath(expanded, directory);
}

function from(name: string, dot: number): string {
  return dot < 0 ? "" : name.slice(dot);
}

function upTo(name: string, dot: number): string {
  return dot < 0 ? name : name.slice(0, dot);
}
