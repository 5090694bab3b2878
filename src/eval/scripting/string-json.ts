import { CMakeError, type Machine } from "../machine.js";
import { parseJson } from "./json/parse.js";
import { printJson } from "./json/print.js";
import { areEqual, isPartOf, type Json, JsonError, memberNames, typeOf } from "./json/value.js";
import { isCount } from "./text.js";

type Arguments = readonly string[];

// The messages are CMake's to the letter, because ERROR_VARIABLE hands them to the script.
const MODES = new Map<string, (text: string, args: Arguments) => string>([
  ["GET", (text, path) => plainValue(resolve(parseJson(text), path))],
  ["GET_RAW", (text, path) => printJson(resolve(parseJson(text), path))],
  ["TYPE", (text, path) => typeOf(resolve(parseJson(text), path))],
  ["MEMBER", (text, args) => member(parseJson(text), args)],
  ["LENGTH", (text, path) => length(resolve(parseJson(text), path), path)],
  ["REMOVE", (text, args) => remove(parseJson(text), args)],
  ["SET", (text, args) => set(parseJson(text), args)],
  ["EQUAL", (text, args) => compare(areEqual, parseJson(text), args)],
  ["PARTIAL_EQUAL", (text, args) => compare(isPartOf, parseJson(text), args)],
  ["STRING_ENCODE", (text) => printJson(text)],
]);

export function stringJson([output, ...rest]: Arguments, machine: Machine): void {
  const catches = rest[0] === "ERROR_VARIABLE";
  const errorVariable = catches ? rest.at(1) : undefined;
  if (errorVariable !== undefined) machine.set(errorVariable, "NOTFOUND");
  try {
    machine.set(output, run(catches ? rest.slice(2) : rest));
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    if (errorVariable === undefined) throw new CMakeError(`string JSON: ${error.message}`);
    machine.set(errorVariable, error.message);
    machine.set(output, error.path ? `${error.path.join("-")}-NOTFOUND` : "NOTFOUND");
  }
}

function run(args: Arguments): string {
  const name = args.at(0) ?? fail("missing mode argument");
  const known = [...MODES.keys()].join(", ").replace("EQUAL", " EQUAL");
  const mode = MODES.get(name) ?? fail(`got an invalid mode '${name}', expected one of ${known}`);
  return mode(args.at(1) ?? fail("missing json string argument"), args.slice(2));
}

function plainValue(value: Json): string {
  if (typeof value === "boolean") return value ? "ON" : "OFF";
  return value === null ? "" : typeof value === "string" ? value : printJson(value);
}

function member(root: Json, args: Arguments): string {
  if (args.length === 0) fail("missing member index");
  const path = args.slice(0, -1);
  const object = resolve(root, path);
  if (!(object instanceof Map)) wrongType("MEMBER", "OBJECT", object, path);
  return memberNames(object)[indexAt(args, object.size)];
}

function length(value: Json, path: Arguments): string {
  if (value instanceof Map) return String(value.size);
  if (!Array.isArray(value)) wrongType("LENGTH", "ARRAY or OBJECT", value, path);
  return String(value.length);
}

function remove(root: Json, args: Arguments): string {
  const key = args.at(-1) ?? fail("missing member or index to remove");
  const path = args.slice(0, -1);
  const parent = resolve(root, path);
  if (parent instanceof Map) parent.delete(key);
  else if (Array.isArray(parent)) parent.splice(indexAt(args, parent.length), 1);
  else wrongType("REMOVE", "ARRAY or OBJECT", parent, path);
  return printJson(root);
}

function set(root: Json, args: Arguments): string {
  const text = args.at(-1) ?? fail("missing new value remove");
  const key = args.at(-2) ?? fail("missing member name to add");
  const parent = resolve(root, args.slice(0, -2));
  const value = parseJson(text);
  if (parent instanceof Map) parent.set(key, value);
  else if (!Array.isArray(parent)) wrongType("SET", "OBJECT or ARRAY", parent);
  else parent[Math.min(indexAt(args.slice(0, -1), Infinity), parent.length)] = value;
  return printJson(root);
}

function compare(test: (a: Json, b: Json) => boolean, first: Json, args: Arguments): string {
  const second = parseJson(args.at(0) ?? fail("missing second json string argument"));
  return test(first, second) ? "ON" : "OFF";
}

function resolve(root: Json, path: Arguments): Json {
  let value = root;
  path.forEach((key, depth) => {
    const walked = path.slice(0, depth + 1);
    if (Array.isArray(value)) value = value[indexAt(walked, value.length)];
    else if (value instanceof Map) {
      if (!value.has(key)) fail(`member '${walked.join(" ")}' not found`, walked);
      value = value.get(key)!;
    } else {
      const need = `need element of OBJECT or ARRAY type to lookup '${key}'`;
      fail(`invalid path '${walked.join(" ")}', ${need} got ${typeOf(value)}`, walked);
    }
  });
  return value;
}

/** Reads the last step of a path as an index. */
function indexAt(path: Arguments, size: number): number {
  const text = path.at(-1)!;
  if (!isCount(text)) fail(`expected an array index, got: '${text}'`, path);
  if (Number(text) >= size) fail(`expected an index less than ${size} got '${text}'`, path);
  return Number(text);
}

function wrongType(mode: string, wanted: string, value: Json, path?: Arguments): never {
  fail(`${mode} needs to be called with an element of type ${wanted}, got ${typeOf(value)}`, path);
}

function fail(message: string, path?: Arguments): never {
  throw new JsonError(message, path);
}
