import { fileNameOf, pathsEqual, singleSlashes } from "../../parse/paths.js";
import { CMakeError, type Machine, type ScriptingCommand } from "../machine.js";
import { dependsOnSystem, sourceDirectory } from "./disk.js";
import { hashOf } from "./hashes.js";
import { keywordKinds, parseKeywords } from "./keywords.js";
import { splitList } from "./lists.js";
import {
  append,
  extension,
  isPrefix,
  normalize,
  parentPath,
  relativePart,
  relativeTo,
  rootDirectory,
  stem,
  withoutExtension,
  withoutFileName,
} from "./path-syntax.js";
import {
  checkCount,
  dispatch,
  family,
  MANY,
  type Subcommand,
  type Subcommands,
} from "./subcommands.js";
import { checkLength, join } from "./text.js";

type Arguments = readonly string[];

const PARTS = new Map<string, (path: string, lastOnly: boolean) => string>([
  ["ROOT_NAME", () => ""],
  ["ROOT_DIRECTORY", rootDirectory],
  ["ROOT_PATH", rootDirectory],
  ["FILENAME", fileNameOf],
  ["EXTENSION", extension],
  ["STEM", stem],
  ["RELATIVE_PART", relativePart],
  ["RELATIVE_PATH", relativePart],
  ["PARENT_PATH", parentPath],
]);

/** What a sub-command that changes a path was given. */
interface Change {
  readonly path: string;
  readonly inputs: Arguments;
  /** Whether it was given its one flag, `LAST_ONLY` or `NORMALIZE`. */
  readonly flag: boolean;
  readonly base: () => string;
}

interface ChangeForm {
  readonly mostInputs?: number;
  readonly flag?: "LAST_ONLY" | "NORMALIZE";
  readonly takesBase?: boolean;
  readonly allowsUndefined?: boolean;
}

const SUBCOMMANDS: Subcommands = {
  GET: [3, MANY, get],
  SET: [2, 3, set],
  APPEND: change({ mostInputs: MANY, allowsUndefined: true }, ({ path, inputs }) =>
    inputs.reduce((sum, input) => singleSlashes(append(sum, input)), path),
  ),
  APPEND_STRING: change({ mostInputs: MANY }, ({ path, inputs }) => join([path, ...inputs], "")),
  REMOVE_FILENAME: change({}, ({ path }) => withoutFileName(path)),
  REPLACE_FILENAME: change({ mostInputs: 1 }, ({ path, inputs: [name = ""] }) =>
    fileNameOf(path) ? append(withoutFileName(path), name) : path,
  ),
  REMOVE_EXTENSION: change({ flag: "LAST_ONLY" }, ({ path, flag }) => withoutExtension(path, flag)),
  REPLACE_EXTENSION: change({ mostInputs: 1, flag: "LAST_ONLY" }, replaceExtension),
  NORMAL_PATH: change({}, ({ path }) => normalize(path)),
  RELATIVE_PATH: change({ takesBase: true }, ({ path, base }) => relativeTo(path, base())),
  ABSOLUTE_PATH: change({ takesBase: true, flag: "NORMALIZE" }, ({ path, base, flag }) =>
    normalizeIf(flag, path.startsWith("/") ? path : singleSlashes(append(base(), path))),
  ),
  NATIVE_PATH: [2, 3, nativePath],
  CONVERT: [3, 4, convert],
  COMPARE: [4, 4, compare],
  ...family(
    [...PARTS.keys()].map((part) => `HAS_${part}`),
    (name) => query((path) => onOff(PARTS.get(name.slice("HAS_".length))!(path, true) !== "")),
  ),
  IS_ABSOLUTE: query((path, machine) => onOff(isAbsolute(path, machine))),
  IS_RELATIVE: query((path, machine) => onOff(!isAbsolute(path, machine))),
  IS_PREFIX: [3, 4, testPrefix],
  HASH: query(hash),
};

export function cmakePath(args: Arguments, machine: Machine): void {
  dependsOnSystem(machine, args.some(readsOtherwiseOnWindows));
  dispatch("cmake_path", SUBCOMMANDS, args, machine);
}

function get([name, partName, ...rest]: Arguments, machine: Machine): void {
  const part = PARTS.get(partName);
  if (!part) throw new CMakeError(`cmake_path GET has no part "${partName}"`);
  const hasFlag = partName === "EXTENSION" || partName === "STEM";
  const [lastOnly, output] = takeFlag(rest, hasFlag ? "LAST_ONLY" : undefined, 1);
  store(output, part(read(name, machine), lastOnly), machine);
}

function set([name, ...rest]: Arguments, machine: Machine): void {
  const [normal, path] = takeFlag(rest, "NORMALIZE", 1);
  store(name, normalizeIf(normal, singleSlashes(path)), machine);
}

