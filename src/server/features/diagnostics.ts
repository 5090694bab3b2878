import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver/node";
import type { Source } from "../../parse/source.js";
import type { Problem } from "../analysis/messages.js";
import { rangeOf } from "../positions.js";

/** In the bundle, `import.meta.url` is the path of `dist/server.cjs`. */
const RULE_PAGES = join(dirname(import.meta.url), "..", "rules-docs");

/** The problem itself, and then a hint that fades the dead code which it is about, if any. */
export function diagnosticsOf(
  { at, rule, severity, message, related, isDeprecated, dead }: Problem,
  source: Source,
  uriOf: (path: string) => string,
): Diagnostic[] {
  const origin = {
    source: "cmakelint",
    code: rule,
    codeDescription: rule
      ? { href: pathToFileURL(join(RULE_PAGES, `${rule}.md`)).href }
      : undefined,
  };
  const diagnostic = {
    ...origin,
    range: rangeOf(source, at),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message,
    tags: isDeprecated ? [DiagnosticTag.Deprecated] : undefined,
    relatedInformation: related?.map(({ path, range, message }) => ({
      location: { uri: uriOf(path), range },
      message,
    })),
  };
  if (!dead) return [diagnostic];
  const hint = { severity: DiagnosticSeverity.Hint, tags: [DiagnosticTag.Unnecessary] };
  return [
    diagnostic,
    { ...origin, ...hint, range: rangeOf(source, dead), message: "This code never runs" },
  ];
}
