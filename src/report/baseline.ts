import { isTable } from "../config/document.js";
import type { ReportedFinding } from "./report.js";
import { toJson } from "./text.js";

const VERSION = 1;

/** One finding that a project has decided to live with. */
export interface BaselineEntry {
  /** Relative to the baseline's own directory. */
  readonly file: string;
  readonly rule: string;
  readonly key: string;
  readonly context: string;
}

/** Turns a report's name for a file into the baseline's. */
export type Rename = (file: string) => string;

/** Sorted, with one finding a line and no positions, so that a diff shows only what came and went. */
export function printBaseline(findings: readonly ReportedFinding[], rename: Rename): string {
  const lines = findings.map(({ file, rule, identity }) => {
    const entry = toJson({ file: rename(file), rule, ...identity });
    return `    ${entry.trimEnd().replace(/\n */g, " ")}`;
  });
  const list = lines.length > 0 ? `[\n${lines.sort().join(",\n")}\n  ]` : "[]";
  return `{\n  "version": ${VERSION},\n  "findings": ${list}\n}\n`;
}

/** The entries, or what is wrong with the text. */
export function parseBaseline(text: string): BaselineEntry[] | string {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (/^<{7} /m.test(text)) return "this baseline has a merge conflict";
    return `this is not a baseline (${(error as Error).message})`;
  }
  if (!isTable(data)) return "this is not a baseline";
  const { version, findings } = data;
  if (typeof version === "number" && version !== VERSION) {
    return `this baseline has version ${version}, and this cmakelint reads version ${VERSION}`;
  }
  const isValid = version === VERSION && Array.isArray(findings) && findings.every(isEntry);
  return isValid ? findings : "this is not a baseline";
}

function isEntry(value: unknown): value is BaselineEntry {
  const fields = ["file", "rule", "key", "context"];
  return isTable(value) && fields.every((field) => typeof value[field] === "string");
}

/**
 * Each entry excuses one finding. Those whose surroundings are unchanged are matched first, so that
 * when a known mistake is repeated, it is the repetition that gets reported.
 */
export function newFindings(
  findings: readonly ReportedFinding[],
  entries: readonly BaselineEntry[],
  rename: Rename,
): ReportedFinding[] {
  const exact = new Map<string, number>();
  const loose = new Map<string, number>();
  for (const { file, rule, key, context } of entries) {
    for (const [counts, name] of [
      [exact, [file, rule, key, context].join("\0")],
      [loose, [file, rule, key].join("\0")],
    ] as const) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }

  const nameOf = ({ file, rule, identity }: ReportedFinding): string =>
    [rename(file), rule, identity.key].join("\0");
  const takeLoose = (finding: ReportedFinding): boolean => take(loose, nameOf(finding));
  const takeExact = (finding: ReportedFinding): boolean =>
    take(exact, `${nameOf(finding)}\0${finding.identity.context}`) && takeLoose(finding);
  return findings.filter((finding) => !takeExact(finding)).filter((finding) => !takeLoose(finding));
}

function take(counts: Map<string, number>, name: string): boolean {
  const count = counts.get(name) ?? 0;
  if (count > 0) counts.set(name, count - 1);
  return count > 0;
}
