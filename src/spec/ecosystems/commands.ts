import { optional, rowOf } from "../name-table.js";
import { parseSignature } from "../notation.js";
import type { Signature } from "../signature.js";
import { COMMANDS } from "./generated.js";
import { listOf } from "./patterns.js";
import type { CreatedTarget, Ecosystem, EcosystemCommand, TargetKind } from "./types.js";

interface Entry {
  readonly command: EcosystemCommand;
  readonly signature: Signature;
}

const entries = new Map<string, Entry | undefined>();

/** By the command's lower-case name. Versions differ, so a call that does not fit is no mistake. */
export function ecosystemSignature(id: string): Signature | undefined {
  return entryOf(id)?.signature;
}

/**
 * By the command's lower-case name. With the ecosystem that is `loaded`, also a built-in command
 * that it redefines, as ESP-IDF does `project`.
 */
export function ecosystemCommand(id: string, loaded?: Ecosystem): EcosystemCommand | undefined {
  return ((loaded && entryOf(`${loaded}:${id}`)) ?? entryOf(id))?.command;
}

function entryOf(id: string): Entry | undefined {
  if (!entries.has(id)) entries.set(id, readEntry(id));
  return entries.get(id);
}

function readEntry(id: string): Entry | undefined {
  const own = rowOf(COMMANDS, id);
  if (!own) return undefined;
  const [spelling, ...fields] = own;
  const [ecosystem, writes, reads, targets, loadsCode, ...notation] =
    fields.length === 1 ? rowOf(COMMANDS, fields[0])!.slice(1) : fields;
  return {
    command: {
      ecosystem: ecosystem as Ecosystem,
      writes: listOf(writes),
      reads: listOf(reads),
      targets: listOf(targets).map(targetOf),
      loadsCode: optional(loadsCode) !== undefined,
    },
    signature: parseSignature(optional(spelling) ?? id, notation.join(" "), {
      origin: "ecosystem",
      modules: [],
      scriptable: true,
    }),
  };
}

function targetOf(field: string): CreatedTarget {
  const [name, kind] = field.split("=");
  return kind ? { name, kind: kind as TargetKind } : { name };
}
