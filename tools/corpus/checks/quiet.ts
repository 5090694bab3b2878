import type { JsonFinding } from "../../../src/report/json.js";
import { isCounted } from "../../labelled/counted.js";
import type { Check } from "../check.js";
import { cmakelint } from "../programs.js";
import { filesIn } from "../sources.js";

const MAX_PER_THOUSAND_LINES = 3;

/** The recommended preset reports little on code that works. */
const quiet: Check = async ({ trees, scratch, quick }) => {
  if (quick) return { figures: [], failures: [], skipped: "its limit is for the whole corpus" };
  const roots = [...trees.values()];
  const report = cmakelint(
    ["--no-config", "--no-cache", "--output-format=json", ...roots],
    scratch,
  );
  const counts = new Map<string, number>();
  for (const { rule } of (JSON.parse(report) as { findings: JsonFinding[] }).findings)
    counts.set(rule, (counts.get(rule) ?? 0) + 1);

  let lines = 0;
  for (const root of roots)
    for (const { source } of await filesIn(root)) lines += source.text.match(/\n|.$/g)?.length ?? 0;

  const rows = [...counts].sort(([a, many], [b, more]) => more - many || a.localeCompare(b));
  const total = rows.reduce((sum, [rule, count]) => sum + (isCounted({ rule }) ? count : 0), 0);
  const rate = (1000 * total) / lines;
  const figure = `${total} findings in ${lines} lines: ${rate.toFixed(2)} per 1,000`;
  return {
    figures: [
      figure,
      ...rows.map(
        ([rule, count]) => `${rule}: ${count}${isCounted({ rule }) ? "" : " (left aside)"}`,
      ),
    ],
    failures: rate < MAX_PER_THOUSAND_LINES ? [] : [`${figure}, above ${MAX_PER_THOUSAND_LINES}`],
  };
};

export default quiet;
