import { byFile, type Failure, type Report, type ReportedFinding, withHelp } from "./report.js";
import { element, xmlDocument } from "./xml.js";

/** A suite for each file, with a failed test for each finding. A clean file has one that passes. */
export function junit(report: Report): string {
  let total = 0;
  const suites = [...byFile(report)].flatMap(([name, findings]) => {
    const tests = Math.max(1, findings.length);
    total += tests;
    const cases =
      findings.length > 0
        ? failedCases(findings)
        : element("testcase", { name: "cmakelint", classname: name });
    return element("testsuite", { name, tests, failures: findings.length, errors: 0 }, cases);
  });
  const { failures = [] } = report;
  const errors = failures.length;
  const counts = { tests: total + errors, failures: report.findings.length, errors };
  const all = [...suites, ...failures.flatMap(errorSuite)];
  return xmlDocument(element("testsuites", { name: "cmakelint", ...counts }, all));
}

function errorSuite({ file, message }: Failure): string[] {
  const error = element("error", { type: "not-checked", message }, message);
  const test = element("testcase", { name: "cmakelint", classname: file }, error);
  return element("testsuite", { name: file, tests: 1, failures: 0, errors: 1 }, test);
}

function failedCases(findings: readonly ReportedFinding[]): string[] {
  const seen = new Map<string, number>();
  return findings.flatMap((finding) => {
    const { file, line, column, rule, severity, message } = finding;
    // GitLab shows only one of several tests with the same name.
    const title = `${rule} at ${line}:${column}`;
    const count = (seen.get(title) ?? 0) + 1;
    seen.set(title, count);
    const name = count > 1 ? `${title} (${count})` : title;
    const text = `${file}:${line}:${column}: ${withHelp(finding)}`;
    return element(
      "testcase",
      { name, classname: file },
      element("failure", { type: severity, message }, text),
    );
  });
}
