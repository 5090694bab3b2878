import { existsSync } from "node:fs";
import { basename } from "node:path";
import { cosmiconfig, type Loader } from "cosmiconfig";
import { quote } from "../rules/shared/text.js";
import { createDocument, readText, type Document } from "./document.js";
import { ConfigError } from "./error.js";
import { Field } from "./field.js";
import type { Configuration } from "./layer.js";
import { readOwnFile } from "./own-file.js";
import { parseYaml } from "./yaml.js";

/** `chain` holds the files that extend this one. */
export async function loadOwnFile(
  path: string,
  chain: readonly string[] = [],
): Promise<Configuration> {
  const top = Field.ofDocument(await loadDocument(path));
  return readOwnFile(path, top, (base, field) => {
    const name = quote(field.string());
    if (!existsSync(base)) field.fail(`cannot extend ${name}: there is no such file`);
    if (base === path || chain.includes(base))
      field.fail(`extending ${name} leads back to this file`);
    return loadOwnFile(base, [...chain, path]);
  });
}

// The default loaders stumble on a BOM or UTF-16, and their errors have no line to take.
const loadData: Loader = async (path) => (await parseYaml(path, readText(path))) ?? {};
const DATA_LOADERS = ["noExt", "default", ".json", ".yaml", ".yml"].map((key) => [key, loadData]);

async function loadDocument(path: string): Promise<Document> {
  const text = readText(path);
  try {
    const loaders = Object.fromEntries(DATA_LOADERS);
    const result = await cosmiconfig("cmakelint", { loaders }).load(path);
    if (text.trim() !== "" && (!result || result.isEmpty)) {
      const lacks = basename(path) === "package.json" ? "`cmakelint` key" : "default export";
      throw new ConfigError(path, `this file has no ${lacks}`, 1);
    }
    return createDocument(path, text, result?.config);
  } catch (error) {
    throw error instanceof ConfigError ? error : loadError(path, error);
  }
}

/** What a JavaScript configuration threw, or what cosmiconfig found wrong with its own settings. */
function loadError(path: string, error: unknown): ConfigError {
  if (!(error instanceof Error)) return new ConfigError(path, `cannot load it: ${String(error)}`);
  const line = /^:(\d+)/.exec(error.stack?.split(basename(path))[1] ?? "")?.[1];
  const problem = `cannot load it: ${error.message.split("\n", 2).join(" ")}`;
  return new ConfigError(path, problem, line === undefined ? undefined : Number(line));
}
