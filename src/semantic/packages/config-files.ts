// Whether `find_package` can find and load what a build installs.

import type { Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Span } from "../../parse/tree.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import { isSearchedForPackage, versionFilesOf } from "../../spec/install.js";
import { scopesOf, symbolsOf } from "../../symbols/symbols.js";
import { isListFile, type Use } from "../../symbols/use.js";
import type { Build } from "../build/build.js";
import {
  callsIn,
  filledIn,
  installedCodeOf,
  lastWrite,
  type PackageConfig,
  packageConfigsOf,
} from "./configs.js";
import {
  indexAfter,
  installedFilesOf,
  type InstallRule,
  installRulesOf,
  soleText,
  textAfter,
} from "./installs.js";
import { type Place, type Spelling, spellingsOf } from "./spelling.js";

/** A version file whose name goes with no configuration file of the build. */
export function* strayVersionFiles(
  build: Build,
): Generator<{ event: Event; name: string; config: PackageConfig }> {
  const configs = build.shared(packageConfigsOf);
  const wanted = configs.flatMap(({ fileName }) => versionFilesOf(fileName));
  const files = build.shared(installedFilesOf);
  for (const event of build.eventsOf("write_basic_package_version_file")) {
    const written = fileNameOf(soleText(build, event, 0));
    const file = files.find(({ item }) => fileNameOf(item.text) === written);
    if (!file || file.name.includes("*")) continue;
    if (wanted.some((pattern) => matchesPattern(pattern, file.name))) continue;
    const config = configs.find(({ rule }) => directoryKey(rule) === directoryKey(file.rule));
    const isCovered = files.some(({ name }) =>
      versionFilesOf(config?.fileName ?? "").includes(name),
    );
    if (config && !isCovered) yield { event, name: file.name, config };
  }
}

function directoryKey({ destinations }: InstallRule): string | undefined {
  return destinations[0]?.spellings[0]?.text.replace(/\/$/, "");
}

/** A configuration file that goes where `find_package` does not look. */
export function* hiddenConfigs(
  build: Build,
): Generator<{ config: PackageConfig; place: Place; directory: string }> {
  const configs = build.shared(packageConfigsOf);
  const hiddenAs = ({ packageName, rule }: PackageConfig): Spelling | undefined =>
    rule.destinations[0]?.spellings.find(({ text }) => {
      const directory = defaultDirectory(text);
      return !/[*$]|^\/|^$/.test(directory) && !isSearchedForPackage(directory, packageName);
    });
  // The configuration of a package loads those of its components from beside it.
  const reached = new Set(
    configs.filter((config) => !hiddenAs(config)).map(({ rule }) => directoryKey(rule)),
  );
  const found = new Set(configs.filter((each) => !hiddenAs(each)).map((each) => each.packageName));
  for (const config of configs) {
    const { packageName, rule, code } = config;
    const isPackage =
      rule.form === "EXPORT" || code?.configured?.command.id === "configure_package_config_file";
    const spelling = isPackage && !packageName.includes("*") ? hiddenAs(config) : undefined;
    if (!spelling || reached.has(directoryKey(rule)) || found.has(packageName)) continue;
    reached.add(directoryKey(rule));
    // The fault is in the end of the path, and its start may come from another variable.
    const written = build.items(rule.event, rule.destinations[0].at);
    const place = written.every(({ argument }) => argument === written[0].argument) && written[0];
    yield { config, place: place || spelling, directory: defaultDirectory(spelling.text) };
  }
}

