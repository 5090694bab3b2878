import type { Project } from "../../eval/host.js";
import { contentOf } from "../../parse/references.js";
import type { Scope } from "../../symbols/scope.js";

const TEMPLATE_NAME = /\.(?:in|cmake|cmakein|template|tmpl)$|\.in\./i;
/** These belong to Autotools, and are long. */
const NOT_OURS = /^(?:Makefile|configure)\.in$/;
const READ = /@(\w+)@|\$\{(\w+)\}|#[ \t]*cmakedefine(?:01)?[ \t]+(\w+)/g;

/** The names that the inputs of `configure_file` read. */
export function templateReads(project: Project, scopes: readonly Scope[]): Set<string> {
  const names = new Set<string>();
  const scan = (text: string | undefined): void => {
    for (const match of text?.matchAll(READ) ?? []) names.add(match[1] ?? match[2] ?? match[3]);
  };
  const code = new Set<string>();
  for (const { path, text, template } of project.sources) {
    code.add(path);
    if (template) scan(text);
  }
  for (const path of templatePaths(project, scopes)) {
    if (!code.has(path)) scan(project.readText(path));
  }
  return names;
}

/**
 * The path of an input is often computed. So this takes each file that is named like a template or
 * like an input, in a directory that has CMake files or that an input names.
 */
function templatePaths({ root, sources, host }: Project, scopes: readonly Scope[]): string[] {
  const directories = new Set(sources.map(({ path }) => parentOf(path)));
  const inputNames = new Set<string>();
  for (const { calls, source } of scopes) {
    for (const { id, args } of calls) {
      const inputs = id.includes("configure") ? args.slice(0, 1) : [];
      for (const input of inputs) {
        const parts = contentOf(input).split("/");
        inputNames.add(parts.pop()!);
        const tail = parts.slice(parts.findLastIndex((part) => part.includes("$")) + 1);
        for (let base = parentOf(source.path); base.length >= root.length; base = parentOf(base)) {
          directories.add([base, ...tail].join("/"));
          if (base === "") break;
        }
      }
    }
  }
  return [...directories].flatMap((directory) =>
    host
      .list(directory)
      .filter((name) => inputNames.has(name) || (TEMPLATE_NAME.test(name) && !NOT_OURS.test(name)))
      .map((name) => `${directory}/${name}`),
  );
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
