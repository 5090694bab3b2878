import { codeOf } from "../config/foreign/cmake-lint-codes.js";
import type { Report, ReportedFinding } from "./report.js";
import { printable } from "./text.js";

/** What `cmake-lint --suppress-decorations` prints. Its columns count from 0. */
export function cmakeLint({ findings }: Report): string {
  const padded = (number: number): string => String(number).padStart(2, "0");
  return findings
    .map((finding) => {
      const { file, line, column, message, rule } = finding;
      const place = `${file}:${padded(line)},${padded(column - 1)}`;
      return `${printable(`${place}: [${code(finding)}] ${message} (${rule})`)}\n`;
    })
    .join("");
}

/** Editors take the severity from a code's letter, so a rule that cmake-lint lacks needs one too. */
function code({ rule, kind, severity }: ReportedFinding): string {
  if (rule === "format") return "C0307";
  return codeOf(rule, kind) ?? (severity === "error" ? "E0000" : "W0000");
}