function defaultDirectory(text: string): string {
  return text
    .replace(/^\$\{CMAKE_INSTALL_PREFIX\}\//, "")
    .replace(/^(?:\$\{CMAKE_INSTALL_(?:FULL_)?LIBDIR\}|lib\$\{\w+\})/, "lib")
    .replace(/^\$\{CMAKE_INSTALL_(?:FULL_)?DATA(?:ROOT)?DIR\}/, "share");
}

/** An argument of installed code. */
export interface CodePlace {
  readonly source: Source;
  readonly at: Span;
}

/** A `set_and_check` of a path that is empty by default, so that loading the package fails. */
export function* emptyCheckedPaths(build: Build): Generator<CodePlace & { name: string }> {
  for (const { source, configured } of build.shared(installedCodeOf)) {
    if (!configured) continue;
    for (const { command, enclosing } of callsIn(source, "set_and_check")) {
      const at = command.args[1];
      const name = at && !enclosing ? /^@(\w+)@$/.exec(contentOf(at))?.[1] : undefined;
      if (name && isEmptyByDefault(build, name, configured)) yield { source, at, name };
    }
  }
}

function isEmptyByDefault(build: Build, name: string, configured: Event): boolean {
  const { variables } = build.model;
  if (name.startsWith("PACKAGE_") && !variables.writes.has(name)) {
    // Only the names after `PATH_VARS` get such a variable.
    const words = build.words(configured).slice(indexAfter(configured, "PATH_VARS") ?? Infinity);
    return (
      configured.command.id === "configure_package_config_file" &&
      name !== "PACKAGE_PREFIX_DIR" &&
      words.every((word) => typeof word === "string" && `PACKAGE_${word}` !== name)
    );
  }
  const write = lastWrite(build, name, configured);
  if (!write) return false;
  const { id } = write.command;
  const copiesValue =
    id === "set" || (id === "file" && /^TO_\w+_PATH$/.test(`${write.words[0].text}`));
  const spellings = copiesValue ? spellingsOf(build, write, 1) : [];
  return spellings.length > 0 && spellings.every(({ text }) => text === "");
}

/** A target's name in a configuration, whose namespace differs in case from the exported one. */
export function* wrongNamespaces(build: Build): Generator<CodePlace & { meant: string }> {
  const exported = new Map<string, Set<string>>();
  for (const { event, form } of build.shared(installRulesOf)) {
    const namespace = textAfter(build, event, "NAMESPACE") ?? "";
    const key = namespace.toLowerCase();
    if (form === "EXPORT" && namespace.endsWith("::"))
      exported.set(key, (exported.get(key) ?? new Set<string>()).add(namespace));
  }
  for (const { code } of exported.size > 0 ? build.shared(packageConfigsOf) : []) {
    if (!code) continue;
    const { source } = code;
    const namespaceOf = (argument: Argument): string =>
      /^[\w.+-]+::/.exec(filledIn(build, code, argument))?.[0] ?? "";
    const created = callsIn(source, "add_library", "add_executable");
    const own = new Set(created.map(({ command }) => namespaceOf(command.args[0])));
    for (const { command } of symbolsOf(source).sites) {
      for (const at of command.id === "message" ? [] : command.args) {
        const namespace = at.text.includes("::") ? namespaceOf(at) : "";
        const spelled = exported.get(namespace.toLowerCase());
        if (spelled && !spelled.has(namespace) && !own.has(namespace))
          yield { source, at, meant: [...spelled][0] };
      }
    }
  }
}

/** A reference in an installed module to a variable that only the project's own build sets. */
export function* buildOnlyReads(build: Build): Generator<{ read: Use; write: Use }> {
  const { variables, files } = build.model;
  const code = build.shared(installedCodeOf);
  if (!build.shared(packageConfigsOf).some((config) => config.code)) return;
  const installed = new Set(code.map(({ source }) => source));
  for (const { source, configured } of code) {
    // A template has its references filled in, and a find module takes hints from its caller.
    if (configured || files.roleOf(source) !== "module") continue;
    for (const read of scopesOf(source).flatMap(({ uses }) => uses)) {
      const { name, kind, command } = read;
      const writes = variables.writes.get(name) ?? [];
      const isBuildOnly =
        kind === "reference" &&
        command.id !== "message" &&
        writes.length > 0 &&
        writes.every((write) => write.kind === "set" && isListFile(write.scope)) &&
        !variables.isProvided(name) &&
        !variables.templateReads.has(name) &&
        isInCommandPosition(read) &&
        !variables.reads
          .get(name)!
          .some((use) => use.kind === "test" && installed.has(use.scope.source));
      if (isBuildOnly) yield { read, write: writes[0] };
    }
  }
}

/** Elsewhere, an empty value may be meant: a module takes extra flags from whoever loads it. */
function isInCommandPosition({ command: { args }, start }: Use): boolean {
  return args[args.findLastIndex((argument) => argument.start <= start) - 1]?.text === "COMMAND";
}
