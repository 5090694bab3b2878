import { RULES } from "../rules/index.js";
import type { ReportedFinding } from "./report.js";

/** Of the recommended rules, those that report code which works today. */
const TIDYING = new Set([
  "deprecated-command",
  "format",
  "legacy-unquoted-argument",
  "redundant-closer-arguments",
  "unused-suppression",
]);

/** 0 for what `--fix` clears, 1 for style, 2 for a likely bug and 3 for an error. */
export function importance({ severity, rule, fix }: ReportedFinding): number {
  if (severity === "error") return 3;
  if (fix?.safe) return 0;
  return TIDYING.has(rule) || RULES.get(rule)?.preset !== "recommended" ? 1 : 2;
}
