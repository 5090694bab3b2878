// The paths that a build reads and the source tree lacks.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { compilesSources, ecosystemCommand } from "../../spec/ecosystems/commands.js";
import type { Slot } from "../../spec/signature.js";
import type { Build } from "../build/build.js";
import { findScenario, type Witness } from "../build/search.js";
import { isUnderTestOf } from "../build/together.js";
import { type Given, givenTo, isAlwaysGiven } from "../build/values.js";
import { looksGenerated } from "../conventions/generated-names.js";
import { generatedFilesOf } from "./generated.js";
import { isRelative, sourcePath } from "./paths.js";
import { isThirdParty } from "./third-party.js";
import { filesNamed, type Gap, gapIn, isIgnoredByGit, namesIn } from "./tree.js";

/** An `input` is read at once. A `search` path may be absent without harm. */
export type PathUse =
  "input" | "source" | "installed" | "dependency" | "property" | "pattern" | "search";

export interface MissingPath {
  readonly given: Given;
  readonly use: PathUse;
  readonly path: string;
  readonly gap: Gap;
  /** The one file of that name in the tree. */
  readonly movedTo: string | undefined;
  readonly witness: Witness | undefined;
}

const TAKE_PATHS = [
  ...["add_subdirectory", "include", "configure_file", "configure_package_config_file", "file"],
  ...["add_library", "add_executable", "target_sources", "add_custom_target", "add_custom_command"],
  ...["install", "set_source_files_properties", "set_property"],
  ...["include_directories", "target_include_directories"],
];

/** Bounds the work on a tree whose sources are not there. */
const MAX_MISSING = 300;

export function missingPaths(build: Build): MissingPath[] {
  const { model } = build;
  if (model.files.roleOf(build.top) === "copied" || build.top.template) return [];
  const missing: MissingPath[] = [];
  const compilers = build.ids.filter(
    (id) => model.signatures(id)?.origin === "ecosystem" && compilesSources(ecosystemCommand(id)!),
  );
  for (const event of build.eventsOf(...TAKE_PATHS, ...compilers)) {
    if (missing.length > MAX_MISSING) break;
    if (event.words.some(({ text }) => text === "OPTIONAL")) continue;
    // A bundled library is often pruned of the parts that its host does not build.
    if (isThirdParty(event.directory.source, model)) continue;
    const paths = pathsIn(build, event);
    const lacking = paths.flatMap((each) => {
      const gap = gapIn(model, each.path, each.use === "input");
      return gap ? { ...each, gap } : [];
    });
    // Where most of the sources are absent, they are fetched or kept somewhere else.
    const isElsewhere = lacking.length > 2 && lacking.length * 2 > paths.length;
    for (const each of lacking) {
      const found = checkPath(build, each, isElsewhere);
      if (found) missing.push(found);
    }
  }
  return withoutRepeats(missing);
}

type NamedPath = Pick<MissingPath, "given" | "use" | "path">;

