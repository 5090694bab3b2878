// Lists of sources, for where the analysis cannot follow them to their target.

import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import type { Build } from "../build/build.js";
import { isUnderTestOf } from "../build/together.js";
import { looksGenerated } from "../conventions/generated-names.js";
import type { Model } from "../model.js";
import type { WordOf } from "./fragile.js";
import { generatedFilesOf } from "./generated.js";
import { sourcePath } from "./paths.js";
import { isThirdParty } from "./third-party.js";
import { filesNamed, type Gap, gapIn, isIgnoredByGit, namesIn } from "./tree.js";

const SOURCE_FILE = /^[\w/.+-]+\.(?:c|cc|cpp|cxx|cu|m|mm)$/;
/** So many of a list's files must be there for each that is not. */
const PRESENT_PER_ABSENT = 5;

/** The sources that are absent from a list whose others are there, or that differ from a file in case. */
export function absentListEntries(build: Build): (WordOf & { gap: Gap })[] {
  const { model } = build;
  if (model.files.roleOf(build.top) === "copied" || build.top.template) return [];
  const wrappers = build.ids.filter((id) => model.signatures(id)?.origin === "project");
  const seen = new Set<unknown>();
  return build.eventsOf("set", "list", ...wrappers).flatMap((event) => {
    const { command, source, words } = event;
    if (seen.size === seen.add(command).size || source !== event.directory.source) return [];
    if (command.id === "list" && words[0]?.text !== "APPEND") return [];
    const entries = words.flatMap(({ text, argument }, at) =>
      typeof text === "string" && SOURCE_FILE.test(text) && argument && contentOf(argument) === text
        ? { at, path: sourcePath(text, event) }
        : [],
    );
    const absent = entries.flatMap(({ at, path }) => {
      const gap = gapIn(model, path, false);
      return gap?.isLast ? { event, at, gap, path } : [];
    });
    if (absent.length === 0 || isThirdParty(source, model)) return [];
    if (isUnderTestOf(event, "EXISTS", "IS_DIRECTORY") || !isUsed(build, event.command)) return [];
    const present = entries.filter(({ path }) => model.project.host.kind(path) === "file").length;
    return absent.filter(({ gap, path }) => {
      const made = build.shared(generatedFilesOf).mayBeMade(gap.name, event);
      if (made === "yes" || model.shared(removedNames).has(gap.name)) return false;
      if (gap.meant?.toLowerCase() === gap.name.toLowerCase()) return true;
      return (
        made === "no" &&
        present >= absent.length * PRESENT_PER_ABSENT &&
        !looksGenerated(gap.name, namesIn(model, gap.directory)) &&
        !isIgnoredByGit(model, path) &&
        // The list may be searched for in several directories.
        filesNamed(model, gap.name).length === 0
      );
    });
  });
}

/** A list that nothing reads, or that names what to leave out, may hold anything. */
function isUsed({ model }: Build, { id, args }: Command): boolean {
  if (id !== "set" && id !== "list") return true;
  const reads = model.variables.reads.get(args[id === "set" ? 0 : 1].text) ?? [];
  return reads.length > 0 && !reads.some(({ command }) => isRemoval(command));
}

function isRemoval({ id, args }: Command): boolean {
  return id === "list" && args[0]?.text === "REMOVE_ITEM";
}

function removedNames({ commands }: Model): ReadonlySet<string> {
  return new Set(
    commands
      .callsOf("list")
      .flatMap(({ command }) => (isRemoval(command) ? command.args : []))
      .map((argument) => fileNameOf(contentOf(argument))),
  );
}
