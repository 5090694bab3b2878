// Commands that a target's kind, or its earlier use, forbids.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import type { Chooser } from "../../eval/build/items.js";
import type { Command } from "../../parse/tree.js";
import { forEachGroup } from "../../spec/mismatches.js";
import type { Build, Item } from "../build/build.js";
import { loopElementsOf } from "../build/elements.js";
import { findScenario } from "../build/search.js";
import { findMeeting, isUnderTestOf, type Meeting } from "../build/together.js";
import { holdsLibraries } from "../conventions/libraries.js";
import { settingsOf } from "./properties.js";
import { isCreator, isVisibleFrom, type Target } from "./table.js";
import { type TargetUse, targetUsesOf } from "./uses.js";

export type Misuse =
  | "changes-alias"
  | "needs-interface"
  | "not-compiled"
  | "not-built-here"
  | "other-directory"
  | "no-build-step"
  | "no-file"
  | "not-linkable"
  | "wrong-alias"
  | "links-itself";

export interface MisusedTarget extends Meeting {
  readonly misuse: Misuse;
  readonly use: TargetUse;
  readonly target: Target;
}

export function misusedTargets(build: Build): MisusedTarget[] {
  return build.shared(targetUsesOf).flatMap((use) => {
    const targets = build.targets
      .named(use.name)
      .filter(
        (each) => each.isCertain && each.aliasOf !== each.name && isVisibleFrom(each, use.event),
      );
    for (const target of targets) {
      const misuse = misuseOf(build, use, target);
      const meeting = misuse && findMeeting(build, [target.event, use]);
      // A condition that is not known may ask for the target's type.
      const isSure =
        meeting?.witness ||
        (use.item.event === use.event && targets.every((each) => misuseOf(build, use, each)));
      if (meeting && isSure) return { misuse, use, target, ...meeting };
    }
    return [];
  });
}

function misuseOf(build: Build, use: TargetUse, target: Target): Misuse | undefined {
  const { event, role, operator, keyword } = use;
  const { kind, isImported, aliasOf } = target;
  const { id } = event.command;
  const hasNoFile = kind === "interface" || kind === "object" || kind === "custom";
  if (role === "expression") return hasNoFile && operator!.includes("FILE") ? "no-file" : undefined;
  if (role === "link" && (aliasOf ?? target.name) === event.words[0].text)
    return keyword.includes("INTERFACE") || isImported ? undefined : "links-itself";
  if (target.event.order > event.order) return undefined;
  if (role === "link") {
    const exports = (): boolean =>
      settingsOf(build, aliasOf ?? target.name, /^ENABLE_EXPORTS$/).length > 0 ||
      build.model.variables.writes.has("CMAKE_ENABLE_EXPORTS") ||
      build.model.variables.writes.has("CMAKE_EXECUTABLE_ENABLE_EXPORTS");
    const isRefused =
      kind === "module" || kind === "custom" || (kind === "executable" && !exports());
    return isRefused ? "not-linkable" : undefined;
  }
  if (role !== "subject" || id.startsWith("get_") || keyword === "TARGET_DIRECTORY")
    return undefined;
  if (id === "add_library" || id === "add_executable") {
    const fits =
      id === "add_executable" ? kind === "executable" : kind !== "executable" && kind !== "custom";
    return aliasOf !== undefined || (!fits && kind !== "unknown") ? "wrong-alias" : undefined;
  }
  if (id === "add_custom_command") {
    if (isImported) return "not-built-here";
    if (kind === "object" || kind === "interface") return "no-build-step";
    return aliasOf === undefined && target.event.directory !== event.directory
      ? "other-directory"
      : undefined;
  }
  if (id === "install" || id === "export") {
    if (event.words[0].text !== "TARGETS") return undefined;
    if (aliasOf !== undefined) return "changes-alias";
    return kind === "custom"
      ? "no-file"
      : isImported && id === "install"
        ? "not-built-here"
        : undefined;
  }
  if (aliasOf !== undefined) return "changes-alias";
  if (!id.startsWith("target_")) return undefined;
  // Since CMake 3.19, an interface library may have sources of its own.
  if (id === "target_sources" && !isImported) return undefined;
  if (kind === "custom") return "not-compiled";
  return (isImported || kind === "interface") && ownScopeAt(build, event) !== undefined
    ? "needs-interface"
    : undefined;
}

/** The index of the first word that gives the target itself something: a scope, or a plain library. */
export function ownScopeAt(build: Build, event: Event): number | undefined {
  if (event.command.id === "target_link_libraries" && linkStyleOf(build, event) === "plain")
    return event.words[1].text === "LINK_INTERFACE_LIBRARIES" ? undefined : 1;
  const scopes: number[] = [];
  forEachGroup(build.call(event)!.root, ({ section: { keyword }, start, end }) => {
    if ((keyword === "PUBLIC" || keyword === "PRIVATE") && end > start + 1) scopes.push(start);
  });
  return scopes[0];
}

