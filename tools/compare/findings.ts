import { appendTo } from "../../src/common/lists.js";
import type { JsonFinding } from "../../src/report/json.js";
import { type Builds, type Difference, runBuild } from "./builds.js";

/** Runs both builds over the folders, without the folders' own configuration. */
export async function compareFindings(
  builds: Builds,
  folders: readonly string[],
  preset: string,
): Promise<Difference[]> {
  const args = ["lint", "--no-config", "--no-cache", "--output-format=json", `--preset=${preset}`];
  const [before, after] = await Promise.all(
    [builds.before, builds.after].map(async (build) => {
      const report = await runBuild(build, [...args, ...folders], "/");
      return (JSON.parse(report) as { findings: JsonFinding[] }).findings;
    }),
  );
  return diffFindings(before, after);
}

/** By rule: the findings that went (`-`), came (`+`), or kept their range and changed (`~`). */
export function diffFindings(
  before: readonly JsonFinding[],
  after: readonly JsonFinding[],
): Difference[] {
  const gone = without(before, after, JSON.stringify);
  const come = without(after, before, JSON.stringify);
  const added = new Set(without(come, gone, rangeOf));
  const byRule = new Map<string, string[]>();
  for (const finding of without(gone, come, rangeOf))
    appendTo(byRule, finding.rule, describe("-", finding));
  for (const finding of come)
    appendTo(byRule, finding.rule, describe(added.has(finding) ? "+" : "~", finding));
  return [...byRule.keys()].sort().map((rule) => {
    const lines = byRule.get(rule)!;
    const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
    return {
      title: `${rule}: ${count("-")} gone, ${count("+")} new, ${count("~")} changed`,
      lines,
    };
  });
}

/** Each of `others` cancels one finding with the same key. */
function without(
  findings: readonly JsonFinding[],
  others: readonly JsonFinding[],
  keyOf: (finding: JsonFinding) => string,
): JsonFinding[] {
  const unmatched = new Map<string, JsonFinding[]>();
  for (const other of others) appendTo(unmatched, keyOf(other), other);
  return findings.filter((finding) => !unmatched.get(keyOf(finding))?.pop());
}

function rangeOf({ rule, file, line, column, endLine, endColumn }: JsonFinding): string {
  return [rule, file, line, column, endLine, endColumn].join(":");
}

function describe(
  sign: string,
  { file, line, column, severity, message, fix }: JsonFinding,
): string {
  const fixable = fix ? ` (${fix.safe ? "safe" : "unsafe"} fix)` : "";
  return `${sign} /${file}:${line}:${column}: ${severity}: ${message}${fixable}`;
}
