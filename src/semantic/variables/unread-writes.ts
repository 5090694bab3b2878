import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import type { Use } from "../../symbols/use.js";
import type { Build } from "../build/build.js";
import type { Model } from "../model.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import { findMentions, isMentionedBeyond } from "./mentions.js";
import { type Run, runsOf } from "./runs.js";
import { MAX_USES } from "./unmatched.js";

/** A variable whose value has no effect on anything that the project shows. */
export interface UnreadVariable {
  readonly name: string;
  readonly writes: readonly Use[];
}

export function unreadVariables(model: Model): ReadonlyMap<string, UnreadVariable> {
  return model.shared(findUnread);
}

/** These only show the value to the user. */
const DISPLAYS = new Set(["mark_as_advanced", "add_feature_info"]);
/** With so many more names set than read, the code is generated data. */
const MAX_UNREAD = 20_000;

function findUnread(model: Model): Map<string, UnreadVariable> {
  const table = model.variables;
  const found = new Map<string, UnreadVariable>();
  if (table.writes.size - table.reads.size > MAX_UNREAD) return found;
  const runs = runsOf(model);
  for (const [name, all] of table.writes) {
    if (all.length > MAX_USES) continue;
    const isIdle = ({ command }: { command: Command }): boolean =>
      DISPLAYS.has(command.id) ||
      all.some((write) => write.command === command && isExtension(write));
    if (
      table.reads.get(name)?.every(isIdle) === false ||
      runs.reads.get(name)?.every(isIdle) === false
    )
      continue;
    const writes = all.filter(({ kind }) => kind !== "unset");
    if (writes.length > 0 && !hiddenUsesOf(model).mayRead(name)) found.set(name, { name, writes });
  }
  for (const [name, mentions] of findMentions(table.sources, new Set(found.keys()))) {
    const others = mentions.filter(
      (place) => !place || !(DISPLAYS.has(place.id) || place.id === "message"),
    );
    if (isMentionedBeyond(others, table.writes.get(name)!)) found.delete(name);
  }
  return found;
}

/** `list(APPEND X a)`, `string(APPEND X a)` or `set(X ${X} a)`. */
export function isExtension({ kind, name, command: { id, args } }: Use): boolean {
  if (kind === "update") return /^(?:APPEND|PREPEND|INSERT)$/.test(args[0].text);
  return id === "set" && kind === "set" && args.some(({ text }) => text.includes(`\${${name}}`));
}

/** An option, or a cache entry with a help text that is left to the user. */
export function declaresSetting({ kind, command: { id, args } }: Use): boolean {
  if (id === "option" || id === "cmake_dependent_option") return true;
  const [type, help] = args.slice(-2).map(contentOf);
  return (
    kind === "cache" && id === "set" && /^(?:BOOL|STRING|PATH|FILEPATH)$/.test(type) && help !== ""
  );
}

/**
 * The build adds a project that is not here, and the name lacks the project's own prefix. Or it
 * repeats another setting under a prefix, which is how a setting is handed on to a bundled part.
 */
export function maySetUpSubproject(name: string, build: Build): boolean {
  const unprefixed = name.slice(name.indexOf("_") + 1);
  if (unprefixed !== name && build.model.variables.writes.get(unprefixed)?.some(declaresSetting))
    return true;
  return build.shared(addsUnseenProject) && !build.shared(ownPrefixes).has(firstWordOf(name));
}

/** A directory that is not there, such as an empty submodule, inherits the variables of its parent. */
export function precedesMissingDirectory({ build, event }: Run): boolean {
  return build
    .eventsOf("add_subdirectory")
    .some(
      ({ unseen, order, directory, words }) =>
        unseen &&
        typeof words[0]?.text === "string" &&
        order > event.order &&
        directory === event.directory,
    );
}

function addsUnseenProject(build: Build): boolean {
  return build.events.some(({ unseen, command }) => unseen && command.id !== "find_package");
}

function ownPrefixes(build: Build): ReadonlySet<string> {
  return new Set(
    build.eventsOf("project").map((event) => firstWordOf(String(build.words(event)[0]))),
  );
}

function firstWordOf(name: string): string {
  return name.toUpperCase().replace(/[-_].*/, "");
}
