import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Loader } from "cosmiconfig";
import { quote } from "../rules/shared/text.js";
import { createDocument, readText, type Document } from "./document.js";
import { ConfigError } from "./error.js";
import { Field } from "./field.js";
import { configurationOf } from "./foreign/configuration.js";
import { convertFiles, toolOf } from "./foreign/convert.js";
import { combine, type Configuration } from "./layer.js";
import { readOwnFile } from "./own-file.js";
import { parseYaml } from "./yaml.js";

/** Files of any tool. Ours win over the others, and later ones over earlier ones. */
export async function loadFiles(
  paths: readonly string[],
  chain: readonly string[] = [],
): Promise<Configuration> {
  const tools = await Promise.all(paths.map(toolOf));
  const foreign = paths.filter((_, index) => tools[index] !== undefined);
  const parts = foreign.length > 0 ? [await configurationOf(await convertFiles(foreign))] : [];
  for (const path of paths) {
    if (!foreign.includes(path)) parts.push(await loadOwnFile(path, chain));
  }
  return combine(parts);
}

/** `chain` holds the files that extend this one. */
async function loadOwnFile(path: string, chain: readonly string[]): Promise<Configuration> {
  const top = Field.ofDocument(await loadDocument(path));
  return readOwnFile(path, top, (base, field) => {
    const name = quote(field.string());
    if (!existsSync(base)) field.fail(`cannot extend ${name}: there is no such file`);
    if (base === path || chain.includes(base))
      field.fail(`extending ${name} leads back to this file`);
    return loadFiles([base], [...chain, path]);
  });
}

// The default loaders stumble on a BOM or UTF-16, and their errors have no line to take.
const loadData: Loader = async (path) => (await parseYaml(path, readText(path))) ?? {};
const DATA_LOADERS = ["noExt", "default", ".json", ".yaml", ".yml"].map((key) => [key, loadData]);

async function loadDocument(path: string): Promise<Document> {
  const text = readText(path);
  const { cosmiconfig } = await import("cosmiconfig");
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
