import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Files = Readonly<Record<string, string | Uint8Array | { link: string }>>;

const made: string[] = [];
process.on("exit", () => made.forEach((path) => rmSync(path, { recursive: true, force: true })));

/** Writes the files into a new temporary directory, which lasts until the tests end. */
export function makeTree(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "cmakelint-")));
  made.push(root);
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "object" && "link" in content) symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
  return root;
}
