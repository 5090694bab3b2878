import { dirname, resolve } from "node:path";
import { memoIn } from "../common/memo.js";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.js";
import type { PresetName } from "../lint/presets.js";
import type { CommandDeclaration } from "../spec/signature.js";
import { editorConfigOptions, readEditorConfig, type Section } from "./editorconfig.js";
import { readFlags, type ConfigFlags } from "./flags.js";
import { combine, type Configuration, type Layer, type RuleChoice } from "./layer.js";
import { createSearch, foreignFiles, NOTHING, type Surroundings } from "./search.js";

/** What applies to one file. `settingsOf` makes the linter's settings from it. */
export interface Config {
  readonly excluded: boolean;
  readonly format: FormatOptions;
  /** What a configuration file or a flag set, as against a default or `.editorconfig`. */
  readonly explicitFormat: Partial<FormatOptions>;
  /** Whether the layout is to be left as it is. */
  readonly formatDisabled: boolean;
  readonly cmakeVersion: string | undefined;
  readonly commands: Readonly<Record<string, CommandDeclaration>>;
  /** More files and folders to learn commands from. The paths are absolute and may not exist. */
  readonly definitions: readonly string[];
  /** The absolute path of the baseline that excuses its findings. */
  readonly baseline: string | undefined;
  readonly presets: readonly PresetName[];
  /** The keys of another tool that added the `cmake-lint` preset. */
  readonly presetKeys: readonly string[];
  /** Whether a file or a flag of PyPI's cmakelint applies, where `--quiet` means something else. */
  readonly pypi: boolean;
  /** Changes to the presets, of which later ones win. */
  readonly rules: readonly RuleChoice[];
  /** The files that it came from. */
  readonly files: readonly string[];
}

export interface Resolver {
  /**
   * `path` is absolute and need not exist. Files with the same configuration get the same object.
   * Rejects with a `ConfigError`.
   */
  resolve(path: string): Promise<Config>;
}

/**
 * Reads each configuration file once, so it lasts for one run. `notify` hears of flags and files
 * that have no effect. `remark` hears of such keys in another tool's file; by default only a person
 * at a terminal does.
 */
export function createResolver(
  flags: ConfigFlags = {},
  notify?: (notice: string) => void,
  remark = process.stderr.isTTY ? notify : undefined,
): Resolver {
  const search = createSearch(flags.config ? undefined : notify);
  const editorConfig = memoIn(new Map(), readEditorConfig);
  const named = [flags.config || []].flat().map((path) => resolve(path));
  const searches = named.length === 0 && flags.search !== false;

  function announce(configuration: Configuration): Configuration {
    for (const notice of configuration.notices) notify?.(notice);
    for (const text of configuration.remarks) remark?.(text);
    return configuration;
  }
  const fromFlags = memoIn(new Map(), async (given: ConfigFlags) =>
    announce(await readFlags(given)),
  );
  const fromFiles = memoIn(new Map(), async (paths: string) =>
    announce(await (await import("./load.js")).loadFiles(paths.split("\0"), flags)),
  );

  function filesFor(around: Surroundings): readonly string[] {
    if (!searches) return named;
    const foreign = foreignFiles(around);
    return foreign.length > 0 ? foreign : around.own.slice(0, 1);
  }

  /**
   * Vendored code that a project excludes stays excluded though it brings a configuration of its
   * own, which is then not even read.
   */
  async function isExcludedFromOutside(path: string, around: Surroundings): Promise<boolean> {
    if ((await fromFlags(flags)).excludes.some((test) => test(path))) return true;
    if (!searches) return false;
    for (const file of around.own.slice(around.pypi ? 0 : 1, around.ownInRepository).reverse()) {
      if ((await fromFiles(file)).excludes.some((test) => test(path))) return true;
    }
    return false;
  }

  const resolverFor = memoIn(new Map(), async (around: Surroundings) => {
    const files = filesFor(around);
    const found = files.length > 0 ? await fromFiles(files.join("\0")) : {};
    const configuration = combine([found, await fromFlags(flags)]);
    const sections: Section[] = [];
    for (const path of around.editorConfigs) {
      const file = await editorConfig(path);
      sections.unshift(...file.sections);
      if (file.root) break;
    }
    return pathResolver(configuration, sections);
  });

  return {
    async resolve(path) {
      const around = flags.config === false ? NOTHING : search(dirname(path));
      return (await isExcludedFromOutside(path, around))
        ? EXCLUDED
        : (await resolverFor(around))(path);
    },
  };
}

const EXCLUDED: Config = { ...merge([], [], []), excluded: true };

function pathResolver(
  { files, layers, excludes }: Configuration,
  sections: readonly Section[],
): (path: string) => Config {
  const known = new Map<string, Config>();
  return (path) => {
    const excluded = excludes.some((test) => test(path));
    const inLayer = layers.map(({ applies }) => applies?.(path) ?? true);
    const inSection = sections.map(({ matches }) => matches(path));
    const key = [excluded, inLayer, inSection].join();
    let config = known.get(key);
    if (!config) {
      const merged = merge(
        files,
        layers.filter((_, index) => inLayer[index]),
        sections.filter((_, index) => inSection[index]),
      );
      known.set(key, (config = { ...merged, excluded }));
    }
    return config;
  };
}

function merge(
  files: readonly string[],
  layers: readonly Layer[],
  sections: readonly Section[],
): Omit<Config, "excluded"> {
  const last = <Key extends keyof Layer>(key: Key): Layer[Key] | undefined =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key];
  const explicitFormat = Object.assign({}, ...layers.map(({ format }) => format));
  const commands = layers.flatMap(({ commands = {} }) => Object.entries(commands));
  // Command names ignore case, so `Foo` in an override replaces `foo`.
  const byId = new Map(commands.map((entry) => [entry[0].toLowerCase(), entry]));
  return {
    format: { ...DEFAULT_FORMAT_OPTIONS, ...editorConfigOptions(sections), ...explicitFormat },
    explicitFormat,
    formatDisabled: last("format") === false,
    cmakeVersion: last("cmakeVersion"),
    commands: Object.fromEntries(byId.values()),
    definitions: [...new Set(layers.flatMap(({ definitions = [] }) => definitions))],
    baseline: last("baseline"),
    presets: last("presets") ?? last("impliedPresets") ?? ["recommended"],
    presetKeys: last("presets") ? [] : (last("impliedBy") ?? []),
    pypi: layers.some(({ pypi }) => pypi),
    rules: [
      ...layers.flatMap(({ impliedRules = [] }) => impliedRules),
      ...layers.flatMap(({ rules = [] }) => rules),
    ],
    files: [...files, ...new Set(sections.map(({ file }) => file).reverse())],
  };
}
