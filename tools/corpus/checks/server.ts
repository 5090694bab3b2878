import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver/node";
import type { JsonFinding } from "../../../src/report/json.js";
import { Client } from "../../editors/client.js";
import { stageCli } from "../../package/bundle.js";
import type { Check } from "../check.js";
import { run } from "../programs.js";

const LARGER = ["curl", "hdf5", "opencv"];

/** With every file of a project open, the language server reports what the command does. */
const server: Check = async ({ trees, quick, scratch }) => {
  const binary = stageCli(join(scratch, "cmakelint"));
  const figures: string[] = [];
  const failures: string[] = [];
  for (const [name, root] of trees) {
    if (!quick && !LARGER.includes(name)) continue;
    const output = (...args: string[]): string =>
      run(process.execPath, [binary, ...args], root).stdout;
    const files = output("--list-files").trim().split("\n");
    const report = output("--no-cache", "--output-format=json");
    const { findings } = JSON.parse(report) as { findings: JsonFinding[] };

    const client = new Client([binary, "--lsp"], { HOME: scratch });
    try {
      await client.initialize();
      const uris = files.map((file) => client.open(join(root, file)));
      for (const [at, file] of files.entries()) {
        const diagnostics = await client.diagnostics(uris[at]);
        const shown = diagnostics
          .filter(({ severity }) => severity !== DiagnosticSeverity.Hint)
          .map(ofServer);
        const expected = findings
          .filter((each) => each.file === file)
          .map((each) => ofCommand(each, root));
        if (shown.join("\n") !== expected.join("\n"))
          failures.push(
            `${name}/${file}: the server has [${shown.join(", ")}], the command [${expected.join(", ")}]`,
          );
      }
      failures.push(...client.log.filter((line) => /^\s+at /m.test(line)));
    } finally {
      client.process.kill();
    }
    figures.push(`${name}: ${files.length} files, ${findings.length} findings`);
    if (findings.length === 0) failures.push(`${name}: there is no finding to compare`);
  }
  return { figures, failures };
};

function ofServer({
  range: { start, end },
  code,
  severity,
  message,
  relatedInformation = [],
}: Diagnostic): string {
  return JSON.stringify([
    [start.line, start.character, end.line, end.character].map((index) => index + 1),
    code,
    severity === DiagnosticSeverity.Error ? "error" : "warning",
    String(message).split("\n")[0],
    relatedInformation.map(({ location: { uri, range }, message }) => [
      fileURLToPath(uri),
      range.start.line + 1,
      message,
    ]),
  ]);
}

function ofCommand(finding: JsonFinding, root: string): string {
  const { line, column, endLine, endColumn, rule, severity, message, related = [] } = finding;
  return JSON.stringify([
    [line, column, endLine, endColumn],
    rule,
    severity,
    message.split("\n")[0],
    related.map(({ file, line, message }) => [resolve(root, file), line, message]),
  ]);
}

export default server;
