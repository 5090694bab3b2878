import { literalOf, soleReferenceOf } from "../../parse/references.js";
import type { Argument } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { builtinVariable } from "../../spec/variables.js";
import type { Scope } from "../../symbols/scope.js";
import type { Use } from "../../symbols/use.js";
import type { VariableTable } from "./table.js";

/** What a command does with the name that it is given. */
export interface Demand {
  readonly table: VariableTable;
  /** It takes several names, as `IN LISTS` does. */
  readonly several: boolean;
  /** It reads the variable, so a word that names none is no use to it. */
  readonly existing: boolean;
}

const MAX_DEPTH = 2;
const MAX_ITEMS = 20;

/** CMake's variables whose value is a name that variables are built from. */
const NAME_LIKE = /(?:_NAME|_ID|_TYPES?|_PROCESSOR|_FUNCTION|_VARIABLES)$|^CMAKE_(?:MATCH|ARGV)/;

/** Whether no value that the project or CMake gives the variable can be the name that is asked for. */
export function holdsNoName(name: string, scope: Scope, demand: Demand, depth = 0): boolean {
  const writes = demand.table.writesFor(name, scope);
  if (!writes || depth > MAX_DEPTH) return false;
  const verdicts = new Set<Verdict>();
  for (const write of writes) {
    const verdict = verdictOnWrite(write, demand, depth);
    if (verdict === "list") return true;
    verdicts.add(verdict);
  }
  if (verdicts.has("name")) return false;
  return builtinVariable(name) ? !NAME_LIKE.test(name) : verdicts.has("value");
}

/** `name` where it may be one. A variable that is a `list` on any path is not meant to hold one name. */
type Verdict = "list" | "name" | "value" | "empty";

const GIVES_VALUE =
  /^(?:option|math|find_(?:path|file|library|program)|check_\w+|cmake_dependent_option)$/;

function verdictOnWrite(write: Use, demand: Demand, depth: number): Verdict {
  const { id, args } = write.command;
  const action = args[0].text;
  if (write.kind === "unset" || (id === "list" && /^(?:REMOVE_|SORT|REVERSE|FILTER)/.test(action)))
    return "empty";
  if (write.kind === "parameter" || demand.table.calls.definitionsOf(id).length > 0) return "name";
  if (id === "cmake_parse_arguments")
    return HOLDS_ITEMS.test(write.name) && demand.existing ? "value" : "name";
  if (GIVES_VALUE.test(id) || (id === "file" && /^(?:GLOB|TO_|REAL_PATH)/.test(action)))
    return "value";
  const appends = id === "list" && /^(?:APPEND|PREPEND)$/.test(action);
  if (id !== "set" && !appends) return "name";

  const first = appends ? 2 : 1;
  const values = args.slice(first, first + MAX_ITEMS);
  const end = values.findIndex(({ text }) => text === "CACHE" || text === "PARENT_SCOPE");
  if (end >= 0) values.length = end;
  // A temporary may be put to several uses.
  if (!demand.several && (appends || values.length > 1))
    return !/^_*[a-z]+$/.test(write.name) ? "list" : "value";
  if (write.kind === "cache" && demand.existing && !args.some(({ text }) => text === "INTERNAL"))
    return "value";
  const verdicts = values.map((value) => verdictOnValue(value, write, demand, depth));
  return verdicts.includes("value") ? "value" : verdicts.includes("name") ? "name" : "empty";
}

/** How the names of variables end that hold paths, targets, lists of files or flags. */
export const HOLDS_ITEMS =
  /_(?:DIRS?|PATHS?|FILES?|LIBS?|LIBRARY|LIBRARIES|DEPS|DEPENDS|SRCS?|SOURCES|HDRS|HEADERS|INCLUDES|FLAGS|EXECUTABLE|COMMAND|PREFIX|TARGETS?|INIT|[A-Z]+DIR)$/i;

function verdictOnValue(argument: Argument, write: Use, demand: Demand, depth: number): Verdict {
  const { table, existing } = demand;
  if (argument.text.includes("@")) return "name";
  if (/^"?(?:[-\d]|[^"]*[/ ])|\.\w+"?$/.test(argument.text)) return "value";
  const text = literalOf(argument);
  if (text === "") return "empty";
  if (text !== undefined) {
    if (isTrueConstant(text) || isFalseConstant(text)) return "value";
    const isVariable =
      table.writes.has(text) ||
      table.reads.has(text) ||
      table.isProvided(text) ||
      table.mayBeWritten(text);
    // A word in upper case may be an input from outside.
    return existing && !isVariable && /[a-z]/.test(text) ? "value" : "name";
  }
  const other = soleReferenceOf(argument)?.name;
  if (other === write.name) return "empty";
  return other && holdsNoName(other, write.scope, demand, depth + 1) ? "value" : "name";
}
