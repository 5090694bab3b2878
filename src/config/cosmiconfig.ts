import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { defaultLoaders, type Loader, type Options, type PublicExplorer } from "cosmiconfig";
import * as internals from "cosmiconfig/dist/Explorer.js";
import { createDocument, readDocumentText, type Document } from "./document.js";
import { ConfigError } from "./error.js";
import { parseYaml } from "./yaml.js";

// `cosmiconfig()` first reads settings for itself from the working directory: it runs any
// `.config/config.js` there, and throws on an unrelated `.config/config.yaml` or `package.json`.
// `Explorer` is not public, which is why package.json pins the version.
const { Explorer } = internals as unknown as {
  Explorer: new (options: Partial<Options>) => PublicExplorer;
};

// The default loaders stumble on a BOM or UTF-16, and their errors have no line to take.
const loadData: Loader = async (path) => (await parseYaml(path, readDocumentText(path))) ?? {};

/** Node keeps a module for good, so an editor's process would never see it change. */
const firstTexts = new Map<string, string>();
const loadScript: Loader = async (path, text) => {
  const real = realpathSync(path);
  if (!firstTexts.has(real)) firstTexts.set(real, text);
  if (firstTexts.get(real) === text) return defaultLoaders[".js"](path, text);
  delete createRequire(real).cache[real];
  const version = createHash("sha256").update(text).digest("hex");
  const module: { default?: unknown } = await import(`${pathToFileURL(real).href}?${version}`);
  return module.default;
};

/** It is a loader, since cosmiconfig's `$import` key also leads from a data file to a script. */
const refuseScript: Loader = (path) => {
  throw new ConfigError(
    path,
    "this configuration is a program, and only data is allowed here: use YAML or JSON",
  );
};

function optionsWith(script: Loader): Partial<Options> {
  return {
    packageProp: "cmakelint",
    searchPlaces: [],
    loaders: { default: loadData, ".js": script, ".mjs": script, ".cjs": script },
    transform: (result) => result,
  };
}

/** A file of ours in any of its languages, or our key of a `package.json`. */
export async function loadDocument(path: string, dataOnly = false): Promise<Document> {
  const text = readDocumentText(path);
  try {
    const result = await new Explorer(optionsWith(dataOnly ? refuseScript : loadScript)).load(path);
    if (text.trim() !== "" && (!result || result.isEmpty)) {
      const lacks = basename(path) === "package.json" ? "`cmakelint` key" : "default export";
      throw new ConfigError(path, `this file has no ${lacks}`, 1);
    }
    return createDocument(path, text, result?.config);
  } catch (error) {
    throw error instanceof ConfigError ? error : scriptError(path, error);
  }
}

function scriptError(path: string, error: unknown): ConfigError {
  if (!(error instanceof Error)) return new ConfigError(path, `cannot load it: ${String(error)}`);
  const line = /^(?:\?\w+)?:(\d+)/.exec(error.stack?.split(basename(path))[1] ?? "")?.[1];
  const problem = `cannot load it: ${error.message.split("\n", 2).join(" ")}`;
  return new ConfigError(path, problem, line === undefined ? undefined : Number(line));
}
