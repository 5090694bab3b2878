/** Integers and reals are apart, as in CMake: `1` does not equal `1.0`. Strings are byte strings. */
export type Json = null | boolean | bigint | number | string | Json[] | Map<string, Json>;

/** An error that `ERROR_VARIABLE` can catch. `path` leads to where it arose. */
export class JsonError extends Error {
  constructor(
    message: string,
    readonly path?: readonly string[],
  ) {
    super(message);
  }
}

export function typeOf(value: Json): string {
  if (value === null) return "NULL";
  if (value instanceof Map) return "OBJECT";
  if (Array.isArray(value)) return "ARRAY";
  return typeof value === "bigint" ? "NUMBER" : (typeof value).toUpperCase();
}

/** CMake keeps members sorted. */
export function memberNames(object: ReadonlyMap<string, Json>): string[] {
  return [...object.keys()].sort();
}

export function areEqual(a: Json, b: Json | undefined): boolean {
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((x, at) => areEqual(x, b[at]));
  if (a instanceof Map)
    return b instanceof Map && a.size === b.size && [...a].every(([k, x]) => areEqual(x, b.get(k)));
  return a === b;
}

/** `PARTIAL_EQUAL`. Each element of an array takes the first match that is still free. */
export function isPartOf(pattern: Json, actual: Json | undefined): boolean {
  if (pattern instanceof Map)
    return actual instanceof Map && [...pattern].every(([k, x]) => isPartOf(x, actual.get(k)));
  if (!Array.isArray(pattern)) return pattern === actual;
  if (!Array.isArray(actual)) return false;
  const free = [...actual];
  return pattern.every((wanted) => {
    const at = free.findIndex((element) => isPartOf(wanted, element));
    return at >= 0 && free.splice(at, 1).length > 0;
  });
}
