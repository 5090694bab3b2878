import { ConfigError } from "./error.js";

/** Also reads JSON, which is YAML, so that its errors have a line too. */
export async function parseYaml(
  path: string,
  text: string,
  { repeatedKeys = false } = {},
): Promise<unknown> {
  const yaml = await import("js-yaml");
  try {
    return yaml.load(withoutJsonComments(withPlainSpaces(text)), { json: repeatedKeys });
  } catch (error) {
    if (error instanceof RangeError) throw new ConfigError(path, "nested too deeply", 1);
    if (!(error instanceof yaml.YAMLException)) throw error;
    const slashes = text.split("\n").findIndex((line) => /^\s*\/\//.test(line));
    if (slashes >= 0 && !isJson(text))
      throw new ConfigError(path, "a comment in YAML starts with `#`, not `//`", slashes + 1);
    const language = path.endsWith(".json") || isJson(text) ? "JSON" : "YAML";
    const line = Math.min((error.mark?.line ?? 0) + 1, text.trimEnd().split("\n").length);
    throw new ConfigError(path, `invalid ${language}: ${error.reason}`, line);
  }
}

/** Text that is copied from a web page has no-break spaces, which YAML takes for letters. */
function withPlainSpaces(text: string): string {
  // Between two letters or in quotes, it may be part of a file's name.
  const parts = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[\p{L}\p{N}]\p{Zs}(?=[\p{L}\p{N}])|(\p{Zs})/gu;
  return text.replace(parts, (part, space?: string) => (space ? " " : part));
}

/** The lines keep their numbers. */
function withoutJsonComments(text: string): string {
  if (!isJson(text)) return text;
  const parts = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*|((?<!\w:)\/\/.*|(?<![\w*./])\/\*[^]*?\*\/)/g;
  return text.replace(parts, (part, comment?: string) => comment?.replace(/./g, " ") ?? part);
}

/** YAML may have braces too, but its keys seldom have quotes. */
function isJson(text: string): boolean {
  const start = text.replace(/\/\/.*|\/\*[^]*?\*\//g, "").trimStart();
  return /^\{\s*["}]/.test(start);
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
