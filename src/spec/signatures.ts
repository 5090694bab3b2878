import { CTEST_COMMANDS } from "./commands/ctest.js";
import { DATA_COMMANDS } from "./commands/data.js";
import {
  DEPRECATED_PROJECT_COMMANDS,
  DEPRECATED_SCRIPTING_COMMANDS,
} from "./commands/deprecated.js";
import { LANGUAGE_COMMANDS } from "./commands/language.js";
import { PROJECT_COMMANDS } from "./commands/project.js";
import { moduleCommandNames, moduleSignature } from "./module-signatures.js";
import { parseSignature } from "./notation.js";
import type { Signature, Signatures } from "./signature.js";

const SCRIPTABLE = [LANGUAGE_COMMANDS, DATA_COMMANDS, DEPRECATED_SCRIPTING_COMMANDS];
const TABLES = [...SCRIPTABLE, PROJECT_COMMANDS, CTEST_COMMANDS, DEPRECATED_PROJECT_COMMANDS];
const parsed = new Map<string, Signature | undefined>();

/** The commands that are built into CMake or come with its modules. */
export const standardSignatures: Signatures = (id) => {
  let signature = parsed.get(id);
  if (!signature && !parsed.has(id))
    parsed.set(id, (signature = builtinSignature(id) ?? moduleSignature(id)));
  return signature;
};

/** As the documentation spells them. */
export function standardCommandNames(): readonly string[] {
  return [...TABLES.flatMap((table) => Object.keys(table)), ...moduleCommandNames()];
}

function builtinSignature(id: string): Signature | undefined {
  const table = TABLES.find((commands) => Object.hasOwn(commands, id));
  if (!table) return undefined;
  const scriptable = SCRIPTABLE.includes(table);
  return parseSignature(id, table[id], { origin: "builtin", modules: [], scriptable });
}
