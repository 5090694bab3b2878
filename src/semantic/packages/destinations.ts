// Install paths that work only in the layout that their author has.

import type { Directory, Event } from "../../eval/build/event.js";
import { contentOf } from "../../parse/references.js";
import type { Platform } from "../../spec/platforms.js";
import { compareVersions } from "../../spec/version.js";
import type { Build } from "../build/build.js";
import { belongsToOtherProgram, isSystemDirectory } from "../conventions/packages.js";
import { isAtOrBelow, sourcePath } from "../files/paths.js";
import { conditionsOf, projectOf, writesOf } from "../settings/order.js";
import { chooserOn, isForWindows, mayRunOn } from "../settings/platforms.js";
import type { Target } from "../targets/table.js";
import {
  type Destination,
  indexAfter,
  installedTargetsOf,
  type InstallRule,
  installRulesOf,
  soleText,
  subjectsOf,
} from "./installs.js";
import { mayBeStatic } from "./interfaces.js";
import { type Place, placeOf, type Spelling, spellingsOf } from "./spelling.js";

/** A destination that does not move with the prefix. */
export interface AbsoluteDestination {
  readonly place: Place;
  /** The variable or the directory that makes it absolute. */
  readonly start: string;
}

const ABSOLUTE_START = /^(?:\$\{CMAKE_INSTALL_(?:PREFIX|FULL_\w+)\}|\/usr(?:\/local)?(?=\/|$))/;

export function absoluteDestinations(build: Build): AbsoluteDestination[] {
  return destinationsOf(build).flatMap(({ event, at, spellings }) => {
    const spelling = spellings.find(
      ({ text }) => ABSOLUTE_START.test(text) && !isSystemDirectory(text),
    );
    if (!spelling || isBuiltIn(build, spelling.text)) return [];
    const project = String(build.eventsOf("project")[0]?.words[0]?.text);
    if (belongsToOtherProgram(spelling.text, project)) return [];
    // A plain variable may be absolute for the sake of its other uses.
    const place = spelling.setting ? spelling : placeOf(event, at);
    return [{ place, start: ABSOLUTE_START.exec(spelling.text)![0] }];
  });
}

/** Whether the programs know the directory by its absolute path, so that it must not move. */
function isBuiltIn(build: Build, destination: string): boolean {
  if (destination.startsWith("/")) return false;
  const path = fullForm(destination);
  return build
    .shared(builtInPaths)
    .some((each) => isAtOrBelow(path, each) || isAtOrBelow(each, path));
}

