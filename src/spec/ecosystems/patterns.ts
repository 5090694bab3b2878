// Patterns of names: see `EcosystemCommand`.
import { optional } from "../name-table.js";
import type { Call, Group, Word } from "../signature.js";

export const PLACEHOLDER = /\$(\d+)(\+?)|\$\((\w+)\)/;

/**
 * The names that the patterns stand for in one call, with `*` for an argument that is not known.
 * A pattern whose argument is not given stands for none.
 */
export function namesInCall(
  patterns: readonly string[],
  call: Call,
  words: readonly Word[],
): string[] {
  function fill(pattern: string): string[] {
    const match = PLACEHOLDER.exec(pattern);
    if (!match) return [pattern];
    const start = pattern.slice(0, match.index);
    const ends = fill(pattern.slice(match.index + match[0].length));
    return argumentsFor(match, call).flatMap((at) =>
      ends.map((end) => start + (typeof words[at] === "string" ? words[at] : "*") + end),
    );
  }
  return [...new Set(patterns.flatMap(fill))];
}

/** The indexes of the words that a placeholder stands for. */
function argumentsFor(placeholder: RegExpExecArray, { root, roles }: Call): number[] {
  const [, position, andLater, keyword] = placeholder;
  if (!keyword)
    return valuesOf(root).slice(Number(position) - 1, andLater ? undefined : Number(position));
  if (keyword === "output")
    return roles.flatMap((role, at) => (role === "output" || role === "update" ? [at] : []));
  return root.items.flatMap((item) =>
    typeof item !== "number" && item.section.keyword === keyword ? valuesOf(item) : [],
  );
}

function valuesOf({ items }: Group): number[] {
  return items.filter((item) => typeof item === "number");
}

/** A `*` in the pattern stands for any text. */
export function matchesPattern(pattern: string, name: string): boolean {
  if (!pattern.includes("*")) return pattern === name;
  const [first, ...pieces] = pattern.split("*");
  const last = pieces.pop()!;
  if (!name.startsWith(first)) return false;
  let from = first.length;
  for (const piece of pieces) {
    const at = name.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return name.length - last.length >= from && name.endsWith(last);
}

/** The items of a field of a generated row. */
export function listOf(field: string | undefined): string[] {
  return optional(field)?.split(",") ?? [];
}
