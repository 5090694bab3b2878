import { appendTo } from "../common/lists.js";
import { importance } from "./importance.js";
import type { ReportedFinding } from "./report.js";

/** The warnings of one rule that `--fix` clears, when they are too many to read. */
export interface Flood {
  readonly rule: string;
  readonly count: number;
  readonly files: number;
}

const MAX_SHOWN = 5;

/** `shown` has the most important findings last, and `floods` the largest first. */
export function fold(findings: readonly ReportedFinding[]): {
  shown: ReportedFinding[];
  floods: Flood[];
} {
  const fixable = new Map<string, ReportedFinding[]>();
  for (const finding of findings) {
    if (finding.fix?.safe && finding.severity === "warning")
      appendTo(fixable, finding.rule, finding);
  }
  const groups = [...fixable.values()]
    .filter(({ length }) => length > MAX_SHOWN)
    .sort((a, b) => b.length - a.length);
  const folded = new Set(groups.flat());
  return {
    shown: findings
      .filter((finding) => !folded.has(finding))
      .sort((a, b) => importance(a) - importance(b)),
    floods: groups.map((group) => ({
      rule: group[0].rule,
      count: group.length,
      files: new Set(group.map(({ file }) => file)).size,
    })),
  };
}
