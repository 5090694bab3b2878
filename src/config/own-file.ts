import { dirname, resolve } from "node:path";
import type { PresetName } from "../lint/presets.js";
import { quote } from "../rules/shared/text.js";
import type { CommandDeclaration } from "../spec/signature.js";
import type { Field } from "./field.js";
import { FORMAT_KEYS, readFormatOptions } from "./format-keys.js";
import { compileGlobs } from "./globs.js";
import { combine, type Configuration, type Layer, type RuleChoice } from "./layer.js";

export const FORMAT_VERSION = 1;
export const CMAKE_VERSION = /^\d+(\.\d+){1,3}$/;

export const MAX_POSITIONAL = 1000;

const LAYER_KEYS = ["cmakeVersion", "format", "rules", "commands", "definitions"];
const FILE_KEYS = [
  "$schema",
  "version",
  "extends",
  "exclude",
  "baseline",
  ...LAYER_KEYS,
  "overrides",
];
const KEYWORD_LISTS = ["options", "oneValue", "multiValue"] as const;

/** Loads a file that `field` names. */
export type Extend = (path: string, field: Field) => Promise<Configuration>;

/** Checks a configuration in our own format. Its globs and paths start at the file's directory. */
export async function readOwnFile(
  path: string,
  top: Field,
  extend: Extend,
): Promise<Configuration> {
  const directory = dirname(path);
  // First, since a later format has keys that this one does not know.
  top.get("version").optional(checkVersion);
  checkKeys(top, FILE_KEYS);

  const bases: Partial<Configuration>[] = [];
  const presets: PresetName[] = [];
  for (const base of top.get("extends").items()) {
    if (/[./\\]/.test(base.string()))
      bases.push(await extend(resolve(directory, base.string()), base));
    else presets.push((await import("./rule-choices.js")).readPreset(base));
  }

  const baseline = top.get("baseline").optional((field) => readPath(field, directory));
  const layers: Layer[] = [
    { ...(await readLayer(top, directory)), ...(presets.length > 0 && { presets }), baseline },
  ];
  for (const override of top.get("overrides").items()) {
    checkKeys(override, ["files", ...LAYER_KEYS]);
    const files = override.get("files").strings();
    if (files.length === 0) override.fail("an override needs `files`: the globs that it is for");
    layers.push({
      ...(await readLayer(override, directory)),
      applies: compileGlobs(files, directory),
    });
  }

  const excludes = [compileGlobs(top.get("exclude").strings(), directory)];
  return combine([{ files: [path] }, ...bases, { layers, excludes }]);
}

function checkVersion(field: Field): void {
  if (field.integer(1) <= FORMAT_VERSION) return;
  field.fail(
    `this is version ${field.value} of the configuration format, and this cmakelint reads version ${FORMAT_VERSION}. Update cmakelint.`,
  );
}

function checkKeys(table: Field, known: readonly string[]): void {
  for (const [key, field] of table.entries()) {
    if (Object.hasOwn(FORMAT_KEYS, key)) field.fail(`${quote(key)} belongs under \`format\``);
    if (!known.includes(key)) field.unknown("key", key, known);
  }
}

/** Its paths start at `directory`. */
export async function readLayer(table: Field, directory: string): Promise<Layer> {
  const format = table.get("format");
  const commands = table.get("commands").entries();
  return {
    cmakeVersion: table.get("cmakeVersion").optional(readCMakeVersion),
    format: format.value === false ? false : format.optional(readFormatOptions),
    rules: await readRules(table.get("rules").entries()),
    commands: Object.fromEntries(commands.map(([name, field]) => [name, readCommand(field)])),
    definitions: readPaths(table.get("definitions"), directory),
  };
}

export function readPaths(list: Field, directory: string): string[] {
  return list.items().map((item) => readPath(item, directory));
}

function readPath(field: Field, directory: string): string {
  return resolve(directory, field.string() || field.expected("a path"));
}

function readCMakeVersion(field: Field): string {
  const { value } = field;
  if (typeof value === "string" && CMAKE_VERSION.test(value)) return value;
  const advice = typeof value === "number" ? ". Without quotes, 3.20 would be read as 3.2." : "";
  return field.expected('a version in quotes, such as "3.20"', advice);
}

/** Loads the rules only if it has to: formatting alone starts faster without them. */
export async function readRules(entries: readonly [string, Field][]): Promise<RuleChoice[]> {
  if (entries.length === 0) return [];
  const { readRuleChoices } = await import("./rule-choices.js");
  return entries.flatMap(([name, field]) => readRuleChoices(name, field));
}

function readCommand(table: Field): CommandDeclaration {
  const entries = table.entries(["positional", ...KEYWORD_LISTS]);
  return Object.fromEntries(
    entries.map(([key, field]) => [
      key,
      key === "positional" ? field.integer(0, MAX_POSITIONAL) : field.strings(),
    ]),
  );
}
