// Paths that exist, but not where the command that is given them needs them.

import { BUILD_DIRECTORY, type Event } from "../../eval/build/event.js";
import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Build } from "../build/build.js";
import { findMeeting, isUnderTestOf, type Meeting } from "../build/together.js";
import { knownText } from "../build/values.js";
import { textAfter } from "../packages/installs.js";
import type { WordOf } from "./fragile.js";
import { generatedFilesOf } from "./generated.js";
import { isAtOrBelow, isInBuildTree, isRelative, sourcePath } from "./paths.js";
import { type Gap, gapIn } from "./tree.js";

/** The calls of `add_subdirectory` that need a binary directory, as the source is not below the current one. */
export function withoutBinaryDirectory(
  build: Build,
): ({ event: Event; isBuilt: boolean } & Meeting)[] {
  const fetched = build
    .eventsOf("fetchcontent_declare")
    .filter((event) => isInBuildTree(textAfter(build, event, "SOURCE_DIR") ?? BUILD_DIRECTORY))
    .map(({ words }) => `${String(words[0]?.text).toLowerCase()}_SOURCE_DIR`);
  return build.eventsOf("add_subdirectory").flatMap((event) => {
    const [first, ...rest] = event.command.args;
    if (!first || rest.some(({ text }) => text !== "EXCLUDE_FROM_ALL" && text !== "SYSTEM"))
      return [];
    const text = knownText(build, event, 0);
    const path =
      text && event.words.length === rest.length + 1 ? sourcePath(text, event) : undefined;
    const [start] = event.words[0]?.parts ?? [];
    const isBuilt = path
      ? isInBuildTree(path)
      : typeof start === "object" && fetched.includes(start.name ?? "");
    // The directories of a part that is analysed by itself are not those of the real build.
    const isOutside =
      path !== undefined &&
      (build.isStandalone || contentOf(first).startsWith("../")) &&
      !isAtOrBelow(path, directoryOf(event.directory.source.path));
    const meeting = (isBuilt || isOutside) && findMeeting(build, [event]);
    return meeting ? { event, isBuilt, ...meeting } : [];
  });
}

const INTERPRETER =
  /^(?:(?:ba)?sh|perl|python[\d.]*|ruby|\$\{\w*(?:PYTHON\d?|PERL)(?:_EXECUTABLE)?\})$/i;

/** The scripts and files that a custom command takes from the build directory, and that lie in the source one. */
export function sourcesFromBuildDirectory(build: Build): WordOf[] {
  const { host } = build.model.project;
  return build.eventsOf("add_custom_command", "add_custom_target").flatMap((event) => {
    const words = build.words(event);
    if (words.some((word) => /^(?:WORKING_DIRECTORY|cd|chdir)$|^cd /.test(String(word)))) return [];
    const at = words.findIndex((word, index) => {
      if (typeof word !== "string" || !isRelative(word) || !isInput(build, event, index))
        return false;
      return host.kind(sourcePath(word, event)) === "file" && !mayBeCopied(build, event, word);
    });
    const mayMove = (): boolean =>
      [...words.keys()].some((index) =>
        build.items(event, index).some(({ text }) => text === "WORKING_DIRECTORY"),
      );
    return at >= 0 && !isUnderTestOf(event, "STREQUAL") && !mayMove() ? { event, at } : [];
  });
}

function isInput(build: Build, event: Event, at: number): boolean {
  const before = (steps: number): string => build.argument(event, at - steps)?.text ?? "";
  if (before(2) === "-E") return /^copy(?:_if_different)?$/.test(before(1));
  return before(2) === "COMMAND" && INTERPRETER.test(before(1).replaceAll('"', ""));
}

/** Whether the build directory may get a file of that name, or gets files whose names are not known. */
function mayBeCopied(build: Build, user: Event, path: string): boolean {
  const name = fileNameOf(path);
  const generated = build.shared(generatedFilesOf);
  return (
    generated.isOpen(user) ||
    generated.outputs.some((output) => [name, "*"].includes(fileNameOf(output.path))) ||
    build
      .eventsOf("add_custom_command", "add_custom_target", "execute_process", "file")
      .some(
        ({ directory, words, command }) =>
          directory === user.directory &&
          command !== user.command &&
          words.some(({ text }) =>
            /^(?:copy|create_symlink|CREATE_LINK|COPY|cp$|ln$)/.test(String(text)),
          ),
      )
  );
}

/** The file tests of a path that the tree has only in another letter case. */
export function testsInWrongCase(build: Build): (WordOf & { gap: Gap })[] {
  return build.eventsOf("if").flatMap((event) => {
    const tested = event.words.flatMap(({ text }, at) => (text === "EXISTS" ? at + 1 : []));
    // With several, it may try each spelling.
    const [at] = tested;
    const path = tested.length === 1 ? knownText(build, event, at) : undefined;
    const gap = path?.startsWith("/")
      ? gapIn(build.model, collapsePath(path, ""), true)
      : undefined;
    const isWritten = gap && build.argument(event, at)?.text.includes(gap.name);
    return isWritten && gap.meant?.toLowerCase() === gap.name.toLowerCase()
      ? { event, at, gap }
      : [];
  });
}
