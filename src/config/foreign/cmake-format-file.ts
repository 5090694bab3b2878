import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { quote } from "../../rules/shared/text.js";
import { createDocument, readDocumentText } from "../document.js";
import { Field } from "../field.js";
import { parseYaml } from "../yaml.js";
import { convertKeys, defaultEntries } from "./cmake-format.js";
import { SECTIONS } from "./cmake-format-keys.js";
import type { Conversion } from "./conversion.js";

/** Of several files, later ones win. What they leave out has cmake-format's default. */
export async function convertCMakeFormatFiles(paths: readonly string[]): Promise<Conversion> {
  const files: string[] = [];
  const entries = defaultEntries();

  async function add(path: string): Promise<void> {
    files.push(path);
    const top = await readFile(path);
    entries.push(...keysOf(top));
    // An included file wins over the one that includes it.
    for (const include of top.get("include").items()) {
      const included = resolve(dirname(path), include.string());
      if (!existsSync(included)) {
        include.fail(`cannot include ${quote(include.string())}: there is no such file`);
      }
      if (!files.includes(included)) await add(included);
    }
  }

  for (const path of paths) await add(path);
  return { files, ...convertKeys(entries) };
}

export function isPython(path: string, text: string): boolean {
  if (/\.(json|ya?ml)$/.test(path)) return false;
  return path.endsWith(".py") || /^(with\s+section\b|\w+[ \t]*=|(import|from)\s+\w)/m.test(text);
}

async function readFile(path: string): Promise<Field> {
  const text = readDocumentText(path);
  const data = isPython(path, text)
    ? (await import("./python.js")).parsePython(path, text)
    : await parseYaml(path, text, { repeatedKeys: true });
  return Field.ofDocument(createDocument(path, text, data));
}

/** Flat keys come last, since they beat those in sections. */
function keysOf(top: Field): [string, Field][] {
  const entries = top.entries();
  const sectioned = entries.flatMap(([key, field]) =>
    SECTIONS.includes(key) ? field.entries() : [],
  );
  const flat = entries.filter(([key]) => !SECTIONS.includes(key) && key !== "include");
  return [...sectioned, ...flat].filter(([key]) => !key.startsWith("_"));
}
