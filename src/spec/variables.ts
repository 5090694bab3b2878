import { INTERNAL_VARIABLES, VARIABLES } from "./generated/variables.js";
import { concreteNames, nameLookup, optional } from "./name-table.js";

export interface BuiltinVariable {
  readonly since?: string;
  /** False for one that CMake's modules use but that no page describes. */
  readonly documented: boolean;
}

const lookup = nameLookup([VARIABLES, INTERNAL_VARIABLES], ([since], table) => ({
  since: optional(since),
  documented: table === VARIABLES,
}));
/** Rules ask about the same few names again and again. */
const recent = new Map<string, BuiltinVariable | undefined>();
const MAX_RECENT = 4096;
let names: readonly string[] | undefined;

/**
 * A variable that CMake or one of its documented modules sets or reads, such as `WIN32` or
 * `CMAKE_CXX_FLAGS_DEBUG`. Not those that start with a name of the user's choice, as
 * `<PROJECT-NAME>_VERSION` and `<PackageName>_ROOT` do: the name alone cannot tell.
 */
export function builtinVariable(name: string): BuiltinVariable | undefined {
  if (recent.has(name)) return recent.get(name);
  if (recent.size === MAX_RECENT) recent.clear();
  const variable = lookup(name);
  recent.set(name, variable);
  return variable;
}

/** The documented names, for suggestions: common languages and configurations are spelled out. */
export function builtinVariableNames(): readonly string[] {
  return (names ??= concreteNames(VARIABLES));
}
