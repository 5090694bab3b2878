// The package configuration files that a build installs.

import { appendTo } from "../../common/lists.js";
import { BUILD_DIRECTORY, type Event } from "../../eval/build/event.js";
import { fromByteString } from "../../parse/encoding.js";
import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument } from "../../parse/tree.js";
import { packageOfConfig } from "../../spec/install.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Build } from "../build/build.js";
import { isWithin } from "../build/together.js";
import { eventsBefore, writesOf } from "../settings/order.js";
import {
  type InstalledFile,
  installedFilesOf,
  type InstallRule,
  installRulesOf,
  soleText,
  textAfter,
} from "./installs.js";

/** An installed file of CMake code that the project holds, as it is or as a template. */
export interface InstalledCode {
  readonly file: InstalledFile;
  readonly source: Source;
  /** The command that fills in the template. */
  readonly configured: Event | undefined;
}

/** A file that `find_package` loads. */
export interface PackageConfig {
  readonly packageName: string;
  readonly fileName: string;
  readonly rule: InstallRule;
  /** Missing where `install(EXPORT)` writes the file, or the project does in another way. */
  readonly code: InstalledCode | undefined;
}

const CONFIGURERS = ["configure_file", "configure_package_config_file"];

export function installedCodeOf(build: Build): InstalledCode[] {
  const { project } = build.model;
  const load = (path: string, { directory }: Event): Source | undefined =>
    path.includes("*") || path.startsWith(BUILD_DIRECTORY) || !/\.cmake|\.in$/.test(path)
      ? undefined
      : project.load(collapsePath(path, directoryOf(directory.source.path)));
  const outputs = new Map<string, Event[]>();
  for (const event of build.eventsOf(...CONFIGURERS))
    appendTo(outputs, fileNameOf(soleText(build, event, 1)), event);
  return build.shared(installedFilesOf).flatMap((file) => {
    if (!file.name.endsWith(".cmake")) return [];
    const { text } = file.item;
    const makers = eventsBefore(outputs.get(fileNameOf(text)) ?? [], file.rule.event);
    // A project often makes one file for the build tree, and one of the same name to install.
    const configured =
      makers.find((event) => soleText(build, event, 1) === text) ??
      makers[0] ??
      outputs.get(fileNameOf(text))?.[0];
    const source = configured
      ? load(soleText(build, configured, 0), configured)
      : load(text, file.rule.event);
    return source?.tree.errors.length === 0 ? [{ file, source, configured }] : [];
  });
}

export function packageConfigsOf(build: Build): PackageConfig[] {
  const codeOf = new Map(build.shared(installedCodeOf).map((code) => [code.file, code]));
  const files = build
    .shared(installedFilesOf)
    .map((file) => ({ fileName: file.name, rule: file.rule, code: codeOf.get(file) }));
  const exports = build
    .shared(installRulesOf)
    .filter(({ form }) => form === "EXPORT")
    .map((rule) => ({ fileName: exportFileOf(build, rule), rule, code: undefined }));
  return [...files, ...exports].flatMap((config) => {
    const packageName = packageOfConfig(config.fileName);
    return packageName === undefined ? [] : [{ ...config, packageName }];
  });
}

/** The name of the file that an `install(EXPORT)` writes. */
export function exportFileOf(build: Build, { event }: InstallRule): string {
  return textAfter(build, event, "FILE") ?? `${soleText(build, event, 1)}.cmake`;
}

/** An argument of installed code with its variables filled in, and `*` for what is not known. */
export function filledIn(build: Build, { configured }: InstalledCode, argument: Argument): string {
  return contentOf(argument).replace(/@([\w.+-]+)@|\$\{[^}]*\}/g, (_, name?: string) =>
    configured && name ? textAt(build, name, configured) : "*",
  );
}

function textAt(build: Build, name: string, at: Event): string {
  const projects = build.eventsOf("project");
  const project =
    name === "PROJECT_NAME"
      ? projects.findLast(
          ({ order, directory }) => order < at.order && isWithin(at.directory, directory),
        )
      : name === "CMAKE_PROJECT_NAME" && build.isStandalone && projects[0];
  if (project) return soleText(build, project, 0);
  const write = lastWrite(build, name, at);
  const content = write?.writes.findLast((each) => each.name === name)?.value.content;
  if (typeof content === "string") return fromByteString(content);
  return write?.command.id === "set" && write.words.length === 2 ? soleText(build, write, 1) : "*";
}

/** The command that gave a variable the value which it has at an event on every path. */
export function lastWrite(build: Build, name: string, at: Event): Event | undefined {
  const write = eventsBefore(writesOf(build, name), at).find(
    (event) => isWithin(at.directory, event.directory) && build.runsWhenever(event, at) !== "no",
  );
  return write && build.runsWhenever(write, at) === "yes" ? write : undefined;
}

/** The calls of some commands in a file. */
export function callsIn(source: Source, ...ids: string[]): CallSite[] {
  return symbolsOf(source).sites.filter(
    ({ command }) => ids.includes(command.id) && command.args.length > 0,
  );
}
