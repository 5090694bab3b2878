// The modules that a project has, by the names that `include` and `find_package` take.

import type { Event } from "../../eval/build/event.js";
import { directoryOf } from "../../parse/paths.js";
import type { Command } from "../../parse/tree.js";
import { ecosystemModule } from "../../spec/ecosystems/providers.js";
import { standardModule, standardModuleNames } from "../../spec/modules.js";
import { hasConfigFileNamed } from "../../spec/packages.js";
import type { Build } from "../build/build.js";
import { findScenario } from "../build/search.js";
import type { Meeting } from "../build/together.js";
import type { FileModel, Model } from "../model.js";
import { writesOf } from "../settings/order.js";
import { generatedFilesOf } from "./generated.js";
import { isAtOrBelow, sourcePath } from "./paths.js";
import { moduleNameOf } from "./table.js";
import { isIgnoredByGit, namesIn } from "./tree.js";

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
  const hasFallback = ["find_package", "find_dependency"]
    .flatMap((id) => model.commands.callsOf(id))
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

/** The calls of `include()` for a module that is on none of the paths, all of which are known. */
export function absentModules(build: Build): ({ event: Event; name: string } & Meeting)[] {
  const { model } = build;
  if (!build.isStandalone) return [];
  // Any code from outside may add to the module path.
  const event = build.events.find(({ unseen, skipped }) => unseen || skipped.length > 0);
  const [name, more] = event?.command.id === "include" ? build.words(event) : [];
  if (typeof name !== "string" || more !== undefined || !/^[\w-]+$/.test(name)) return [];
  if (model.shared(ownModuleNames).has(name) || standardModule(name) || ecosystemModule(name))
    return [];
  const changes = writesOf(build, "CMAKE_MODULE_PATH").filter(({ order }) => order < event!.order);
  const directories = changes.flatMap((change) =>
    [...change.words.keys()]
      .slice(change.command.id === "set" ? 1 : 2)
      .filter((at) => !build.argument(change, at)?.text.includes("CMAKE_MODULE_PATH"))
      .flatMap((at) => build.items(change, at).map(({ text }) => sourcePath(text, change))),
  );
  const isInTree = (path: string): boolean =>
    isAtOrBelow(path, directoryOf(build.top.path)) &&
    namesIn(model, path).size > 0 &&
    !namesIn(model, path).has(`${name}.cmake`) &&
    !isIgnoredByGit(model, `${path}/${name}.cmake`);
  const isWritten = build.shared(generatedFilesOf).mayBeMade(`${name}.cmake`, event!) === "yes";
  // With no path of its own, a project counts on its user's.
  if (directories.length === 0 || !directories.every(isInTree) || isWritten) return [];
  const witness = findScenario(build, (scenario) => scenario.runs(event!) === "yes");
  return witness ? [{ event: event!, name, witness }] : [];
}
