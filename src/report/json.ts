import { type Report, summarise } from "./report.js";
import { toJson } from "./text.js";

/** Each field is named here, so that nothing internal becomes part of the format by accident. */
export function json(report: Report): string {
  const findings = report.findings.map((finding) => ({
    file: finding.file,
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    rule: finding.rule,
    severity: finding.severity,
    message: finding.message,
    help: finding.help,
    fix: finding.fix && { safe: finding.fix.safe },
    related: finding.related?.map(({ file, line, column, message }) => ({
      file,
      line,
      column,
      message,
    })),
  }));
  return toJson({ version: 1, findings, summary: summarise(report) });
}
