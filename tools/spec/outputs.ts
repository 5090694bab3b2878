import type { Command } from "../../src/parse/tree.js";
import { commandWrites } from "../../src/spec/modules.js";
import type { Role } from "../../src/spec/signature.js";

export interface Outputs {
  readonly named: readonly { index: number; role: Role }[];
  readonly others: readonly string[];
}

/** The variables that a built-in command sets. */
export function outputsOf(command: Command): Outputs {
  const cached = /^(option|find_(file|path|library|program)|try_compile)$/.test(command.id);
  return {
    named: cached ? [{ index: 0, role: "cached-output" }] : [],
    others: commandWrites(command.id),
  };
}
