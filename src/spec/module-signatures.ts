import { documentedCommand } from "./documented-commands.js";
import { CHECK_COMMANDS } from "./module-commands/checks.js";
import { DEPENDENCY_COMMANDS } from "./module-commands/dependencies.js";
import { PACKAGING_COMMANDS } from "./module-commands/packaging.js";
import { TOOL_COMMANDS } from "./module-commands/tools.js";
import { UTILITY_COMMANDS } from "./module-commands/utilities.js";
import { modulesDefining } from "./modules.js";
import { parseSignature } from "./notation.js";
import type { Signature } from "./signature.js";

const TABLES = [
  CHECK_COMMANDS,
  DEPENDENCY_COMMANDS,
  PACKAGING_COMMANDS,
  TOOL_COMMANDS,
  UTILITY_COMMANDS,
];

let notations: ReadonlyMap<string, readonly [name: string, notation: string]> | undefined;

/** Parses on each call. The manual gives the versions of a command whose notation has none. */
export function moduleSignature(id: string): Signature | undefined {
  notations ??= new Map(
    TABLES.flatMap((table) => Object.entries(table)).map((row) => [row[0].toLowerCase(), row]),
  );
  const row = notations.get(id);
  if (!row) return undefined;
  const { since, deprecated } = documentedCommand(id) ?? {};
  const modules = modulesDefining(id);
  return parseSignature(...row, { origin: "module", modules, scriptable: true, since, deprecated });
}

/** As the documentation spells them. */
export function moduleCommandNames(): string[] {
  return TABLES.flatMap((table) => Object.keys(table));
}
