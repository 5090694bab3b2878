import { isTable } from "../config/document.js";
import type { ReportedFinding } from "./report.js";
import { toJson } from "./text.js";

const VERSION = 1;
const FIELDS = ["file", "rule", "key", "context"];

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
  if (version !== VERSION) return `this is not a baseline: it has no \`"version": ${VERSION}\``;
  if (!Array.isArray(findings)) return "this is not a baseline: it has no list of `findings`";
  const broken = findings.findIndex(faultOf);
  if (broken < 0) return findings as BaselineEntry[];
  return `line ${lineOfEntry(text, broken)}: this entry ${faultOf(findings[broken])}`;
}

function faultOf(entry: unknown): string | undefined {
  if (!isTable(entry)) return "is not an object";
  const field = FIELDS.find((name) => typeof entry[name] !== "string");
  if (field === undefined) return undefined;
  return field in entry ? `has a \`${field}\` that is not a string` : `has no \`${field}\``;
}

/** `text` is valid JSON, whose list of `findings` has an item at `index`. */
function lineOfEntry(text: string, index: number): number {
  const list = /"findings"\s*:\s*\[/.exec(text);
  const tokens = /"(?:[^"\\]|\\.)*"|\S/g;
  tokens.lastIndex = list ? list.index + list[0].length : 0;
  let token = tokens.exec(text);
  for (let depth = 0, passed = 0; token && passed < index; token = tokens.exec(text)) {
    if ("[{".includes(token[0])) depth++;
    else if ("]}".includes(token[0])) depth--;
    else if (token[0] === "," && depth === 0) passed++;
  }
  return text.slice(0, token?.index).split("\n").length;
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