function pathsIn(build: Build, event: Event): NamedPath[] {
  const isForeign = !TAKE_PATHS.includes(event.command.id);
  const useOf = (slot: Slot, keyword: string): PathUse | undefined =>
    isForeign
      ? /^(?:|SOURCES|SRCS)$/.test(keyword)
        ? "source"
        : undefined
      : pathUseOf(event, slot, keyword);
  // A list inside a generator expression is split with the rest.
  let depth = 0;
  return givenTo(build, event, (slot, keyword) => useOf(slot, keyword) !== undefined).flatMap(
    (given) => {
      const { text, isKnown, removable } = given.item;
      const isOutside = depth === 0;
      depth = Math.max(0, depth + text.split("$<").length - text.split(">").length);
      const use = useOf(build.call(event)!.slots[given.at]!, given.keyword)!;
      if (!isKnown || removable || !isOutside || /[$<>@\\"]/.test(text)) return [];
      if (isForeign && !/\.(?:c|cc|cpp|cxx)$/.test(text)) return [];
      // These are a module's name, and a target or an output of the build directory.
      const isName =
        event.command.id === "include"
          ? !/[./]/.test(text)
          : use === "dependency" && isRelative(text);
      const path = sourcePath(
        use === "pattern" ? text.replace(/\/?[^/]*[*?[].*/, "") || "." : text,
        event,
      );
      return isName ? [] : { given, use, path };
    },
  );
}

function pathUseOf(
  { command: { id }, words }: Event,
  slot: Slot,
  keyword: string,
): PathUse | undefined {
  if (slot.role === "input-path") return "input";
  switch (id) {
    case "file":
      return slot.name === "pattern" && String(words[0].text).startsWith("GLOB")
        ? "pattern"
        : undefined;
    case "install":
      return keyword === "" && /^(?:file|directory)$/.test(slot.name) ? "installed" : undefined;
    case "add_custom_target":
    case "add_custom_command":
      if (keyword === "SOURCES") return "source";
      return keyword === "DEPENDS" || keyword === "MAIN_DEPENDENCY" ? "dependency" : undefined;
    case "include_directories":
    case "target_include_directories":
      return slot.role === "value" && !slot.choices ? "search" : undefined;
    case "set_source_files_properties":
    case "set_property":
      return slot.name === "source file" ? "property" : undefined;
    default:
      return slot.name === "source file" || keyword === "FILES" ? "source" : undefined;
  }
}

/** The less is known about what makes files, the more it takes: another file of the name, or a typo. */
function checkPath(
  build: Build,
  named: NamedPath & { gap: Gap },
  isElsewhere: boolean,
): MissingPath | undefined {
  const { model } = build;
  const { given, use, path, gap } = named;
  const { event, item } = given;
  const name = fileNameOf(path);
  const generated = build.shared(generatedFilesOf);
  const made = [gap.name, name].map((each) => generated.mayBeMade(each, event));
  const isTested = [event, item.event].some((each) =>
    isUnderTestOf(each, "EXISTS", "IS_DIRECTORY"),
  );
  // A template is often copied under its own name.
  const isTemplate = use === "input" && name.endsWith(".in") && gap.isLast;
  if (isTested || made.includes("yes") || (use === "pattern" && isProbe(build, event)))
    return undefined;
  // A helper globs for a name that it puts together so as to take the file only if it is there.
  if (use === "pattern" && !item.argument?.text.includes(gap.name)) return undefined;
  const neighbours = namesIn(model, gap.directory);
  if (
    use !== "input" &&
    looksGenerated(name, neighbours) &&
    gap.meant?.toLowerCase() !== gap.name.toLowerCase()
  )
    return undefined;
  if (use === "source" && !name.includes(".")) return undefined;
  let movedTo: string | undefined;
  if (!gap.meant) {
    if (use === "search" || isElsewhere || !build.isStandalone || isIgnoredByGit(model, path))
      return undefined;
    const others = filesNamed(model, name);
    movedTo = others.length === 1 ? others[0] : undefined;
    // Only a relative source is looked for in the build directory too.
    const mayBeBuilt =
      made[1] === "unknown" && isRelative(item.text) && (use === "source" || use === "property");
    const isSure = gap.isLast && (isTemplate || name.includes(".")) && !mayBeBuilt;
    if (!isSure && !movedTo) return undefined;
  }
  const witness = findScenario(
    build,
    (scenario) => scenario.runs(event) === "yes" && scenario.gives(given),
  );
  const isPlain =
    isAlwaysGiven(given) || (isWrittenOut(given) && build.runsWhenever(item.event, event) !== "no");
  return witness || isPlain ? { ...named, movedTo, witness } : undefined;
}

/** An element with one spelling, from the directory that uses it, can hardly be meant for another use. */
function isWrittenOut({ event, item }: Given): boolean {
  const word = item.event.words.find(({ argument }) => argument === item.argument);
  return (
    typeof word?.text === "string" &&
    (item.event.directory === event.directory || !isRelative(item.text))
  );
}

/** A glob whose result a condition tests asks whether the files are there. */
function isProbe({ model }: Build, { words }: Event): boolean {
  const reads = model.variables.reads.get(String(words[1].text)) ?? [];
  return reads.some(({ command }) => command.id === "if" || command.id === "elseif");
}

/** One finding for each missing name in a file, at its first use. */
function withoutRepeats(missing: readonly MissingPath[]): MissingPath[] {
  const byName = new Map<string, MissingPath[]>();
  for (const each of missing) {
    const { gap, given } = each;
    appendTo(byName, `${given.item.event.source.path} ${gap.directory}/${gap.name}`, each);
  }
  return Array.from(byName.values(), ([first]) => first);
}
