import { basename, dirname, join, resolve } from "node:path";
import { DEFAULT_FORMAT_OPTIONS } from "../format/options.js";
import { ConfigError } from "./error.js";
import { configurationOf, presetReason } from "./foreign/configuration.js";
import type { OwnData } from "./foreign/conversion.js";
import { convertFiles, toolOf } from "./foreign/convert.js";
import { relativePath } from "./globs.js";
import { FORMAT_VERSION } from "./own-file.js";
import { createSearch, foreignFiles } from "./search.js";
import { printYaml } from "./yaml.js";

export interface NewFile {
  readonly path: string;
  readonly text: string;
  /** The files of other tools that it stands for. */
  readonly converted: readonly string[];
  readonly notices: readonly string[];
}

const STARTER = `# \`cmakelint config\` prints every setting, and \`cmakelint rules\` explains the rules.
version: ${FORMAT_VERSION}
extends: recommended
# exclude: ["third_party/**"]
# format:
#   lineWidth: 100
#   indentWidth: 4
# rules:
#   dead-branch: error
`;

/** Left out, these would come from `.editorconfig` or Prettier and not from our defaults. */
const ALWAYS_WRITTEN = ["lineWidth", "indentWidth", "useTabs", "lineEnding"];

/** The first configuration of ours in `directory`: from `sources`, or from what applies there now. */
export async function planInit(directory: string, sources?: readonly string[]): Promise<NewFile> {
  const around = createSearch()(directory);
  const isHere = (path = ""): boolean => dirname(path) === directory;
  if (isHere(around.own[0])) {
    throw new ConfigError(
      around.own[0],
      "there is a configuration here already, so nothing was written",
    );
  }
  // PyPI's cmakelint has the same file name. Of two files in one directory, ours wins.
  const path = join(directory, isHere(around.pypi) ? ".cmakelintrc.yaml" : ".cmakelintrc");

  const paths = sources?.map((source) => resolve(source)) ?? foreignFiles({ ...around, own: [] });
  if (paths.length === 0) return { path, text: STARTER, converted: [], notices: [] };
  for (const source of paths) {
    if (!(await toolOf(source)))
      throw new ConfigError(source, "this is not another tool's configuration");
  }

  const conversion = await convertFiles(paths);
  const { files, remarks } = await configurationOf(conversion);
  const names = files.map((file) => basename(file).replace(/\p{Cc}/gu, "?")).join(", ");
  const definitions = conversion.data.definitions?.map((to) => relativePath(directory, to) || ".");
  const body = await printYaml({
    version: FORMAT_VERSION,
    ...shortened(conversion.data),
    definitions: definitions?.length ? definitions : undefined,
  });
  const { presetKeys = [] } = conversion;
  const notices = presetKeys.length > 0 ? [...remarks, presetReason(presetKeys)] : remarks;
  return { path, text: `# Converted from ${names}.\n${body}`, converted: files, notices };
}

function shortened(data: OwnData): OwnData {
  if (!data.format) return data;
  const isNeeded = ([key, value]: [string, unknown]): boolean =>
    ALWAYS_WRITTEN.includes(key) || value !== Reflect.get(DEFAULT_FORMAT_OPTIONS, key);
  return { ...data, format: Object.fromEntries(Object.entries(data.format).filter(isNeeded)) };
}
