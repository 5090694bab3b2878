import { diffLines } from "diff";

/** The lines that a plain diff removes, blank ones aside. Indentation counts. */
export function changedLines(before: string, after: string): number {
  const removed = diffLines(before, after).filter((change) => change.removed);
  return removed.reduce((sum, { value }) => sum + nonBlankLines(value), 0);
}

export function nonBlankLines(text: string): number {
  return text.split("\n").filter((line) => line.trim() !== "").length;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
