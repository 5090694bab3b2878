import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { appendTo } from "../../src/common/lists.js";
import type { Finding, lint } from "../../src/index.js";
import { inScratch } from "../corpus/trees.js";
import { cloneOf, git } from "../labelled/clones.js";
import { InputError, runTool, userPath } from "../labelled/command.js";
import { DATA, readTable, share } from "../labelled/table.js";
import { bundleLibrary, ROOT } from "../package/bundle.js";
import { buildCommit } from "../package/commit.js";
import { type Bug, BUG_COLUMNS, replay } from "./replay.js";

const USAGE =
  "npm run real-bugs -- CLONES [TABLE] [--commit REV] [--kind KIND]... [--repo OWNER/NAME]... [--misses] [--catches]";

await runTool(() => inScratch(main));

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    options: {
      commit: { type: "string" },
      kind: { type: "string", multiple: true },
      repo: { type: "string", multiple: true },
      misses: { type: "boolean", default: false },
      catches: { type: "boolean", default: false },
    },
    allowPositionals: true,
  });
  if (positionals.length < 1 || positionals.length > 2) throw new InputError(`Usage: ${USAGE}`);
  const [folder, table = join(DATA, "real-bugs.tsv")] = positionals.map(userPath);
  const bugs = select(readTable(table, BUG_COLUMNS), values);
  const clones = bugs.map(({ repo }) => cloneOf(folder, repo));
  const linter = await loadLinter(values.commit, scratch);

  const caught = new Set<Bug>();
  for (const [index, bug] of bugs.entries()) {
    const { file, removed, kept } = await replay(bug, clones[index], linter);
    const heading = `${file}:${bug.parent_line} [${bug.kind}] ${bug.description}`;
    if (removed.length > 0) {
      caught.add(bug);
      if (values.catches) console.log([`caught ${heading}`, ...removed.map(describe)].join("\n"));
    } else if (values.misses) {
      const outlasting = kept.map((finding) => `${describe(finding)} (also after the fix)`);
      const diff = git(clones[index], ["show", "--format=", bug.fix_commit, "--", bug.path]);
      const hunks = diff.slice(diff.indexOf("\n@@") + 1);
      console.log([`missed ${heading}`, ...outlasting, hunks].join("\n"));
    }
  }
  printSummary(bugs, caught);
}

function select(bugs: readonly Bug[], wanted: { kind?: string[]; repo?: string[] }): Bug[] {
  const columns = ["kind", "repo"] as const;
  for (const column of columns) {
    const unknown = wanted[column]?.find((value) => !bugs.some((bug) => bug[column] === value));
    if (unknown) throw new InputError(`The table has no row with the ${column} "${unknown}".`);
  }
  return bugs.filter((bug) => columns.every((name) => wanted[name]?.includes(bug[name]) ?? true));
}

/** The library's `lint`, of a commit or of the working tree. */
async function loadLinter(revision: string | undefined, scratch: string): Promise<typeof lint> {
  if (revision !== undefined) return lintOf(join(buildCommit(revision), "../../dist"));
  // A bundle runs much faster than the sources do under tsx. It loads parts late, so it must stay.
  cpSync(join(ROOT, "package.json"), join(scratch, "package.json"));
  symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  bundleLibrary(join(scratch, "dist"));
  return lintOf(join(scratch, "dist"));
}

async function lintOf(dist: string): Promise<typeof lint> {
  const library = pathToFileURL(join(dist, "index.js"));
  return ((await import(library.href)) as { lint: typeof lint }).lint;
}

function describe({ line, rule, message }: Finding): string {
  return `  line ${line}: ${rule}: ${message}`;
}

function printSummary(bugs: readonly Bug[], caught: ReadonlySet<Bug>): void {
  const kinds = new Map<string, Bug[]>();
  for (const bug of bugs) appendTo(kinds, bug.kind, bug);
  const largestFirst = [...kinds].sort(
    ([a, many], [b, more]) => more.length - many.length || a.localeCompare(b),
  );
  for (const [kind, rows] of largestFirst)
    console.log(`${kind}: ${rows.filter((bug) => caught.has(bug)).length} of ${rows.length}`);
  for (const bug of bugs.filter((bug) => bug.caught === "yes" && !caught.has(bug)))
    console.log(`No longer caught: ${bug.repo} ${bug.path}:${bug.parent_line} [${bug.kind}]`);
  console.log(`Caught: ${share(caught.size, bugs.length)}`);
}
