// The uses of `CMAKE_SOURCE_DIR` and `CMAKE_BINARY_DIR` that mean the project's own directories.

import { memo } from "../../common/memo.js";
import {
  BUILD_DIRECTORY,
  type Access,
  type Directory,
  type Event,
} from "../../eval/build/event.js";
import { collapsePath, directoryOf } from "../../parse/paths.js";
import { PLATFORMS } from "../../spec/platforms.js";
import type { Build } from "../build/build.js";
import { Scenario } from "../build/scenario.js";
import { conditionsOf } from "../build/together.js";
import { generatedFilesOf } from "./generated.js";
import { buildDirectoryOf } from "./paths.js";

export interface TopDirectoryUse {
  readonly event: Event;
  readonly at: number;
  readonly name: "CMAKE_SOURCE_DIR" | "CMAKE_BINARY_DIR";
  /** Where the `$` stands. */
  readonly start: number;
  /** The text that follows in the argument, up to the next reference. */
  readonly rest: string;
}

/** The paths that a subproject takes from the top of this very build, and that lie in its own directory. */
export function misplacedPaths(build: Build): TopDirectoryUse[] {
  if (!build.isStandalone) return [];
  const { host } = build.model.project;
  const projects = new Set(build.eventsOf("project").map(({ directory }) => directory));
  const exists = (rest: string, { path }: Directory["source"]): boolean =>
    host.kind(collapsePath(`.${rest}`, directoryOf(path))) !== undefined;
  return build.shared(usesOf).filter(({ event, name, rest }) => {
    let own = event.directory;
    while (own.parent && !projects.has(own)) own = own.parent;
    return (
      name === "CMAKE_SOURCE_DIR" &&
      // An example that adds the project above it is not the parent that the path is meant for.
      own.source.path.startsWith(`${directoryOf(build.top.path)}/`) &&
      /^\/\w/.test(rest) &&
      exists(rest, own.source) &&
      !exists(rest, build.top) &&
      !build.shared(topLevelTests).covers(event)
    );
  });
}

/** What shows that others add the project to their builds. */
export interface Embedding {
  readonly event: Event;
  readonly sign: "test" | "library";
}

export function embeddingOf(build: Build): Embedding | undefined {
  if (!build.isStandalone || build.top !== build.model.files.top) return undefined;
  const tests = build.shared(topLevelTests);
  const refuses = build
    .eventsOf("message")
    .some(
      (event) => event.words[0]?.text === "FATAL_ERROR" && isTopLevelTest(conditionsOf(event)[0]),
    );
  if (refuses || isApplication(build)) return undefined;
  if (tests.first) return { event: tests.first, sign: "test" };
  const projects = new Set(build.eventsOf("project").map(({ directory }) => directory));
  const isOwn = ({ directory }: Event): boolean => {
    while (directory.parent && !projects.has(directory)) directory = directory.parent;
    return !directory.parent;
  };
  const event = build
    .eventsOf("install")
    .find((each) => each.words[0]?.text === "EXPORT" && isOwn(each));
  return event && { event, sign: "library" };
}

/** It builds a program of its own name, and takes no care to use its own directory for the top one. */
function isApplication(build: Build): boolean {
  const name = String(build.eventsOf("project")[0].words[0]?.text);
  const countReads = (prefix: string): number =>
    build.model.variables.reads.get(`${prefix}_SOURCE_DIR`)?.length ?? 0;
  return (
    countReads("PROJECT") + countReads(name) < countReads("CMAKE") &&
    build.targets.all.some(
      (target) => target.kind === "executable" && target.name.toLowerCase() === name.toLowerCase(),
    )
  );
}

/** The uses that go wrong once the project is a subdirectory of another. */
export function usesThatBreakEmbedded(build: Build): TopDirectoryUse[] {
  const { host } = build.model.project;
  const tests = build.shared(topLevelTests);
  const exists = (rest: string): boolean =>
    host.kind(collapsePath(`.${rest}`, directoryOf(build.top.path))) !== undefined;
  const defaults = PLATFORMS.map((platform) => new Scenario(build, platform));
  const own = `/${String(build.eventsOf("project")[0]?.words[0]?.text).toLowerCase()}/`;
  // A command that also looks in a folder of the project's name is written for both layouts.
  const prepared = new Set(
    build
      .shared(usesOf)
      .filter(
        ({ name, rest }) =>
          name === "CMAKE_SOURCE_DIR" && rest.toLowerCase().startsWith(own) && !exists(rest),
      )
      .map(({ event }) => event),
  );
  return build.shared(usesOf).filter((use) => {
    const { event, at, name, rest } = use;
    if (isRunByHand(event)) return false;
    // What an option must turn on, such as a fuzzer or a sanitizer, is for the project's own developers.
    if (prepared.has(event) || defaults.every((scenario) => scenario.runs(event) === "no"))
      return false;
    if (tests.covers(event) || String(event.words[0].text).startsWith("CPACK_")) return false;
    if (name === "CMAKE_BINARY_DIR") return build.shared(ownBuildPaths)(use);
    if (/^\/\w/.test(rest)) return exists(rest);
    return (
      rest === "/" ||
      (event.command.id === "execute_process" && event.words[at - 1]?.text === "WORKING_DIRECTORY")
    );
  });
}