/** The form `<path-var> [<input>...] [<option>...] [OUTPUT_VARIABLE <out-var>]`. */
function change(form: ChangeForm, compute: (change: Change) => string): Subcommand {
  const run: ScriptingCommand = ([name, ...rest], machine) => {
    const keywords = form.takesBase ? ["OUTPUT_VARIABLE", "BASE_DIRECTORY"] : ["OUTPUT_VARIABLE"];
    const kinds = keywordKinds(form.flag ? [form.flag] : [], keywords);
    const { values, missing, unparsed: inputs } = parseKeywords(rest, kinds);
    if (missing.size > 0) throw new CMakeError(`cmake_path needs a value after ${[...missing][0]}`);
    const extra = inputs.at(form.mostInputs ?? 0);
    if (extra !== undefined) throw new CMakeError(`cmake_path does not expect "${extra}"`);
    const result = compute({
      path: read(name, machine, form.allowsUndefined ? "" : undefined),
      inputs,
      flag: values.has(form.flag ?? ""),
      base: () => values.get("BASE_DIRECTORY")?.[0] ?? sourceDirectory(machine),
    });
    store(values.get("OUTPUT_VARIABLE")?.[0] ?? name, result, machine);
  };
  return [1, MANY, run];
}

function replaceExtension({ path, inputs: [wanted = ""], flag }: Change): string {
  return (
    withoutExtension(path, flag) + (wanted === "" || wanted.startsWith(".") ? "" : ".") + wanted
  );
}

function nativePath([name, ...rest]: Arguments, machine: Machine): void {
  const [normal, output] = takeFlag(rest, "NORMALIZE", 1);
  dependsOnSystem(machine);
  store(output, normalizeIf(normal, read(name, machine)), machine);
}

function convert([input, mode, output, ...rest]: Arguments, machine: Machine): void {
  const toNative = mode === "TO_NATIVE_PATH_LIST";
  if (!toNative && mode !== "TO_CMAKE_PATH_LIST")
    throw new CMakeError(`cmake_path CONVERT has no mode "${mode}"`);
  const [normal] = takeFlag(rest, "NORMALIZE", 0);
  dependsOnSystem(machine, toNative || /[:;]/.test(input));
  const paths = splitList(toNative ? input : singleSlashes(input).replaceAll(":", ";"), false);
  store(output, paths.map((path) => normalizeIf(normal, path)).join(toNative ? ":" : ";"), machine);
}

function compare([left, operator, right, output]: Arguments, machine: Machine): void {
  if (operator !== "EQUAL" && operator !== "NOT_EQUAL")
    throw new CMakeError(`cmake_path COMPARE takes EQUAL or NOT_EQUAL, not "${operator}"`);
  store(output, onOff(pathsEqual(left, right) === (operator === "EQUAL")), machine);
}

function testPrefix([name, ...rest]: Arguments, machine: Machine): void {
  const [normal, path, output] = takeFlag(rest, "NORMALIZE", 2);
  const prefix = normalizeIf(normal, read(name, machine));
  store(output, onOff(isPrefix(prefix, normalizeIf(normal, path))), machine);
}

/** The form `<path-var> <out-var>`. */
function query(answer: (path: string, machine: Machine) => string): Subcommand {
  return [
    2,
    2,
    ([name, out], machine) => store(out, answer(read(name, machine), machine), machine),
  ];
}

/** On Windows, `/a` lacks a drive and so is relative. */
function isAbsolute(path: string, machine: Machine): boolean {
  dependsOnSystem(machine, path.startsWith("/"));
  return path.startsWith("/");
}

/** CMake's own value varies with its C++ library. All it promises is that equal paths agree. */
function hash(path: string, machine: Machine): string {
  dependsOnSystem(machine);
  return hashOf("MD5", normalize(path), machine).slice(0, 16);
}

/** Whether the flag is there, then the other arguments, of which there must be `count`. */
function takeFlag(
  args: Arguments,
  flag: string | undefined,
  count: number,
): [boolean, ...string[]] {
  const others = args.filter((arg) => arg !== flag);
  checkCount("this form of cmake_path, at its end,", others.length, count, count);
  return [others.length < args.length, ...others];
}

function read(name: string, machine: Machine, fallback?: string): string {
  const path = machine.get(name) ?? fallback;
  if (path === undefined || name === "")
    throw new CMakeError(`cmake_path needs the name of a variable, and "${name}" is not defined`);
  dependsOnSystem(machine, readsOtherwiseOnWindows(path));
  return path;
}

function store(name: string, value: string, machine: Machine): void {
  if (name === "") throw new CMakeError("cmake_path needs a name for its output variable");
  checkLength(value.length);
  machine.set(name, value);
}

function readsOtherwiseOnWindows(path: string): boolean {
  return /\\|^.:|^\/\//.test(path);
}

function normalizeIf(normal: boolean, path: string): string {
  return normal ? normalize(path) : path;
}

function onOff(value: boolean): string {
  return value ? "ON" : "OFF";
}
