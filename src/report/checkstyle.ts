import { byFile, type Report, withHelp } from "./report.js";
import { element, xmlDocument } from "./xml.js";

export function checkstyle(report: Report): string {
  const files = [...byFile(report)].flatMap(([name, findings]) => {
    const errors = findings.flatMap((finding) => {
      const { line, column, severity, rule } = finding;
      const source = `cmakelint.${rule}`;
      return element("error", { line, column, severity, message: withHelp(finding), source });
    });
    return element("file", { name }, errors);
  });
  const failed = (report.failures ?? []).flatMap(({ file, message }) => {
    const error = { line: 1, severity: "error", message, source: "cmakelint.not-checked" };
    return element("file", { name: file }, element("error", error));
  });
  // The version of Checkstyle whose format this is.
  return xmlDocument(element("checkstyle", { version: "4.3" }, [...files, ...failed]));
}
