// What the project's functions and macros make of the arguments that they are given.
import { memo } from "../../common/memo.js";
import { standardSignatures } from "../../spec/signatures.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { isArgumentName, isRead, type Use } from "../../symbols/use.js";
import type { Build } from "../build/build.js";
import type { Event } from "../flow.js";
import type { Model } from "../model.js";
import { frameOf, runsOf } from "./runs.js";

/** A call of which the definition never looks at the word `at`, or those after it. */
export interface IgnoredArgument {
  readonly event: Event;
  readonly definition: Scope;
  readonly at: number;
  /** It stands where only keywords are looked for. */
  readonly isUnparsed: boolean;
}

/** The one definition of a command, if it has code. A stub ignores its arguments on purpose. */
export function soleDefinition(id: string, { commands }: Model): Scope | undefined {
  const [definition, other] = commands.definitionsOf(id);
  // A fallback for one of CMake's commands seldom runs.
  return !other &&
    !standardSignatures(id) &&
    definition?.uses.some(isRead) &&
    !definition.parameters.includes("")
    ? definition
    : undefined;
}

export function findIgnoredArguments(build: Build): IgnoredArgument[] {
  return build.ids.flatMap((id) => {
    const definition = soleDefinition(id, build.model);
    const style = definition && restOf(definition);
    if (!definition || style === "read") return [];
    return build.eventsOf(id).flatMap((event) => {
      const at =
        style === "ignored"
          ? surplusAt(event, definition, build)
          : unparsedAt(event, definition, build);
      return at === undefined ? [] : [{ event, definition, at, isUnparsed: style === "parsed" }];
    });
  });
}

/** What a definition does with the arguments after its parameters. */
const restOf = memo((scope: Scope): "ignored" | "parsed" | "read" => {
  const { keywordSets, uses, computed, calls, kind } = scope;
  const [set, more] = keywordSets;
  // A file that a function includes, and a macro that it calls, can read them too.
  const mayReadUnseen =
    computed.some(({ texts }) => /^ARGV?$/.test(texts[0])) ||
    (kind === "function" && calls.some(({ id }) => id === "include" || id === "cmake_language"));
  const isRest = ({ name, command }: Use): boolean =>
    isArgumentName(name) && command !== set?.command;
  if (more || mayReadUnseen || uses.some(isRest)) return "read";
  if (!set) return "ignored";
  const isPlain =
    set.complete &&
    set.from !== undefined &&
    set.command.args.every(({ text }) => text !== "${ARGV}");
  return isPlain && set.from! >= scope.parameters.length ? "parsed" : "read";
});

function surplusAt(event: Event, { parameters }: Scope, build: Build): number | undefined {
  const words = build.words(event);
  const count = parameters.length;
  // An unknown word among the first ones may be none at all, or a list.
  const last = words.findIndex((word) => typeof word !== "string");
  if (words.length > count && (last < 0 || last > count))
    return words[count] === "" ? undefined : count;
  const at = count - 1;
  const word = event.words[at];
  if (!word?.spread || event.words.slice(0, at).some(({ spread }) => spread)) return undefined;
  return isSurelyList(event, at, build) ? at : undefined;
}

/** One command gives it several elements, or it is the result of a search for files. */
function isSurelyList(event: Event, at: number, build: Build): boolean {
  const items = build.items(event, at).filter(({ removable }) => !removable);
  const [read] = build
    .reads(event)
    .filter(({ start }) => start === build.argument(event, at)?.start);
  const writers = read ? build.writersOf(read).events : [];
  if (writers.length !== 1) return false;
  const { id, args } = writers[0].command;
  return (
    (id === "set" &&
      items.length > 1 &&
      args.length > 2 &&
      items.every((item) => item.event === writers[0] && item.isKnown)) ||
    (id === "list" && args[0].text === "APPEND" && items.length > 1)
  );
}

function unparsedAt(event: Event, definition: Scope, build: Build): number | undefined {
  const [{ prefix, keywords, from }] = definition.keywordSets;
  const rest = `${prefix}_UNPARSED_ARGUMENTS`;
  if (build.model.variables.reads.has(rest) && isReadBelow(rest, definition, build.model))
    return undefined;
  if (
    runsOf(build.model)
      .reads.get(rest)
      ?.some(({ source }) => source === definition.source)
  )
    return undefined;
  const at = Number.isFinite(from) ? from! : definition.parameters.length;
  const word = event.words[at];
  if (!word || event.words.slice(0, at).some(({ spread }) => spread)) return undefined;
  const isKeyword = (text: string): boolean => keywords.some(({ name }) => name === text);
  if (typeof word.text === "string")
    return word.text === "" || isKeyword(word.text) ? undefined : at;
  // Of a list, it is enough that one of its values is a file.
  const items = build.items(event, at);
  return items.some(({ text }) => /[./]/.test(text)) && !items.some(({ text }) => isKeyword(text))
    ? at
    : undefined;
}

function isReadBelow(name: string, definition: Scope, { variables }: Model): boolean {
  const below = variables.calls.below(definition.id!);
  return !below || [...below].some((scope) => readsIn(scope, name).length > 0);
}

/** A read of `ARGV1` in a call with one argument, and the outer call whose argument it then finds. */
export interface InheritedArgument {
  readonly read: Use;
  readonly outer: Event;
}

export function findInheritedArguments(model: Model): InheritedArgument[] {
  return model.variables.scopes.flatMap((scope) => {
    if (
      scope.kind !== "function" ||
      readsIn(scope, "ARGC").length > 0 ||
      readsIn(scope, "ARGN").some(({ command }) => command.id === "if" || command.id === "list")
    )
      return [];
    for (const read of scope.uses) {
      const position = Number(/^ARGV(\d+)$/.exec(read.name)?.[1]);
      if (Number.isNaN(position) || !isRead(read)) continue;
      for (const { event } of runsOf(model).of(read.command)) {
        const call = frameOf(event, model);
        if (
          !("words" in call) ||
          call.words.length > position ||
          call.words.some(({ spread }) => spread)
        )
          continue;
        const outer = frameOf(call, model);
        if ("words" in outer && outer.words.length > position && !outer.words[position].spread)
          return [{ read, outer }];
      }
    }
    return [];
  });
}
