import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { JsonFinding } from "../../src/report/json.js";
import { type Clone, clonesIn, headOf } from "./clones.js";
import { InputError, runTool, userPath } from "./command.js";
import { assertLabel, LABELS, withLinter } from "./findings.js";
import { DATA, readTable, type Row, share } from "./table.js";

const USAGE =
  "npm run labelled -- CLONES [TABLE] [--commit REV] [--repo OWNER/NAME]... [--rule NAME]... [--show LABEL]... [--gone LABEL]...";
const COLUMNS = ["repo", "commit", "file", "line", "rule", "label", "note"] as const;
type Labelled = Row<(typeof COLUMNS)[number]>;

await runTool(async () => {
  const { values, positionals } = parseArgs({
    options: {
      commit: { type: "string" },
      repo: { type: "string", multiple: true },
      rule: { type: "string", multiple: true },
      show: { type: "string", multiple: true, default: [] },
      gone: { type: "string", multiple: true, default: [] },
    },
    allowPositionals: true,
  });
  if (positionals.length < 1 || positionals.length > 2) throw new InputError(`Usage: ${USAGE}`);
  for (const label of values.show) assertLabel(label, "--show");
  for (const label of values.gone) assertLabel(label, "--gone");
  const [folder, table = join(DATA, "findings.tsv")] = positionals.map(userPath);
  const rows = readTable(table, COLUMNS).filter(
    ({ repo, rule }) =>
      (values.repo?.includes(repo) ?? true) && (values.rule?.includes(rule) ?? true),
  );
  if (rows.length === 0) throw new InputError(`No row of ${table} is selected.`);
  for (const { repo, file, line, label } of rows) assertLabel(label, `${repo} ${file}:${line}`);
  const repos = rows.map(({ repo }) => repo);

  const remaining = new Set<Labelled>();
  await withLinter(values.commit, async (linter) => {
    for (const clone of clonesIn(folder, repos)) {
      const own = rows.filter(({ repo }) => repo === clone.repo);
      assertCheckedOut(clone, own);
      const findings = await linter(clone, [...new Set(own.map(({ file }) => file))]);
      for (const row of own) {
        const there = findings.filter(({ file, line }) => file === row.file && line === +row.line);
        const remains = there.some(({ rule }) => rule === row.rule);
        if (remains) remaining.add(row);
        if ((remains ? values.show : values.gone).includes(row.label)) print(clone, row, there);
      }
    }
  });
  for (const label of LABELS) {
    const all = rows.filter((row) => row.label === label);
    const left = all.filter((row) => remaining.has(row));
    console.log(`${label}: ${share(left.length, all.length)} remain`);
  }
});

/** In any other state of the clone, rows would seem to be gone. */
function assertCheckedOut(clone: Clone, rows: readonly Labelled[]): void {
  const head = headOf(clone);
  for (const { commit, file } of rows) {
    if (commit !== head) throw new InputError(`${clone.path} is at ${head}, not at ${commit}.`);
    if (!existsSync(join(clone.path, file))) throw new InputError(`${clone.path} has no ${file}.`);
  }
}

function print(clone: Clone, row: Labelled, findings: readonly JsonFinding[]): void {
  console.log(`${join(clone.path, row.file)}:${row.line} [${row.label}] ${row.rule}: ${row.note}`);
  for (const { severity, rule, message } of findings)
    console.log(`  now ${severity} ${rule}: ${message}`);
}
