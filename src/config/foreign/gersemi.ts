import { dirname } from "node:path";
import type { FormatOptions } from "../../format/options.js";
import { createDocument, readDocumentText } from "../document.js";
import { Field } from "../field.js";
import { readFormatOption } from "../format-keys.js";
import { readPaths } from "../own-file.js";
import { parseYaml } from "../yaml.js";
import type { Conversion } from "./conversion.js";

export const GERSEMI_KEYS = ["line_length", "indent", "disable_formatting", "definitions"];

/** These only steer gersemi's own run. */
const NEEDLESS = ["cache", "quiet", "workers", "color", "unsafe", "warn_about_unknown_commands"];

const DEFAULTS = new Map<string, unknown>([
  ["list_expansion", "favour-inlining"],
  ["extensions", []],
  ["sort_order", "case-sensitive"],
]);

export async function convertGersemiFile(path: string): Promise<Conversion> {
  const text = readDocumentText(path);
  const top = Field.ofDocument(createDocument(path, text, await parseYaml(path, text)));
  const ignored = top
    .entries()
    .filter(([key]) => !GERSEMI_KEYS.includes(key) && !NEEDLESS.includes(key))
    .filter(([key, { value }]) => JSON.stringify(value) !== JSON.stringify(DEFAULTS.get(key)))
    .map(([key]) => key);
  const format = formatOptions(top);
  const disabled = top.get("disable_formatting").optional((field) => field.boolean());
  const definitions = readPaths(top.get("definitions"), dirname(path));
  return { files: [path], data: { format: disabled ? false : format, definitions }, ignored };
}

function formatOptions(top: Field): Partial<FormatOptions> {
  const width = top.get("line_length");
  const indent = top.get("indent");
  const useTabs = indent.value === "tabs";
  return {
    lineWidth: width.isSet ? readFormatOption("lineWidth", width) : 80,
    indentWidth: indent.isSet && !useTabs ? readFormatOption("indentWidth", indent.numeric()) : 4,
    useTabs,
    openingLine: "prefer-empty",
    // An extension can respell a command, and projects use that for `if (`.
    ...(top.get("extensions").items().length > 0 && { spaceBeforeParen: "preserve" }),
  };
}
