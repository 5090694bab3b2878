// Values that several parties add to, and that one command replaces.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { collapsePath } from "../../parse/paths.js";
import { PLATFORMS } from "../../spec/platforms.js";
import { flagsVariable, isAccumulating } from "../../spec/settings.js";
import type { Word } from "../../spec/signature.js";
import type { Build } from "../build/build.js";
import { requirementsIn } from "../packages/interfaces.js";
import { type Place, placeOf } from "../packages/spelling.js";
import { enablerBefore } from "./languages.js";
import {
  conditionsOf,
  eventsBefore,
  firstAfter,
  isLocal,
  isPlainSet,
  readsOf,
  writesOf,
  writtenNames,
} from "./order.js";
import { mayRunOn } from "./platforms.js";

export interface ReplacedValue {
  readonly event: Event;
  readonly name: string;
  /** The project's own command whose value is lost, if there is one. */
  readonly earlier: Event | undefined;
}

/** A `set` of compiler or linker flags that drops those of the user and the toolchain. */
export function* replacedFlags(build: Build): Generator<ReplacedValue> {
  for (const name of writtenNames(build)) {
    const flags = flagsVariable(name);
    if (!flags || flags.isForConfiguration || flags.isInitial) continue;
    for (const event of writesOf(build, name)) {
      if (!replaces(build, event, name) || !enablerBefore(build, event, flags.language)) continue;
      // A build for a bare device has no flags but its own, and nor has one that picks its compiler.
      if (
        ["CMAKE_SYSTEM_NAME", "CMAKE_C_COMPILER"].some((each) =>
          writesOf(build, each).some(({ guard }) => guard.kind === "always"),
        )
      )
        continue;
      if (!PLATFORMS.some((platform) => mayRunOn(build, event, platform))) continue;
      if (build.model.files.roleOf(event.source) === "toolchain") continue;
      yield { event, name, earlier: undefined };
    }
  }
}

/** A `set` of the module path that drops a directory which the project has put on it. */
export function* replacedModulePaths(build: Build): Generator<ReplacedValue> {
  const name = "CMAKE_MODULE_PATH";
  const writes = writesOf(build, name);
  const directoriesOf = (event: Event): string[] =>
    [...event.words.keys()]
      .slice(event.command.id === "set" ? 1 : 2)
      .flatMap((at) => build.items(event, at))
      .filter(({ isKnown, text }) => isKnown && text.includes("/"))
      .map(({ text }) => collapsePath(text, ""));
  for (const event of writes) {
    if (!replaces(build, event, name)) continue;
    const kept = directoriesOf(event);
    const earlier = eventsBefore(writes, event).find(
      (write) =>
        write.directory === event.directory &&
        !isLocal(write) &&
        build.runsWhenever(write, event) === "yes" &&
        directoriesOf(write).some((directory) => !kept.includes(directory)),
    );
    if (earlier) yield { event, name, earlier };
  }
}

/** Whether the new value has nothing of the old, and the old has not been put aside or looked at. */
function replaces(build: Build, event: Event, name: string): boolean {
  if (!isPlainSet(event) || event.words.length < 2 || event.words[1].text === "") return false;
  const isCopy = (read: Event): boolean =>
    read.writes.some((write) => write.name !== name) ||
    (/^(?:foreach|string)$/.test(read.command.id) && read.words[1]?.text !== name);
  const mayHoldOld = ({ name: other }: Event["reads"][number]): boolean =>
    other === undefined || other === name || flagsVariable(other) !== undefined;
  return (
    !event.reads.some(mayHoldOld) &&
    !eventsBefore(readsOf(build, name), event).some(
      (read) => isCopy(read) && (event.reads.length > 0 || read.source === event.source),
    ) &&
    !conditionsOf(event).some(({ reads }) => reads.some((read) => read.name === name))
  );
}

/** One property that a command gives to one target, source file or test. */
interface Assignment {
  readonly event: Event;
  readonly property: string;
  readonly subject: string;
  readonly key: string;
  /** The indexes of its values. */
  readonly values: readonly number[];
  readonly appends: boolean;
}

/** A property that is set again while it holds a value which the new one lacks. */
export function* replacedProperties(
  build: Build,
): Generator<ReplacedValue & Place & { subject: string; earlier: Event }> {
  const getters = new Map<unknown, Event[]>();
  for (const event of build.eventsOf(...GETTERS))
    for (const word of build.words(event).slice(1)) appendTo(getters, word, event);
  const held = new Map<string, Assignment[]>();
  for (const assignment of assignmentsOf(build)) {
    const { event, key, property, subject, values, appends } = assignment;
    const candidates = appends ? [] : (held.get(key) ?? []).slice(-MAX_COMPARED);
    const lost = candidates.findLast((first) => {
      const read = firstAfter(getters.get(property) ?? [], first.event);
      return !(read && read.order < event.order) && isLost(build, first, assignment);
    });
    if (lost) held.delete(key);
    appendTo(held, key, assignment);
    if (lost)
      yield { ...placeOf(event, values[0] - 1), name: property, subject, earlier: lost.event };
  }
}

