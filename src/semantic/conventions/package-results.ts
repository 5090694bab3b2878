import type { Model } from "../model.js";

const RESULT = /^(\w+?)_(?:(LIBRARY|LIBRARIES)|(INCLUDE_DIRS?)|(LIBRARY_DIRS))$/;

/** What a result of a package search holds. CMake's guide for find modules fixes these endings. */
export function heldByResult(
  name: string,
  model: Model,
): "libraries" | "include directories" | "library directories" | undefined {
  const [, prefix, libraries, includes] = RESULT.exec(name) ?? [];
  if (!prefix) return undefined;
  const { names, packages } = model.variables.provided;
  const isResult =
    names.has(name) || [...packages].some((other) => other.toUpperCase() === prefix.toUpperCase());
  if (!isResult) return undefined;
  return libraries ? "libraries" : includes ? "include directories" : "library directories";
}

/** Whether it is named like something that a package search sets. */
export function isResultName(name: string): boolean {
  return /_(?:FOUND|VERSION|LIBRARY|LIBRARIES|INCLUDE_DIRS?)(?:_|$)/.test(name);
}
