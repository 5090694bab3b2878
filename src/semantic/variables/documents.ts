import { directoryOf } from "../../parse/paths.js";
import type { Project } from "../flow.js";
import type { Model } from "../model.js";

/**
 * Whether a document, a preset, a CI file or a script names the variable, so that users are meant to
 * give it. This reads those files: ask it last.
 */
export function isNamedOutsideCode(name: string, model: Model): boolean {
  return model.shared(documentedNames).has(name);
}

const DOCUMENT =
  /\.(?:md|rst|txt|adoc|dox|json|ya?ml|toml|sh|bash|bat|cmd|ps1|py|mk|gradle|kts|nix|spec|groovy|jenkinsfile)$|^(?:readme|install|building|configure|rules|(?:gnu)?makefile|dockerfile|jenkinsfile|justfile|pkgbuild)\b/i;
/** These tell of variables that are long gone, or of those of another build system. */
const NO_DOCUMENT =
  /^(?:change|news|history|release|licen[cs]e|copying)|^CMake(?:Lists|Cache)\.txt$|\.(?:ac|am|in|cmake)$/i;
/** Folders that are searched in depth, beside those that have CMake files. */
const DOCUMENT_FOLDER =
  /^\.?(?:docs?|documentation|readmes?|ci|github|gitlab(?:-ci)?|circleci|azure(?:-pipelines)?|scripts?|tools|utils?|packaging|debian|docker|cmake)$/i;
const MAX_DEPTH = 3;
const MAX_FILES = 1500;
const MAX_SIZE = 500_000;

/** An ordinary word such as `name` counts only where it is given a value: `-Dname=`. */
const NAME = /-D ?["']?(\w+)|\b(\w*(?:[A-Z]_|_[A-Z]|[A-Z]{3})\w*)/g;

function documentedNames({ project }: Model): Set<string> {
  const names = new Set<string>();
  for (const path of documentPaths(project)) {
    const text = project.readText(path) ?? "";
    if (text.length > MAX_SIZE) continue;
    for (const match of text.matchAll(NAME)) names.add(match[1] ?? match[2]);
  }
  return names;
}

/** Those nearest to the top come first. */
function documentPaths(project: Project): string[] {
  const { host, sources } = project;
  const top = repositoryOf(project);
  const paths: string[] = [];
  const folders = new Set<string>();
  const visit = (folder: string, depth: number): void => {
    if (folders.has(folder) || paths.length >= MAX_FILES) return;
    folders.add(folder);
    const inner: string[] = [];
    for (const name of host.list(folder).toSorted()) {
      if (NO_DOCUMENT.test(name)) continue;
      if (DOCUMENT.test(name)) paths.push(`${folder}/${name}`);
      else if (depth === 0 ? DOCUMENT_FOLDER.test(name) : depth < MAX_DEPTH && !name.includes("."))
        inner.push(`${folder}/${name}`);
    }
    for (const path of inner) if (host.kind(path) === "directory") visit(path, depth + 1);
  };
  const withCode = sources.map(({ path }) => directoryOf(path)).sort((a, b) => a.length - b.length);
  for (const folder of [top, project.root, ...withCode]) visit(folder, 0);
  return paths.slice(0, MAX_FILES);
}

/** A project in `build/cmake` has its README two folders up. */
function repositoryOf({ root, host }: Project): string {
  let folder = root;
  for (let up = 0; up < MAX_DEPTH; up++, folder = directoryOf(folder))
    if (host.kind(`${folder}/.git`)) return folder;
  return root;
}

/** Whether the project's own code passes `-DNAME=` to another run of CMake. */
export function isGivenWithD(name: string, model: Model): boolean {
  return model.shared(givenNames).has(name);
}

function givenNames({ variables }: Model): Set<string> {
  const names = new Set<string>();
  for (const { sites } of variables.scopes) {
    for (const { command } of sites) {
      // These pass macros to the compiler.
      if (/definitions$|options$/.test(command.id)) continue;
      for (const { text } of command.args) {
        const name = /^"?-D(\w+)(?::\w+)?=/.exec(text)?.[1];
        if (name) names.add(name);
      }
    }
  }
  return names;
}
