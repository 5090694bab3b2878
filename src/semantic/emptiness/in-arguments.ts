// The reasons to expect an empty value. That a value is not known is no such reason.
import { appendTo } from "../../common/lists.js";
import type { Origin, Possibilities } from "../../eval/facts.js";
import { argumentText } from "../../parse/print.js";
import { contentOf, type Reference, soleReferenceOf } from "../../parse/references.js";
import { type Block, type Command, isLoop } from "../../parse/tree.js";
import { clausesAround, definitionOf, guardsOf } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import { describesHost } from "../conventions/processes.js";
import type { FileModel, Model } from "../model.js";

export interface Cause {
  /** Follows the reference in a message. */
  readonly text: string;
  readonly origin?: Origin;
}

const ALWAYS_IN_ENVIRONMENT =
  /^(?:PATH|HOME|USER(?:NAME|PROFILE)?|PWD|SystemRoot|windir|ProgramFiles|PROCESSOR_ARCHITECTURE)$/i;
const EMPTY_BY_DEFAULT =
  /^CMAKE_(?:BUILD_TYPE|CONFIGURATION_TYPES|(?:C|CXX|\w+_LINKER)_FLAGS|GENERATOR_(?:PLATFORM|TOOLSET)|OSX_(?:ARCHITECTURES|DEPLOYMENT_TARGET)|PREFIX_PATH|TOOLCHAIN_FILE|DEBUG_POSTFIX|EXECUTABLE_SUFFIX)$/;
const VERSION_PART = /^(?:CMAKE_)?PROJECT_VERSION_TWEAK$|_FIND_VERSION(?:_[A-Z]+)?$/;

/** `value` is what the analysis knows of the reference, and allows it to be empty. */
export function causeOfEmpty(
  model: FileModel,
  command: Command,
  { name, namespace }: Reference,
  value: Possibilities,
): Cause | undefined {
  const { blocks } = model;
  if (name === undefined || isTested(blocks, command, name)) return undefined;
  if (namespace === "env") {
    if (ALWAYS_IN_ENVIRONMENT.test(name) || isTestedSince(model, undefined, command, name))
      return undefined;
    return { text: "vanishes where the environment lacks it" };
  }
  if (VERSION_PART.test(name)) return { text: "vanishes where no such version is given" };
  const { origins } = model.flow.variable(command, name) ?? value;
  if (EMPTY_BY_DEFAULT.test(name)) return causeOfDefault(model, command, name);
  return causeAmong(model, origins, command, name, 2);
}

/** `steps` is how many `string()` calls it may follow back. */
function causeAmong(
  model: FileModel,
  origins: readonly Origin[],
  reader: Command,
  name: string,
  steps: number,
): Cause | undefined {
  for (const origin of origins) {
    if (isTestedSince(model, origin, reader, name)) continue;
    const text = causeIn(model, origin, reader, origins);
    if (text) return { text, origin };
    const input = steps > 0 ? inputOf(origin.command) : undefined;
    const value = input ? model.flow.variable(origin.command, input) : undefined;
    if (!input || !value?.mayBeEmpty || isTested(model.blocks, reader, input)) continue;
    const cause = causeAmong(model, value.origins, reader, input, steps - 1);
    if (cause) return cause;
  }
  return undefined;
}

/** The variable that a `string()` call works on, if the result is empty when that is. */
function inputOf({ id, args }: Command): string | undefined {
  const verb = id === "string" ? args[0].text : "";
  const input = /^(?:STRIP|TOLOWER|TOUPPER)$/.test(verb)
    ? args[1]
    : /^(?:REGEX|REPLACE)$/.test(verb) && args.at(-1);
  // Without quotes, that call is the one that breaks.
  return input && input.kind === "quoted" ? soleReferenceOf(input)?.name : undefined;
}

const MULTI_CONFIG = ["CONFIGURATION_TYPES", "MULTI_CONFIG", "MSVC", "CMAKE_GENERATOR"];

function causeOfDefault(model: FileModel, command: Command, name: string): Cause | undefined {
  const isUnder = (blocks: readonly Block[], guarded: Command, names: readonly string[]): boolean =>
    names.some((tested) => isTested(blocks, guarded, tested));
  const setters = model.shared(defaultSetters).get(name) ?? [];
  if (setters.length === 0) {
    // The platform gives MSVC its flags.
    const tests = name.endsWith("_FLAGS") ? ["MSVC", "WIN32"] : MULTI_CONFIG;
    if (isUnder(model.blocks, command, tests)) return undefined;
    return { text: "is empty unless the user or the platform sets it" };
  }
  if (name !== "CMAKE_BUILD_TYPE" || isUnder(model.blocks, command, MULTI_CONFIG)) return undefined;
  if (!setters.every((setter) => isUnder(blocksOf(setter), setter.command, MULTI_CONFIG)))
    return undefined;
  return { text: "is empty under a generator with several configurations", origin: setters[0] };
}

