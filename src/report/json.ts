import { type Report, type ReportedFinding, summarise } from "./report.js";
import { toJson } from "./text.js";

/** Lines and columns count from 1, columns in UTF-16 code units. `endColumn` is exclusive. */
export interface JsonFinding {
  /** Relative to the working directory. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule: string;
  readonly severity: "warning" | "error";
  readonly message: string;
  readonly help?: string;
  readonly fix?: { readonly safe: boolean };
  readonly related?: readonly Pick<JsonFinding, "file" | "line" | "column" | "message">[];
  /** Options of the project with which real CMake fails: `-DWITH_GUI=OFF`. */
  readonly reproduce?: readonly string[];
}

export function json(report: Report): string {
  const findings = report.findings.map(toJsonFinding);
  const failures = report.failures?.length ? report.failures : undefined;
  return toJson({ version: 1, findings, failures, summary: summarise(report) });
}

/** Each field is named here, so that nothing internal becomes part of the format by accident. */
export function toJsonFinding(finding: ReportedFinding): JsonFinding {
  const { file, line, column, endLine, endColumn, rule, severity, message, help, fix } = finding;
  const related = finding.related?.map(({ file, line, column, message }) => ({
    file,
    line,
    column,
    message,
  }));
  return {
    ...{ file, line, column, endLine, endColumn, rule, severity, message },
    ...(help && { help }),
    ...(fix && { fix: { safe: fix.safe } }),
    ...(related && { related }),
    ...(finding.reproduce && { reproduce: finding.reproduce }),
  };
}
