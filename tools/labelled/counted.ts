import type { JsonFinding } from "../../src/report/json.js";

/** These follow a project's age and layout, and say nothing of how well the rules find bugs. */
const LAYOUT_AND_LEGACY = new Set([
  "format",
  "redundant-closer-arguments",
  "legacy-unquoted-argument",
  "deprecated-command",
]);

/** Whether a finding counts in the figures for precision and recall. */
export function isCounted({ rule }: Pick<JsonFinding, "rule">): boolean {
  return !LAYOUT_AND_LEGACY.has(rule);
}
