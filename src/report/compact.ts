import type { Report } from "./report.js";
import { printable } from "./text.js";

/** One line a finding, in the form that compilers use and editors parse. */
export function compact({ findings }: Report): string {
  return findings
    .map(({ file, line, column, severity, message, rule }) =>
      printable(`${file}:${line}:${column}: ${severity}: ${message} [${rule}]`).concat("\n"),
    )
    .join("");
}
