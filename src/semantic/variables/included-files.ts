import { collapsePath, directoryOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Project } from "../flow.js";

/** A path with an extension, after the reference that it may start with. */
const PATH = /^(?:\$\{\w+\}\/)?([^$@]+\.\w+)$/;

/** The project's files, and those that they include though no walk finds them: `Options.txt`. */
export function withIncludedFiles(project: Project): Source[] {
  const sources = new Map(project.sources.map((source) => [source.path, source]));
  for (const source of sources.values()) {
    for (const { command } of symbolsOf(source).sites) {
      const tail =
        command.id === "include" && command.args[0] && PATH.exec(contentOf(command.args[0]));
      const file = tail && locate(tail[1], source, project);
      if (file && !sources.has(file.path)) sources.set(file.path, file);
    }
  }
  return [...sources.values()];
}

function locate(tail: string, { path }: Source, { root, host, load }: Project): Source | undefined {
  for (let base = directoryOf(path); base.startsWith(root); base = directoryOf(base)) {
    const candidate = collapsePath(tail, base);
    if (host.kind(candidate) === "file") return load(candidate);
    if (base === root) break;
  }
  return undefined;
}