const MAX_COMPARED = 8;
const GETTERS = [
  "get_property",
  "get_target_property",
  "get_source_file_property",
  "get_test_property",
];

function isLost(build: Build, first: Assignment, second: Assignment): boolean {
  const [a, b] = [first.event, second.event];
  if (a === b || a.command === b.command || second.values.length === 0) return false;
  const isAlwaysReplaced = build.runsWhenever(b, a) === "yes";
  const isSureToMeet = isAlwaysReplaced || build.runsWhenever(a, b) === "yes";
  // A single value is often given as a default, by a helper or above a condition.
  const isMistake = isAccumulating(first.property)
    ? isSureToMeet
    : isAlwaysReplaced && a.caller === b.caller;
  if (!isMistake) return false;
  const [old, now] = [first, second].map(({ event, values }) =>
    values.flatMap((at) => build.items(event, at)).flatMap(({ text }) => text.split(" ")),
  );
  if (now.every((text) => text === "")) return false;
  // A caller may give a whole set of flags in the place of its helper's.
  if (
    !first.appends &&
    a.caller !== b.caller &&
    b.reads.some(({ start }) => isInValues(second, start))
  )
    return false;
  const names = new Set(b.reads.map(({ name }) => name));
  // The second may be built from the same variable, which has grown since.
  if (a.reads.some(({ name, start }) => names.has(name) && isInValues(first, start))) return false;
  return old.some((text) => text !== "" && !text.includes("*") && !now.includes(text));
}

function isInValues({ event, values }: Assignment, offset = -1): boolean {
  return values.some((at) => {
    const { argument } = event.words[at];
    return argument !== undefined && argument.start <= offset && offset < argument.end;
  });
}

/** The property that each `target_*` command adds to. */
const ADDERS: Readonly<Record<string, string>> = {
  target_compile_definitions: "COMPILE_DEFINITIONS",
  target_compile_options: "COMPILE_OPTIONS",
  target_include_directories: "INCLUDE_DIRECTORIES",
  target_link_options: "LINK_OPTIONS",
};
const SETTERS: Readonly<Record<string, string>> = {
  set_target_properties: "TARGET",
  set_source_files_properties: "SOURCE",
};

function* assignmentsOf(build: Build): Generator<Assignment> {
  for (const event of build.eventsOf(
    "set_property",
    ...Object.keys(SETTERS),
    ...Object.keys(ADDERS),
  )) {
    const { id } = event.command;
    const words = build.words(event);
    const scope = id === "set_property" ? words[0] : (SETTERS[id] ?? "TARGET");
    if (
      (scope !== "TARGET" && scope !== "SOURCE") ||
      words.some((word) => /^(?:TARGET_)?DIRECTORY$/.test(`${word}`))
    )
      continue;
    const end = id in ADDERS ? 1 : words.indexOf(id === "set_property" ? "PROPERTY" : "PROPERTIES");
    const head = words.slice(id === "set_property" ? 1 : 0, Math.max(end, 0));
    const appends = id in ADDERS || head.includes("APPEND") || head.includes("APPEND_STRING");
    for (const subject of head) {
      if (typeof subject !== "string" || subject.startsWith("APPEND")) continue;
      const owner = scope === "SOURCE" ? event.directory.source.path : "";
      for (const [property, values] of propertiesIn(event, words, end))
        yield { event, property, subject, values, appends, key: `${owner} ${subject} ${property}` };
    }
  }
}

function propertiesIn(event: Event, words: readonly Word[], start: number): [string, number[]][] {
  const { id } = event.command;
  if (id in ADDERS) {
    const own = requirementsIn(event).filter(({ scope }) => scope !== "INTERFACE");
    return [[ADDERS[id], own.map(({ at }) => at)]];
  }
  const indexes = [...words.keys()];
  const first = words[start + 1];
  if (id === "set_property")
    return typeof first === "string" ? [[first, indexes.slice(start + 2)]] : [];
  const pairs: [string, number[]][] = [];
  for (let at = start + 1; at + 1 < words.length && typeof words[at] === "string"; at += 2)
    pairs.push([words[at] as string, [at + 1]]);
  return pairs;
}
