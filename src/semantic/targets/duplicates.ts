// Names that two tests, options, directories or output files share.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import type { Build } from "../build/build.js";
import { findMeeting, isUnderTestOf, type Meeting } from "../build/together.js";
import { knownText } from "../build/values.js";
import { buildPath, sourcePath } from "../files/paths.js";
import { settingsOf } from "./properties.js";
import { testTableOf } from "./tests.js";

/** A command, with the index of the word that gives the name. */
export interface Naming {
  readonly event: Event;
  readonly at: number;
  readonly name: string;
}

export interface Duplicate extends Meeting {
  readonly first: Naming;
  readonly second: Naming;
}

export function duplicateTests(build: Build): Duplicate[] {
  const tests = build
    .shared(testTableOf)
    .all.filter(({ event, at }) => typeof event.words[at].text === "string")
    .filter(({ event }) => !isUnderTestOf(event, "TEST"))
    .map(({ event, at, item }) => ({ event, at, name: item.text }));
  return duplicatesIn(build, tests, inDirectory, (a, b) => a.event.directory === b.event.directory);
}

/** A subproject may repeat an option, so only two in one file count, and only with different texts. */
export function duplicateOptions(build: Build): Duplicate[] {
  const options = build
    .eventsOf("option")
    .filter(({ command, words }) => words.length > 0 && words[0].text === command.args[0].text)
    .map((event) => ({ event, at: 0, name: event.command.args[0].text }));
  return duplicatesIn(
    build,
    options,
    ({ event, name }) => `${event.source.path} ${name}`,
    ({ event: a }, { event: b }) =>
      a.command !== b.command &&
      build.runsWhenever(a, b) === "yes" &&
      [1, 2].some((at) => a.command.args[at]?.text !== b.command.args[at]?.text),
  );
}

/** By the build directory, which is what CMake refuses to use twice. */
export function duplicateDirectories(build: Build): Duplicate[] {
  const added = build.eventsOf("add_subdirectory").flatMap((event) => {
    const [name, binary] = build
      .words(event)
      .filter((word) => word !== "EXCLUDE_FROM_ALL" && word !== "SYSTEM");
    const isPlain = typeof name === "string" && binary === undefined;
    return isPlain && !isUnderTestOf(event, "TARGET") ? { event, at: 0, name } : [];
  });
  return duplicatesIn(build, added, ({ name, event }) => sourcePath(name, event));
}

/** Their object files share one directory where the file system ignores case. */
export function targetsDifferingInCase(build: Build): Duplicate[] {
  const targets = build.targets.all
    .filter((each) => each.isCertain && !each.isImported && each.aliasOf === undefined)
    .filter(({ kind }) => kind !== "interface")
    .map(({ event, name }) => ({ event, at: 0, name }));
  const keyOf = (target: Naming): string => inDirectory(target).toLowerCase();
  return duplicatesIn(build, targets, keyOf, (a, b) => a.name !== b.name);
}

/** Executables of one directory that are written to one file. */
export function duplicateOutputs(build: Build): Duplicate[] {
  const moves = build.events.filter(({ writes }) =>
    writes.some(({ name }) =>
      /^CMAKE_RUNTIME_OUTPUT_DIRECTORY|^CMAKE_EXECUTABLE_SUFFIX/.test(name!),
    ),
  );
  const outputs = build.targets.all.flatMap(
    ({ name, kind, event, isCertain, isImported, aliasOf }) => {
      if (kind !== "executable" || !isCertain || isImported || aliasOf !== undefined) return [];
      if (
        settingsOf(build, name, /OUTPUT_DIRECTORY|(?:PRE|SUF)FIX$|^EXCLUDE_FROM|_BUNDLE$|^VERSION$/)
          .length > 0
      )
        return [];
      if (event.words.some(({ text }) => text === "EXCLUDE_FROM_ALL" || text === "MACOSX_BUNDLE"))
        return [];
      const era = moves.filter(({ order }) => order < event.order).length;
      const [setting, more] = settingsOf(build, name, /OUTPUT_NAME/);
      if (!setting) return { event, at: 0, name, target: name, era };
      const output =
        more || setting.property === "*" ? undefined : knownText(build, setting.event, setting.at);
      return output
        ? { event: setting.event, at: setting.at, name: output, target: name, era }
        : [];
    },
  );
  return duplicatesIn(
    build,
    outputs.toSorted((a, b) => Number(a.at > 0) - Number(b.at > 0)),
    inDirectory,
    (a, b) => a.target !== b.target && a.era === b.era,
  );
}

/** Two custom commands for one file. CMake refuses some pairs, and keeps only one of the others. */
export function duplicateRules(build: Build): Duplicate[] {
  const outputs = build.eventsOf("add_custom_command").flatMap((event) => {
    const name = event.words[0]?.text === "OUTPUT" ? knownText(build, event, 1) : undefined;
    const appends = event.words.some(({ text }) => text === "APPEND");
    return name && !appends ? { event, at: 1, name: buildPath(name, event) } : [];
  });
  return duplicatesIn(
    build,
    outputs,
    inDirectory,
    ({ event: a }, { event: b }) =>
      a.command !== b.command && build.words(a).join() !== build.words(b).join(),
  );
}

function inDirectory({ event, name }: Naming): string {
  return `${event.directory.source.path} ${name}`;
}

/** Bounds the comparisons for a name that is given under many conditions. */
const MAX_EARLIER = 8;

function duplicatesIn<Named extends Naming>(
  build: Build,
  all: readonly Named[],
  keyOf: (named: Named) => string,
  clashes: (first: Named, second: Named) => boolean = () => true,
): Duplicate[] {
  const byKey = new Map<string, Named[]>();
  return all.flatMap((second) => {
    const earlier = byKey.get(keyOf(second))?.slice(0, MAX_EARLIER) ?? [];
    appendTo(byKey, keyOf(second), second);
    for (const first of earlier) {
      // A directory that is added twice has a build directory for each time.
      const [a, b] = [first.event.directory, second.event.directory];
      if (a !== b && a.source === b.source) continue;
      const meeting = clashes(first, second) && findMeeting(build, [first.event, second.event]);
      if (meeting) return { first, second, ...meeting };
    }
    return [];
  });
}
