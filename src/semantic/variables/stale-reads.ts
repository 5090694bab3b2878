import { soleReferenceOf } from "../../parse/references.js";
import { clauseEnd } from "../../symbols/blocks.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { isListFile, type Use } from "../../symbols/use.js";
import type { VariableTable } from "./table.js";

export interface StaleRead {
  readonly write: Use;
  readonly read: Use;
}

/** Reads that follow `set(X … PARENT_SCOPE)` in a scope that never sets its own `X`. */
export function findStaleReads(scope: Scope, table: VariableTable): StaleRead[] {
  if (scope.kind !== "function" && !isListFile(scope)) return [];
  const exports = scope.uses.filter(
    ({ kind, command }) => kind === "export" && command.id === "set",
  );
  const firstExports = new Map(exports.reverse().map((write) => [write.name, write]));
  return [...firstExports].flatMap(([name, write]) => {
    const end = clauseEnd(write);
    const read = readsIn(scope, name).find(
      ({ start, command }) =>
        start > write.command.end && start < end && command.id !== "mark_as_advanced",
    );
    if (!read || passesOnItsValue(write)) return [];
    const isSetHere = table.writes
      .get(name)!
      .some(({ kind, scope: other }) => kind === "cache" || (other === scope && kind !== "export"));
    return isSetHere || table.mayBeWrittenBelow(name, scope) ? [] : [{ write, read }];
  });
}

function passesOnItsValue({ name, command: { args } }: Use): boolean {
  return args.length === 3 && soleReferenceOf(args[1])?.name === name;
}
