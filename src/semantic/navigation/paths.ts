import { appendTo } from "../../common/lists.js";
import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";
import { type ArgumentSite, type Occurrence, occurrenceAt } from "./names.js";

export interface Link extends Occurrence {
  /** A file that exists. */
  readonly path: string;
}

/** The arguments of a file that name other files. */
export function linksIn(model: Model, source: Source): Link[] {
  return linksAmong(model, source, () => true);
}

/** The arguments of the project that name the file. */
export function linksTo(model: Model, path: string): Link[] {
  const name = fileNameOf(isDirectoryFile(path) ? directoryOf(path) : path);
  const word = name.replace(/^Find(?=.+\.cmake$)|\.cmake$/g, "");
  return model.project.sources
    .filter(({ text }) => text.includes(word))
    .flatMap((source) => linksAmong(model, source, (text) => text.includes(word)))
    .filter((link) => link.path === path);
}

function linksAmong(model: Model, source: Source, isWanted: (text: string) => boolean): Link[] {
  return symbolsOf(source).sites.flatMap((site) =>
    site.command.args.flatMap(({ text }, index) => {
      const path = isWanted(text) ? fileNamedBy(model, { site, index }) : undefined;
      return path === undefined ? [] : { ...occurrenceAt({ site, index }, false), path };
    }),
  );
}

/** For `add_subdirectory`, it is the `CMakeLists.txt` of the directory. */
export function fileNamedBy(model: Model, { site, index }: ArgumentSite): string | undefined {
  const { id, args } = site.command;
  const text = contentOf(args[index]);
  const existing = (path: string): string | undefined =>
    pathsMeant(model, site.source, path).find((each) => model.project.host.kind(each) === "file");
  if (index === 0 && id === "add_subdirectory") return existing(`${text}/CMakeLists.txt`);
  if (index === 0 && id === "find_package") return moduleNamed(model, `Find${text}`, site.source);
  if (index === 0 && id === "include")
    return moduleNamed(model, text, site.source) ?? existing(text);
  return /^[^\n;]*[./][\w+-]+$/.test(text) ? existing(text) : undefined;
}

const DIRECTORY_VARIABLE = /^\$\{(CMAKE_CURRENT_LIST_DIR|\w+_SOURCE_DIR)\}/;

/** What a path in a file may stand for, the likeliest first. None if it is computed. */
export function pathsMeant(model: Model, source: Source, text: string): string[] {
  const [lead = "", variable] = DIRECTORY_VARIABLE.exec(text) ?? [];
  const rest = text.slice(lead.length);
  // Looking at `//server/share` would open a connection on Windows.
  if (/[$@]/.test(rest) || /^[/\\]{2}/.test(text)) return [];
  return basesOf(variable, source, model.project.root).map((base) =>
    collapsePath(lead ? base + rest : rest, base),
  );
}

function basesOf(variable: string | undefined, { path }: Source, root: string): string[] {
  const own = directoryOf(path);
  if (variable === "CMAKE_CURRENT_LIST_DIR") return [own];
  if (variable === "CMAKE_SOURCE_DIR") return [root];
  const isCurrent = variable === undefined || variable === "CMAKE_CURRENT_SOURCE_DIR";
  if (isCurrent && isDirectoryFile(path)) return [own];
  // A module runs in the directory of whoever includes it, and a project starts somewhere above.
  const bases = [own];
  for (let base = own; base.length > root.length;) bases.push((base = directoryOf(base)));
  return isCurrent ? bases : bases.reverse();
}

/** The project's `.cmake` files, by the name that `include` takes. */
export function projectModules({ project }: Model): ReadonlyMap<string, readonly string[]> {
  const modules = new Map<string, string[]>();
  for (const { path } of project.sources)
    if (path.endsWith(".cmake"))
      appendTo(modules, fileNameOf(path).slice(0, -".cmake".length), path);
  return modules;
}

/** Of several, the one that shares the most of its path with the file. A wrapper does not load itself. */
function moduleNamed(model: Model, name: string, from: Source): string | undefined {
  const shared = (path: string): number =>
    [...path].findIndex((char, at) => char !== from.path[at]);
  return (model.shared(projectModules).get(name) ?? [])
    .filter((path) => path !== from.path)
    .sort((a, b) => shared(b) - shared(a))[0];
}
