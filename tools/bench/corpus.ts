import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { fetchTrees } from "../corpus/trees.js";
import type { Bench } from "./row.js";

/** One tree of the corpus, or without a name the whole. Read-only. */
export async function corpusDirectory(name?: string): Promise<string> {
  const trees = [...(await fetchTrees(name === undefined ? undefined : [name])).values()];
  return name === undefined ? join(trees[0], "../..") : trees[0];
}

/** The other files are copied too: a walk passes them, and the rules ask whether they exist. */
export function copyOf(directory: string, { scratch }: Bench): string {
  const copy = mkdtempSync(join(scratch, "copy-"));
  cpSync(directory, copy, { recursive: true, verbatimSymlinks: true });
  return copy;
}
