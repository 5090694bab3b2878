import { literalOf, soleReferenceOf } from "../../parse/references.js";
import type { Argument } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../eval/scripting/truth.js";
import { builtinVariable } from "../../spec/variables.js";
import type { VariableTable } from "./table.js";
import { type Scope, type Use } from "./use.js";

const MAX_DEPTH = 4;
const MAX_WRITES = 50;

/** CMake's variables whose value is a name that variables are built from. */
const NAME_LIKE =
  /(?:_NAME|_ID|_TYPE|_TYPES|_PROCESSOR|_FUNCTION|_VARIABLES)$|^CMAKE_(?:MATCH|ARGV)/;

/** Whether every value that the project or CMake gives the variable is no variable's name. */
export function holdsNoName(name: string, scope: Scope, table: VariableTable, depth = 0): boolean {
  const writes = table.writesFor(name, scope).filter(({ kind }) => kind !== "unset");
  if (writes.length > MAX_WRITES || depth > MAX_DEPTH) return false;
  const verdicts = writes.map((write) => valueOf(write, table, depth));
  if (verdicts.includes("name")) return false;
  return builtinVariable(name) ? !NAME_LIKE.test(name) : verdicts.includes("value");
}

/** `name` where it may be one. */
type Verdict = "name" | "value" | "empty";

function valueOf(write: Use, table: VariableTable, depth: number): Verdict {
  const { id, args } = write.command;
  if (write.kind === "parameter" || write.kind === "derived") return "name";
  if (
    /^(?:option|math|find_(?:path|file|library|program)|check_\w+|cmake_dependent_option)$/.test(id)
  )
    return table.calls.definitionsOf(id).length === 0 ? "value" : "name";
  if (id === "file") return /^(?:GLOB|TO_|REAL_PATH)/.test(args[0].text) ? "value" : "name";
  if (id === "list" && args[0].text.startsWith("REMOVE_")) return "empty";
  const appends = id === "list" && args[0].text === "APPEND";
  if (id !== "set" && !appends) return "name";
  const end = args.findIndex(({ text }, at) => at > 0 && /^(?:CACHE|PARENT_SCOPE)$/.test(text));
  const verdicts = args
    .slice(appends ? 2 : 1, end < 0 ? undefined : end)
    .map((argument) => verdictOn(argument, write, table, depth));
  return verdicts.includes("name") ? "name" : verdicts.includes("value") ? "value" : "empty";
}

function verdictOn(argument: Argument, write: Use, table: VariableTable, depth: number): Verdict {
  const text = literalOf(argument);
  if (text === "") return "empty";
  if (text !== undefined && (isTrueConstant(text) || isFalseConstant(text))) return "value";
  if (/^"?(?:[-\d]|[^"]*[/ ])|\.\w+"?$/.test(argument.text) && !argument.text.includes("@"))
    return "value";
  const other = soleReferenceOf(argument)?.name;
  if (other === write.name) return "empty";
  return other && holdsNoName(other, write.scope, table, depth + 1) ? "value" : "name";
}
