import { LANGUAGES } from "./generated/languages.js";

/** The rows of a generated table: a line each, with blanks between the fields. */
export function rowsOf(table: string): string[][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
}

/** The fields of the row that starts with `name`. Finding one row needs no index of the table. */
export function rowOf(table: string, name: string): string[] | undefined {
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

/** Finds the value for a name among entries whose names may hold placeholders. */
export function nameLookup<Value>(
  entries: Iterable<readonly [string, Value]>,
): (name: string) => Value | undefined {
  const exact = new Map<string, Value>();
  const patterns: { prefix: string; suffix: string; pattern: string; value: Value }[] = [];
  for (const [name, value] of entries) {
    if (!WILDCARD.test(name)) exact.set(name, value);
    else {
      const prefix = name.slice(0, name.search(WILDCARD));
      patterns.push({
        prefix,
        suffix: name.slice(name.lastIndexOf(">") + 1),
        pattern: name,
        value,
      });
    }
  }
  // The longest pattern is the most specific: CMAKE_<LANG>_FLAGS_<CONFIG>_INIT.
  patterns.sort((a, b) => b.pattern.length - a.pattern.length);

  const byPattern = (name: string): Value | undefined =>
    patterns.find(
      ({ prefix, suffix, pattern }) =>
        name.startsWith(prefix) && name.endsWith(suffix) && compile(pattern).test(name),
    )?.value;

  return (name) => {
    if (name.length > MAX_NAME || name.includes("<")) return undefined;
    const general = withoutLanguage(name);
    return (
      exact.get(name) ??
      exact.get(general) ??
      byPattern(name) ??
      (general === name ? undefined : byPattern(general))
    );
  };
}

function compile(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/<[A-Z*]+>/g, (name) => PLACEHOLDERS.get(name)!)}$`);
}

const COMMON = new Map([
  ["<LANG>", ["C", "CXX", "ASM", "CUDA", "Fortran", "HIP", "OBJC", "OBJCXX"]],
  ["<CONFIG>", ["DEBUG", "RELEASE", "RELWITHDEBINFO", "MINSIZEREL"]],
]);

/** Spells out the common languages and configurations, and drops the other patterns. */
export function concreteNames(names: readonly string[]): string[] {
  for (const [placeholder, words] of COMMON) {
    names = names.flatMap((name) =>
      name.includes(placeholder) ? words.map((word) => name.replace(placeholder, word)) : name,
    );
  }
  return [...new Set(names)].filter((name) => !name.includes("<"));
}
