import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const here = import.meta.dirname;

/** The directory of each tree of the corpus by its name. They are downloaded on first use. */
export function fetchTrees(only?: readonly string[]): Promise<Map<string, string>> {
  return inScratch((scratch) => unpack(scratch, only));
}

function unpack(scratch: string, only: readonly string[] | undefined): Map<string, string> {
  const rows = readFileSync(join(here, "corpus.txt"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(/\s+/, 2))
    .filter(([, name]) => !only || only.includes(name));
  // The list's name picks the cache folder, which the quick part shares with the whole.
  const list = join(scratch, "corpus.txt");
  writeFileSync(list, rows.map((row) => `${row.join(" ")}\n`).join(""));
  const root = execFileSync("bash", [join(here, "get-corpus"), list], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  const missing = rows.filter(([kind, name]) => !readdirSync(join(root, kind)).includes(name));
  if (missing.length > 0) throw new Error(`Not unpacked: ${missing.map((row) => row[1]).join()}`);
  return new Map(rows.map(([kind, name]) => [name, join(root, kind, name)]));
}

export async function inScratch<T>(work: (directory: string) => T | Promise<T>): Promise<T> {
  const directory = mkdtempSync(join(tmpdir(), "cmakelint-corpus-"));
  try {
    return await work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
