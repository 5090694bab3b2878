import { soleReferenceOf } from "../../parse/references.js";
import type { Argument } from "../../parse/tree.js";

/** Find modules and pkg-config hand over their libraries in variables with these endings. */
export function holdsLibraries(argument: Argument): boolean {
  return /_(?:LIBRARY|LIBRARIES|LIBS|LIBS_INIT)$/.test(soleReferenceOf(argument)?.name ?? "");
}
