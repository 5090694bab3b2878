// What a target hands on to those that link it.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import type { Build } from "../build/build.js";
import { isPlainSet, writesOf } from "../settings/order.js";
import type { Target } from "../targets/table.js";
import { soleText } from "./installs.js";

/** One word of a `target_*` command. */
export interface Requirement {
  readonly event: Event;
  readonly at: number;
  /** Empty in the plain form of `target_link_libraries`, which is public. */
  readonly scope: string;
}

const COMMANDS = [
  "target_link_libraries",
  "target_include_directories",
  "target_link_directories",
  "target_sources",
];
const SCOPE = /^(?:LINK_)?(PUBLIC|PRIVATE|INTERFACE)(?:_LIBRARIES)?$/;

export function requirementsOf(build: Build, target: string): Requirement[] {
  return (build.shared(commandsByTarget).get(target) ?? []).flatMap(requirementsIn);
}

export function requirementsIn(event: Event): Requirement[] {
  const found: Requirement[] = [];
  let scope: string | undefined = event.command.id === "target_link_libraries" ? "" : undefined;
  // A generator expression may be spread over several words.
  let depth = 0;
  for (const [at, { text, spread, argument }] of event.words.entries()) {
    const isInExpression = depth > 0;
    const spelled = typeof text === "string" ? text : (argument?.text ?? "");
    depth += spelled.split("$<").length - spelled.split(">").length;
    if (isInExpression) continue;
    const keyword = typeof text === "string" ? SCOPE.exec(text)?.[1] : undefined;
    if (keyword) scope = keyword;
    // The files of a set are installed with it, and a word that is not known may be the scope.
    else if (text === "FILE_SET" || (at === 1 && typeof text !== "string" && spread))
      scope = undefined;
    else if (at > 0 && scope !== undefined) found.push({ event, at, scope });
  }
  return found;
}

function commandsByTarget(build: Build): Map<string, Event[]> {
  const events = new Map<string, Event[]>();
  for (const event of build.eventsOf(...COMMANDS))
    appendTo(events, soleText(build, event, 0), event);
  return events;
}

/** The libraries that whoever links the installed target needs too. A static one passes on all. */
export function passedLinksOf(build: Build, { name, kind, event }: Target): Requirement[] {
  if (kind === "executable" || kind === "module") return [];
  const isStatic = kind === "static" || (kind === "library" && mayBeStatic(build, event));
  return requirementsOf(build, name).filter(
    (link) =>
      link.event.command.id === "target_link_libraries" &&
      (link.scope !== "PRIVATE" || isStatic) &&
      build.runsWhenever(event, link.event) !== "no",
  );
}

/** For an `add_library()` with no type, in a project that leaves the choice to the user. */
export function mayBeStatic(build: Build, creation: Event): boolean {
  const hasType = build
    .items(creation, 1)
    .some(({ text }) => /^(?:\*|SHARED|MODULE|OBJECT|INTERFACE)$/.test(text));
  return !hasType && !writesOf(build, "BUILD_SHARED_LIBS").some(isPlainSet);
}