const DEFINERS = ["add_definitions", "add_compile_definitions", "target_compile_definitions"];
const BUILT_IN_SETTING = /^(?:CMAKE_)?INSTALL_(?:RPATH|NAME_DIR)$|^COMPILE_DEFINITIONS$/;
const BELOW_PREFIX = /\$\{CMAKE_INSTALL_(?:PREFIX\}\/|FULL_)[^"\\;:\s]*/g;

/** The paths below the prefix that go into a compile definition, a source file or a run path. */
function builtInPaths(build: Build): string[] {
  const settings = build
    .eventsOf("set", "list", "set_property", "set_target_properties")
    .filter(({ command }) => command.args.some(({ text }) => BUILT_IN_SETTING.test(text)));
  const pasted = namesInSourceTemplates(build);
  const stored = pasted.flatMap((name) => writesOf(build, name));
  const paths = [...build.eventsOf(...DEFINERS), ...settings, ...stored].flatMap((event) =>
    event.words.flatMap(({ text }, at) =>
      (typeof text === "string" ? [] : spellingsOf(build, event, at)).flatMap(
        (spelling) => spelling.text.match(BELOW_PREFIX) ?? [],
      ),
    ),
  );
  const direct = pasted.filter((name) => name.startsWith("CMAKE_INSTALL_FULL_"));
  return [...new Set([...paths, ...direct.map((name) => `\${${name}}`)].map(fullForm))];
}

/** The variables that `configure_file` puts into a C or C++ file. */
function namesInSourceTemplates(build: Build): string[] {
  const templates = build
    .eventsOf("configure_file")
    .filter((event) => /\.(?:h|hpp|c|cc|cpp)$/.test(soleText(build, event, 1)))
    .map((event) => sourcePath(soleText(build, event, 0), event));
  const texts = [...new Set(templates)].map((path) => build.model.project.readText(path) ?? "");
  return [...new Set(texts.join("\n").match(/(?<=@)\w+(?=@)|(?<=\$\{)\w+(?=\})/g))];
}

function fullForm(path: string): string {
  return path
    .replace("${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_", "${CMAKE_INSTALL_FULL_")
    .replace("${CMAKE_INSTALL_PREFIX}/lib/", "${CMAKE_INSTALL_FULL_LIBDIR}/")
    .replace(/\/$/, "");
}

/** A literal directory, where another rule of the project has a variable for it. */
export interface FixedDirectory {
  readonly place: Place;
  readonly variable: string;
  readonly other: Event;
}

/** Other things below `lib`, such as `lib/udev` and `lib/python3`, stay there on every system. */
const LIBRARY_DIRECTORY = /^lib(?:\$\{\w+\})?(?:\/?$|\/(?:cmake|pkgconfig)\b)/;

export function fixedLibraryDirectories(build: Build): FixedDirectory[] {
  const variable = "CMAKE_INSTALL_LIBDIR";
  const users = new Map<Directory, Event>();
  const destinations = destinationsOf(build).filter(({ artifact }) => artifact !== "RUNTIME");
  for (const { event, spellings } of destinations.toReversed())
    if (spellings.some(({ text }) => text.startsWith(`\${${variable}}`)))
      users.set(projectOf(build, event), event);
  return destinations.flatMap(({ event, at, spellings }) => {
    const other = users.get(projectOf(build, event));
    if (!other || !spellings.some(isFixedLibraryDirectory) || !mayRunOn(build, event, "Linux"))
      return [];
    // `if(CMAKE_INSTALL_LIBDIR)` has a fallback in its other branch.
    if (conditionsOf(event).some(({ reads }) => reads.some(({ name }) => name === variable)))
      return [];
    const onLinux = spellingsOf(build, event, at, chooserOn(build, "Linux"));
    const isLibrary = event.words[0].text === "TARGETS" || onLinux[0].text.includes("/");
    return isLibrary && onLinux.every(isFixedLibraryDirectory)
      ? [{ place: onLinux[0], variable, other }]
      : [];
  });
}

function isFixedLibraryDirectory({ text, setting }: Spelling): boolean {
  return setting === undefined && LIBRARY_DIRECTORY.test(text);
}

const INCLUDE_DIRECTORY = /^include(?:\/|$)/;
const INSTALLED_INCLUDE = /^\$<INSTALL_INTERFACE:(?:\$<INSTALL_PREFIX>\/)?include[/>]/;

/** An installed target's `include`, in a project whose headers all go where a variable says. */
export function fixedIncludeDirectories(build: Build): FixedDirectory[] {
  const movable = new Map<Directory, Omit<FixedDirectory, "place">>();
  const fixed = new Set<Directory>();
  const found: Place[] = [];
  const informed = new Set<string>();
  for (const rule of build.shared(installRulesOf)) {
    const project = projectOf(build, rule.event);
    for (const { artifact, spellings } of rule.destinations) {
      for (const spelling of spellings) {
        const isInclude = INCLUDE_DIRECTORY.test(spelling.text);
        const variable = spelling.text.startsWith("${CMAKE_INSTALL_INCLUDEDIR}")
          ? "CMAKE_INSTALL_INCLUDEDIR"
          : isInclude && spelling.setting;
        if (artifact === "INCLUDES") {
          if (variable) for (const { text } of subjectsOf(build, rule)) informed.add(text);
          else if (isInclude) found.push(spelling);
        } else if (variable) movable.set(project, { variable, other: rule.event });
        else if (isInclude) fixed.add(project);
      }
    }
  }
  if (movable.size === 0) return [];
  const installed = build.shared(installedTargetsOf);
  const written = build.eventsOf("target_include_directories").flatMap((event) => {
    const target = soleText(build, event, 0);
    const at = event.words.findIndex(
      ({ text, argument }) =>
        typeof text === "string" &&
        INSTALLED_INCLUDE.test(text) &&
        INSTALLED_INCLUDE.test(argument ? contentOf(argument) : ""),
    );
    return at < 0 || informed.has(target) || !installed.has(target) ? [] : [placeOf(event, at)];
  });
  return [...written, ...found].flatMap((place) => {
    const project = projectOf(build, place.event);
    const headers = movable.get(project);
    return headers && !fixed.has(project) ? [{ place, ...headers }] : [];
  });
}

/** A file of a target that has nowhere to go before CMake 3.14, which brought default destinations. */
export interface MissingDestination {
  readonly event: Event;
  readonly target: string;
  readonly artifact: "ARCHIVE" | "LIBRARY" | "RUNTIME";
  readonly minimum: string;
}

export function* missingDestinations(build: Build): Generator<MissingDestination> {
  for (const [name, rules] of build.shared(installedTargetsOf)) {
    const { event } = rules[0];
    const minimum = build.model.flow.oldestInProject(event.command)?.version;
    if (minimum === undefined || compareVersions(minimum, "3.14") >= 0) continue;
    // The other branch of an `if` installs the target for other platforms.
    for (const rule of rules.slice(0, MAX_RULES)) {
      const together = rules
        .slice(0, MAX_RULES)
        .filter((other) => build.runsWhenever(other.event, rule.event) !== "no");
      const given = new Set(together.flatMap(artifactsOf));
      // A call with nothing but its targets is a newer form of the command, and is reported as that.
      if (given.size === 0 && indexAfter(rule.event, "EXPORT") === undefined) continue;
      if (given.has("") || given.has("FRAMEWORK")) continue;
      const artifact = build.targets
        .named(name)
        .filter(
          (target) => target.isCertain && build.runsWhenever(target.event, rule.event) !== "no",
        )
        .flatMap((target) => neededArtifacts(build, target, rule.event))
        .find((each) => !given.has(each));
      if (artifact) yield { event: rule.event, target: name, artifact, minimum };
    }
  }
}

const MAX_RULES = 8;

/** An empty name stands for all, as do words that are not known. */
function artifactsOf({ event, subjects, destinations }: InstallRule): string[] {
  const isOpen = event.words.some(
    ({ spread }, at) =>
      spread &&
      at !== subjects[0] &&
      !/^(?:DESTINATION|EXPORT|COMPONENT)$/.test(event.words[at - 1]?.text as string),
  );
  return isOpen ? [""] : destinations.map(({ artifact }) => artifact);
}

function neededArtifacts(
  build: Build,
  { kind, event }: Target,
  install: Event,
): MissingDestination["artifact"][] {
  const isOn = (platform: Platform): boolean =>
    mayRunOn(build, event, platform) && mayRunOn(build, install, platform);
  if (kind === "static") return ["ARCHIVE"];
  if (kind !== "shared" && kind !== "library") return [];
  const isStatic = kind === "library" && mayBeStatic(build, event);
  // Nothing shows that such a library is ever built as a shared one.
  if (kind === "library" && !build.model.variables.writes.has("BUILD_SHARED_LIBS"))
    return isStatic ? ["ARCHIVE"] : [];
  return [
    ...(isStatic ? (["ARCHIVE"] as const) : []),
    ...(isOn("Linux") ? (["LIBRARY"] as const) : []),
    ...(build.shared(isForWindows) && isOn("Windows") ? (["RUNTIME"] as const) : []),
  ];
}

/** Entries of the installed run path that the loader would look for below the current directory. */
export function* relativeRunPaths(build: Build): Generator<Place & { readonly text: string }> {
  const values = writesOf(build, "CMAKE_INSTALL_RPATH").flatMap((event) => {
    // A helper that sets it for its caller puts the path together in steps.
    if (!event.command.args.some(({ text }) => text === "CMAKE_INSTALL_RPATH")) return [];
    const start = { set: 1, list: 2 }[event.command.id] ?? Infinity;
    const end = indexAfter(event, "CACHE") ?? event.words.length + 1;
    return [...event.words.keys()].slice(start, end - 1).map((at) => ({ event, at }));
  });
  for (const event of build.eventsOf("set_target_properties", "set_property")) {
    const at = indexAfter(event, "INSTALL_RPATH");
    if (at !== undefined) values.push({ event, at });
  }
  for (const { event, at } of values) {
    const relative = spellingsOf(build, event, at).find(({ text }) => RELATIVE_PATH.test(text));
    if (relative) yield { ...placeOf(event, at), text: relative.text };
  }
}

const RELATIVE_PATH = /^(?:\$\{CMAKE_INSTALL_(?:LIB|BIN)DIR\}|(?:\.\.?|lib\w*)(?:\/|$))/;

function destinationsOf(build: Build): Destination[] {
  return build
    .shared(installRulesOf)
    .flatMap((rule) => rule.destinations.filter(({ artifact }) => isUsed(build, rule, artifact)));
}

/** A rule for executables often has destinations for libraries too, to which nothing goes. */
function isUsed(build: Build, rule: InstallRule, artifact: string): boolean {
  // An application bundle goes where its platform wants it, whatever the other files do.
  if (artifact === "BUNDLE") return false;
  if (artifact !== "LIBRARY" && artifact !== "ARCHIVE") return artifact !== "INCLUDES";
  return subjectsOf(build, rule).some(({ text }) => {
    const targets = build.targets.named(text);
    return targets.length === 0 || targets.some(({ kind }) => kind !== "executable");
  });
}
