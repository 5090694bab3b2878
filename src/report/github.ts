import { importance } from "./importance.js";
import { type Failure, type Report, type ReportedFinding, withHelp } from "./report.js";
import { printable } from "./text.js";

const IN_PROPERTY = /[%\r\n:,]/g;
const IN_TEXT = /[%\r\n]/g;

/**
 * Workflow commands, which GitHub Actions turns into annotations. It shows the first ten errors and
 * ten warnings of a step, so the most important come first.
 */
export function github({ findings, failures = [] }: Report): string {
  const ranked = findings.toSorted((a, b) => importance(b) - importance(a));
  return [...failures.map(failureCommand), ...ranked.map(command)].join("");
}

function failureCommand({ file, message }: Failure): string {
  return `::error file=${escape(file, IN_PROPERTY)},title=cmakelint::${escape(message, IN_TEXT)}\n`;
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
    .map(([name, value]) => `${name}=${escape(String(value), IN_PROPERTY)}`)
    .join(",");
  const notes = related.map((place) => `${place.file}:${place.line}: ${place.message}`);
  // The job's log shows the message alone, so it has to say where.
  const text = [`${file}:${line}:${column}: ${withHelp(finding)}`, ...notes].join("\n");
  return `::${severity} ${properties}::${escape(text, IN_TEXT)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, (character) => encodeURIComponent(character)));
}
