import type { Command, Span } from "../../parse/tree.js";
import { builtinProperty } from "../../spec/properties.js";
import type { Context } from "../rule.js";
import { scopeAt, variablesOf, type VariableTable } from "./table.js";
import type { Scope } from "./use.js";

/** How much it takes to believe that a word which names a variable was meant as that variable. */
type Position =
  /** A constant word makes no sense there: `if(EXISTS word)`, `string(TOUPPER word …)`. */
  | "computed"
  /** A path, a library or a flag, which may happen to be spelled like a variable. */
  | "item"
  /** A value that may be passed on as a name. */
  | "stored";

/** A word that is all of an argument, or the first part of a path. */
const WORD = /^"?([A-Za-z_]\w*)(?:"?$|\/)/;
const NONE: readonly Span[] = [];

/** The words of a command that name a variable where its value was meant. */
export function forgottenNames(command: Command, context: Context): readonly Span[] {
  const { id, args } = command;
  const positionOf = POSITIONS.get(id);
  let found = NONE;
  const check = (name: string, start: number, position: Position): void => {
    if (isForgotten(name, position, command, context))
      found = [...found, { start, end: start + name.length }];
  };
  for (let at = 0; at < args.length; at++) {
    const { text, start, kind } = args[at];
    if (kind === "bracket") continue;
    if (text.includes("$<")) {
      for (const { 1: head, 2: name, index } of text.matchAll(IN_EXPRESSION))
        check(name, start + index + head.length, "computed");
    } else if (id === "math" && at === 2) {
      for (const { 1: name, index } of text.matchAll(IN_ARITHMETIC))
        if (name) check(name, start + index, "computed");
    } else if (positionOf) {
      const name = WORD.exec(text)?.[1];
      if (!name || !variablesOf(context).isName(name)) continue;
      const position = positionOf(command, at, context);
      const isPath = text.includes("/");
      if (position)
        check(
          name,
          start + text.indexOf(name),
          isPath && position !== "stored" ? "item" : position,
        );
    }
  }
  return found;
}

const IN_EXPRESSION = /(\$<(?:BOOL|NOT|IF):)([A-Za-z_]\w*)[>,]/g;
const IN_ARITHMETIC = /\$(?:ENV)?\{[^ ]*\}|@\w+@|\d\w*|([A-Za-z_]\w*)/g;

type PositionOf = (command: Command, at: number, context: Context) => Position | undefined;

const FILE_TEST =
  /^(?:EXISTS|IS_(?:DIRECTORY|SYMLINK|ABSOLUTE|READABLE|WRITABLE|EXECUTABLE|NEWER_THAN))$/;

const inCondition: PositionOf = ({ args }, at) => {
  const before = args[at - 1]?.text ?? "";
  if (FILE_TEST.test(before) || args[at + 1]?.text === "IS_NEWER_THAN") return "computed";
  return before === "TARGET" ||
    before === "POLICY" ||
    (before === "MATCHES" &&
      args[at].kind === "unquoted" &&
      /[a-z]_|_[a-z]|REGEX|PATTERN/.test(args[at].text))
    ? "item"
    : undefined;
};

const inLoop: PositionOf = ({ args }, at) => {
  if (at === 0) return undefined;
  if (args[1].text === "RANGE") return at > 1 ? "computed" : undefined;
  const isOnlyItem =
    args.length === 2 || (args.length === 4 && at === 3 && args[2].text === "ITEMS");
  return isOnlyItem ? "computed" : undefined;
};

const SUBJECT = /^(?:string|input string|path|file|index|start|length|JSON text|command line)$/;

/** The commands that compute a result from their subject. */
const inComputation: PositionOf = (command, at, context) => {
  const call = context.call(command);
  const slot = call?.slots[at];
  if (!slot || (call.roles[at] !== "value" && call.roles[at] !== "input-path")) return undefined;
  if (SUBJECT.test(slot.name))
    return call.slots[at + 1] === slot ||
      call.slots[at - 1] === slot ||
      command.args[0].text === "COMPARE"
      ? "item"
      : "computed";
  return slot.name === "element" || slot.name === "text"
    ? "stored"
    : command.id === "file" && slot.name !== "content"
      ? "item"
      : undefined;
};

const inSet: PositionOf = ({ args }, at) =>
  at > 0 && args[at].kind === "unquoted" && args[at - 2]?.text !== "CACHE" ? "stored" : undefined;

