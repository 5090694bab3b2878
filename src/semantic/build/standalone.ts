// Which builds start where CMake does, and which are parts of another that the analysis did not follow.

import type { BuildRecord, Event } from "../../eval/build/event.js";
import { directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import type { Model } from "../model.js";

export function isStandalone(model: Model, { top, events }: BuildRecord): boolean {
  const isTop = top === model.files.top;
  // Without a minimum version of its own, a project below the top counts on its parent.
  const needed = isTop ? ["project"] : ["project", "cmake_minimum_required"];
  const isProject = needed.every((id) =>
    events.some(({ command, directory }) => command.id === id && !directory.parent),
  );
  if (!isProject || model.files.roleOf(top) !== "directory") return false;
  if (events.some(namesPlaceholder)) return false;
  const directory = directoryOf(top.path);
  return (
    isTop || !model.shared(unfollowedDirectories).some((each) => matchesPattern(each, directory))
  );
}

/** `project({{name}})` is in a template for new projects, which a tool completes somewhere else. */
function namesPlaceholder({ command: { id, args }, directory }: Event): boolean {
  return id === "project" && !directory.parent && /^[^$]*[[{<%]/.test(args[0]?.text ?? "");
}

/** What the calls of `add_subdirectory` that were not followed may add, with `*` for any text. */
function unfollowedDirectories({ flow: { builds }, commands }: Model): string[] {
  const patterns = new Set<string>();
  const ran = new Set<unknown>();
  for (const { top, events } of builds)
    for (const { command, unseen, skipped, words } of events) {
      if (command.id === "add_subdirectory") ran.add(command);
      const addsAny =
        commands.anyMayRun(skipped, "add_subdirectory") ||
        command.id === "subdirs" ||
        (command.id === "add_subdirectory" && unseen && typeof words[0]?.text !== "string");
      if (addsAny) patterns.add(`${directoryOf(top.path)}/*`);
    }
  for (const { source, command, scope } of commands.callsOf("add_subdirectory")) {
    if (ran.has(command) || command.args.length === 0) continue;
    const name = fileNameOf(contentOf(command.args[0]).replace(/\/$/, "")).replace(/\$.*\}/, "*");
    if (name !== "*") patterns.add(`*/${name}`);
    else if (isDirectoryFile(source.path)) patterns.add(`${directoryOf(source.path)}/*`);
    // A helper that nothing calls adds nothing.
    else if (!scope.name || commands.callsOf(scope.name.toLowerCase()).length > 0)
      patterns.add("*");
  }
  return [...patterns];
}
