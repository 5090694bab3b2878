// Settings of targets that cannot do what they are meant to.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { forEachGroup, subgroupOf } from "../../spec/mismatches.js";
import type { Build } from "../build/build.js";
import { findScenario } from "../build/search.js";
import { callsAround } from "../build/together.js";
import { type Given, givenTo, knownText } from "../build/values.js";
import { isAtOrBelow, sourcePath } from "../files/paths.js";
import { isForWindows } from "../settings/platforms.js";
import { settingsOf } from "./properties.js";
import type { Target } from "./table.js";

/** The first file of each `FILE_SET` that lies under none of the set's base directories. */
export function filesOutsideBase(build: Build): Given[] {
  const bases = new Map<string, string[]>();
  const files = new Map<string, Given[]>();
  for (const event of build.eventsOf("target_sources")) {
    if (!event.words.some(({ text }) => text === "FILE_SET")) continue;
    const given = givenTo(build, event, () => true);
    forEachGroup(build.call(event)!.root, (group) => {
      if (group.section.keyword !== "FILE_SET") return;
      const key = `${knownText(build, event, 0)} ${knownText(build, event, group.start + 1)}`;
      const own = given.filter(({ at }) => at > group.start && at < group.end);
      if (!subgroupOf(group, "BASE_DIRS")) appendTo(bases, key, sourcePath(".", event));
      else if (!own.some(({ keyword }) => keyword === "BASE_DIRS")) appendTo(bases, key, "*");
      for (const each of own)
        if (each.keyword === "BASE_DIRS") appendTo(bases, key, sourcePath(each.item.text, event));
        else if (each.keyword === "FILES") appendTo(files, key, each);
    });
  }
  return [...files].flatMap(([key, listed]) => {
    const directories = bases.get(key)!;
    if (directories.some((path) => /[*$]/.test(path))) return [];
    const isOutside = ({ item, event }: Given): boolean =>
      item.isKnown &&
      !item.removable &&
      !/[$>]$|\$</.test(item.text) &&
      !directories.some((directory) => isAtOrBelow(sourcePath(item.text, event), directory));
    return listed.find(isOutside) ?? [];
  });
}

/** The settings of `IMPORTED_LOCATION` on shared libraries that Windows gets without an import library. */
export function missingImportLibraries(
  build: Build,
): { target: Target; event: Event; at: number }[] {
  if (!build.shared(isForWindows)) return [];
  return build.targets.all.flatMap((target) => {
    const { name, kind, isImported } = target;
    if (kind !== "shared" || !isImported || settingsOf(build, name, /^IMPORTED_IMPLIB/).length > 0)
      return [];
    const [location] = settingsOf(build, name, /^IMPORTED_LOCATION/);
    if (!location) return [];
    const { event, at } = location;
    // Outside a find module, such a library is mostly a file that was built for one platform.
    const isDll = build.items(event, at).some(({ text }) => /\.dll$/i.test(text));
    if (!isDll && build.model.files.roleOf(event.source) !== "find-module") return [];
    const isForUnix = build.items(event, at).some(({ text }) => /\.(?:so|dylib)\b/.test(text));
    const runsOnWindows = (): unknown =>
      findScenario(
        build,
        (scenario) =>
          scenario.isOn("WIN32") === "yes" &&
          (!event.caller || scenario.runs(event.caller) === "yes") &&
          scenario.runs(target.event) !== "no" &&
          scenario.runs(event) !== "no",
      )?.flags.length === 0;
    // The result of another package's search stands in for a target that it has on Windows.
    const isFromPackage = build
      .reads(event)
      .some(
        (read) => /_LIBRARIES$/.test(read.name) && !build.model.variables.writes.has(read.name),
      );
    return !isForUnix && !isFromPackage && runsOnWindows() ? { target, event, at: at - 1 } : [];
  });
}

/** Include directories for the installed target that stand under `PRIVATE`, where it has no other. */
export function privateInstallInterfaces(build: Build): Given[] {
  const byTarget = new Map<string | undefined, Given[]>();
  for (const event of build.eventsOf("target_include_directories"))
    for (const given of givenTo(build, event, (_, keyword) => keyword !== ""))
      if (given.item.text.startsWith("$<INSTALL_INTERFACE:"))
        appendTo(byTarget, knownText(build, event, 0), given);
  return [...byTarget].flatMap(([name, all]) => {
    const kind = build.targets.named(name ?? "")[0]?.kind;
    const isLibrary =
      kind === "library" || kind === "static" || kind === "shared" || kind === "object";
    return isLibrary && all.every(({ keyword }) => keyword === "PRIVATE") ? all[0] : [];
  });
}

export interface CopiedSetting {
  readonly event: Event;
  /** The same command, with the same words, at an earlier time. */
  readonly original: Event;
  /** The target that was created, or handed to the helper, just before. */
  readonly meant: string;
}

/** Commands that give a target once more what it has, right after another was created that lacks it. */
export function copiedSettings(build: Build): CopiedSetting[] {
  const ids = build.ids.filter((id) => /^target_|^set_target_properties$/.test(id));
  const events = build.eventsOf(...ids);
  const settled = new Set(
    events.map((event) => `${event.command.id} ${knownText(build, event, 0)}`),
  );
  const created = build.targets.all.filter(
    (each) => !each.isImported && each.aliasOf === undefined,
  );
  const firsts = new Map<string, Event>();
  let next = 0;
  return events.flatMap((event) => {
    while (created[next]?.event.order < event.order) next++;
    const { id, args } = event.command;
    const name = event.words[0]?.text;
    if (name !== args[0]?.text) return [];
    const key = [id, ...args.map(({ text }) => text), ...build.words(event)].join("\n");
    const original = firsts.get(key);
    if (!original) return (firsts.set(key, event), []);
    const latest = created[next - 1];
    const [target] = build.targets.named(args[0]?.text);
    if (!target || latest?.kind !== target.kind || latest.name === name) return [];
    const isGiven = (each: string, to: Event): boolean =>
      callsAround(to)[0]?.words.some(({ text }) => text === each) ?? false;
    const isCopy =
      original.command === event.command
        ? isGiven(latest.name, event) &&
          isGiven(target.name, original) &&
          event.words.every(({ text }) => typeof text === "string")
        : latest.event.source === event.source &&
          latest.event.caller === event.caller &&
          !settled.has(`${id} ${latest.name}`) &&
          build.runsWhenever(original, event) === "yes" &&
          build.runsWhenever(latest.event, event) === "yes" &&
          build
            .reads(event)
            .every((read) =>
              build.writersOf(read).events.every(({ order }) => order < original.order),
            );
    return isCopy ? { event, original, meant: latest.name } : [];
  });
}