function defaultSetters(model: Model): ReadonlyMap<string, readonly CallSite[]> {
  const setters = new Map<string, CallSite[]>();
  for (const place of [...model.commands.callsOf("set"), ...model.commands.callsOf("string")]) {
    const [first, second] = place.command.args;
    const name =
      place.command.id === "set" ? first?.text : first?.text === "APPEND" && second?.text;
    if (name && EMPTY_BY_DEFAULT.test(name)) appendTo(setters, name, place);
  }
  return setters;
}

function causeIn(
  model: FileModel,
  origin: Origin,
  reader: Command,
  all: readonly Origin[],
): string | undefined {
  const { id, args } = origin.command;
  const text = argumentText(origin.command);
  if (id === "execute_process") {
    if (/--(?:c(?:xx|pp)?flags|ldflags|libs)\b/.test(text))
      return "vanishes where no flags are needed";
    const isReliable = /\bRESULTS?_VARIABLE|_IS_FATAL|\s"?(?:--?version|-dump\w+|-[vV])\b/.test(
      text,
    );
    return isReliable || describesHost(origin.command)
      ? undefined
      : "vanishes where the process fails or prints nothing";
  }
  if (id === "file" && args[0].text === "STRINGS" && /\sREGEX\s/.test(text))
    // A header does not lose the macro that holds its version.
    return /define|REGEX \S*[A-Z\d]_[A-Z]/.test(text)
      ? undefined
      : "vanishes where no line of the file matches";
  if (id === "file" && /^(?:READ|STRINGS)$/.test(args[0].text))
    return OUTPUT_FILE.test(args[1].text) ? "vanishes where the file is empty" : undefined;
  if (id !== "set") return undefined;

  const place = siteOf(origin.source, origin.command);
  const reference = args[1] && soleReferenceOf(args[1]);
  if (place && reference?.namespace === "env" && reference.name !== undefined) {
    const blocks = blocksOf(place);
    if (
      ALWAYS_IN_ENVIRONMENT.test(reference.name) ||
      isTested(blocks, origin.command, reference.name)
    )
      return undefined;
    return "vanishes where the environment gives it no value";
  }
  if (args[1] && contentOf(args[1]) !== "") return undefined;
  if (args[2]?.text === "CACHE")
    return args[3]?.text === "INTERNAL" ? undefined : "is empty by default";
  // A variable that starts empty and is then added to, or searched for in a loop, seldom stays so.
  const isAssignment = ({ source, command }: Origin): boolean =>
    command.id === "set" &&
    !argumentText(command, 1).includes(`{${command.args[0].text}}`) &&
    !blocksOf(siteOf(source, command) ?? { enclosing: undefined }).some(isLoop);
  const here = siteOf(model.source, reader);
  const isNear =
    place && here?.source === place.source && definitionOf(here) === definitionOf(place);
  return isNear && all.every(isAssignment) ? "can be empty" : undefined;
}

/** A source file is never empty, but what a program or the system writes may be. */
const OUTPUT_FILE = /(?:out(?:put)?|err(?:or)?|log)\W*$|^"?\/(?:etc|proc|sys)\//i;

/** A condition on the way that names the variable has most likely dealt with it. */
function isTested(blocks: readonly Block[], command: Command, name: string): boolean {
  return guardsOf(blocks, command).some(({ args }) => args.some(({ text }) => text.includes(name)));
}

/** The same for a test, or a measuring of its length, since it got its value. */
function isTestedSince(
  { source }: FileModel,
  origin: Origin | undefined,
  command: Command,
  name: string,
): boolean {
  const from = origin?.source === source ? origin.command.end : 0;
  const between = source.text.slice(Math.max(from, command.start - 5000), command.start);
  const tests = between.match(/(?:if\s*\(|\(\s*LENGTH\s)[^()]*/gi) ?? [];
  return tests.some((test) => test.split(/\W+/).includes(name));
}

function blocksOf(place: Pick<CallSite, "enclosing">): Block[] {
  return clausesAround(place).map(({ block }) => block);
}
