import { clauseEnd } from "./blocks.js";
import { usesByName } from "./scopes.js";
import type { VariableTable } from "./table.js";
import { isListFile, isRead, type Scope, type Use } from "./use.js";

export interface StaleRead {
  readonly write: Use;
  readonly read: Use;
}

/** Reads that follow `set(X … PARENT_SCOPE)` in a scope that never sets its own `X`. */
export function findStaleReads(scope: Scope, table: VariableTable): StaleRead[] {
  if (scope.kind !== "function" && !isListFile(scope)) return [];
  const found: StaleRead[] = [];
  for (const name of new Set(scope.uses.filter(isExport).map(({ name }) => name))) {
    const uses = usesByName(scope).get(name)!;
    const write = uses.find(isExport)!;
    const end = clauseEnd(write);
    const read = uses.find(
      (use) => isRead(use) && use.start > write.command.end && use.start < end,
    );
    if (!read || !uses.every((use) => isRead(use) || use.kind === "export")) continue;
    // It passes on a value that this scope has from somewhere else.
    if (
      write.command.args.some(({ text }) => text.replaceAll('"', "") === `\${${name}}`) &&
      write.command.args.length === 3
    )
      continue;
    if (
      table.writes
        .get(name)!
        .some(
          (other) => other.kind === "cache" || (other.scope === scope && other.kind !== "export"),
        )
    )
      continue;
    if (!table.mayBeWrittenBelow(name, scope)) found.push({ write, read });
  }
  return found;
}

function isExport({ kind, command }: Use): boolean {
  return kind === "export" && command.id === "set";
}
