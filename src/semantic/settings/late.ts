// Settings that are made after what they are meant for has run.

import type { Directory, Event } from "../../eval/build/event.js";
import { isInstallVariable } from "../../spec/install.js";
import {
  flagsVariable,
  FOR_LATER_TARGETS,
  isTargetDefault,
  READ_BY_FIRST_PROJECT,
} from "../../spec/settings.js";
import type { Build } from "../build/build.js";
import { isWithin } from "../build/together.js";
import { type Place, placeOf } from "../packages/spelling.js";
import { isDeclaration } from "./defaults.js";
import { enablerBefore, projectBefore } from "./languages.js";
import {
  eventsBefore,
  firstAfter,
  includesOf,
  isLocal,
  isPlainSet,
  readsOf,
  writesOf,
  writtenNames,
} from "./order.js";

/** A command, and the earlier one that it came too late for. */
export interface LateSetting {
  readonly event: Event;
  readonly name: string;
  readonly after: Event;
}

export function lateMinimum(build: Build): LateSetting[] {
  const [event] = build.eventsOf("cmake_minimum_required");
  const after = event && build.isStandalone ? projectBefore(build, event) : undefined;
  return after?.source === event?.source && after
    ? [{ event, name: event.command.name, after }]
    : [];
}

/** A variable that is read again later may be on its way to another build, or into a message. */
export function* lateForProject(build: Build): Generator<LateSetting> {
  for (const name of writtenNames(build)) {
    const flags = flagsVariable(name);
    if (!READ_BY_FIRST_PROJECT.includes(name) && !flags?.isInitial) continue;
    for (const event of writesOf(build, name)) {
      if (!/^(?:set|list)$/.test(event.command.id) || isLocal(event) || isEmptying(event)) continue;
      // A subproject that can stand alone sets it above its own `project()`.
      if (event.directory.parent || isReadLater(build, name, event)) continue;
      const after = flags
        ? enablerBefore(build, event, flags.language)
        : projectBefore(build, event);
      const enablesMore = flags && !flags.language && firstAfter(build.eventsOf("project"), event);
      if (after && !enablesMore) yield { event, name, after };
    }
  }
}

/** Defaults for targets, given when the directory has made its last one. */
export function* lateForTargets(build: Build): Generator<LateSetting> {
  const settings = [...writtenNames(build)].filter(isTargetDefault).flatMap((name) =>
    writesOf(build, name)
      .filter(
        (event) =>
          isPlainSet(event) &&
          !isEmptying(event) &&
          // After another value, it puts back what that one changed.
          !eventsBefore(writesOf(build, name), event).some(({ directory }) =>
            isWithin(event.directory, directory),
          ) &&
          !isReadLater(build, name, event),
      )
      .map((event) => ({ event, name })),
  );
  for (const event of build.eventsOf(...FOR_LATER_TARGETS))
    settings.push({ event, name: event.command.name });
  for (const { event, name } of settings) {
    // A module that is loaded in many places is right for some of them.
    if (event.source !== event.directory.source || event.caller?.directory === event.directory)
      continue;
    const { first, lastChance } = build.shared(creationsOf).get(event.directory) ?? {};
    if (first && first.order < event.order && lastChance! < event.order)
      if (build.runsWhenever(first, event) !== "no") yield { event, name, after: first };
  }
}

interface Creations {
  /** Its first compiled target, or that of a directory below it. */
  first?: Event;
  /** The order of the last command there that may create a target or compile something. */
  lastChance: number;
}

function creationsOf(build: Build): Map<Directory, Creations> {
  const creations = new Map<Directory, Creations>();
  const note = (event: Event, isCompiled: boolean): void => {
    for (let at: Directory | undefined = event.directory; at; at = at.parent) {
      if (!creations.has(at)) creations.set(at, { lastChance: 0 });
      const entry = creations.get(at)!;
      entry.lastChance = Math.max(entry.lastChance, event.order);
      if (isCompiled) entry.first ??= event;
    }
  };
  for (const { event, kind, isImported, aliasOf } of build.targets.all)
    if (!isImported && aliasOf === undefined && kind !== "custom" && kind !== "interface")
      note(event, true);
  for (const { event, kind } of build.targets.openings) if (kind !== "package") note(event, false);
  for (const id of build.ids)
    if (/^(?:try_|check_)/.test(id)) for (const event of build.eventsOf(id)) note(event, false);
  return creations;
}

