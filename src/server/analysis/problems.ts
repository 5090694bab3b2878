import { dirname } from "node:path";
import { settingsOf } from "../../config/settings.js";
import type { Config } from "../../config/resolver.js";
import type { Finding } from "../../lint/finding.js";
import { LimitError } from "../../parse/limits.js";
import type { Source } from "../../parse/source.js";
import type { Span } from "../../parse/tree.js";
import { relativePath } from "../../project/paths.js";
import { realPathOf } from "../../project/project.js";
import { newFindings, parseBaseline } from "../../report/baseline.js";
import { locate } from "../../report/locate.js";
import { bodyAfter, restFrom } from "../../semantic/navigation/dead-code.js";
import type { Workspace } from "../../workspace/workspace.js";
import { fileRangeOf } from "../positions.js";
import type { Problem } from "./messages.js";

/** What `cmakelint FILE` reports. It throws only `Cancelled`; `onBug` hears of any other error. */
export function problemsOf(
  workspace: Workspace,
  source: Source,
  config: Config,
  onBug: (error: Error) => void,
): Problem[] {
  const job = { source, settings: settingsOf(config) };
  const [{ findings, failure }] = workspace.lint([job], { layout: true });
  if (failure instanceof LimitError) return [notChecked(failure.message)];
  if (failure) {
    onBug(failure);
    return [notChecked(`internal error: ${failure.message} (please report it)`)];
  }
  if (config.baseline === undefined) return findings.map(toProblem);

  const text = workspace.project.readText(config.baseline)?.replace(/^\ufeff/, "");
  const entries = text === undefined ? "cannot read this baseline" : parseBaseline(text);
  if (typeof entries === "string") return [notChecked(`${config.baseline}: ${entries}`)];
  const directory = realPathOf(dirname(config.baseline));
  const located = findings.map((finding) => locate(finding, (path) => path));
  const left = new Set(newFindings(located, entries, (path) => relativePath(directory, path)));
  return findings.filter((_, at) => left.has(located[at])).map(toProblem);
}

export function notChecked(reason: string): Problem {
  return {
    at: { start: 0, end: 0 },
    severity: "error",
    message: `This file is not checked: ${reason}`,
  };
}

function toProblem(finding: Finding): Problem {
  const { at, rule, kind, severity, message, help, fix, related, reproduce } = finding;
  const recipe = reproduce?.length ? `To see it fail: cmake ${reproduce.join(" ")}` : undefined;
  return {
    at,
    rule,
    severity,
    message: [message, help, recipe].filter(Boolean).join("\n"),
    fix: fix && {
      safe: fix.safe,
      edits:
        rule === "format" ? [] : fix.edits.map(({ start, end, text }) => ({ start, end, text })),
    },
    related: related?.map(({ source, at, message }) => ({ ...fileRangeOf(source, at), message })),
    isDeprecated: rule === "deprecated-command" && (kind === "command" || kind === "module"),
    dead: deadCodeOf(finding),
  };
}

function deadCodeOf({ rule, source, command }: Finding): Span | undefined {
  if (rule === "dead-branch") return command && bodyAfter(source, command);
  return rule === "unreachable-code" ? command && restFrom(source, command) : undefined;
}