export type LinkStyle = "plain" | "scoped";

export interface MixedLink extends Meeting {
  readonly use: TargetUse;
  readonly earlier: Event;
  readonly earlierStyle: LinkStyle;
}

/** Bounds the comparisons for a target that is linked under many conditions. */
const MAX_EARLIER = 8;

export function mixedLinks(build: Build): MixedLink[] {
  const byStyle = new Map<string, TargetUse[]>();
  const found: MixedLink[] = [];
  const reported = new Set<string>();
  for (const use of build.shared(targetUsesOf)) {
    if (use.event.command.id !== "target_link_libraries" || use.role !== "subject") continue;
    const style = linkStyleOf(build, use.event);
    const earlierStyle = style === "plain" ? "scoped" : "plain";
    if (!style) continue;
    const others = byStyle.get(`${use.name} ${earlierStyle}`) ?? [];
    for (const other of others.slice(0, MAX_EARLIER)) {
      // CMake keeps the first style, so a call that it has refused does not count for later ones.
      const meeting =
        !reported.has(`${use.name} ${other.event.order}`) && findMeeting(build, [other, use]);
      if (!meeting) continue;
      found.push({ use, earlier: other.event, earlierStyle, ...meeting });
      reported.add(`${use.name} ${use.event.order}`);
      break;
    }
    appendTo(byStyle, `${use.name} ${style}`, use);
  }
  return found;
}

const SCOPE = /^(?:PUBLIC|PRIVATE|INTERFACE|LINK_PUBLIC|LINK_PRIVATE)$/;

/** Nothing for a call without libraries, or if its second word may be a scope or a library. */
function linkStyleOf(build: Build, event: Event): LinkStyle | undefined {
  const [, first, second] = event.words;
  if (typeof first?.text === "string")
    return !SCOPE.test(first.text) ? "plain" : second ? "scoped" : undefined;
  const items = build.items(event, 1);
  const isLibraries =
    items.length > 0 &&
    items.every(({ text, isKnown, argument }) =>
      isKnown ? !SCOPE.test(text) : argument && holdsLibraries(argument),
    );
  return isLibraries ? "plain" : undefined;
}

/** The calls that name libraries from a variable before their first scope. */
export function lateScopes(build: Build): Event[] {
  return build
    .eventsOf("target_link_libraries")
    .filter(
      (event) =>
        typeof event.words[1]?.text === "object" &&
        event.words.some(({ text }) => typeof text === "string" && SCOPE.test(text)) &&
        linkStyleOf(build, event) === "plain",
    );
}

/** For one command. A helper that guards each of its targets does so in the same way every time. */
const MAX_SEARCHES = 12;

/** The creations of a name that the build has already. */
export function duplicateTargets(build: Build): ({ target: Target; earlier: Target } & Meeting)[] {
  const searches = new Map<Command, number>();
  return build.targets.all.flatMap((target) => {
    const { name, event, isCertain } = target;
    const named = build.targets.named(name);
    // Before CMP0107, an alias may have the name of its own target.
    if (!isCertain || named[0] === target || target.aliasOf === name) return [];
    for (const earlier of named.slice(0, MAX_EARLIER)) {
      if (earlier === target) break;
      if (!earlier.isCertain || !isVisibleFrom(earlier, event)) continue;
      if (build.runsWhenever(earlier.event, event) === "no") continue;
      const made = searches.get(event.command) ?? 0;
      if (made === MAX_SEARCHES) break;
      searches.set(event.command, made + 1);
      const meeting = findMeeting(build, [earlier.event, event]);
      if (meeting && (meeting.witness || !isUnderTestOf(event, "TARGET")))
        return { target, earlier, ...meeting };
    }
    return [];
  });
}

/** An element that a list has twice in some configuration, where a loop makes a target of each. */
export function repeatedElements(build: Build): ({ item: Item; earlier: Item } & Meeting)[] {
  const creators = new Set(
    build.targets.all.flatMap(({ event, isCertain }) =>
      !isCertain && isCreator(event) ? event : [],
    ),
  );
  return [...creators].flatMap((creator) => {
    const firsts = new Map<string, Item>();
    const items = loopElementsOf(build, creator, 0).sort((a, b) => a.event.order - b.event.order);
    return items.flatMap((item) => {
      const earlier = firsts.get(item.text);
      if (!earlier) firsts.set(item.text, item);
      if (!earlier || !item.isKnown || item.removable || item.argument === earlier.argument)
        return [];
      const witness = findScenario(
        build,
        (scenario) =>
          [earlier.event, item.event, creator].every((each) => scenario.runs(each) === "yes") &&
          [true, false].every((otherwise) => {
            const chooser: Chooser = (guard) => scenario.chooser(guard) ?? otherwise;
            const given = loopElementsOf(build, creator, 0, { chooser });
            return given.filter(({ text }) => text === item.text).length > 1;
          }),
      );
      return witness ? { item, earlier, witness } : [];
    });
  });
}
