import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { type Clone, git, gitBytes } from "../labelled/clones.js";

const TREES = process.env.CMAKELINT_TREES ?? join(homedir(), ".cache", "cmakelint-trees");
/** Each content is stored once, and the trees hold hard links to it. */
const CONTENTS = join(TREES, "contents");

/** What the linter may read: CMake code, templates, version headers, documents and CI files. */
const READ_BY_LINTER =
  /cmake|version|config|readme|install|^[^.]*$|^\.git|\.(?:in|txt|md|rst|adoc|ya?ml|json|toml|sh|bat|ps1|mk|ac|pc|rc|h|hpp)$/i;
/** A project's own settings would change which rules run. */
const LINTER_SETTINGS = /^\.?(?:cmake-format|cmakelint|gersemirc)/;
const [LINK, SUBMODULE] = ["120000", "160000"];

interface Entry {
  readonly mode: string;
  readonly id: string;
  readonly path: string;
}

/**
 * Writes a commit's files into a cache, once, and gives their folder. Files that the linter never
 * reads are empty, and so are submodules.
 */
export function exportTree(clone: Clone, revision: string): string {
  const commit = git(clone, ["rev-parse", "--verify", `${revision}^{commit}`]).trim();
  const directory = join(TREES, `${basename(clone.path)}-${commit.slice(0, 10)}`);
  if (existsSync(directory)) return directory;

  mkdirSync(CONTENTS, { recursive: true });
  const work = mkdtempSync(`${directory}-`);
  try {
    writeEntries(clone, entriesOf(clone, commit), work);
    // The linter takes this as the mark of a repository's root.
    mkdirSync(join(work, ".git"));
    // Another run may have exported the same commit meanwhile.
    if (!existsSync(directory)) renameSync(work, directory);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return directory;
}

function entriesOf(clone: Clone, commit: string): Entry[] {
  const listing = git(clone, ["ls-tree", "-r", "-z", commit]);
  return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)]
    .map(([, mode, id, path]) => ({ mode, id, path }))
    .filter(({ path }) => !LINTER_SETTINGS.test(basename(path)) || path.endsWith(".cmake"));
}

function writeEntries(clone: Clone, entries: readonly Entry[], root: string): void {
  const read = new Set(
    entries.filter(({ mode, path }) => mode !== SUBMODULE && READ_BY_LINTER.test(basename(path))),
  );
  storeContents(clone, new Set([...read].map(({ id }) => id)), root);
  for (const folder of new Set(entries.map(({ path }) => dirname(path))))
    mkdirSync(join(root, folder), { recursive: true });
  for (const entry of entries) {
    const path = join(root, entry.path);
    if (entry.mode === SUBMODULE) mkdirSync(path);
    else if (entry.mode === LINK) symlinkSync(git(clone, ["cat-file", "blob", entry.id]), path);
    else if (read.has(entry)) linkSync(join(CONTENTS, entry.id), path);
    else writeFileSync(path, "");
  }
}

/** A blob that the clone lacks, as a partial clone lacks large ones, is stored as empty. */
function storeContents(clone: Clone, ids: ReadonlySet<string>, scratch: string): void {
  const wanted = [...ids].filter((id) => !existsSync(join(CONTENTS, id)));
  const batch = gitBytes(clone, ["cat-file", "--batch"], wanted.map((id) => `${id}\n`).join(""));
  let offset = 0;
  for (const id of wanted) {
    const start = batch.indexOf("\n", offset) + 1;
    const [, type, size = "0"] = batch.toString("latin1", offset, start - 1).split(" ");
    const end = start + Number(size);
    writeFileSync(join(scratch, id), batch.subarray(start, end), { mode: 0o444 });
    renameSync(join(scratch, id), join(CONTENTS, id));
    offset = type === "missing" ? end : end + 1;
  }
}
