import { Field } from "../field.js";
import type { Configuration } from "../layer.js";
import { readRules } from "../own-file.js";
import { convertKeys } from "./cmake-format.js";
import { KEY_DEFAULTS } from "./cmake-format-keys.js";
import { configurationOf } from "./configuration.js";
import { convertPypiKeys, inPlaceOfFormat, PYPI_KEYS } from "./pypi.js";

/** Each flag is `NAME=VALUE`. Unlike a file, flags bring no defaults for what they leave out. */
export async function readForeignFlags(flags: readonly string[]): Promise<Configuration> {
  const fields = new Map<string, Field>();
  for (const flag of flags) {
    const [name] = flag.split("=", 1);
    const key = name.replaceAll("-", "_");
    const text = flag.slice(name.length + 1);
    const isList = ["filter", "definitions"].includes(key) || Array.isArray(KEY_DEFAULTS.get(key));
    const value = isList ? [...(fields.get(key)?.strings() ?? []), text] : text;
    fields.set(key, Field.ofFlag(`--${name}`, value));
  }

  const pypi = convertPypiKeys(fields);
  const others = [...fields].filter(
    ([key]) => !PYPI_KEYS.includes(key) && !["definitions", "config"].includes(key),
  );
  const { data, ignored, presetKeys } = convertKeys(others, { overriding: true });
  const options = (pypi.format ?? data.format) && { ...pypi.format, ...data.format };
  const format = data.format === false ? false : options;
  const definitions = fields.get("definitions")?.strings();
  return configurationOf({
    files: [],
    data: { ...data, format, rules: { ...pypi.rules, ...data.rules }, definitions },
    ignored: ignored.map(toFlag),
    presetKeys: presetKeys?.map(toFlag),
    impliedRules: await readRules(Field.ofFlag("--filter", inPlaceOfFormat(pypi.rules)).entries()),
    // `config` is here only as `--config=None`.
    pypi: [...PYPI_KEYS, "config"].some((key) => fields.has(key)),
  });
}

function toFlag(key: string): string {
  return `--${key.replaceAll("_", "-")}`;
}
