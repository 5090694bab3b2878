import type { Command, Span } from "../../parse/tree.js";
import { builtinProperty } from "../../spec/properties.js";
import type { Model } from "../model.js";

/** What a command takes a word for. */
export type Position =
  /** The input of a computation, where a constant makes no sense: `string(TOUPPER word …)`. */
  | "computed"
  /** A target, as in `if(TARGET word)`. */
  | "target"
  /** A path, a library or a flag, which may happen to be spelled like a variable. */
  | "item"
  /** A value for a variable, which may pass it on as a name. */
  | "stored";

export interface ValueWord extends Span {
  readonly name: string;
  readonly position: Position;
}

/** A word that is all of an argument, or the first part of a path. */
const WORD = /^"?([A-Za-z_]\w*)(?:"?$|\/)/;
const IN_EXPRESSION = /(\$<(?:BOOL|NOT|IF):)([A-Za-z_]\w*)[>,]/g;
const IN_ARITHMETIC = /\$(?:ENV)?\{[^ ]*\}|@\w+@|\d\w*|([A-Za-z_]\w*)/g;

/** The words that pass `isName` and stand where the command takes a value. */
export function wordsAsValues(
  command: Command,
  model: Model,
  isName: (word: string) => boolean,
): ValueWord[] {
  const positionOf = POSITIONS.get(command.id);
  const words: ValueWord[] = [];
  const add = (name: string, start: number, position: Position): void => {
    words.push({ name, position, start, end: start + name.length });
  };
  command.args.forEach(({ text, start, kind }, at) => {
    if (kind === "bracket") return;
    if (text.includes("$<")) {
      for (const { 1: head, 2: name, index } of text.matchAll(IN_EXPRESSION))
        add(name, start + index + head.length, "computed");
    } else if (command.id === "math" && at === 2) {
      for (const { 1: name, index } of text.matchAll(IN_ARITHMETIC))
        if (name) add(name, start + index, "computed");
    } else if (positionOf && !(at === 0 && command.id === "set")) {
      const name = WORD.exec(text)?.[1];
      const position = name && isName(name) ? positionOf(command, at, model) : undefined;
      if (!name || !position) return;
      const startsPath = text.includes("/") && position !== "stored";
      add(name, start + text.indexOf(name), startsPath ? "item" : position);
    }
  });
  return words;
}

type PositionOf = (command: Command, at: number, model: Model) => Position | undefined;

const FILE_TEST =
  /^(?:EXISTS|IS_(?:DIRECTORY|SYMLINK|ABSOLUTE|READABLE|WRITABLE|EXECUTABLE|NEWER_THAN))$/;

const inCondition: PositionOf = ({ args }, at) => {
  const before = args[at - 1]?.text ?? "";
  if (FILE_TEST.test(before) || args[at + 1]?.text === "IS_NEWER_THAN") return "computed";
  if (before === "TARGET" || before === "POLICY") return "target";
  return before === "MATCHES" && /^\w*(?:regex|pattern)\w*$/i.test(args[at].text)
    ? "computed"
    : undefined;
};

const inLoop: PositionOf = ({ args }, at) => {
  if (at === 0) return undefined;
  if (args[1].text === "RANGE") return at > 1 ? "computed" : undefined;
  // Before `IN ZIP_LISTS` there may be a few loop variables.
  if (args.slice(0, 20).some(({ text }) => text === "ZIP_LISTS")) return undefined;
  if (args[1].text !== "IN") return args.length === 2 ? "computed" : "stored";
  return args.length === 4 && at === 3 && args[2].text === "ITEMS" ? "computed" : undefined;
};

const SUBJECT = /^(?:string|input string|path|file|index|start|length|JSON text|command line)$/;

const inComputation: PositionOf = (command, at, model) => {
  const { slots = [], roles = [] } = model.call(command) ?? {};
  const slot = slots[at];
  if (!slot || (roles[at] !== "value" && roles[at] !== "input-path")) return undefined;
  if (SUBJECT.test(slot.name)) {
    const isOneOfSeveral =
      slots[at + 1] === slot || slots[at - 1] === slot || command.args[0].text === "COMPARE";
    return isOneOfSeveral ? "item" : "computed";
  }
  if (slot.name === "element" || slot.name === "text") return inSet(command, at, model);
  return command.id === "file" && slot.name !== "content" ? "item" : undefined;
};

const inSet: PositionOf = ({ args }, at) =>
  args[at].kind === "unquoted" && args[at - 2]?.text !== "CACHE" ? "stored" : undefined;

const inItems: PositionOf = (command, at, model) => {
  const { id, args } = command;
  const role = model.call(command)?.roles[at];
  if (args[at - 1]?.text === "ENV") return undefined;
  if (id.startsWith("set_") && builtinProperty(args[at].text)) return undefined;
  if (role === "target") return "target";
  return role === "value" || role === "input-path" ? "item" : undefined;
};

const COMPUTING = "string list file get_filename_component separate_arguments";
const TAKING_ITEMS = `add_executable add_library add_subdirectory add_dependencies add_compile_options
  add_link_options add_custom_command add_custom_target add_test configure_file execute_process
  find_file find_library find_path find_program get_target_property include include_directories install
  link_directories link_libraries set_source_files_properties set_target_properties set_property
  target_compile_features target_compile_options target_include_directories target_link_directories
  target_link_libraries target_link_options target_sources`;

const POSITIONS = new Map(
  Object.entries({
    "if elseif while": inCondition,
    foreach: inLoop,
    set: inSet,
    [COMPUTING]: inComputation,
    [TAKING_ITEMS]: inItems,
  }).flatMap(([ids, positionOf]) => ids.split(/\s+/).map((id) => [id, positionOf] as const)),
);
