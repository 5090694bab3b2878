import { ConfigError } from "./error.js";

/** Also reads JSON, which is YAML, so that its errors have a line too. */
export async function parseYaml(
  path: string,
  text: string,
  { repeatedKeys = false } = {},
): Promise<unknown> {
  const yaml = await import("js-yaml");
  try {
    return yaml.load(text, { json: repeatedKeys });
  } catch (error) {
    if (error instanceof RangeError) throw new ConfigError(path, "nested too deeply", 1);
    if (!(error instanceof yaml.YAMLException)) throw error;
    const language = path.endsWith(".json") ? "JSON" : "YAML";
    const line = Math.min((error.mark?.line ?? 0) + 1, text.trimEnd().split("\n").length);
    throw new ConfigError(path, `invalid ${language}: ${error.reason}`, line);
  }
}

/** Lists of words, and the options of a rule, stay on one line. */
export async function printYaml(data: object): Promise<string> {
  const { dump } = await import("js-yaml");
  const inline = (value: unknown): string =>
    dump(value, { flowLevel: 0, lineWidth: -1, quotingType: '"', noRefs: true }).trimEnd();

  const lines = Object.entries(data).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return [`${key}: ${inline(value)}`];
    }
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    if (entries.length === 0) return [];
    return [`${key}:`, ...entries.map(([name, item]) => `  ${inline(name)}: ${inline(item)}`)];
  });
  return lines.map((line) => `${line}\n`).join("");
}
