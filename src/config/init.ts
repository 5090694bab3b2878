import { basename, dirname, join, resolve } from "node:path";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.js";
import { ConfigError } from "./error.js";
import { configurationOf, presetReason } from "./foreign/configuration.js";
import type { OwnData } from "./foreign/conversion.js";
import { convertFiles, toolOf } from "./foreign/convert.js";
import { literalGlob, relativePath } from "./globs.js";
import { FORMAT_VERSION } from "./own-file.js";
import { createSearch, foreignFiles } from "./search.js";
import { printYaml } from "./yaml.js";

/** What the first configuration of ours in a directory starts from. */
export interface InitPlan {
  readonly path: string;
  /** The configuration above it, which it extends. */
  readonly inherited: string | undefined;
  /** The files of other tools that it stands for, and what they say. */
  readonly converted: readonly string[];
  readonly data: OwnData;
  readonly notices: readonly string[];
}

/** What a look at the project's files adds to the plan. */
export interface InitChoices {
  /** Absolute paths of folders. */
  readonly excluded: readonly string[];
  readonly format: Partial<FormatOptions>;
}

const HEADING =
  "`cmakelint config` prints every setting, and `cmakelint rules` explains the rules.";

/** Left out, these would come from `.editorconfig` or Prettier and not from our defaults. */
const ALWAYS_WRITTEN = ["lineWidth", "indentWidth", "useTabs", "lineEnding"];

/**
 * It converts `sources`, or the files of other tools that apply in `directory`. `top` is that of the
 * repository: another clone would lack a configuration that lies above it.
 */
export async function planInit(
  directory: string,
  top: string | undefined,
  sources?: readonly string[],
): Promise<InitPlan> {
  const around = createSearch()(directory);
  const [above] = around.own;
  const isHere = (path = ""): boolean => relativePath(directory, dirname(path)) === "";
  if (above !== undefined && isHere(above))
    throw new ConfigError(above, "there is a configuration here already, so nothing was written");
  // PyPI's cmakelint has the same file name. Of two files in one directory, ours wins.
  const path = join(
    directory,
    around.pypi && isHere(around.pypi) ? ".cmakelintrc.yaml" : ".cmakelintrc",
  );

  const isShared = above !== undefined && dirname(above).length >= (top?.length ?? 0);
  const inherited = isShared ? above : undefined;
  const notices =
    above !== undefined && !isShared
      ? [`${relativePath(directory, above)} is outside this repository, and no longer applies`]
      : [];

  const isNearer = (file: string): boolean =>
    inherited === undefined || dirname(file).length > dirname(inherited).length;
  const paths =
    sources?.map((source) => resolve(source)) ??
    foreignFiles({ ...around, own: [] }).filter(isNearer);
  if (paths.length === 0) return { path, inherited, converted: [], data: {}, notices };
  for (const source of paths) {
    if (!(await toolOf(source)))
      throw new ConfigError(source, "this is not another tool's configuration");
  }

  const conversion = await convertFiles(paths);
  const { files, remarks } = await configurationOf(conversion);
  const { presetKeys = [] } = conversion;
  notices.push(...remarks, ...(presetKeys.length > 0 ? [presetReason(presetKeys)] : []));
  // What they leave at our default, the inherited file may have changed.
  const data = inherited === undefined ? shortened(conversion.data) : conversion.data;
  return { path, inherited, converted: files, data, notices };
}

/** The text of the new file. */
export async function printInit(
  plan: InitPlan,
  { excluded, format }: InitChoices,
): Promise<string> {
  const { inherited, converted, data } = plan;
  const fromHere = (path: string): string => relativePath(dirname(plan.path), path) || ".";
  const bases = [
    ...(inherited === undefined ? [] : [fromHere(inherited)]),
    ...(data.extends ?? []),
  ];
  if (bases.length + converted.length === 0) bases.push("recommended");

  const body = await printYaml({
    version: FORMAT_VERSION,
    extends: bases.length > 1 ? bases : bases[0],
    exclude: excluded.length > 0 ? excluded.map((path) => literalGlob(fromHere(path))) : undefined,
    format: data.format ?? format,
    rules: data.rules,
    commands: data.commands,
    definitions: data.definitions?.length ? data.definitions.map(fromHere) : undefined,
  });
  const names = converted.map((file) => basename(file).replace(/\p{Cc}/gu, "?")).join(", ");
  return `# ${converted.length > 0 ? `Converted from ${names}.` : HEADING}\n${body}`;
}

function shortened(data: OwnData): OwnData {
  if (!data.format) return data;
  const isNeeded = ([key, value]: [string, unknown]): boolean =>
    ALWAYS_WRITTEN.includes(key) || value !== Reflect.get(DEFAULT_FORMAT_OPTIONS, key);
  return { ...data, format: Object.fromEntries(Object.entries(data.format).filter(isNeeded)) };
}
