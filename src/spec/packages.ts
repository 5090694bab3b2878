import { PACKAGES } from "./generated/packages.js";
import { rowOf } from "./name-table.js";

/** The main variables of CMake's find module for a package, spelled out. It may have more. */
export function packageVariables(name: string): readonly string[] {
  return rowOf(PACKAGES, name)?.[0].split(",") ?? [];
}