/** `include(CPack)` writes all the `CPACK_` variables to a file there and then. */
export function* lateForCPack(build: Build): Generator<LateSetting> {
  const after = includesOf(build, "CPack").at(-1);
  if (!after) return;
  const helpers = build.eventsOf(...build.ids.filter((id) => id.startsWith("cpack_")));
  for (const name of writtenNames(build)) {
    for (const event of name.startsWith("CPACK_") ? writesOf(build, name) : []) {
      const isLate =
        event.order > after.order &&
        isPlainSet(event) &&
        !isEmptying(event) &&
        build.runsWhenever(after, event) === "yes" &&
        !firstAfter(helpers, event) &&
        !isReadLater(build, name, event) &&
        !firstAfter(build.shared(unseenEvents), event);
      if (isLate) yield { event, name, after };
    }
  }
}

/** `GNUInstallDirs` works out its `FULL` directories from the values that it finds. */
export function* lateForInstallDirectories(build: Build): Generator<LateSetting> {
  const includes = includesOf(build, "GNUInstallDirs");
  const after = includes.at(-1);
  if (!after) return;
  for (const name of [...writtenNames(build)].filter(isInstallVariable)) {
    const stale = ["BINDIR", "LIBDIR", "INCLUDEDIR", "DATADIR", "DATAROOTDIR", "LIBEXECDIR"]
      .filter((end) => name === "CMAKE_INSTALL_PREFIX" || name === `CMAKE_INSTALL_${end}`)
      .map((end) => `CMAKE_INSTALL_FULL_${end}`)
      .filter((full) => writesOf(build, full).length === 0);
    for (const event of writesOf(build, name)) {
      const takesEffect = isPlainSet(event) || event.words.at(-1)?.text === "FORCE";
      if (event.order < after.order || !takesEffect) continue;
      if (stale.some((full) => firstAfter(readsOf(build, full), event)))
        yield { event, name, after };
    }
  }
}

/** A switch that is changed when the other file that tests it has run, and that nothing reads again. */
export function* lateForReaders(build: Build): Generator<LateSetting> {
  const { variables } = build.model;
  if (!build.isStandalone) return;
  for (const name of writtenNames(build)) {
    const reads = readsOf(build, name).filter(({ command }) => !REPORTERS.test(command.id));
    const event = writesOf(build, name).at(-1)!;
    if (reads.length === 0 || reads.at(-1)!.order >= event.order) continue;
    if (event.source !== build.top || event.caller || !isPlainSet(event)) continue;
    const value = event.words.length === 2 ? event.words[1].text : "";
    if (typeof value !== "string" || !/^(?:ON|OFF|TRUE|FALSE|YES|NO|0|1)$/i.test(value)) continue;
    // A value for one subdirectory is put back after it.
    if (
      writesOf(build, name).some(
        (other) =>
          other !== event &&
          other.command.id === "set" &&
          !other.words.some(({ text }) => text === "CACHE") &&
          other.source === event.source,
      )
    )
      continue;
    const after = reads.find(
      (read) =>
        read.source !== event.source &&
        /^(?:if|elseif)$/.test(read.command.id) &&
        build.runsWhenever(read, event) !== "no",
    );
    if (!after || variables.templateReads.has(name)) continue;
    if (
      variables.isProvided(name) &&
      !variables.writes.get(name)?.some(({ kind }) => kind === "cache")
    )
      continue;
    if (firstAfter(build.shared(unseenEvents), event) && variables.mayBeRead(name)) continue;
    if (firstAfter(build.shared(skippingEvents), event)) continue;
    yield { event, name, after };
  }
}

/** They only tell the user of a value. */
const REPORTERS = /^(?:message|add_feature_info)$/;

/** `mark_as_advanced` of an entry that the same file declares further down. */
export function* earlyAdvancedMarks(build: Build): Generator<LateSetting & Place> {
  for (const event of build.eventsOf("mark_as_advanced")) {
    for (const [at, name] of build.words(event).entries()) {
      const [first] = typeof name === "string" ? writesOf(build, name) : [];
      if (!first || first.order < event.order || first.caller !== event.caller) continue;
      if (isDeclaration(first) && !build.model.variables.isProvided(name as string))
        yield { ...placeOf(event, at), name: name as string, after: first };
    }
  }
}

function isEmptying({ words }: Event): boolean {
  return words.length < 2 || words[1].text === "";
}

function isReadLater(build: Build, name: string, event: Event): boolean {
  const later = readsOf(build, name).filter(({ order }) => order > event.order);
  return (
    later.some(({ command }) => !REPORTERS.test(command.id)) ||
    build.model.variables.templateReads.has(name)
  );
}

function unseenEvents(build: Build): Event[] {
  return build.events.filter(({ unseen, skipped }) => unseen || skipped.length > 0);
}

/** Those after which a part of the project itself may have run unseen. */
function skippingEvents(build: Build): Event[] {
  return build
    .shared(unseenEvents)
    .filter(
      ({ command, skipped }) =>
        skipped.length > 0 || /^(?:include|add_subdirectory)$/.test(command.id),
    );
}
