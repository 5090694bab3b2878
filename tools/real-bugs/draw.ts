import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { clonesIn } from "../labelled/clones.js";
import { countOf, InputError, runTool, userPath } from "../labelled/command.js";
import { drawFairly } from "../labelled/draw.js";
import { formatTable } from "../labelled/table.js";
import { candidatesIn, numberedDiff } from "./candidates.js";
import { BUG_COLUMNS } from "./replay.js";

const USAGE =
  "npm run real-bugs:draw -- CLONES [--count N] [--seed TEXT] [--repo OWNER/NAME]... [--context N] [--table FILE]";

await runTool(() => {
  const { values, positionals } = parseArgs({
    options: {
      count: { type: "string", default: "400" },
      seed: { type: "string", default: "1" },
      repo: { type: "string", multiple: true },
      context: { type: "string", default: "3" },
      table: { type: "string" },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new InputError(`Usage: ${USAGE}`);
  const [count, context] = [countOf("--count", values.count), countOf("--context", values.context)];
  const groups = clonesIn(userPath(positionals[0]), values.repo).map(candidatesIn);
  const drawn = drawFairly(groups, count, values.seed, ({ commit }) => commit);

  for (const [index, candidate] of drawn.entries()) {
    const { clone, commit, path, subject } = candidate;
    console.log(`== ${index + 1} ${clone.repo} ${commit.slice(0, 10)} ${path}: ${subject}`);
    console.log(numberedDiff(candidate, context));
  }
  console.log(`Drew ${drawn.length} of ${groups.flat().length} fixes in ${groups.length} clones.`);

  if (values.table === undefined) return;
  const rows = drawn.map(({ clone, commit, path }) => ({
    ...{ repo: clone.repo, fix_commit: commit, path },
    ...{ parent_line: "", kind: "", caught: "", description: "" },
  }));
  writeFileSync(userPath(values.table), formatTable(BUG_COLUMNS, rows), { flag: "wx" });
});
