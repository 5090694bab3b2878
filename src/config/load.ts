import { existsSync } from "node:fs";
import { quote } from "../rules/shared/text.js";
import { Field } from "./field.js";
import type { ConfigFlags } from "./flags.js";
import { configurationOf } from "./foreign/configuration.js";
import { convertFiles, toolOf } from "./foreign/convert.js";
import { combine, type Configuration } from "./layer.js";
import { readOwnFile } from "./own-file.js";

type Trust = Pick<ConfigFlags, "dataOnly">;

/** Files of any tool. Ours win over the others, and later ones over earlier ones. */
export async function loadFiles(
  paths: readonly string[],
  trust: Trust,
  chain: readonly string[] = [],
): Promise<Configuration> {
  const tools = await Promise.all(paths.map(toolOf));
  const foreign = paths.filter((_, index) => tools[index] !== undefined);
  const parts = foreign.length > 0 ? [await configurationOf(await convertFiles(foreign))] : [];
  for (const path of paths) {
    if (!foreign.includes(path)) parts.push(await loadOwnFile(path, trust, chain));
  }
  return combine(parts);
}

/** `chain` holds the files that extend this one. */
async function loadOwnFile(
  path: string,
  trust: Trust,
  chain: readonly string[],
): Promise<Configuration> {
  const { loadDocument } = await import("./cosmiconfig.js");
  const top = Field.ofDocument(await loadDocument(path, trust.dataOnly));
  return readOwnFile(path, top, (base, field) => {
    const name = quote(field.string());
    if (!existsSync(base)) field.fail(`cannot extend ${name}: there is no such file`);
    if (base === path || chain.includes(base))
      field.fail(`extending ${name} leads back to this file`);
    return loadFiles([base], trust, [...chain, path]);
  });
}
