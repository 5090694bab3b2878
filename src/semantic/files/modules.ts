// The modules that a project has, by the names that `include` and `find_package` take.

import type { Command } from "../../parse/tree.js";
import { standardModule, standardModuleNames } from "../../spec/modules.js";
import { hasConfigFileNamed } from "../../spec/packages.js";
import type { FileModel, Model } from "../model.js";
import { moduleNameOf } from "./table.js";

export function ownModuleNames({ project }: Model): ReadonlySet<string> {
  return new Set(
    project.sources.flatMap(({ path }) => /([^/]+)\.cmake(?:\.in)?$/.exec(path)?.[1] ?? []),
  );
}

/** Any of these makes `find_package` skip find modules. */
const CONFIG_KEYWORD =
  /^(?:CONFIGS?|NAMES|HINTS|PATHS|PATH_SUFFIXES|NO_(?!POLICY_SCOPE)\w+|\w*CMAKE_FIND_ROOT_PATH\w*)$/;

export function skipsFindModules({ args }: Command): boolean {
  return args.some(({ text }) => CONFIG_KEYWORD.test(text));
}

/** The package of the find module that a search misses only by letter case or by a separator. */
export function meantFindModule(model: FileModel, search: Command): string | undefined {
  const { args } = search;
  const name = args[0]?.text ?? "";
  const own = model.shared(ownModuleNames);
  if (!/^[\w+-]+$/.test(name) || own.has(`Find${name}`) || standardModule(`Find${name}`))
    return undefined;
  const meant = model.shared(findModulesOf).get(looseName(name));
  if (!meant || skipsFindModules(search)) return undefined;
  if (args.some(({ text }) => text === "MODULE")) return meant;
  const isOwn = own.has(`Find${meant}`);
  if (
    isOwn
      ? !model.files.isWholeBuild
      : hasConfigFileNamed(name) || name.toLowerCase() !== meant.toLowerCase()
  )
    return undefined;
  // The search may be for a configuration file, with the module to fall back on, or be in that module.
  const hasFallback = model.commands
    .callsOf("find_package")
    .some(({ source, command }) => source === model.source && command.args[0]?.text === meant);
  return hasFallback || moduleNameOf(model.source.path) === `Find${meant}` ? undefined : meant;
}

function findModulesOf(model: Model): ReadonlyMap<string, string> {
  const names = [...standardModuleNames(), ...model.shared(ownModuleNames)]
    .filter((name) => name.startsWith("Find"))
    .map((name) => name.slice("Find".length));
  return new Map(names.map((name) => [looseName(name), name]));
}

function looseName(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, "");
}
