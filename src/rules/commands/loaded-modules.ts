import { appendTo } from "../../common/lists.js";
import { directoryOf, fileNameOf } from "../../eval/scripting/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { standardModule } from "../../spec/modules.js";
import type { Context, ProjectContext } from "../rule.js";
import { calledIds, covers, nestsOf, type Place, placeOf, placesOf } from "./places.js";

/** Whether none of the standard modules can have been loaded when the command runs. */
export function isNeverLoaded(
  context: Context,
  command: Command,
  modules: readonly string[],
): boolean {
  const { byModule, unseen, optional } = context.shared(loadersOf);
  if (!isWholeBuild(context)) return false;
  const own = modules.flatMap((module) => byModule.get(module) ?? []);
  const isBefore = ({ source, command: loader }: Place): boolean =>
    source === context.source && loader.start < command.start;
  if (own.some(isBefore) || unseen.some(isBefore)) return false;
  const here = placeOf(context, command);
  if (here && optional.some((loader) => isBefore(loader) && covers(loader, here))) return false;
  const loaders = [...own, ...unseen];
  if (loaders.length === 0) return true;
  const { facts } = context;
  const rank = facts.order(command);
  if (rank === undefined) return false;
  return (
    facts.defined(command) === "never" ||
    loaders.every((loader) => (facts.order(loader.command) ?? 0) > rank)
  );
}

/** Whether a find module uses one of the standard modules and leaves the loading to its caller. */
export function leavesToCaller(context: Context, modules: readonly string[]): boolean {
  const { source } = context;
  if (!/^Find\w[^/]*\.cmake$/.test(fileNameOf(source.path))) return false;
  const { byModule, inProject, unseen, optional } = context.shared(loadersOf);
  const own = modules.flatMap((module) => byModule.get(module) ?? []);
  if (isServedByTop(context, own)) return false;
  return ![own, inProject, unseen, optional].some((places) =>
    places.some((place) => place.source === source),
  );
}

/** A find module that is not installed has one caller: the project, whose top file may load for it. */
function isServedByTop({ project, source }: Context, loaders: readonly Place[]): boolean {
  const name = fileNameOf(source.path);
  return (
    loaders.some((place) => place.source.path === `${project.root}/CMakeLists.txt`) &&
    !project.sources.some((other) => other !== source && other.text.includes(name))
  );
}

/** False for a part of a larger build and for loose files, whose callers may load anything. */
export function isWholeBuild(context: ProjectContext): boolean {
  return context.shared(callsProject);
}

function callsProject(context: ProjectContext): boolean {
  const top = `${context.project.root}/CMakeLists.txt`;
  return placesOf(context, "project").some(({ source }) => source.path === top);
}

interface Loaders {
  /** The commands that load each standard module, directly or through another. */
  readonly byModule: ReadonlyMap<string, readonly Place[]>;
  /** The commands that load code from outside the project, which may include any module. */
  readonly unseen: readonly Place[];
  /** The same for packages that are looked for under a condition. */
  readonly optional: readonly Place[];
  /** The commands that load a file of the project. */
  readonly inProject: readonly Place[];
}

function loadersOf(context: ProjectContext): Loaders {
  const { sources } = context.project;
  const own = new Set(sources.map(({ path }) => moduleName(path)));
  const byModule = new Map<string, Place[]>();
  const unseen = [...context.shared(unseenDirectories)];
  const optional: Place[] = [];
  const inProject: Place[] = [];
  // With `find_dependency`, and the wrappers that toolchains and projects have.
  const ids = [...calledIds(context)].filter((id) =>
    /^include$|find_\w*(?:package|dependency)$/.test(id),
  );
  for (const place of ids.flatMap((id) => placesOf(context, id))) {
    const [first] = place.command.args;
    if (!first) continue;
    const isInclude = place.command.id === "include";
    const name = isInclude ? moduleName(contentOf(first)) : `Find${contentOf(first)}`;
    const module = standardModule(name);
    for (const loaded of module ? [name, ...module.includes] : [])
      appendTo(byModule, loaded, place);
    // Code cannot count on what a package that it only sometimes loads happens to include.
    const isCertain = isInclude || !nestsOf(place).some(({ block }) => block.type === "if");
    if (!module) (own.has(name) ? inProject : isCertain ? unseen : optional).push(place);
  }
  return { byModule, unseen, optional, inProject };
}

/** The commands that add a directory which the project does not hold, or that is hard to tell. */
export function unseenDirectories(context: ProjectContext): readonly Place[] {
  const own = new Set(context.project.sources.map(({ path }) => fileNameOf(directoryOf(path))));
  const isOwn = ({ command: { args } }: Place): boolean =>
    args.length > 0 &&
    !/\$(?!\{(?:CMAKE|PROJECT)_\w+_DIR\})/.test(args[0].text) &&
    own.has(fileNameOf(contentOf(args[0]).replace(/\/$/, "")));
  return [
    ...placesOf(context, "add_subdirectory").filter((place) => !isOwn(place)),
    ...placesOf(context, "fetchcontent_makeavailable"),
  ];
}

function moduleName(path: string): string {
  return fileNameOf(path).replace(/\.cmake(?:\.in)?$/, "");
}
