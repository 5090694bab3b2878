import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const here = import.meta.dirname;

/** The directory of each tree of the corpus by its name. They are downloaded on first use. */
export async function fetchTrees(only?: readonly string[]): Promise<Map<string, string>> {
  const { trees, missing } = await fetchList("corpus.txt", only);
  if (missing.length > 0) throw new Error(`Not unpacked: ${missing.join()}`);
  return trees;
}

/** The trees of a list in this folder, and the names of those that Debian's mirror does not give. */
export function fetchList(
  file: string,
  only?: readonly string[],
): Promise<{ trees: Map<string, string>; missing: string[] }> {
  const rows = readFileSync(join(here, file), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(/\s+/, 2))
    .filter(([, name]) => !only || only.includes(name));
  return inScratch((scratch) => {
    // The list's name picks the cache folder, which the quick part shares with the whole.
    const list = join(scratch, file);
    writeFileSync(list, rows.map((row) => `${row.join(" ")}\n`).join(""));
    const root = execFileSync("bash", [join(here, "get-corpus"), list], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    }).trim();
    const all = rows.map(([kind, name]) => [name, join(root, kind, name)] as const);
    return {
      trees: new Map(all.filter(([, directory]) => existsSync(directory))),
      missing: all.filter(([, directory]) => !existsSync(directory)).map(([name]) => name),
    };
  });
}

export async function inScratch<T>(work: (directory: string) => T | Promise<T>): Promise<T> {
  const directory = mkdtempSync(join(tmpdir(), "cmakelint-corpus-"));
  try {
    return await work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
