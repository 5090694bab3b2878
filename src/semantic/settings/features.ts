// What a project asks of its targets and packages that not every version of CMake allows.

import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { importedTargetSince } from "../../spec/module-targets.js";
import { standardModule } from "../../spec/modules.js";
import { isAlwaysGiven } from "../build/values.js";
import { ownModuleNames, skipsFindModules } from "../files/modules.js";
import type { Model } from "../model.js";
import type { Target } from "../targets/table.js";
import { type TargetUse, targetUsesOf } from "../targets/uses.js";
import { writtenTargetsOf } from "../targets/written.js";

export type TargetFeature =
  | "links-object-library"
  | "links-elsewhere"
  | "installs-elsewhere"
  | "changes-imported"
  | "aliases-global-import"
  | "aliases-local-import";

/** With the index of the argument that names the target. */
export function targetFeaturesOf({
  builds,
}: Model): ReadonlyMap<Command, { feature: TargetFeature; at: number }> {
  const found = new Map<Command, { feature: TargetFeature; at: number }>();
  for (const build of builds)
    for (const use of build.shared(targetUsesOf)) {
      const { command } = use.event;
      if (use.role !== "subject" || found.has(command) || !isAlwaysGiven(use)) continue;
      const targets = build.targets.named(use.name);
      const feature = targets[0] && featureOf(use, targets[0]);
      const isCertain = (target: Target): boolean =>
        target.isCertain &&
        featureOf(use, target) === feature &&
        build.runsWhenever(target.event, use.event) === "yes";
      if (!feature || !targets.every(isCertain)) continue;
      const at = command.args.indexOf(build.argument(use.event, use.at)!);
      if (at >= 0) found.set(command, { feature, at });
    }
  return found;
}

function featureOf({ event }: TargetUse, target: Target): TargetFeature | undefined {
  const { id } = event.command;
  if (target.aliasOf !== undefined) return undefined;
  if (target.isImported) {
    if (id === "add_library" || id === "add_executable")
      return target.isGlobal ? "aliases-global-import" : "aliases-local-import";
    return id.startsWith("target_") ? "changes-imported" : undefined;
  }
  const isElsewhere = target.event.directory !== event.directory;
  if (id === "install") return isElsewhere ? "installs-elsewhere" : undefined;
  if (id !== "target_link_libraries") return undefined;
  if (isElsewhere && event.words[1]?.text !== "INTERFACE") return "links-elsewhere";
  return target.kind === "object" ? "links-object-library" : undefined;
}

/** The version that brought the find module which a search counts on. */
export function findModuleSince(model: Model, name: string): string | undefined {
  // The others also come with a configuration file, or are often given a module by the user.
  return /^(?:Python[23]?|CUDAToolkit|Iconv|Patch)$/.test(name) && needsStandardModule(model, name)
    ? standardModule(`Find${name}`)?.since
    : undefined;
}

/** The version from which one of CMake's find modules imports the target, if nothing else does. */
export function importSince(model: Model, target: string): string | undefined {
  const { packageName, since } = importedTargetSince(target) ?? {};
  const isFromModule =
    packageName !== undefined &&
    needsStandardModule(model, packageName) &&
    !model.commands.isTestedFor("TARGET", target) &&
    !model.shared(writtenTargetsOf).creators.has(target) &&
    !model.builds.some(({ targets }) => targets.openings.some(({ kind }) => kind === "code"));
  return isFromModule ? since : undefined;
}

function needsStandardModule(model: Model, name: string): boolean {
  const searches = model.commands
    .callsOf("find_package")
    .filter(({ command: { args } }) => args[0] && contentOf(args[0]) === name);
  return (
    searches.length > 0 &&
    !searches.some(({ command }) => skipsFindModules(command)) &&
    !model.shared(ownModuleNames).has(`Find${name}`)
  );
}
