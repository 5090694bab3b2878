import { digest, fingerprints } from "./identity.js";
import { type Report, withHelp } from "./report.js";
import { toJson } from "./text.js";

/** A Code Quality report. GitLab shows only one of several findings with the same fingerprint. */
export function gitlab({ findings, failures = [] }: Report): string {
  const unique = fingerprints(findings);
  return toJson([
    ...failures.map(({ file, message }) => ({
      description: message,
      check_name: "not-checked",
      fingerprint: digest(message, 32),
      severity: "blocker",
      location: { path: file, lines: { begin: 1, end: 1 } },
    })),
    ...findings.map((finding, index) => ({
      description: withHelp(finding),
      check_name: finding.rule,
      fingerprint: unique[index],
      severity: finding.severity === "error" ? "major" : "minor",
      location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
    })),
  ]);
}
