// Where and when the commands of a build run, relative to one another.

import { appendTo, countBefore } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import { testsOf } from "../../eval/build/guards.js";
import { clausesAround } from "../../symbols/call-sites.js";
import { siteOf } from "../../symbols/symbols.js";
import type { Build } from "../build/build.js";
import type { Directory, Event } from "../flow.js";

/** The commands that set a variable, in order. */
export function writesOf(build: Build, name: string): readonly Event[] {
  return build.shared(accessesOf).writes.get(name) ?? [];
}

/** The commands that read a variable, in order. */
export function readsOf(build: Build, name: string): readonly Event[] {
  return build.shared(accessesOf).reads.get(name) ?? [];
}

/** The variables that the build sets. */
export function writtenNames(build: Build): Iterable<string> {
  return build.shared(accessesOf).writes.keys();
}

function accessesOf(build: Build): Record<"reads" | "writes", Map<string, Event[]>> {
  const reads = new Map<string, Event[]>();
  const writes = new Map<string, Event[]>();
  for (const event of build.events) {
    for (const { name } of event.reads)
      if (name !== undefined && reads.get(name)?.at(-1) !== event) appendTo(reads, name, event);
    for (const { name } of event.writes)
      if (writes.get(name!)?.at(-1) !== event) appendTo(writes, name!, event);
  }
  return { reads, writes };
}

/** A question about one command looks at so many others, so that time stays linear. */
const NEAREST = 64;

/** The last few of some ordered events that come before another, the nearest first. */
export function eventsBefore(events: readonly Event[], { order }: Event): Event[] {
  const end = countBefore(events, (event) => event.order < order);
  return events.slice(Math.max(0, end - NEAREST), end).reverse();
}

/** The first of some ordered events that comes after another. */
export function firstAfter(events: readonly Event[], { order }: Event): Event | undefined {
  return events[countBefore(events, (event) => event.order <= order)];
}

/** The nearest directory that calls `project()`, or else the top one. */
export function projectOf(build: Build, { directory }: Event): Directory {
  const projects = build.shared(projectDirectories);
  while (directory.parent && !projects.has(directory)) directory = directory.parent;
  return directory;
}

function projectDirectories(build: Build): ReadonlySet<Directory> {
  return new Set(build.eventsOf("project").map(({ directory }) => directory));
}

/** Whether a `set` here ends with a function or block, and not with its directory. */
export const isLocal = memo((event: Event): boolean => {
  const { scope, enclosing } = siteOf(event.source, event.command) ?? {};
  if (scope?.kind === "function") return true;
  if (clausesAround({ enclosing }).some(({ block }) => block.type === "block")) return true;
  return event.caller?.directory === event.directory && isLocal(event.caller);
});

/** A `set` of a normal variable in the scope of its directory. */
export function isPlainSet(event: Event): boolean {
  return (
    event.command.id === "set" &&
    !event.words.some(({ text }) => text === "CACHE" || text === "PARENT_SCOPE") &&
    !isLocal(event)
  );
}

/** The `if` and `elseif` commands that decide whether it runs. */
export function conditionsOf({ guard }: Event): Event[] {
  return testsOf(guard).map(({ event }) => event);
}

/** The `include()` calls of one of CMake's modules. */
export function includesOf(build: Build, module: string): readonly Event[] {
  return build.shared(includesByName).get(module) ?? [];
}

function includesByName(build: Build): Map<unknown, Event[]> {
  const includes = new Map<unknown, Event[]>();
  for (const event of build.eventsOf("include")) appendTo(includes, event.words[0]?.text, event);
  return includes;
}
