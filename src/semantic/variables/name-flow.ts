import { lastFrom } from "../../parse/walk.js";
import { computedWith, readsIn, writesIn, writesOf } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { isLocalWrite, type Use } from "../../symbols/use.js";
import type { VariableTable } from "./table.js";

/** A search through more reads than this gives up. */
const MAX_READS = 300;

/** Whether the value of a variable may end up as the name of another, by way of copies and calls. */
export function mayBecomeName(name: string, scope: Scope, table: VariableTable): boolean {
  const seen = new Set<Use>();
  const pending: Use[] = [];
  const follow = (variable: string, from: Scope): void => {
    const own = writesIn(from, variable);
    const isLocal =
      variable === "ARGN" || (own.length > 0 && own.slice(0, MAX_READS).every(isLocalWrite));
    const reads = isLocal ? readsIn(from, variable) : (table.reads.get(variable) ?? []);
    for (const read of reads.slice(0, MAX_READS + 1)) {
      if (!seen.has(read)) pending.push(read);
      seen.add(read);
    }
  };

  follow(name, scope);
  for (let read = pending.pop(); read; read = pending.pop()) {
    const { command, kind, scope: reader, start } = read;
    if (seen.size > MAX_READS || computedWith(reader, read.name).length > 0) return true;
    // A definition reads it under a computed name, and what it does with the value is not followed.
    if (kind === "operand" && table.calls.definitionsOf(command.id).length > 0) return true;
    if (kind === "test" || kind === "operand") continue;
    if (command.id === "cmake_parse_arguments") return true;
    for (const write of writesOf(command, reader)) follow(write.name, reader);
    if (COPIES.test(command.id)) {
      if (
        /^"?\$/.test(command.args[command.id === "set" ? 0 : 1]?.text) &&
        command.id !== "foreach"
      )
        return true;
    } else if (!CONSUMES.test(command.id) || table.calls.definitionsOf(command.id).length > 0) {
      const callees = table.calls.definitionsOf(command.id);
      const position = lastFrom(command.args, start, (argument) => argument);
      if (callees.length === 0) return true;
      for (const callee of callees) follow(callee.parameters[position] ?? "ARGN", callee);
    }
  }
  return false;
}

const COPIES = /^(?:set|list|string|foreach|separate_arguments|get_filename_component|math)$/;
const CONSUMES =
  /^(?:target_|add_|include_|link_|check_|(?:else)?if$|install$|message$|file$|find_(?:path|library|file|program)$|configure_file$|execute_process$|(?:get|set)_(?:target|tests|source_files?)_propert)/;
