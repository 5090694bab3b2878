import type { Report } from "./report.js";

/** How many findings each rule has, the most frequent first. */
export function statistics({ findings }: Report): string {
  const rules = new Map<string, { count: number; fixable: number }>();
  for (const { rule, fix } of findings) {
    const { count, fixable } = rules.get(rule) ?? { count: 0, fixable: 0 };
    rules.set(rule, { count: count + 1, fixable: fixable + (fix?.safe ? 1 : 0) });
  }
  const rows = [...rules].sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1));
  const digits = String(rows[0]?.[1].count).length;
  return rows
    .map(([rule, { count, fixable }]) => {
      const note = fixable > 0 ? ` (${fixable} fixable)` : "";
      return `${String(count).padStart(digits)}  ${rule}${note}\n`;
    })
    .join("");
}
