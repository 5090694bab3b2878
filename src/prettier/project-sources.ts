import { dirname } from "node:path";
import type { Source } from "../parse/source.js";
import { Directories } from "../project/directories.js";
import { openProject } from "../project/project.js";

// Prettier does not say when a run starts, and in an editor this module lives for days. A small
// project is read again for each file. A large one is reused briefly, or a run would be quadratic.
const LARGE_PROJECT = 30;
const REUSE_MS = 3000;
let recent: { root: string; sources: readonly Source[]; time: number } | undefined;

/** The files of the project that `source` belongs to, with its text in place of the saved one. */
export function projectSources(source: Source): Source[] {
  const directories = new Directories();
  const { root } = directories.get(dirname(source.path));
  if (
    recent?.root !== root ||
    recent.sources.length < LARGE_PROJECT ||
    Date.now() - recent.time > REUSE_MS
  ) {
    recent = { root, sources: openProject(root, directories).sources, time: Date.now() };
  }
  return [...recent.sources.filter(({ path }) => path !== source.path), source];
}
