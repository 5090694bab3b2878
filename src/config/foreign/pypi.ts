import type { FormatOptions } from "../../format/options.js";
import { createDocument, readDocumentText } from "../document.js";
import { ConfigError } from "../error.js";
import { Field } from "../field.js";
import { readFormatOption } from "../format-keys.js";
import type { Conversion, OwnData, RuleData } from "./conversion.js";
import { CATEGORIES, parseFilters, ruleSwitches, type Switches } from "./pypi-filters.js";

export const PYPI_KEYS = ["filter", "spaces", "linelength"];

/** The line-based `.cmakelintrc` of PyPI's cmakelint. */
export function convertPypiFile(path: string): Conversion {
  const text = readDocumentText(path);
  const values = new Map<string, string>();
  text.split("\n").forEach((line, index) => {
    const [, key, value] = /^\s*(\w+)\s*=(.*)/.exec(line) ?? [];
    if (key) values.set(key, value.trim());
    else if (/^\w+:(\s|$)/.test(line)) {
      const problem =
        "this line is YAML, and others are in the `key=value` format of PyPI's cmakelint";
      throw new ConfigError(path, `${problem}. A file can have only one of the two.`, index + 1);
    }
  });

  const top = Field.ofDocument(createDocument(path, text, Object.fromEntries(values)));
  const { format, rules } = convertPypiKeys(new Map(top.entries()));
  return {
    files: [path],
    data: { format, rules: { "line-too-long": "warning", ...inPlaceOfFormat(rules), ...rules } },
    pypi: true,
    ignored: [...values.keys()].filter((key) => !PYPI_KEYS.includes(key)),
  };
}

/** From its file or its flags. */
export function convertPypiKeys(keys: ReadonlyMap<string, Field>): OwnData {
  const switches = new Map(keys.get("filter")?.optional(readFilters));
  const width = keys.get("linelength")?.numeric();
  const indent = keys.get("spaces")?.numeric();
  // The formatter can leave the case alone and still do the rest.
  const cases = ["readability/mixedcase", "readability/wonkycase"];
  const keepsCase = cases.some((category) => switches.get(category) === false);
  for (const category of cases) switches.set(category, true);

  const format: Partial<FormatOptions> = {
    ...(width && { lineWidth: readFormatOption("lineWidth", width) }),
    ...(indent && { indentWidth: readFormatOption("indentWidth", indent) }),
    ...(keepsCase && { commandCase: "unchanged" }),
  };
  const rules: RuleData = width ? { "line-too-long": "warning" } : {};
  for (const [rule, on] of ruleSwitches(switches)) rules[rule] = on ? "warning" : "off";
  // `format` reports these too.
  if (rules.format === "warning") rules["stray-whitespace"] = "off";
  return { format: Object.keys(format).length > 0 ? format : undefined, rules };
}

/** A filter that waives one kind of whitespace still asks for the others. */
export function inPlaceOfFormat(rules: RuleData = {}): RuleData {
  return rules.format === "off" ? { "stray-whitespace": "warning" } : {};
}

function readFilters(field: Field): Switches {
  const { switches, invalid } = parseFilters(field.strings().join(","));
  if (invalid === undefined) return switches;
  if (/^[+-]/.test(invalid)) field.unknown("category", invalid.slice(1), [...CATEGORIES.keys()]);
  return field.with(invalid).expected("categories that each start with + or -");
}
