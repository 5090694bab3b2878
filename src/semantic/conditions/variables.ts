// What the project's table of variables says about the words of a condition.
import { contentOf, literalOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { isPlatformFlag } from "../../spec/platforms.js";
import { builtinVariable } from "../../spec/variables.js";
import type { Scope } from "../../symbols/scope.js";
import { scopeAt } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import type { FileModel, Model } from "../model.js";
import { hiddenUsesOf } from "../variables/hidden-uses.js";
import { runsOf } from "../variables/runs.js";

const SAMPLE = 50;

export function scopeOf(command: Command, { source }: FileModel): Scope {
  return scopeAt(source, command.start);
}

/** The project's writes that can give the name a value at the command. */
export function writesSeenBy(command: Command, name: string, model: FileModel): readonly Use[] {
  const table = model.variables;
  if (!table.writes.has(name)) return [];
  const scope = scopeOf(command, model);
  // Of a name that is set everywhere, a sample tells what kind of variable it is.
  const writes = table.writesFor(name, scope) ?? table.writes.get(name)!.slice(0, SAMPLE);
  return writes.filter((write) => {
    if (write.kind === "unset" || (write.kind === "parameter" && write.scope.kind === "macro"))
      return false;
    // Any file may use a word such as `start` for a scratch variable of its own.
    if (write.scope.source !== scope.source && write.kind !== "cache" && /^[a-z]+$/.test(name))
      return false;
    return write.kind !== "loop" || (write.scope === scope && isInLoop(write.command, model));
  });
}

function isInLoop(head: Command, { blocks }: FileModel): boolean {
  return blocks.some(({ clauses }) => clauses[0].head === head);
}

/** Whether CMake or the project has a variable of this name where the command runs. */
export function isVariableAt(command: Command, name: string, model: FileModel): boolean {
  // The manual lists `$ENV{}` and `$CACHE{}` among its variables.
  if (name === "ENV" || name === "CACHE") return false;
  return (
    isPlatformFlag(name) ||
    !!builtinVariable(name)?.documented ||
    writesSeenBy(command, name, model).length > 0
  );
}

/** As `isVariableAt`, for a text that may as well be a constant such as `ON` or `n`. */
export function namesVariable(text: string, command: Command, model: FileModel): boolean {
  return !isBoolean(text) && isVariableAt(command, text, model);
}

/** Whether nothing in the project, in CMake or in the packages that it loads sets the variable. */
export function isNeverSet(name: string, command: Command, model: FileModel): boolean {
  const table = model.variables;
  if (table.writes.has(name) || table.isProvided(name) || table.mayBeWritten(name)) return false;
  const runs = runsOf(model);
  if (runs.writes.has(name) || runs.followsMissingCode(command, model.source)) return false;
  return !model.shared(passedWords).has(name) && !hiddenUsesOf(model).maySet(name);
}

/** A command may set a variable whose name it is given, in a way that the table cannot follow. */
function passedWords(model: Model): ReadonlySet<string> {
  const words = new Set<string>();
  for (const { calls } of model.variables.scopes)
    for (const { args } of calls) for (const argument of args) words.add(contentOf(argument));
  return words;
}

export function isBoolean(text: string): boolean {
  return isTrueConstant(text) || isFalseConstant(text);
}

/** Whether the write gives a switch its value: an option, a check, or `set(X ON)`. */
export function setsBoolean({ command: { id, args } }: Use): boolean {
  if (id === "option" || id === "cmake_dependent_option") return true;
  if (id.startsWith("check_") && id !== "check_type_size") return true;
  const value = id === "set" && args.length > 1 ? literalOf(args[1]) : undefined;
  return !!value && isBoolean(value);
}

/** Whether the condition itself asks if the variable is set: `DEFINED X`, or `X` alone. */
export function testsPresence(command: Command, name: string): boolean {
  return presenceTests(command).includes(name);
}

export function presenceTests({ args }: Command): string[] {
  return args.flatMap((argument, at) => {
    const opens = /^(?:DEFINED|NOT|AND|OR|\()$/.test(args[at - 1]?.text ?? "(");
    return opens && /^(?:AND|OR|\))$/.test(args[at + 1]?.text ?? ")") ? contentOf(argument) : [];
  });
}

/** The first of the project's calls of the definition, which are enough to show how it is used. */
export function callsOf({ id = "" }: Scope, model: FileModel): readonly Command[] {
  const samples = model.shared(callSamples);
  if (!samples.has(id)) samples.set(id, model.variables.calls.callsOf(id).slice(0, SAMPLE));
  return samples.get(id)!;
}

function callSamples(): Map<string, readonly Command[]> {
  return new Map();
}
