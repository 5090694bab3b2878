import { appendTo } from "../../common/lists.js";
import { directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import { standardModule } from "../../spec/modules.js";
import { clausesAround, covers, guardsOf } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import { moduleNameOf } from "../files/table.js";
import type { FileModel, Model } from "../model.js";

/** Whether none of the standard modules can have been loaded when the command runs. */
export function isNeverLoaded(
  model: FileModel,
  command: Command,
  modules: readonly string[],
): boolean {
  const { byModule, unseen, optional } = model.shared(loadersOf);
  if (!model.files.isWholeBuild) return false;
  const own = modules.flatMap((module) => byModule.get(module) ?? []);
  const isBefore = ({ source, command: loader }: CallSite): boolean =>
    source === model.source && loader.start < command.start;
  if (own.some(isBefore) || unseen.some(isBefore)) return false;
  const here = siteOf(model.source, command);
  if (here && optional.some((loader) => isBefore(loader) && covers(loader, here))) return false;
  const loaders = [...own, ...unseen];
  if (loaders.length === 0) return true;
  const { flow } = model;
  const rank = flow.order(command);
  if (rank === undefined) return false;
  return (
    flow.defined(command) === "never" ||
    loaders.every((loader) => (flow.order(loader.command) ?? 0) > rank)
  );
}

/** Whether a find module uses one of the standard modules and leaves the loading to its caller. */
export function leavesToCaller(model: FileModel, modules: readonly string[]): boolean {
  const { source } = model;
  if (!/^Find\w[^/]*\.cmake$/.test(fileNameOf(source.path))) return false;
  const { byModule, inProject, unseen, optional } = model.shared(loadersOf);
  const own = modules.flatMap((module) => byModule.get(module) ?? []);
  if (isServedByProject(model, own)) return false;
  return ![own, inProject, unseen, optional].some((places) =>
    places.some((place) => place.source === source),
  );
}

/** A find module that is not installed has one caller: the project, which may load for it. */
function isServedByProject(model: FileModel, loaders: readonly CallSite[]): boolean {
  const { source, files, builds } = model;
  const name = fileNameOf(source.path);
  if (model.shared(handedOnFiles).some((text) => text.includes(name))) return false;
  if (loaders.some((site) => site.source === files.top)) return true;
  // That another find module has loaded it is luck.
  const deliberate = loaders.filter(
    (site) => site.command.id === "include" && files.roleOf(site.source) !== "find-module",
  );
  const served = builds.flatMap((build) => {
    const includes = build
      .eventsOf("include")
      .filter(({ command }) => deliberate.some((site) => site.command === command));
    return build
      .eventsOf("find_package")
      .filter(({ words }) => `Find${String(words[0]?.text)}.cmake` === name)
      .map((search) =>
        includes.some(
          (each) => each.order < search.order && build.runsWhenever(each, search) === "yes",
        ),
      );
  });
  return served.length > 0 && served.every(Boolean);
}

/** The arguments that may name a find module in order to install or copy it. */
function handedOnFiles({ commands }: Model): string[] {
  return ["install", "configure_file", "file", "set", "list"]
    .flatMap((id) => commands.callsOf(id))
    .flatMap(({ command }) => command.args.filter(({ text }) => text.includes("Find")))
    .map(({ text }) => text);
}

/** A condition around the command tests a result of one of the modules, so that one has run. */
export function testsResultOf(
  { blocks }: FileModel,
  command: Command,
  modules: readonly string[],
): boolean {
  const results = modules
    .flatMap((module) => standardModule(module)?.writes ?? [])
    .filter((pattern) => /^[A-Z]\w/.test(pattern));
  return guardsOf(blocks, command).some(({ args }) =>
    args.some(
      ({ text }) =>
        text.endsWith("_FOUND") && results.some((pattern) => matchesPattern(pattern, text)),
    ),
  );
}

interface Loaders {
  /** The commands that load each standard module, directly or through another. */
  readonly byModule: ReadonlyMap<string, readonly CallSite[]>;
  /** The commands that load code from outside the project, which may include any module. */
  readonly unseen: readonly CallSite[];
  /** The same for packages that are looked for under a condition. */
  readonly optional: readonly CallSite[];
  /** The commands that load a file of the project. */
  readonly inProject: readonly CallSite[];
}

function loadersOf(model: Model): Loaders {
  const { sources } = model.project;
  const own = new Set(sources.map(({ path }) => moduleNameOf(path)));
  const byModule = new Map<string, CallSite[]>();
  const unseen = [...model.shared(unseenDirectories)];
  const optional: CallSite[] = [];
  const inProject: CallSite[] = [];
  // With `find_dependency`, and the wrappers that toolchains and projects have.
  const ids = model.commands.called.filter((id) =>
    /^include$|find_\w*(?:package|dependency)$/.test(id),
  );
  for (const place of ids.flatMap((id) => model.commands.callsOf(id))) {
    const [first] = place.command.args;
    if (!first) continue;
    const isInclude = place.command.id === "include";
    const name = isInclude ? moduleNameOf(contentOf(first)) : `Find${contentOf(first)}`;
    const module = standardModule(name);
    for (const loaded of module ? [name, ...module.includes] : [])
      appendTo(byModule, loaded, place);
    // Code cannot count on what a package that it only sometimes loads happens to include.
    const isCertain = isInclude || !clausesAround(place).some(({ block }) => block.type === "if");
    if (!module) (own.has(name) ? inProject : isCertain ? unseen : optional).push(place);
  }
  return { byModule, unseen, optional, inProject };
}

/** The commands that add a directory which the project does not hold, or that is hard to tell. */
export function unseenDirectories(model: Model): readonly CallSite[] {
  const own = new Set(model.project.sources.map(({ path }) => fileNameOf(directoryOf(path))));
  const isOwn = ({ command: { args } }: CallSite): boolean =>
    args.length > 0 &&
    !/\$(?!\{(?:CMAKE|PROJECT)_\w+_DIR\})/.test(args[0].text) &&
    own.has(fileNameOf(contentOf(args[0]).replace(/\/$/, "")));
  return [
    ...model.commands.callsOf("add_subdirectory").filter((place) => !isOwn(place)),
    ...model.commands.callsOf("fetchcontent_makeavailable"),
  ];
}
