// The analysis seldom rules out that a variable is empty, so the rules also ask for a reason to
// expect it. Each answer is a clause for a message, such as "when a call leaves out `MODE`".
import { memo } from "../../common/memo.js";
import type { Possibilities } from "../../eval/facts.js";
import { contentOf, soleReferenceOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { excerpt } from "../../parse/syntax-errors.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isPlatformFlag } from "../../spec/platforms.js";
import type { Scope } from "../../symbols/scope.js";
import {
  callsOf,
  isNeverSet,
  presenceTests,
  scopeOf,
  writesSeenBy,
} from "../conditions/variables.js";
import { describesHost } from "../conventions/processes.js";
import type { FileModel } from "../model.js";

/** When the variable is unset or empty. */
export function whenEmpty(
  name: string,
  value: Possibilities,
  command: Command,
  model: FileModel,
): string | undefined {
  if (!value.mayBeEmpty || isGuarded(name, command, model)) return undefined;
  if (isLeftToUser(name, value, command, model)) return "unless the user sets it";
  const [written] = value.origins.flatMap(
    (origin) => whenWrittenEmpty(name, origin.command, model) ?? [],
  );
  if (written) return written;
  return value.known.includes("") ? "on some paths" : whenUnset(name, value, command, model);
}

/** When the variable is not defined. */
export function whenUnset(
  name: string,
  value: Possibilities,
  command: Command,
  model: FileModel,
): string | undefined {
  if (!value.mayBeUnset || isGuarded(name, command, model)) return undefined;
  if (value.known.includes(undefined)) return "on some paths";
  if (isNeverSet(name, model)) return "unless it is given from outside";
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

/** CMake leaves these unset or empty in ordinary builds. */
const OFTEN_EMPTY = new RegExp(
  `^(?:BUILD_SHARED_LIBS|CMAKE_(?:${[
    "BUILD_TYPE|CONFIGURATION_TYPES|TOOLCHAIN_FILE|SYSROOT|PREFIX_PATH|COMPILER_IS_GNU(?:CC|CXX)",
    "OSX_(?:ARCHITECTURES|DEPLOYMENT_TARGET)|GENERATOR_(?:PLATFORM|TOOLSET)",
    "(?:C|CXX)_(?:FLAGS|STANDARD|SIMULATE_ID|COMPILER_TARGET)",
  ].join("|")}))$`,
);

/** A file or definition that is analysed by itself does not see the default that the top file gives. */
function isLeftToUser(
  name: string,
  { origins }: Possibilities,
  command: Command,
  model: FileModel,
): boolean {
  if (!OFTEN_EMPTY.test(name) || origins.length > 0) return false;
  const top = `${model.project.root}/CMakeLists.txt`;
  const isInTop = model.source.path === top && !scopeOf(command, model).definition;
  return !model.variables.writes
    .get(name)
    ?.some(({ scope, start }) => scope.source.path === top && (!isInTop || start < command.start));
}

function whenWrittenEmpty(name: string, origin: Command, model: FileModel): string | undefined {
  const { id, args } = origin;
  const words = args.slice(0, 4).map(contentOf);
  switch (id) {
    case "execute_process": {
      const keyword = args[args.findIndex(({ text }) => text === name) - 1]?.text;
      if (keyword === "OUTPUT_VARIABLE" && describesHost(origin)) return undefined;
      return keyword === "OUTPUT_VARIABLE" || keyword === "ERROR_VARIABLE"
        ? "when the process prints nothing"
        : undefined;
    }
    case "set":
      if (args.at(-1)?.text === "FORCE") return undefined;
      if (words[2] === "CACHE" && words[3] !== "BOOL" && words[3] !== "INTERNAL")
        return whenEntryEmpty(words[1], words[3]);
      return args.length === 2 ? whenCopiedEmpty(args[1], origin, model) : undefined;
    case "string":
      if (words[0] === "REGEX" && words[1].startsWith("MATCH")) return "when nothing matches";
      return /^(?:TOUPPER|TOLOWER|STRIP)$/.test(words[0])
        ? whenCopiedEmpty(args[1], origin, model)
        : undefined;
    default:
      return undefined;
  }
}

/** People point a path elsewhere; they do not clear it. */
function whenEntryEmpty(initial: string, type: string | undefined): string | undefined {
  if (initial === "") return "by default";
  return type?.endsWith("PATH") ? undefined : "when the user clears it";
}

function whenCopiedEmpty(
  argument: Argument,
  origin: Command,
  model: FileModel,
): string | undefined {
  const { flow, source } = model;
  const { name = "", namespace } = soleReferenceOf(argument) ?? {};
  if (namespace === "env")
    return testedEnvironment(source).has(name)
      ? undefined
      : `when the environment lacks ${excerpt(name)}`;
  const copied = OFTEN_EMPTY.test(name) ? flow.variable(origin, name) : undefined;
  return copied?.mayBeEmpty && isLeftToUser(name, copied, origin, model)
    ? `unless the user sets ${excerpt(name)}`
    : undefined;
}

const testedEnvironment = memo(
  ({ text }: Source) =>
    new Set(Array.from(text.matchAll(/DEFINED\s+ENV\{(\w+)\}/g), ([, name]) => name)),
);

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

/** An earlier test for the variable's presence is taken for a guard, whatever it proves. */
function isGuarded(name: string, command: Command, model: FileModel): boolean {
  return (firstGuards(scopeOf(command, model)).get(name) ?? Infinity) < command.start;
}

const firstGuards = memo(({ uses }: Scope) => {
  const heads = new Set(uses.filter(({ kind }) => kind === "test").map(({ command }) => command));
  const guards = [...heads].flatMap((head) =>
    presenceTests(head).map((name) => [name, head.start] as const),
  );
  return new Map(guards.reverse());
});
