// Defaults of cache entries that a user never gets.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { isGnuDirectory } from "../../spec/install.js";
import { flagsVariable, PROJECT_ENTRIES } from "../../spec/settings.js";
import type { Build } from "../build/build.js";
import { isUnderTestOf, isWithin } from "../build/together.js";
import { enablerBefore, projectBefore } from "./languages.js";
import { eventsBefore, firstAfter, includesOf, isPlainSet, projectOf, writesOf } from "./order.js";

/** An `option()`, or a `set(... CACHE ...)` that leaves an existing entry as it is. */
export interface Declaration {
  readonly event: Event;
  readonly name: string;
  /** As written. */
  readonly value: string;
}

/** A declaration, and the command that has made the entry before it. */
export interface LostDefault extends Declaration {
  readonly earlier: Event;
}

export function isDeclaration({ command, words }: Event): boolean {
  if (command.id === "option") return true;
  return (
    command.id === "set" && words.at(-3)?.text === "CACHE" && words.at(-2)!.text !== "INTERNAL"
  );
}

function declarationsOf(build: Build): Declaration[] {
  return build
    .eventsOf("option", "set")
    .filter(isDeclaration)
    .flatMap((event) => {
      const [name] = build.words(event);
      const words = event.words.map(({ text, argument }) =>
        typeof text === "string" ? text : (argument?.text ?? ""),
      );
      // `set(X "${X}" CACHE ...)` only gives the entry a type and a help text.
      if (typeof name !== "string" || event.reads.some((read) => read.name === name)) return [];
      return event.command.id === "option"
        ? [{ event, name, value: words[2] ?? "OFF" }]
        : [{ event, name, value: words.slice(1, -3).join(";") }];
    });
}

/** Entries that CMake, or one of its modules, has made already. */
export function* defaultsAfterCMake(build: Build): Generator<LostDefault> {
  for (const declaration of build.shared(declarationsOf)) {
    const { event, name, value } = declaration;
    // Above its own `project()`, a subproject's default is for when it is built alone.
    if (value === "" || projectOf(build, event).parent || isAboveProject(build, event)) continue;
    const earlier = makerOf(build, declaration);
    const isRemoved =
      earlier && writesOf(build, name).some(({ command }) => command.id === "unset");
    // A module that includes `GNUInstallDirs` below its defaults is written for when it comes first.
    const isInOrder =
      isGnuDirectory(name) &&
      firstAfter(includesOf(build, "GNUInstallDirs"), event)?.source === event.source;
    if (
      earlier &&
      !isRemoved &&
      !isInOrder &&
      eventsBefore(writesOf(build, name), earlier).length === 0
    )
      yield { ...declaration, earlier };
  }
}

function isAboveProject(build: Build, event: Event): boolean {
  return firstAfter(build.eventsOf("project"), event)?.directory === event.directory;
}

function makerOf(build: Build, { event, name, value }: Declaration): Event | undefined {
  const included = (module: string): Event | undefined =>
    eventsBefore(includesOf(build, module), event).findLast(
      (include) => build.runsWhenever(include, event) === "yes",
    );
  if (name === "BUILD_TESTING") return isFalseConstant(value) ? included("CTest") : undefined;
  // Under `if(NOT DEFINED)`, it is a fallback and no default.
  const isForAnyName = event.command.args[0].text !== name;
  if ((isGnuDirectory(name) || isForAnyName) && isUnderTestOf(event, "DEFINED")) return undefined;
  if (isGnuDirectory(name)) return included("GNUInstallDirs");
  const flags = flagsVariable(name);
  if (flags) return flags.isInitial ? undefined : enablerBefore(build, event, flags.language);
  const entry = PROJECT_ENTRIES.get(name);
  if (!entry || isFalseConstant(value)) return undefined;
  return entry.needsLanguage ? enablerBefore(build, event) : projectBefore(build, event);
}

/**
 * An entry that the same file has declared already. Another file may do so to change its default. Two
 * calls of `option()` are among the duplicate names.
 */
export function* repeatedDeclarations(
  build: Build,
): Generator<LostDefault & { first: Declaration }> {
  const seen = new Map<string, Declaration[]>();
  const reported = new Set<string>();
  for (const declaration of build.shared(declarationsOf)) {
    const { event, name } = declaration;
    const first = seen
      .get(name)
      ?.slice(-MAX_COMPARED)
      .find(
        (other) =>
          other.event.caller === event.caller &&
          other.event.command !== event.command &&
          [other.event, event].some(({ command }) => command.id !== "option") &&
          build.runsWhenever(other.event, event) === "yes",
      );
    appendTo(seen, name, declaration);
    if (!first || reported.has(name)) continue;
    const between = eventsBefore(writesOf(build, name), event).filter(
      ({ order }) => order > first.event.order,
    );
    if (!between.every(isDeclaration)) continue;
    reported.add(name);
    yield { ...declaration, earlier: first.event, first };
  }
}

const MAX_COMPARED = 16;

/** An `option()` that throws away the value which a `set()` has just given, under the old CMP0077. */
export function* clearedVariables(build: Build): Generator<LostDefault> {
  const { flow, variables } = build.model;
  if (variables.writes.has("CMAKE_POLICY_DEFAULT_CMP0077")) return;
  for (const declaration of build.shared(declarationsOf)) {
    const { event, name, value } = declaration;
    if (event.command.id !== "option") continue;
    const before = eventsBefore(writesOf(build, name), event);
    if (before.length === 0 || !before.every(({ command }) => command.id === "set")) continue;
    if (before.some(({ words }) => words.some(({ text }) => text === "CACHE"))) continue;
    if (flow.policy(event.command, 77)?.includes("NEW") !== false) continue;
    const earlier = before.find((write) => {
      const given = write.words[1]?.text;
      return (
        isPlainSet(write) &&
        isWithin(event.directory, write.directory) &&
        build.runsWhenever(write, event) !== "no" &&
        typeof given === "string" &&
        (isTrueConstant(given) ? isFalseConstant(value) : isTrueConstant(value))
      );
    });
    if (earlier) yield { ...declaration, earlier };
  }
}
