import { basename } from "node:path";
import { isTable, readDocumentText } from "../document.js";
import { isPypiFile } from "../search.js";
import { parseYaml } from "../yaml.js";
import { convertCMakeFormatFiles, isPython } from "./cmake-format-file.js";
import { KEY_DEFAULTS, SECTIONS } from "./cmake-format-keys.js";
import { convertCmakefmtFile } from "./cmakefmt.js";
import type { Conversion } from "./conversion.js";
import { convertGersemiFile, GERSEMI_KEYS } from "./gersemi.js";
import { convertPypiFile } from "./pypi.js";

export type Tool = "cmake-format" | "cmakefmt" | "gersemi" | "pypi";

/** Files of other tools as one of ours. The formatter's layout beats the linter's. */
export async function convertFiles(paths: readonly string[]): Promise<Conversion> {
  const tools = await Promise.all(paths.map(toolOf));
  const of = (tool: Tool): string[] => paths.filter((_, index) => tools[index] === tool);
  const parts = [
    ...of("pypi").map(convertPypiFile),
    ...(await Promise.all(of("gersemi").map(convertGersemiFile))),
    ...(await Promise.all(of("cmakefmt").map(convertCmakefmtFile))),
  ];
  if (tools.includes("cmake-format")) parts.push(await convertCMakeFormatFiles(of("cmake-format")));
  return parts.reduce(merge);
}

/** Whose file this is, by its name or else its keys. Undefined if it is ours. */
export async function toolOf(path: string): Promise<Tool | undefined> {
  const name = basename(path);
  if (/\.[cm]?js$|^package\.json$|^\.cmakelintrc\./.test(name)) return undefined;
  if (/^\.?cmake-format(\.|$)|\.py$/.test(name)) return "cmake-format";
  if (/^\.?cmakefmt\.ya?ml$|\.toml$/.test(name)) return "cmakefmt";
  if (name === ".gersemirc") return "gersemi";
  const text = readDocumentText(path);
  if (isPypiFile(text)) return "pypi";
  if (name === ".cmakelintrc") return undefined;
  if (isPython(path, text)) return "cmake-format";

  const data = await parseYaml(path, text, { repeatedKeys: true });
  if (!isTable(data)) return undefined;
  const keys = [data, data.format].flatMap((table) => (isTable(table) ? Object.keys(table) : []));
  const isTheirs = (key: string): boolean =>
    KEY_DEFAULTS.has(key) || key === "include" || (key !== "format" && SECTIONS.includes(key));
  if (keys.some(isTheirs)) return "cmake-format";
  return keys.some((key) => GERSEMI_KEYS.includes(key)) ? "gersemi" : undefined;
}

function merge(first: Conversion, second: Conversion): Conversion {
  const [a, b] = [first.data, second.data];
  const rules = { ...a.rules, ...b.rules };
  const limit = a.format ? a.format.lineWidth : undefined;
  if (limit && rules["line-too-long"] === "warning")
    rules["line-too-long"] = ["warning", { limit }];
  return {
    ...first,
    ...second,
    files: [...first.files, ...second.files],
    data: { ...a, ...b, format: b.format === false ? false : { ...a.format, ...b.format }, rules },
    ignored: [...first.ignored, ...second.ignored],
  };
}
