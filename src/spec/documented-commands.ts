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

let lowerCase: string | undefined;

/** Every command that CMake's manual describes. */
export function documentedCommands(): DocumentedCommand[] {
  return rowsOf(COMMANDS).map(commandOf);
}

/** By its lower-case name. */
export function documentedCommand(id: string): DocumentedCommand | undefined {
  const start = (lowerCase ??= COMMANDS.toLowerCase()).indexOf(`\n${id} `) + 1;
  return start > 0
    ? commandOf(COMMANDS.slice(start, COMMANDS.indexOf("\n", start)).split(" "))
    : undefined;
}

function commandOf([name, since, deprecated, module]: readonly string[]): DocumentedCommand {
  return {
    name,
    since: optional(since),
    deprecated: optional(deprecated),
    module: optional(module),
  };
}
