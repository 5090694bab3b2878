import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { structuredPatch } from "diff";
import { isCMakeName } from "../../src/project/classify.js";
import { type Builds, type Difference, runBuild } from "./builds.js";

const CONFIGURATION = /cmakelint|cmake-format|cmakefmt|gersemi|^\.editorconfig$/;

/**
 * Formats copies of the folders, under their own configuration. It compares what the builds make of
 * the same files, and what the newer one makes of the older one's output.
 */
export async function compareLayout(
  builds: Builds,
  folders: readonly string[],
  scratch: string,
): Promise<Difference[]> {
  const originals = new Map<string, string>();
  folders.forEach((folder, index) => {
    for (const path of filesToCopy(folder))
      originals.set(join(String(index), relative(folder, path)), path);
  });
  const [before, after, again] = ["before", "after", "again"].map((name) => join(scratch, name));
  for (const [name, path] of originals) cpSync(path, join(before, name));
  cpSync(before, after, { recursive: true });

  const format = (build: string, copy: string): Promise<string> =>
    runBuild(build, ["format", "--in-place", "--no-cache", "."], copy);
  await Promise.all([format(builds.before, before), format(builds.after, after)]);
  cpSync(before, again, { recursive: true });
  await format(builds.after, again);

  return Object.entries({ layout: after, "layout of formatted files": again }).flatMap(
    ([subject, copy]) => {
      const patches = [...originals]
        .map(([name, path]) => patchOf(path, join(before, name), join(copy, name)))
        .filter((patch) => patch.length > 0);
      const lines = patches.flat();
      const changed = lines.filter((line) => line.startsWith("-")).length;
      const title = `${subject}: ${changed} lines differ in ${patches.length} files`;
      return patches.length > 0 ? { title, lines } : [];
    },
  );
}

function filesToCopy(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && (isCMakeName(entry.name) || CONFIGURATION.test(entry.name)),
    )
    .map((entry) => join(entry.parentPath, entry.name));
}

function patchOf(label: string, before: string, after: string): string[] {
  const [old, current] = [before, after].map((path) => readFileSync(path, "latin1"));
  if (old === current) return [];
  const { hunks } = structuredPatch(label, label, old, current, "", "", { context: 1 });
  return hunks.flatMap(({ oldStart, lines }) => [`@@ ${label}:${oldStart}`, ...lines]);
}
