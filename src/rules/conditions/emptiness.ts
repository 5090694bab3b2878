// The analysis seldom rules out that a variable is empty. These rules also ask for a reason to expect it.
import type { Origin, Possibilities } from "../../eval/facts.js";
import type { Command } from "../../parse/tree.js";
import type { Context } from "../rule.js";
import { quote } from "../shared/text.js";
import type { Scope } from "../variables/use.js";
import {
  isNeverSet,
  isPlatformFlag,
  scopeOf,
  presenceTests,
  callsOf,
  writesSeenBy,
} from "./variables.js";

/** CMake leaves these unset or empty in ordinary builds. */
const OFTEN_EMPTY =
  /^(?:BUILD_SHARED_LIBS|CMAKE_(?:BUILD_TYPE|CONFIGURATION_TYPES|TOOLCHAIN_FILE|SYSROOT|PREFIX_PATH|OSX_(?:ARCHITECTURES|DEPLOYMENT_TARGET)|GENERATOR_(?:PLATFORM|TOOLSET)|COMPILER_IS_GNU(?:CC|CXX)|(?:C|CXX)_(?:FLAGS|STANDARD|SIMULATE_ID|COMPILER_TARGET)))$/;

/** A clause that says when the variable has no value, as in "when no `MODE` is passed". */
export function whenUnset(
  name: string,
  value: Possibilities,
  command: Command,
  context: Context<unknown>,
): string | undefined {
  if (!value.mayBeUnset || isGuarded(name, command, context)) return undefined;
  const scope = scopeOf(command, context);
  const writes = writesSeenBy(command, name, context);
  if (isPlatformFlag(name) && writes.length === 0) return "on other platforms";
  if (isNeverSet(name, context)) return "unless it is given from outside";
  const keywords = scope.keywordSets.find(({ prefix }) => name.startsWith(`${prefix}_`));
  if (keywords && writes.length > 0 && writes.every(({ kind }) => kind === "derived")) {
    const keyword = name.slice(keywords.prefix.length + 1);
    const calls = callsOf(scope, context);
    const isAlwaysPassed =
      calls.length > 0 &&
      calls.every(({ args }) =>
        args.some(({ text }) => text === keyword || /^\$\{ARG[NV]\}$/.test(text)),
      );
    if (keyword === "UNPARSED_ARGUMENTS") return "when every argument belongs to a keyword";
    return isAlwaysPassed ? undefined : `when a call leaves out ${quote(keyword)}`;
  }
  return undefined;
}

/** As `whenUnset`, for a variable that is unset or empty. */
export function whenEmpty(
  name: string,
  value: Possibilities,
  command: Command,
  context: Context<unknown>,
): string | undefined {
  if (!value.mayBeEmpty && !value.mayBeUnset) return undefined;
  const unset = whenUnset(name, value, command, context);
  if (unset || isGuarded(name, command, context)) return unset;
  if (OFTEN_EMPTY.test(name) && value.origins.length === 0) return "unless the user sets it";
  if (value.known.includes("")) return "on some paths";
  if (value.origins.some((origin) => readsInput(origin, name))) return "when there is no output";
  return undefined;
}

function readsInput({ command: { id, args } }: Origin, name: string): boolean {
  const at = args.findIndex(({ text }) => text === name);
  return id === "execute_process" && /^(?:OUTPUT|ERROR)_VARIABLE$/.test(args[at - 1]?.text ?? "");
}

const guardsByScope = new WeakMap<Scope, ReadonlyMap<string, number>>();

/** An earlier test for the variable's presence is taken for a guard, whatever it proves. */
function isGuarded(name: string, command: Command, context: Context<unknown>): boolean {
  const scope = scopeOf(command, context);
  let guards = guardsByScope.get(scope);
  if (!guards) {
    const heads = new Set(
      scope.uses.filter(({ kind }) => kind === "test").map((use) => use.command),
    );
    const firsts = [...heads]
      .reverse()
      .flatMap((head) => presenceTests(head).map((tested) => [tested, head.start] as const));
    guardsByScope.set(scope, (guards = new Map(firsts)));
  }
  return (guards.get(name) ?? Infinity) < command.start;
}
