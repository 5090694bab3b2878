import { memoIn } from "../common/memo.js";
import { LANGUAGES } from "./generated/languages.js";

/** The rows of a generated table: a line each, with blanks between the fields. */
export function rowsOf(table: string): string[][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
}

/** The first field of each row. */
export function namesOf(table: string): string[] {
  return table.match(/^\S+/gm) ?? [];
}

/** The rows that hold the text anywhere. */
export function rowsWith(table: string, text: string): string[][] {
  const rows: string[][] = [];
  for (let at = text === "" ? -1 : table.indexOf(text); at >= 0;) {
    const end = table.indexOf("\n", at);
    rows.push(table.slice(table.lastIndexOf("\n", at) + 1, end).split(" "));
    at = table.indexOf(text, end);
  }
  return rows;
}

/** Searching a table's text is cheaper than an index of it, but only for a few names. */
const FEW_SEARCHES = 20;
const searched = memoIn<string, { count: number; names?: Set<string> }>(new Map(), () => ({
  count: 0,
}));

/** The fields of the row that starts with `name`. */
export function rowOf(table: string, name: string): string[] | undefined {
  const index = searched(table);
  if (++index.count > FEW_SEARCHES && !(index.names ??= new Set(namesOf(table))).has(name))
    return undefined;
  const start = /\s/.test(name) ? -1 : table.indexOf(`\n${name} `);
  if (start < 0) return undefined;
  return table.slice(start + name.length + 2, table.indexOf("\n", start + 1)).split(" ");
}

/** A field that is `-` has no value. */
export function optional(field: string | undefined): string | undefined {
  return field === "-" ? undefined : field;
}

const LANGUAGE = new RegExp(`(?<=^|_)(?:${LANGUAGES.join("|")})(?=_|\\d|$)`);

/** `CMAKE_CXX_FLAGS` gives `CMAKE_<LANG>_FLAGS`. */
export function withoutLanguage(name: string): string {
  return name.replace(LANGUAGE, "<LANG>");
}

/** CMake looks up `CMAKE_C_FLAGS_DEBUG`, never `CMAKE_C_FLAGS_Debug`. */
const PLACEHOLDERS = new Map([
  ["<LANG>", "<LANG>"],
  ["<CONFIG>", "[A-Z\\d_+.-]+"],
  ["<N>", "\\d+"],
  ["<*>", ".+"],
]);
const WILDCARD = /<(?!LANG>)/;
/** Keeps the patterns that have two placeholders from backtracking for long. */
const MAX_NAME = 256;

/**
 * Finds the row for a name in tables that are sorted by name, and whose names may hold placeholders.
 * A run that asks about a few names does not have to index thousands.
 */
export function nameLookup<Value>(
  tables: readonly string[],
  valueOf: (fields: string[], table: string) => Value,
): (name: string) => Value | undefined {
  const patterns: Pattern[][] = [];
  const byPattern = (table: string, name: string): string | undefined =>
    (patterns[tables.indexOf(table)] ??= patternsOf(table)).find(
      (pattern) =>
        name.startsWith(pattern.prefix) &&
        name.endsWith(pattern.suffix) &&
        (pattern.compiled ??= compile(pattern.name)).test(name),
    )?.row;

  function find(name: string, rowIn: typeof search): Value | undefined {
    for (const table of tables) {
      const row = rowIn(table, name);
      if (row !== undefined) return valueOf(row.split(" ").slice(1), table);
    }
    return undefined;
  }

  return (name) => {
    if (name.length > MAX_NAME || /[<\s]/.test(name)) return undefined;
    const general = withoutLanguage(name);
    return general === name
      ? (find(name, search) ?? find(name, byPattern))
      : (find(name, search) ??
          find(general, search) ??
          find(name, byPattern) ??
          find(general, byPattern));
  };
}

/** A binary search over the text. `low` and `high` are always at line ends. */
function search(table: string, name: string): string | undefined {
  for (let low = 0, high = table.length - 1; low < high;) {
    const start = table.lastIndexOf("\n", (low + high) >> 1);
    const end = table.indexOf("\n", start + 1);
    const row = table.slice(start + 1, end);
    if (row < name) low = end;
    else if (row === name || (row[name.length] === " " && row.startsWith(name))) return row;
    else high = start;
  }
  return undefined;
}

interface Pattern {
  readonly row: string;
  readonly name: string;
  readonly prefix: string;
  readonly suffix: string;
  compiled: RegExp | undefined;
}

/** The longest is the most specific, and comes first: `CMAKE_<LANG>_FLAGS_<CONFIG>_INIT`. */
function patternsOf(table: string): Pattern[] {
  const patterns = (table.match(/^\S*<(?!LANG>).*/gm) ?? []).map((row): Pattern => {
    const name = row.split(" ", 1)[0];
    const prefix = name.slice(0, name.search(WILDCARD));
    return {
      row,
      name,
      prefix,
      suffix: name.slice(name.lastIndexOf(">") + 1),
      compiled: undefined,
    };
  });
  return patterns.sort((a, b) => b.name.length - a.name.length);
}

function compile(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/<[A-Z*]+>/g, (name) => PLACEHOLDERS.get(name)!)}$`);
}

const COMMON = new Map([
  ["<LANG>", ["C", "CXX", "ASM", "CUDA", "Fortran", "HIP", "OBJC", "OBJCXX"]],
  ["<CONFIG>", ["DEBUG", "RELEASE", "RELWITHDEBINFO", "MINSIZEREL"]],
]);

/** The names of a table, with the common languages and configurations, and without other patterns. */
export function concreteNames(table: string): string[] {
  let names = table.replace(/ .*/g, "");
  for (const [placeholder, words] of COMMON) {
    const spelled = words.map((word) => `$1${word}$2`).join("\n");
    names = names.replace(new RegExp(`^(.*?)${placeholder}(.*)`, "gm"), spelled);
  }
  return [...new Set(names.match(/^[^<\n]+$/gm))];
}
