import { parseArgs } from "node:util";
import { InputError, runTool, userPath } from "./command.js";
import { assertLabel } from "./findings.js";
import { readTable, type Row, share } from "./table.js";

const USAGE = "npm run labelled:score -- TABLE...";

await runTool(() => {
  const { positionals } = parseArgs({ allowPositionals: true });
  if (positionals.length === 0) throw new InputError(`Usage: ${USAGE}`);
  const rows = positionals.flatMap((table) =>
    readTable(userPath(table), ["repo", "file", "line", "rule", "severity", "label"]),
  );
  for (const { repo, file, line, label } of rows) assertLabel(label, `${repo} ${file}:${line}`);

  for (const rule of [...new Set(rows.map((row) => row.rule))].sort()) {
    const own = rows.filter((row) => row.rule === rule);
    console.log(`${rule}: true ${trueShare(own)}, worth acting on ${worthShare(own)}`);
  }
  console.log(`True: ${trueShare(rows)}`);
  console.log(`True at level error: ${trueShare(rows.filter((row) => row.severity === "error"))}`);
  console.log(`Worth acting on: ${worthShare(rows)}`);
});

function trueShare(rows: readonly Row<"label">[]): string {
  return share(rows.filter(({ label }) => label !== "false").length, rows.length);
}

function worthShare(rows: readonly Row<"label">[]): string {
  return share(rows.filter(({ label }) => label === "bug" || label === "tidy").length, rows.length);
}
