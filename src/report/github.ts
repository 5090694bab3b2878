import { type Report, type ReportedFinding, withHelp } from "./report.js";
import { printable } from "./text.js";

/** Workflow commands, which GitHub Actions turns into annotations. */
export function github({ findings }: Report): string {
  return findings.map(command).join("");
}

function command(finding: ReportedFinding): string {
  const { file, line, endLine, column, endColumn, rule, severity, related = [] } = finding;
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine && { col: column, endColumn };
  const properties = Object.entries({
    file,
    line,
    endLine,
    ...columns,
    title: `cmakelint (${rule})`,
  })
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(",");
  const notes = related.map((place) => `${place.file}:${place.line}: ${place.message}`);
  // The job's log shows the message alone, so it has to say where.
  const text = [`${file}:${line}:${column}: ${withHelp(finding)}`, ...notes].join("\n");
  return `::${severity} ${properties}::${escape(text, /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, (character) => encodeURIComponent(character)));
}
