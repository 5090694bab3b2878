import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "./command.js";

/** The folder of the labelled tables. */
export const DATA = join(import.meta.dirname, "..", "data");

export type Row<Column extends string> = Readonly<Record<Column, string>>;

/** Reads tab-separated values. The first line names the columns, which must include `columns`. */
export function readTable<Column extends string>(
  path: string,
  columns: readonly Column[],
): Row<Column>[] {
  const [header = [], ...rows] = readFileSync(path, "utf8")
    .replace(/^\ufeff/, "")
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .map((line) => line.split("\t"));
  const missing = columns.find((column) => !header.includes(column));
  if (missing) throw new InputError(`${path} has no column "${missing}".`);
  return rows.map(
    (cells) =>
      Object.fromEntries(
        columns.map((column) => [column, cells[header.indexOf(column)]?.trim() ?? ""]),
      ) as Row<Column>,
  );
}

/** Tabs and line ends within a value become spaces. */
export function formatTable<Column extends string>(
  columns: readonly Column[],
  rows: readonly Row<Column>[],
): string {
  return [columns, ...rows.map((row) => columns.map((column) => row[column]))]
    .map((cells) => `${cells.map((cell) => cell.replace(/[\t\r\n]+/g, " ")).join("\t")}\n`)
    .join("");
}

/** `3 of 4 (75.0%)`. */
export function share(part: number, whole: number): string {
  return `${part} of ${whole}${whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : ""}`;
}
