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

/**
 * By the command's lower-case name. With the ecosystem that is `loaded`, also a built-in command
 * that it redefines, as ESP-IDF does `project`.
 */
export function ecosystemCommand(id: string, loaded?: Ecosystem): EcosystemCommand | undefined {
  return entryOf(id, loaded)?.command;
}

/** Found as by `ecosystemCommand`. Versions differ, so a call that does not fit is no mistake. */
export function ecosystemSignature(id: string, loaded?: Ecosystem): Signature | undefined {
  return entryOf(id, loaded)?.signature;
}

function entryOf(id: string, loaded: Ecosystem | undefined): Entry | undefined {
  return (loaded && cachedEntry(`${loaded}:${id}`)) ?? cachedEntry(id);
}

function cachedEntry(key: string): Entry | undefined {
  if (!entries.has(key)) entries.set(key, readEntry(key));
  return entries.get(key);
}

function readEntry(key: string): Entry | undefined {
  const own = rowOf(COMMANDS, key);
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
    signature: parseSignature(
      optional(spelling) ?? key.slice(key.indexOf(":") + 1),
      notation.join(" "),
      {
        origin: "ecosystem",
        modules: [],
        scriptable: true,
      },
    ),
  };
}

function targetOf(field: string): CreatedTarget {
  const [name, kind] = field.split("=");
  return kind ? { name, kind: kind as TargetKind } : { name };
}

/** It makes an executable or a library, so a C or C++ file among its arguments is a source. */
export function compilesSources({ targets }: EcosystemCommand): boolean {
  return targets.some(({ kind }) => kind === "executable" || kind === "library");
}

/** The commands of the other ecosystems write no source into the current build directory. */
export function mayGenerateSources({ ecosystem }: EcosystemCommand): boolean {
  return /^(?:corrosion|ecm|esp-idf|juce|llvm|pico|qt|rapids|zephyr)$/.test(ecosystem);
}
