// The analysis seldom rules out that a variable is empty, so rules also ask for a reason to expect it.
import type { Reference } from "../../parse/references.js";
import { excerpt } from "../../parse/syntax-errors.js";
import type { Command } from "../../parse/tree.js";
import { isPlatformFlag } from "../../spec/platforms.js";
import type { Scope } from "../../symbols/scope.js";
import type { Witness } from "../build/search.js";
import { callsOf, isNeverSet, scopeOf, writesSeenBy } from "../conditions/variables.js";
import type { Origin, Possibilities } from "../flow.js";
import type { FileModel } from "../model.js";
import { underSeveralConfigurations, whenLeftToUser } from "./defaults.js";
import { isGuarded, isUnder, mayLackInEnvironment } from "./guards.js";
import { whenWrittenEmpty } from "./origins.js";
import { inSomeScenario, whereBranchIsSkipped } from "./paths.js";

export interface Emptiness {
  /** A clause for a message: "when a call leaves out `MODE`". */
  readonly when: string;
  /** It takes an unusual input, such as a process that prints nothing. */
  readonly isRare?: boolean;
  readonly origin?: Origin;
  /** The options and platforms with which the command certainly runs on an empty value. */
  readonly witness?: Witness;
}

const VERSION_PART = /^(?:CMAKE_)?PROJECT_VERSION_TWEAK$|_FIND_VERSION(?:_[A-Z]+)?$/;

/** Why the reference is unset or empty in some run of the command. */
export function whenEmpty(
  reference: Reference,
  command: Command,
  model: FileModel,
): Emptiness | undefined {
  const { name, namespace } = reference;
  if (name === undefined) return undefined;
  if (namespace === "env")
    return mayLackInEnvironment(name, command, model.source)
      ? { when: "when the environment lacks it" }
      : undefined;
  const value = model.flow.variable(command, name);
  if (!value?.mayBeEmpty) return undefined;
  const proven =
    underSeveralConfigurations(name, command, model) ?? inSomeScenario(reference, command, model);
  if (proven || isGuarded(name, command, model, value.origins)) return proven;
  if (
    name.endsWith("_FIND_VERSION_MAJOR") &&
    isUnder(command, model.source, [name.replace(/_MAJOR$/, "")])
  )
    return undefined;
  if (VERSION_PART.test(name) && !model.variables.writes.has(name))
    return { when: "where no such version is given" };
  return (
    whenLeftToUser(name, value, command, model) ??
    whenWrittenEmpty(name, value, command, model) ??
    whereBranchIsSkipped(reference, command, model) ??
    (value.known.includes("")
      ? { when: "on some paths", isRare: true }
      : whenUnset(name, command, model))
  );
}

/** Why the variable is not defined in some run of the command. */
export function whenUnset(name: string, command: Command, model: FileModel): Emptiness | undefined {
  const value = model.flow.variable(command, name);
  if (!value?.mayBeUnset || isGuarded(name, command, model, value.origins)) return undefined;
  const when = reasonForUnset(name, value, command, model);
  return when === undefined ? undefined : { when, isRare: true };
}

function reasonForUnset(
  name: string,
  value: Possibilities,
  command: Command,
  model: FileModel,
): string | undefined {
  if (value.known.includes(undefined)) return "on some paths";
  if (isNeverSet(name, command, model)) return "unless it is given from outside";
  const scope = scopeOf(command, model);
  const writes = writesSeenBy(command, name, model);
  if (writes.length === 0) return isPlatformFlag(name) ? "on other platforms" : undefined;
  if (writes.some((write) => write.scope !== scope)) return undefined;
  const earlier = writes.filter(({ start }) => start < command.start);
  if (earlier.length > 0 && earlier.every(({ kind }) => kind === "derived"))
    return whenLeftOut(name, scope, model);
  const isSkipped =
    value.known.length > 0 &&
    value.uncertain.join() === "outside" &&
    !model.variables.isProvided(name);
  return isSkipped && earlier.length === 1 ? "where the branch that sets it is skipped" : undefined;
}

/** For a variable of `cmake_parse_arguments`. */
function whenLeftOut(name: string, scope: Scope, model: FileModel): string | undefined {
  const keywords = scope.keywordSets.find(({ prefix }) => name.startsWith(`${prefix}_`));
  if (!keywords) return undefined;
  const keyword = name.slice(`${keywords.prefix}_`.length);
  if (keyword === "UNPARSED_ARGUMENTS") return "when every argument belongs to a keyword";
  if (keywords.options.some((option) => option.name === keyword)) return undefined;
  const passes = ({ args }: Command): boolean =>
    args.some(({ text }) => text === keyword || /^\$\{ARG[NV]\}$/.test(text));
  const calls = callsOf(scope, model);
  return calls.length > 0 && calls.every(passes)
    ? undefined
    : `when a call leaves out ${excerpt(keyword)}`;
}
