// Find modules and package configurations, each by itself.

import { appendTo } from "../../common/lists.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isFalseConstant } from "../../parse/truth.js";
import { componentsOf } from "../../spec/components.js";
import { standardModule } from "../../spec/modules.js";
import { clausesAround, guardsOf } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { isRead } from "../../symbols/use.js";
import { moduleNameOf } from "../files/table.js";
import type { Model } from "../model.js";
import { callsIn, packageConfigsOf } from "./configs.js";

/** The package that `find_package` loads the file for, if the project shows it. */
export function packageNameOf(model: Model, source: Source): string | undefined {
  const role = model.files.roleOf(source);
  if (role === "find-module") return moduleNameOf(source.path).slice("Find".length);
  const names = role === "package-config" ? model.shared(installedNames).get(source) : undefined;
  return names?.length === 1 && !names[0].includes("*") ? names[0] : undefined;
}

function installedNames({ builds }: Model): Map<Source, string[]> {
  const names = new Map<Source, string[]>();
  for (const build of builds)
    for (const { code, packageName } of build.shared(packageConfigsOf))
      if (code && !names.get(code.source)?.includes(packageName))
        appendTo(names, code.source, packageName);
  return names;
}

/** The name that the file reports its result under, if that is not its package's. */
export function mismatchedName(
  model: Model,
  source: Source,
): { argument: Argument; packageName: string } | undefined {
  const calls = callsIn(source, "find_package_handle_standard_args");
  const packageName = calls.length > 0 ? packageNameOf(model, source) : undefined;
  if (packageName === undefined || isIncluded(model, source)) return undefined;
  if (model.variables.writes.has("FPHSA_NAME_MISMATCHED")) return undefined;
  // `find_package` takes the name of a `-config.cmake` file in any case.
  const isAnyCase = fileNameOf(source.path).includes("-config.");
  const isRight = ({ command: { args } }: CallSite): boolean => {
    const name = contentOf(args[0]);
    return (
      (isAnyCase ? name.toLowerCase() : name) === packageName ||
      /[$@]/.test(name) ||
      args.some(({ text }) => text === "NAME_MISMATCHED")
    );
  };
  return calls.some(isRight) ? undefined : { argument: calls[0].command.args[0], packageName };
}

/** A file that is loaded with `include()` has no package to match. */
function isIncluded(model: Model, source: Source): boolean {
  return model.shared(includedModules).has(moduleNameOf(source.path));
}

function includedModules({ commands }: Model): ReadonlySet<string> {
  return new Set(
    commands
      .callsOf("include")
      .flatMap(({ command: { args } }) => (args[0] ? [moduleNameOf(contentOf(args[0]))] : [])),
  );
}

/** The arguments of `include(FindOther)` in a find module. The other then reports under this one's name. */
export function includedFindModules(model: Model, source: Source): Argument[] {
  if (model.files.roleOf(source) !== "find-module" || isIncluded(model, source)) return [];
  if (model.variables.writes.has("FPHSA_NAME_MISMATCHED")) return [];
  return callsIn(source, "include")
    .filter((site) => !testsAround(site).some((word) => word.endsWith("_FOUND")))
    .map(({ command }) => command.args[0])
    .filter((argument) => {
      const name = contentOf(argument);
      return (
        /^Find(?!Package)/.test(name) &&
        name !== moduleNameOf(source.path) &&
        standardModule(name)?.includes.includes("FindPackageHandleStandardArgs")
      );
    });
}

/** The first command that creates a target each time that the file is loaded. */
export function unguardedTarget(source: Source): Command | undefined {
  for (const site of symbolsOf(source).scopes[0].sites) {
    const { id, args } = site.command;
    if (id === "return" || id === "include_guard") return undefined;
    if ((id !== "add_library" && id !== "add_executable") || args.length < 2) continue;
    const words = testsAround(site);
    if (words.length === 1 && isFalseConstant(words[0])) continue;
    const setsFlag = (word: string): boolean =>
      symbolsOf(source).scopes[0].uses.some(
        ({ name, kind, start }) =>
          name === word && !isRead({ kind }) && start > site.enclosing!.block.start,
      );
    if (!words.includes("TARGET") && !words.some(setsFlag)) return site.command;
  }
  return undefined;
}

/** The words of the conditions that decide whether a command runs. */
function testsAround(site: CallSite): string[] {
  const blocks = clausesAround(site).map(({ block }) => block);
  return guardsOf(blocks, site.command).flatMap(({ args }) => args.map(contentOf));
}

/** The components of a `find_package` that CMake's own find module does not have. */
export function unknownComponents(
  model: Model,
  command: Command,
): { argument: Argument; known: readonly string[] }[] {
  const name = command.args[0]?.text ?? "";
  const known = componentsOf(name);
  const call = known && model.call(command);
  if (
    !call ||
    command.args.some(({ text }) => /^(?:CONFIG|NO_MODULE|NAMES|HINTS|PATHS)$/.test(text))
  )
    return [];
  if (model.project.sources.some(({ path }) => path.endsWith(`/Find${name}.cmake`))) return [];
  const start = command.args.findIndex(({ text }) =>
    /^(?:(?:OPTIONAL_)?COMPONENTS|REQUIRED)$/.test(text),
  );
  return command.args
    .filter((argument, at) => {
      const word = contentOf(argument);
      const isComponent = start > 0 && at > start && call.roles[at] !== "keyword";
      return isComponent && /^[A-Za-z][\w.-]*$/.test(word) && !known.includes(word);
    })
    .map((argument) => ({ argument, known }));
}
