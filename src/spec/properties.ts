import { PROPERTIES } from "./generated/properties.js";
import { concreteNames, nameLookup, optional } from "./name-table.js";

export interface BuiltinProperty {
  /** The first version that has it in any scope. */
  readonly since?: string;
  /** As `set_property` spells them: `TARGET`, `SOURCE`, `DIRECTORY`, `GLOBAL`, `TEST`… */
  readonly scopes: readonly string[];
}

const lookup = nameLookup([PROPERTIES], ([since, ...scopes]) => ({
  since: optional(since),
  scopes,
}));
let names: readonly string[] | undefined;

/** Patterns such as `<LANG>_VISIBILITY_PRESET` and `OUTPUT_NAME_<CONFIG>` match too. */
export function builtinProperty(name: string): BuiltinProperty | undefined {
  return lookup(name);
}

/** For suggestions: common languages and configurations are spelled out. */
export function builtinPropertyNames(): readonly string[] {
  return (names ??= concreteNames(PROPERTIES));
}
