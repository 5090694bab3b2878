// The oldest CMake that a project promises to run under.

import { directoryOf, relativePath } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { compareVersions } from "../../spec/version.js";
import { clausesAround, guardsAround } from "../../symbols/call-sites.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { isBuiltByRecipe } from "../conventions/recipes.js";
import { holdsSamples } from "../conventions/samples.js";
import type { OldestCMake } from "../flow.js";
import type { Model } from "../model.js";

/** The promised version of CMake that can reach a command, if it is older than the command needs. */
export function olderMinimum(model: Model, site: CallSite, since: string): OldestCMake | undefined {
  const { source } = site;
  const oldest = oldestFor(model, site);
  if (!oldest || compareVersions(since, oldest.version) <= 0) return undefined;
  // A script that is made from a template runs under the CMake that made it.
  if (source.template && oldest.origin?.source === source) return undefined;
  if (isGuarded(model, site, since) || isBuiltByRecipe(model, source)) return undefined;
  if (isServedByTop(model, oldest, since)) return undefined;
  return isPromise(model, oldest, source) || promisesOlder(model, source, since)
    ? oldest
    : undefined;
}

/** A package's configuration, a script and a directory that was not reached are promised to the same versions as their project is. */
function oldestFor(model: Model, { source, command }: CallSite): OldestCMake | undefined {
  const { flow, files, commands } = model;
  const own = flow.oldestCMake(command) ?? flow.oldestInProject(command);
  const role = files.roleOf(source);
  const isOfProject =
    role === "script" ||
    (role === "directory" && isSubdirectory(source, model)) ||
    (role === "package-config" && source.template);
  if (own || !isOfProject || !flow.mayRun(command)) return own;
  const project = commands.callsOf("project").find((site) => site.source === files.top);
  const isOnlyProject = commands
    .callsOf("project")
    .every(
      (site) => site === project || !source.path.startsWith(`${directoryOf(site.source.path)}/`),
    );
  if (!project || !isOnlyProject) return undefined;
  // The minimum may come after `project()`.
  const bounded = symbolsOf(project.source).sites.find(
    ({ command }) => command.start >= project.command.start && flow.oldestCMake(command),
  );
  return bounded && flow.oldestCMake(bounded.command);
}

/**
 * A guard gives a lower bound, but only a required minimum promises that the code runs there. That of an
 * example or a test promises nothing for the files of the project above it.
 */
function isPromise(model: Model, { origin }: OldestCMake, { path }: Source): boolean {
  if (!origin) return true;
  const { source, command } = origin;
  const isBeside =
    source.path.endsWith("/CMakeLists.txt") &&
    model.files.isWholeBuild &&
    !path.startsWith(`${directoryOf(source.path)}/`);
  return !(command.id.endsWith("if") || isSubdirectory(source, model) || isBeside);
}

/** Whoever builds a test or an example has a CMake that the project above it accepts. */
function isServedByTop(model: Model, { origin }: OldestCMake, since: string): boolean {
  const { project, files } = model;
  const path = origin ? relativePath(project.root, directoryOf(origin.source.path)) : "";
  return (
    holdsSamples(path) &&
    minimumsIn(model, files.top).some((version) => compareVersions(version, since) >= 0)
  );
}

function minimumsIn(model: Model, file: Source | undefined): string[] {
  return model.commands
    .callsOf("cmake_minimum_required")
    .filter(({ source }) => source === file && !isSubdirectory(source, model))
    .map(({ command }) => model.words(command)[1])
    .flatMap((version) => (typeof version === "string" ? version.split("...")[0] : []));
}

/** Without a `project()` of its own, a directory runs only under the minimum of the top one. */
function isSubdirectory(source: Source, model: Model): boolean {
  const projects = model.commands.callsOf("project").map((place) => place.source.path);
  return (
    source.path.endsWith("/CMakeLists.txt") &&
    !projects.includes(source.path) &&
    model.files.isWholeBuild
  );
}

function promisesOlder(model: Model, own: Source, since: string): boolean {
  const [nearest] = model.commands
    .callsOf("project")
    .map(({ source }) => source)
    .filter((source) => own.path.startsWith(`${directoryOf(source.path)}/`))
    .filter((source) => isDirectoryFile(source.path) && minimumsIn(model, source).length > 0)
    .sort((a, b) => b.path.length - a.path.length);
  const minimums = [own, nearest ?? model.files.top].flatMap((file) => minimumsIn(model, file));
  return [...minimums, model.cmakeVersion].some(
    (version) => version !== undefined && compareVersions(version, since) < 0,
  );
}

/** A test for the very command or module, or of a switch that the version of CMake decides. */
function isGuarded(model: Model, site: CallSite, since: string): boolean {
  const { command } = site;
  if (command.id === "include" && command.args.some(({ text }) => text === "OPTIONAL")) return true;
  // `cmake_policy(SET CMP0148 ${saved})` puts back what a newer CMake had.
  if (
    command.id === "cmake_policy" &&
    site.enclosing &&
    typeof model.words(command)[2] === "number"
  )
    return true;
  return guardsAround(site).some(({ args }) =>
    args.some(({ text }, at) => {
      if (text === "COMMAND") return args[at + 1]?.text.toLowerCase() === command.id;
      // The analysis learns nothing from a comparison as numbers.
      if (/\bCMAKE_M(?:AJ|IN)OR_VERSION\b/.test(text)) return true;
      if (/^(?:GREATER|LESS)/.test(text) && args[at - 1]?.text.includes("CMAKE_VERSION"))
        return true;
      // Before 3.7, "at least" is written as `VERSION_GREATER x OR VERSION_EQUAL x`.
      if (text === "VERSION_EQUAL" && args[at + 1] && args[at - 1]?.text.includes("CMAKE_VERSION"))
        return args[at - 2]?.text === "OR" || args[at + 2]?.text === "OR"
          ? compareVersions(contentOf(args[at + 1]), since) >= 0
          : false;
      return model.shared(versionSwitches).has(text);
    }),
  );
}

/**
 * Options and switches whose value depends on the version or that a fatal message refuses
 * under an old one, and the results of `include()`.
 * The analysis lets them be anything.
 */
function versionSwitches(model: Model): Set<string> {
  const testsVersion = ({ args }: Command): boolean =>
    args.some(({ text }) => /\bCMAKE_(?:MINOR_)?VERSION\b/.test(text));
  const switches = [
    ...model.commands.callsOf("option"),
    ...model.commands.callsOf("cmake_dependent_option"),
    ...model.commands.callsOf("set"),
  ].filter(
    ({ command, enclosing }) =>
      testsVersion(command) || enclosing?.block.clauses.some(({ head }) => testsVersion(head)),
  );
  const results = model.commands
    .callsOf("include")
    .flatMap(({ command: { args } }) =>
      args.filter((_, at) => args[at - 1]?.text === "RESULT_VARIABLE"),
    );
  const refused = model.commands
    .callsOf("message")
    .flatMap((site) => {
      if (site.command.args[0]?.text !== "FATAL_ERROR") return [];
      const heads = clausesAround(site).flatMap(({ block }) =>
        block.type === "if" ? block.clauses[0].head : [],
      );
      return heads.some(testsVersion) ? heads.flatMap(({ args }) => args) : [];
    })
    .filter(({ text }) => model.variables.writes.get(text)?.some(({ kind }) => kind === "cache"));
  const names = [
    ...switches.flatMap(({ command }) => command.args[0] ?? []),
    ...results,
    ...refused,
  ];
  return new Set(names.map(({ text }) => text));
}