/** A target for coverage or documents is built on request, from the project's own top directory. */
function isRunByHand({ command, words, directory }: Event): boolean {
  if (command.id === "add_custom_target") return words[1]?.text !== "ALL";
  return /\/docs?\/CMakeLists\.txt$/.test(directory.source.path);
}

/** A shared output directory may well be at the top, but what the project puts in its own is not. */
function ownBuildPaths(build: Build): (use: TopDirectoryUse) => boolean {
  const fromTop = new Set(build.shared(usesOf).map(({ event }) => event));
  const paths = new Set<string>();
  for (const { event, at, path } of build.shared(generatedFilesOf).outputs)
    if (
      !fromTop.has(event) &&
      build.items(event, at).every((item) => item.event === event && isOwnPath(event, at))
    )
      paths.add(path);
  const directories = new Set(
    build
      .eventsOf("add_library", "add_executable")
      .map(({ directory }) => buildDirectoryOf(directory)),
  );
  return ({ event, rest }) => {
    const isSetting = event.words.some(
      ({ text }) => typeof text === "string" && /OUTPUT_(?:DIRECTORY|PATH)/.test(text),
    );
    const [, first] = rest.split("/");
    const isTopMade = build
      .shared(generatedFilesOf)
      .outputs.some(
        (output) =>
          fromTop.has(output.event) && output.path.startsWith(`${BUILD_DIRECTORY}/${first}`),
      );
    return (
      !isSetting &&
      !isTopMade &&
      (paths.has(BUILD_DIRECTORY + rest) || directories.has(`${BUILD_DIRECTORY}/${first}`))
    );
  };
}

function isOwnPath({ words }: Event, at: number): boolean {
  const [first] = words[at].parts ?? [];
  return typeof first !== "object" || /_BINARY_DIR$/.test(first.name ?? "");
}

function usesOf(build: Build): TopDirectoryUse[] {
  const isTop = ({ name }: Access): boolean =>
    name === "CMAKE_SOURCE_DIR" || name === "CMAKE_BINARY_DIR";
  return build.events.flatMap((event) => {
    if (!event.reads.some(isTop) || event.command.id === "message") return [];
    return event.words.flatMap(({ parts = [], writtenIn }, at) =>
      parts.flatMap((part, index) => {
        if (writtenIn || typeof part === "string" || !isTop(part) || part.start === undefined)
          return [];
        const next = parts[index + 1];
        const text = typeof next === "string" ? /^[\w./+-]*/.exec(next)![0] : "";
        // A name that a reference completes is not known.
        const rest = text === next && parts[index + 2] ? text.replace(/[^/]*$/, "") : text;
        return { event, at, name: part.name as TopDirectoryUse["name"], start: part.start, rest };
      }),
    );
  });
}

/** How many variables may lie between a test for the top level and a condition that uses its result. */
const MAX_STEPS = 3;

function topLevelTests(build: Build): { first: Event | undefined; covers(event: Event): boolean } {
  const dependsOnTest = (event: Event, steps: number): boolean =>
    isTopLevelTest(event) ||
    (steps > 0 &&
      build.reads(event).some((read) =>
        build
          .writersOf(read)
          .events.slice(0, 4)
          .some((writer) =>
            [writer, ...conditionsOf(writer).slice(0, 1)].some((each) =>
              dependsOnTest(each, steps - 1),
            ),
          ),
      ));
  const asks = memo((condition: Event) => dependsOnTest(condition, MAX_STEPS));
  return {
    first: build.events.find(
      (event) =>
        !event.directory.parent &&
        !event.caller?.command.id.startsWith("find_") &&
        isTopLevelTest(event),
    ),
    covers: (event) => isTopLevelTest(event) || conditionsOf(event).some(asks),
  };
}

/** The ways in which a project asks whether it is at the top. */
function isTopLevelTest(event: Event | undefined): boolean {
  if (
    !event ||
    !/^(?:if|elseif|string|option|set|cmake_dependent_option|get_(?:directory_)?property)$/.test(
      event.command.id,
    )
  )
    return false;
  const names = event.reads.map(({ name }) => name ?? "");
  const has = (word: string): boolean => event.words.some(({ text }) => text === word);
  if (has("PARENT_DIRECTORY") || names.some((name) => name.endsWith("_IS_TOP_LEVEL"))) return true;
  if (has("DEFINED") && has("PROJECT_NAME")) return true;
  if (!has("STREQUAL") && !has("EQUAL") && !has("PATH_EQUAL")) return false;
  const isOwn = (name: string): boolean =>
    name !== "CMAKE_SOURCE_DIR" && /_SOURCE_DIR$|^CMAKE_CURRENT_LIST_DIR$/.test(name);
  return (
    names.includes("CMAKE_PROJECT_NAME") ||
    (names.includes("CMAKE_SOURCE_DIR") && names.some(isOwn))
  );
}
