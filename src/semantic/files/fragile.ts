// Paths that are put together, matched or compared in a way that goes wrong.

import { BUILD_DIRECTORY, type Access, type Event } from "../../eval/build/event.js";
import { dependsOnRoot } from "../../eval/values/root.js";
import type { Value } from "../../eval/values/value.js";
import type { Build } from "../build/build.js";
import { producersOf } from "../build/producers.js";
import { isUnderTestOf } from "../build/together.js";
import { type Given, givenTo } from "../build/values.js";
import { spellingsOf } from "../packages/spelling.js";
import { readsOf } from "../settings/order.js";
import { isRelative } from "./paths.js";

export interface WordOf {
  readonly event: Event;
  readonly at: number;
}

/** The words that put an absolute path behind a directory of the project. */
export function joinedAbsolutePaths(build: Build): (WordOf & { name: string })[] {
  return build.events.flatMap((event) => {
    if (/^(?:if|elseif|message)$/.test(event.command.id)) return [];
    return event.words.flatMap(({ parts }, at) => {
      if (!parts || parts.length < 3 || typeof parts[0] === "string") return [];
      const joined = parts.find((part, index): part is Access => {
        const before = parts[index - 1];
        const isStep = typeof before === "string" && /^(?:\/[\w.+-]+)*\/$/.test(before);
        return isStep && typeof part === "object" && isAbsolute(part.value);
      });
      const isJoined =
        joined?.name &&
        !isUnderTestOf(event, "IS_ABSOLUTE", "EXISTS") &&
        build
          .items(event, at)
          .every(
            ({ text }) =>
              text.startsWith(BUILD_DIRECTORY) || text.startsWith(build.model.project.root),
          );
      return isJoined ? { event, at, name: joined.name! } : [];
    });
  });
}

/** The words that put the install prefix before a path which starts with it already. */
export function doubledPrefixes(build: Build): WordOf[] {
  return readsOf(build, "CMAKE_INSTALL_PREFIX").flatMap((event) => {
    if (isUnderTestOf(event, "IS_ABSOLUTE", "MATCHES") || event.command.id === "message") return [];
    const at = event.words.findIndex(({ argument }, index) => {
      if (!argument?.text.includes("${CMAKE_INSTALL_PREFIX}/${")) return false;
      const spellings = spellingsOf(build, event, index);
      return spellings.length > 0 && spellings.every(({ text }) => DOUBLED_PREFIX.test(text));
    });
    return at >= 0 ? { event, at } : [];
  });
}

const DOUBLED_PREFIX = /\$\{CMAKE_INSTALL_PREFIX\}\/\$\{CMAKE_INSTALL_(?:PREFIX|FULL_)/;

function isAbsolute(value: Value): boolean {
  const { content, history } = value.original;
  if (typeof content === "string") return content.startsWith("/") && dependsOnRoot(content);
  return history?.kind === "build-directory" || isGlobbed(value);
}

/** Without `RELATIVE`, a glob gives absolute paths. */
function isGlobbed(value: Value): boolean {
  const producers = producersOf(value) ?? [];
  return producers.length > 0 && producers.every(isAbsoluteGlob);
}

function isAbsoluteGlob({ command: { id, args } }: Event): boolean {
  return (
    id === "file" &&
    args[0].text.startsWith("GLOB") &&
    !args.some(({ text }) => text === "RELATIVE")
  );
}

/** The relative paths that `list(REMOVE_ITEM)` looks for among the absolute ones of a glob. */
export function relativeRemovals(build: Build): (Given & { glob: Event })[] {
  return build.eventsOf("list").flatMap((event) => {
    const history = event.words[0]?.text === "REMOVE_ITEM" && event.writes.at(-1)?.value.history;
    const base = history && history.kind === "list" ? history.base : undefined;
    if (!base || !isGlobbed(base)) return [];
    const given = givenTo(build, event, ({ role }) => role === "value").filter(
      ({ item }) => item.isKnown,
    );
    const relative = given.find(({ item }) => isRelative(item.text) && item.text.includes("."));
    return relative ? { ...relative, glob: producersOf(base)![0] } : [];
  });
}

/** The regular expressions that hold the project's source or build directory. */
export function pathsAsPatterns(build: Build): WordOf[] {
  const { root } = build.model.project;
  return build.eventsOf("if", "elseif", "string", "list").flatMap((event) => {
    const isCondition = event.command.id.endsWith("if");
    return event.words.flatMap(({ parts }, at) => {
      if (!parts) return [];
      const isPattern = isCondition
        ? event.words[at - 1]?.text === "MATCHES"
        : /^(?:REGEX|FILTER|TRANSFORM)$/.test(String(event.words[0].text)) &&
          build.call(event)?.roles[at] === "regex";
      const holdsPath =
        isPattern &&
        (build
          .items(event, at)
          .some(({ text }) => text.includes(root) || text.includes(BUILD_DIRECTORY)) ||
          parts.some(
            (part) => typeof part === "object" && producersOf(part.value)?.some(givesPaths),
          ));
      return holdsPath ? { event, at } : [];
    });
  });
}

function givesPaths(event: Event): boolean {
  const { id, args } = event.command;
  const asksForDirectories =
    id.startsWith("get_") &&
    args.some(({ text }) =>
      /^(?:INTERFACE_)?INCLUDE_DIRECTORIES$|^(?:SOURCE|BINARY)_DIR$/.test(text),
    );
  return asksForDirectories || isAbsoluteGlob(event);
}

/** These give the version of a build, or fetch its sources. */
const NEEDS_REPOSITORY =
  /^(?:describe|diff|diff-index|log|ls-files|rev-list|rev-parse|show|status|submodule|symbolic-ref|tag)$/;

/** The calls of git that need a repository, and are not told where it is. */
export function gitWithoutDirectory(build: Build): WordOf[] {
  return build.eventsOf("execute_process").flatMap((event) => {
    const isPlaced = event.words.some(
      ({ text }, at) =>
        (typeof text === "string" &&
          /^(?:WORKING_DIRECTORY$|-C|--git-dir|--no-index)/.test(text)) ||
        (typeof text !== "string" &&
          build.items(event, at).some((item) => item.text === "WORKING_DIRECTORY")),
    );
    const at = event.words.findIndex(
      ({ text }, index) =>
        typeof text === "string" &&
        NEEDS_REPOSITORY.test(text) &&
        event.words[index - 2]?.text === "COMMAND" &&
        isGit(event.words[index - 1]),
    );
    return !isPlaced && at >= 0 ? { event, at } : [];
  });
}

function isGit({ text, parts }: Event["words"][number]): boolean {
  if (typeof text === "string") return /(?:^|\/)git(?:\.exe)?$/.test(text);
  const [part] = parts ?? [];
  if (typeof part !== "object") return false;
  const findsGit = ({ command }: Event): boolean =>
    command.id === "find_program" &&
    command.args.some((argument) => /^"?git"?$/.test(argument.text));
  return part.name === "GIT_EXECUTABLE" || (producersOf(part.value)?.some(findsGit) ?? false);
}
