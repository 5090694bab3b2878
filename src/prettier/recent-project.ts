import { dirname } from "node:path";
import type { Project } from "../semantic/flow.js";
import type { Source } from "../parse/source.js";
import { Directories } from "../project/directories.js";
import { openProject } from "../project/project.js";

// Prettier does not say when a run starts, and in an editor this module lives for days. A small
// project is read again for each file. A large one is reused briefly, or a run would be quadratic.
const LARGE_PROJECT = 30;
const REUSE_MS = 3000;
let recent: { project: Project; time: number } | undefined;

/** The project that `source` belongs to. It reads no file until a command's signature needs one. */
export function recentProject(source: Source): Project {
  const directories = new Directories();
  const { root } = directories.get(dirname(source.path));
  const project = openProject(root, directories);
  return {
    root,
    host: project.host,
    load: project.load,
    readText: project.readText,
    get sources() {
      if (
        recent?.project.root !== root ||
        recent.project.sources.length < LARGE_PROJECT ||
        Date.now() - recent.time > REUSE_MS
      )
        recent = { project, time: Date.now() };
      return recent.project.sources;
    },
  };
}
