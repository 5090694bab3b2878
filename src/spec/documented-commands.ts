import { COMMANDS } from "./generated/commands.js";
import { optional, rowsOf } from "./name-table.js";

export interface DocumentedCommand {
  /** In the case that its page uses. */
  readonly name: string;
  readonly since?: string;
  readonly deprecated?: string;
  /** The standard module whose page describes it. Missing for a built-in command. */
  readonly module?: string;
}

/** Every command that CMake's manual describes. */
export function documentedCommands(): DocumentedCommand[] {
  return rowsOf(COMMANDS).map(([name, since, deprecated, module]) => ({
    name,
    since: optional(since),
    deprecated: optional(deprecated),
    module: optional(module),
  }));
}
