import { CODES } from "../../src/config/foreign/cmake-lint-codes.js";
import { FORMAT_KEYS, type FormatKey } from "../../src/config/format-keys.js";
import { CMAKE_VERSION, FORMAT_VERSION, MAX_POSITIONAL } from "../../src/config/own-file.js";
import { LEVELS, ruleNames } from "../../src/config/rule-choices.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { PRESET_NAMES } from "../../src/lint/presets.js";
import { RULES } from "../../src/rules/index.js";
import type { OptionSpec } from "../../src/rules/rule.js";

type Schema = Readonly<Record<string, unknown>>;

const STRING = { type: "string" };

/** The JSON Schema of a configuration file, from the tables that the loader checks against. */
export function configurationSchema(): Schema {
  const layer = Object.fromEntries(
    ["cmakeVersion", "format", "rules", "commands", "definitions"].map((key) => [
      key,
      reference(key),
    ]),
  );
  const override = table({ files: oneOrMore(STRING, "The globs that it is for."), ...layer });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "cmakelint configuration",
    ...table({
      $schema: STRING,
      version: { description: "The version of this format.", const: FORMAT_VERSION },
      extends: oneOrMore(
        { anyOf: [{ enum: PRESET_NAMES }, { ...STRING, pattern: "[./\\\\]" }] },
        "Presets, and the paths of files to start from.",
      ),
      exclude: oneOrMore(STRING, "Globs of the files to leave out, as in .gitignore."),
      baseline: { ...STRING, description: "A file of findings that are not to be reported." },
      ...layer,
      overrides: oneOrMore(
        { ...override, type: "object", required: ["files"] },
        "Settings for some files. Later entries win.",
      ),
    }),
    definitions: definitions(),
  };
}

function definitions(): Schema {
  const formatKeys = Object.entries(FORMAT_KEYS).map(([name, key]) => [
    name,
    { ...valueSchema(key), default: Reflect.get(DEFAULT_FORMAT_OPTIONS, name) },
  ]);
  return {
    level: { enum: [...LEVELS, false] },
    cmakeVersion: {
      description: "The oldest CMake, for files that no cmake_minimum_required() reaches.",
      ...STRING,
      pattern: CMAKE_VERSION.source,
    },
    format: {
      description: "The layout, or false to leave it alone.",
      anyOf: [table(Object.fromEntries(formatKeys)), { const: false }],
    },
    rules: {
      description: "For each rule a level, or [level, { options }].",
      ...table(Object.fromEntries(ruleNames().map((name) => [name, ruleSchema(name)]))),
    },
    definitions: oneOrMore(STRING, "More files and folders to learn commands from."),
    commands: {
      description: "The signatures of commands that are defined outside the project.",
      type: ["object", "null"],
      additionalProperties: table({
        positional: { type: "integer", minimum: 0, maximum: MAX_POSITIONAL },
        options: oneOrMore(STRING, "Keywords that take no value."),
        oneValue: oneOrMore(STRING, "Keywords that take one value."),
        multiValue: oneOrMore(STRING, "Keywords that take any number of values."),
      }),
    },
  };
}

function ruleSchema(name: string): Schema {
  const [selector = name] = CODES.get(name) ?? [];
  const rule = RULES.get(selector.split("/")[0]);
  const options = Object.entries(rule?.options ?? {}).map(([key, spec]) => [
    key,
    { ...valueSchema(spec), default: spec.default },
  ]);
  const items = [reference("level"), table(Object.fromEntries(options))];
  return {
    description: rule?.summary,
    anyOf: [reference("level"), { type: "array", items, minItems: 1, maxItems: 2 }],
  };
}

function valueSchema(spec: FormatKey | OptionSpec): Schema {
  const { description } = spec;
  switch (spec.type) {
    case "boolean":
      return { description, type: "boolean" };
    case "integer": {
      const maximum = "maximum" in spec ? spec.maximum : undefined;
      return { description, type: "integer", minimum: spec.minimum, maximum };
    }
    case "choice":
      return { description, enum: spec.choices };
    case "table":
      return {
        description,
        type: ["object", "null"],
        additionalProperties: { enum: spec.choices },
      };
    case "pattern":
      return { description, ...STRING };
    case "strings":
      return oneOrMore(STRING, description);
  }
}

/** In YAML, a table whose entries are all commented out is null. */
function table(properties: Schema): Schema {
  return { type: ["object", "null"], properties, additionalProperties: false };
}

function oneOrMore(item: Schema, description: string): Schema {
  return { description, anyOf: [{ type: "array", items: item }, item, { type: "null" }] };
}

function reference(name: string): Schema {
  return { $ref: `#/definitions/${name}` };
}
