import { existsSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { filesIn } from "../corpus/sources.js";
import { type Clone, clonesIn, headOf } from "./clones.js";
import { countOf, InputError, runTool, userPath } from "./command.js";
import { isCounted } from "./counted.js";
import { drawFairly } from "./draw.js";
import { type Linter, withLinter } from "./findings.js";
import { formatTable, type Row } from "./table.js";

const USAGE =
  "npm run labelled:draw -- CLONES TABLE [--count N] [--seed TEXT] [--commit REV] [--repo OWNER/NAME]...";
const COLUMNS = [
  ...["repo", "commit", "file", "line", "column", "rule", "severity"],
  ...["label", "note", "message"],
] as const;
type Unlabelled = Row<(typeof COLUMNS)[number]>;

await runTool(async () => {
  const { values, positionals } = parseArgs({
    options: {
      count: { type: "string", default: "150" },
      seed: { type: "string", default: "1" },
      commit: { type: "string" },
      repo: { type: "string", multiple: true },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 2) throw new InputError(`Usage: ${USAGE}`);
  const [folder, table] = positionals.map(userPath);
  const count = countOf("--count", values.count);
  if (existsSync(table)) throw new InputError(`${table} exists, and may hold labels.`);

  const groups: Unlabelled[][] = [];
  let allLines = 0;
  await withLinter(values.commit, async (linter) => {
    for (const clone of clonesIn(folder, values.repo)) {
      const lines = await linesIn(clone);
      const rows = await rowsOf(clone, linter);
      console.log(`${clone.repo}: ${rate(rows.length, lines)}`);
      groups.push(rows);
      allLines += lines;
    }
  });
  console.log(`All: ${rate(groups.flat().length, allLines)}`);

  const drawn = drawFairly(groups, count, values.seed, ({ repo, file, line, column, rule }) =>
    [repo, file, line, column, rule].join(":"),
  );
  writeFileSync(table, formatTable(COLUMNS, drawn));
  const most = Math.max(...groups.map((rows) => rows.filter((row) => drawn.includes(row)).length));
  console.log(`Drew ${drawn.length} findings, at most ${most} from one project.`);
});

async function linesIn(clone: Clone): Promise<number> {
  const files = await filesIn(clone.path);
  if (files.length === 0) throw new InputError(`${clone.path} has no CMake file checked out.`);
  return files.reduce((sum, { source }) => sum + (source.text.match(/\n|.$/g)?.length ?? 0), 0);
}

async function rowsOf(clone: Clone, linter: Linter): Promise<Unlabelled[]> {
  const commit = headOf(clone);
  const findings = (await linter(clone, ["."])).filter(isCounted);
  return findings.map(({ file, line, column, rule, severity, message }) => ({
    ...{ repo: clone.repo, commit, file, line: String(line), column: String(column) },
    ...{ rule, severity, label: "", note: "", message },
  }));
}

function rate(findings: number, lines: number): string {
  return `${findings} findings in ${lines} lines, ${((1000 * findings) / lines).toFixed(2)} per 1,000`;
}
