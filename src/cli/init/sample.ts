import { statSync } from "node:fs";
import type { Config } from "../../config/resolver.js";
import { orUndefined } from "../../project/file-error.js";
import { Workspace } from "../../workspace/workspace.js";
import type { Batch } from "../targets.js";
import type { Sample } from "./fit-layout.js";

/** One file is taken in each such part of the project's text. */
const PARTS = 60;
/** A larger file is seldom written by hand, and is formatted once for each option that is tried. */
const MAX_SIZE = 300_000;

/** Files from all over the project, of which a large one is the likelier to be taken. */
export function sampleOf(batches: readonly Batch[]): Sample[] {
  const weights = weigh(batches.flatMap(({ files }) => files.map(({ path }) => path)));
  return batches.flatMap(({ files, open }) => {
    const chosen = files.filter(({ path, config }) => weights.has(path) && !config.formatDisabled);
    if (chosen.length === 0) return [];
    const workspace = new Workspace(open());
    return chosen.flatMap(({ path, config }) => read(workspace, path, config, weights.get(path)!));
  });
}

function weigh(paths: readonly string[]): Map<string, number> {
  const files = paths
    .map((path) => ({ path, size: orUndefined(() => statSync(path).size) ?? 0 }))
    .filter(({ size }) => size <= MAX_SIZE);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total <= MAX_SIZE) return new Map(files.map(({ path }) => [path, 1]));

  const step = total / PARTS;
  const weights = new Map<string, number>();
  let offset = step / 2;
  for (const { path, size } of files) {
    const isHit = Math.floor((offset + size) / step) > Math.floor(offset / step);
    if (isHit) weights.set(path, Math.max(1, step / size));
    offset += size;
  }
  return weights;
}

/** Nothing, for a file that cannot be formatted: the run that follows says why. */
function read(workspace: Workspace, path: string, config: Config, weight: number): Sample[] {
  const source = workspace.project.load(path);
  if (!source || source.tree.errors.length > 0) return [];
  return [
    { source, options: config.format, signatures: workspace.model(config).signatures, weight },
  ];
}
