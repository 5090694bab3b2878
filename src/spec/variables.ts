import { INTERNAL_VARIABLES, VARIABLES } from "./generated/variables.js";
import { concreteNames, nameLookup, optional, rowsOf } from "./name-table.js";

export interface BuiltinVariable {
  readonly since?: string;
  /** False for one that CMake's modules use but that no page describes. */
  readonly documented: boolean;
}

let lookup: ((name: string) => BuiltinVariable | undefined) | undefined;
let names: readonly string[] | undefined;

/**
 * A variable that CMake or one of its documented modules sets or reads, such as `WIN32` or
 * `CMAKE_CXX_FLAGS_DEBUG`. Not those that start with a name of the user's choice, as
 * `<PROJECT-NAME>_VERSION` and `<PackageName>_ROOT` do: the name alone cannot tell.
 */
export function builtinVariable(name: string): BuiltinVariable | undefined {
  const internal = { documented: false };
  lookup ??= nameLookup<BuiltinVariable>([
    ...rowsOf(INTERNAL_VARIABLES).map(([name]) => [name, internal] as const),
    ...rowsOf(VARIABLES).map(
      ([name, since]) => [name, { since: optional(since), documented: true }] as const,
    ),
  ]);
  return lookup(name);
}

/** The documented names, for suggestions: common languages and configurations are spelled out. */
export function builtinVariableNames(): readonly string[] {
  return (names ??= concreteNames(rowsOf(VARIABLES).map(([name]) => name)));
}
