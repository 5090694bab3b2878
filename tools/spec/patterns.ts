// Variable names in which `*` stands for any text.

/** Families with at least this many members shrink to `PREFIX_*`. */
const FAMILY_SIZE = 3;
/** Names in CMake's own namespace stay exact for longer, so that a misspelling matches none. */
const CMAKE_FAMILY_SIZE = 48;

/** Fewer patterns that cover all that `patterns` cover. */
export function compact(patterns: Iterable<string>): string[] {
  const families = new Map<string, string[]>();
  for (const pattern of withoutCovered([...new Set(patterns)])) {
    const family =
      /^_*CMAKE_[A-Za-z\d]+_|^_*(?!CMAKE_)[A-Za-z\d]+[_*]/.exec(pattern)?.[0] ?? pattern;
    families.set(family, [...(families.get(family) ?? []), pattern]);
  }
  const merged = [...families].flatMap(([family, members]) =>
    members.length < (family.startsWith("CMAKE_") ? CMAKE_FAMILY_SIZE : FAMILY_SIZE)
      ? members
      : family.endsWith("*")
        ? family
        : `${commonPrefix(members).replace(/[^_]*$/, "")}*`,
  );
  return withoutCovered([...new Set(merged)]).sort();
}

export function covers(pattern: string, name: string): boolean {
  if (!pattern.includes("*")) return pattern === name;
  const pieces = pattern.split("*").map((piece) => piece.replace(/\W/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`).test(name);
}

/** The text that all of them start with, up to the first wildcard. */
export function commonPrefix(patterns: readonly string[]): string {
  let prefix = patterns[0].split("*")[0];
  for (const pattern of patterns) while (!pattern.startsWith(prefix)) prefix = prefix.slice(0, -1);
  return prefix;
}

function withoutCovered(patterns: readonly string[]): string[] {
  const wild = patterns.filter((pattern) => pattern.includes("*"));
  return patterns.filter((name) => !wild.some((other) => other !== name && covers(other, name)));
}
