import type { Project } from "../semantic/flow.js";
import type { Source } from "../parse/source.js";

/** The project as it would be with these files saved: fixed ones, or an editor's unsaved text. */
export function withSources(project: Project, changed: readonly Source[]): Project {
  const byPath = new Map(changed.map((source) => [source.path, source]));
  let sources: Source[] | undefined;
  return {
    root: project.root,
    get sources() {
      return (sources ??= project.sources
        .filter(({ path }) => !byPath.has(path))
        .concat(changed)
        .sort((a, b) => (a.path < b.path ? -1 : 1)));
    },
    load: (path) => byPath.get(path) ?? project.load(path),
    readText: (path) => byPath.get(path)?.text ?? project.readText(path),
    host: project.host,
  };
}

/** The project with unsaved texts, by path, that can be read but are not CMake code. */
export function withTexts(project: Project, texts: ReadonlyMap<string, string>): Project {
  if (texts.size === 0) return project;
  let sources: Source[] | undefined;
  return {
    root: project.root,
    get sources() {
      return (sources ??= project.sources.filter(({ path }) => !texts.has(path)));
    },
    load: (path) => (texts.has(path) ? undefined : project.load(path)),
    readText: (path) => texts.get(path) ?? project.readText(path),
    host: project.host,
  };
}

/** Links may lead in circles. */
const MAX_DEPTH = 16;

/** The project with the CMake files in the files and folders that the key `definitions` names. */
export function withDefinitions(project: Project, paths: readonly string[]): Project {
  if (paths.length === 0) return project;
  const { host } = project;
  const seen = new Set<string>();
  const filesIn = (path: string, depth: number): string[] => {
    if (depth > MAX_DEPTH || seen.size === seen.add(host.realPath(path)).size) return [];
    if (host.kind(path) !== "directory")
      return depth === 0 || /(?:\.cmake|\/CMakeLists\.txt)$/.test(path) ? [path] : [];
    const names = host.list(path).filter((name) => !name.startsWith("."));
    return names.sort().flatMap((name) => filesIn(`${path}/${name}`, depth + 1));
  };
  const files = paths.flatMap((path) => filesIn(path, 0));
  return withSources(
    project,
    files.flatMap((path) => project.load(path) ?? []),
  );
}

/** A newer reading of the project, with the old sources, and so their symbols, where no text changed. */
export function reusing(project: Project, old: ReadonlyMap<string, Source>): Project {
  const reuse = (source: Source): Source => {
    const before = old.get(source.path);
    return before?.text === source.text && before.template === source.template ? before : source;
  };
  let sources: Source[] | undefined;
  return {
    root: project.root,
    get sources() {
      return (sources ??= project.sources.map(reuse));
    },
    load(path) {
      const source = project.load(path);
      return source && reuse(source);
    },
    readText: (path) => project.readText(path),
    host: project.host,
  };
}
