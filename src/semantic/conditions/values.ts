// Tells what kind of value a variable holds: a name, a path, a word.
import { memo } from "../../common/memo.js";
import { literalOf, soleReferenceOf } from "../../parse/references.js";
import { excerpt } from "../../parse/syntax-errors.js";
import type { Command } from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";
import type { Scope } from "../../symbols/scope.js";
import type { ComputedUse } from "../../symbols/use.js";
import type { FileModel } from "../model.js";
import { callsOf, isBoolean, isVariableAt, scopeOf, writesSeenBy } from "./variables.js";

const NAME_OF_NAME =
  /(?:^|_)(?:var|VAR)(?:iable|IABLE)?(?:_?name|_?NAME|Name)?(?:_|$)|Var(?:Name)?$/;

/** Whether the code takes the variable's value for the name of another, as `${${name}}` does. */
export function holdsName(name: string, command: Command, model: FileModel): boolean {
  if (NAME_OF_NAME.test(name) || usedAsNames(scopeOf(command, model)).has(name)) return true;
  const known = model.flow.variable(command, name)?.known ?? [];
  const values = [...known, ...passedValues(name, command, model)];
  const isName = (text: string | undefined): boolean => !!text && model.variables.isName(text);
  // Some calls may name a variable that is not set.
  return (
    values.some(isName) &&
    values.every((text) => /^[A-Za-z_]\w*$/.test(text ?? "") && !isBoolean(text!))
  );
}

const usedAsNames = memo((scope: Scope) => {
  const uses = scope.computed.filter((use) => use.texts.join() === "," && needsName(use));
  return new Set(uses.map(({ holes }) => holes[0]));
});

/** Of the places in a condition, only the one after `DEFINED` takes nothing but a name. */
function needsName({ kind, start, command: { args } }: ComputedUse): boolean {
  if (kind !== "test" && kind !== "operand") return true;
  return args[lastFrom(args, start, (argument) => argument) - 1]?.text === "DEFINED";
}

/** Whether the branch that the condition opens passes the value on as the name of a target. */
export function holdsTarget(name: string, head: Command, model: FileModel): boolean {
  const { sites } = scopeOf(head, model);
  const { command, enclosing } =
    sites[lastFrom(sites, head.start, (site) => site.command) + 1] ?? {};
  if (!command || enclosing?.clause.head !== head) return false;
  const at = command.args.findIndex((argument) => soleReferenceOf(argument)?.name === name);
  return (
    at >= 0 && (command.id === "add_dependencies" || model.call(command)?.roles[at] === "target")
  );
}

/** What the project's calls pass for a parameter or keyword; `undefined` where a call computes it. */
export function passedValues(
  name: string,
  command: Command,
  model: FileModel,
): (string | undefined)[] {
  const scope = scopeOf(command, model);
  const at = scope.parameters.indexOf(name);
  if (at >= 0) return callsOf(scope, model).map(({ args }) => args[at] && literalOf(args[at]));
  const set = scope.keywordSets.find(({ prefix }) => name.startsWith(`${prefix}_`));
  const keyword = set?.oneValue.find((each) => `${set.prefix}_${each.name}` === name)?.name;
  return (keyword ? callsOf(scope, model) : []).flatMap(({ args }) => {
    const given = args.findIndex(({ text }) => text === keyword);
    return given < 0 ? [] : [args[given + 1] && literalOf(args[given + 1])];
  });
}

const PATH_NAME =
  /(?:^|_)(?:DIRS?|PATHS?|ROOT|HOME|PREFIX|LIBRARY|LIBRARIES|EXECUTABLE|COMPILER|VERSION)$|^[A-Z\d]+(?:ROOT|DIR|HOME|BASE)$/;
const SWITCH_NAME = /(?:^|_)(?:USE|WITH|HAVE|HAS|IS|NO|ENABLE|DISABLE|BUILD|INSTALL|SKIP|CHECK)_/i;

/** What a variable holds by its name alone, going by the conventions of CMake and of the shell. */
export function textByName(name: string): string | undefined {
  if (name === "CMAKE_BUILD_TYPE") return "a word such as `Release`";
  if (!PATH_NAME.test(name) || SWITCH_NAME.test(name)) return undefined;
  return name.endsWith("VERSION") ? "a version such as `1.2.3`" : "a path";
}

/** What the variable holds, if that is a text which is neither a constant nor a name. */
export function heldText(name: string, command: Command, model: FileModel): string | undefined {
  if (holdsTarget(name, command, model)) return "the name of a target";
  const writes = writesSeenBy(command, name, model);
  const isFound = ({ id }: Command): boolean => /^find_(?:file|library|path|program)$/.test(id);
  if (writes.length > 0 && writes.every((write) => isFound(write.command))) return "a path";
  const known = model.flow.variable(command, name)?.known ?? [];
  const text = known.find((value) => value && isPlainText(value, command, model));
  if (text) return excerpt(text);
  const isParameter = scopeOf(command, model).parameters.includes(name);
  return writes.length > 0 || known.length > 0 || isParameter ? undefined : textByName(name);
}

/** A list may be a condition of its own, and a word in capitals may name an input. */
function isPlainText(value: string, command: Command, model: FileModel): boolean {
  if (isBoolean(value) || !Number.isNaN(Number(value)) || value.includes(";")) return false;
  if (/[/ .]/.test(value)) return true;
  return /^[A-Za-z][a-z\d]+$/.test(value) && !isVariableAt(command, value, model);
}