const inItems: PositionOf = (command, at, context) => {
  const role = context.call(command)?.roles[at];
  const before = command.args[at - 1]?.text;
  if (before === "ENV" || before === "COMPONENT" || before === "EXPORT") return undefined;
  if (command.id.startsWith("set_") && builtinProperty(command.args[at].text)) return undefined;
  return role === "value" || role === "input-path" || role === "target" ? "item" : undefined;
};

const TAKES_ITEMS =
  `add_executable add_library add_subdirectory add_dependencies add_compile_options
  add_link_options add_custom_command add_custom_target add_test configure_file execute_process
  find_file find_library find_path find_program get_target_property include include_directories install
  link_directories link_libraries set_source_files_properties set_target_properties set_property
  target_compile_features target_compile_options target_include_directories target_link_directories
  target_link_libraries target_link_options target_sources`.split(/\s+/);

const POSITIONS = new Map<string, PositionOf>([
  ...["if", "elseif", "while"].map((id) => [id, inCondition] as const),
  ...["string", "list", "file", "get_filename_component", "separate_arguments"].map(
    (id) => [id, inComputation] as const,
  ),
  ...TAKES_ITEMS.map((id) => [id, inItems] as const),
  ["foreach", inLoop],
  ["set", inSet],
]);

/** How the names of variables end that hold paths, lists of files or flags. */
const HOLDS_ITEMS =
  /_(?:DIRS?|PATHS?|FILES?|LIBS?|LIBRARY|LIBRARIES|SRCS?|SOURCES|HDRS|HEADERS|INCLUDES|FLAGS|EXECUTABLE|COMMAND|PREFIX|[A-Z]+DIR)$/i;

function isForgotten(
  name: string,
  position: Position,
  command: Command,
  context: Context,
): boolean {
  const table = variablesOf(context);
  const scope = scopeAt(context.source, command.start);
  if (!table.isKnown(name, scope)) return false;
  if (position === "computed")
    return (
      !(command.id === "foreach" && isUsedAsName(command.args[0].text, scope, table)) &&
      (table.isProvided(name) || table.isWrittenIn(name, scope) || name.includes("_"))
    );
  if (position === "stored") return isStoredByMistake(name, command, scope, table);
  if (
    table.literalTargets.has(name) ||
    (/^(?:set_\w*propert|get_target)/.test(command.id) &&
      table.isProvided(name) &&
      !HOLDS_ITEMS.test(name))
  )
    return false;
  if (table.isProvided(name))
    return HOLDS_ITEMS.test(name) || name === "ARGN" || name === "PROJECT_NAME";
  if (HOLDS_ITEMS.test(name) || name.startsWith("_")) return true;
  return (
    table.isWrittenIn(name, scope) &&
    ((!/[a-z]/.test(name) && !table.reads.has(name)) ||
      (command.args.some(({ text }) => text === "TARGET") && /^(?:if|elseif)$/.test(command.id)))
  );
}

/** `set(a B)` is fine where `a` is later taken as a name, or handed to code that may do so. */
function isStoredByMistake(
  name: string,
  command: Command,
  scope: Scope,
  table: VariableTable,
): boolean {
  const target = command.args[command.id === "set" ? 0 : 1].text;
  if (!HOLDS_ITEMS.test(name) && name !== target && name !== "ARGN") return false;
  if (
    !/^\w+$/.test(target) ||
    /vars?(?:_|$)|variables|names?$|args$|keys?$|props$|properties|options|keywords/i.test(target)
  )
    return false;
  if (name === target)
    return (
      command.args.length > (command.id === "set" ? 2 : 3) &&
      name.includes("_") &&
      !isUsedAsName(target, scope, table)
    );
  return (
    !isUsedAsName(target, scope, table) && (table.reads.has(target) || table.isProvided(target))
  );
}

const TAKES_NO_NAMES =
  /^(?:target_|add_|include_|link_|install$|message$|file$|get_filename_component$|find_(?:path|library|file|program)$|configure_file$|execute_process$|set_(?:target|source_files)_properties$)/;

/** Whether the value of a variable may end up where a name is expected. */
function isUsedAsName(name: string, scope: Scope, table: VariableTable): boolean {
  const reads = table.reads.get(name) ?? [];
  const isLocal =
    scope.kind === "function" || table.writesFor(name, scope).some(({ kind }) => kind === "loop");
  return reads.some(({ command, kind, scope: other, start }) => {
    if (isLocal && other !== scope) return false;
    if (kind === "test" || kind === "operand") return false;
    if (other.source.text[start - 3] === "{") return true;
    if (command.id === "set" && command.args[0].text === name) return false;
    return !TAKES_NO_NAMES.test(command.id) || table.calls.definitionsOf(command.id).length > 0;
  });
}
