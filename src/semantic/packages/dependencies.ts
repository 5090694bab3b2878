// The packages that a build finds, against those that its installed configuration looks up.

import { appendTo } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import type { Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Statement } from "../../parse/tree.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import { packageOfConfig } from "../../spec/install.js";
import { standardModule } from "../../spec/modules.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Build, Item } from "../build/build.js";
import { findScenario, type Witness } from "../build/search.js";
import { isAlwaysPresent, isCopyOf, isSamePackage, mayBring } from "../conventions/packages.js";
import { moduleNameOf } from "../files/table.js";
import type { CodePlace } from "./config-files.js";
import {
  callsIn,
  exportFileOf,
  filledIn,
  type InstalledCode,
  installedCodeOf,
  packageConfigsOf,
} from "./configs.js";
import { exportedTargetsOf } from "./exports.js";
import { indexAfter, type InstallRule, installRulesOf, soleText } from "./installs.js";
import { passedLinksOf, requirementsIn } from "./interfaces.js";

const LOOKUPS = ["find_dependency", "find_package"];

/** An imported target that an exported one links, and whose package the configuration never finds. */
export interface MissingLookup extends CodePlace {
  readonly target: string;
  readonly linked: Item;
  readonly packageName: string;
  /** The export file is itself the configuration, and so can look nothing up. */
  readonly isExportFile: boolean;
}

export function* missingLookups(build: Build): Generator<MissingLookup> {
  const configs = build.shared(packageConfigsOf);
  if (configs.length === 0) return;
  const found = build.shared(foundPackagesOf);
  const provided = providedByInstalledCode(build);
  const loaderOf = memo((install: InstallRule) => findLoader(build, install));
  const seen = new Set<string>();
  for (const { target, member, install, set } of build.shared(exportedTargetsOf)) {
    const loader = loaderOf(install);
    if (!loader) continue;
    const isExportFile = loader.source === install.event.source;
    for (const { event, at } of passedLinksOf(build, target)) {
      for (const linked of build.items(event, at)) {
        const namespace = /^([\w.+-]+)::[\w.+-]+$/.exec(linked.text)?.[1] ?? "";
        const packageName = found.get(namespace.toLowerCase())?.name;
        if (packageName === undefined || seen.has(`${set.name} ${packageName}`)) continue;
        const isOwn = build.targets.named(linked.text).some(({ aliasOf }) => aliasOf !== undefined);
        if (isOwn || (!isExportFile && provided.some((name) => mayBring(name, packageName))))
          continue;
        const steps = [target, linked, member, install].map((step) => step.event).concat(event);
        if (!findScenario(build, (scenario) => steps.every((step) => scenario.runs(step) !== "no")))
          continue;
        seen.add(`${set.name} ${packageName}`);
        yield { ...loader, target: target.name, linked, packageName, isExportFile };
      }
    }
  }
}

/** The `include()` of an export file in a configuration, or the rule that writes it as one. */
function findLoader(build: Build, install: InstallRule): CodePlace | undefined {
  const { event } = install;
  const fileName = exportFileOf(build, install);
  if (packageOfConfig(fileName) !== undefined && !build.shared(includesInConfigs).has(fileName))
    return { source: event.source, at: event.words[indexAfter(event, "FILE") ?? 1].argument! };
  return packageOfConfig(fileName) === undefined
    ? build.shared(includesInConfigs).get(fileName)
    : undefined;
}

function includesInConfigs(build: Build): Map<string, CodePlace> {
  const includes = new Map<string, CodePlace>();
  for (const { code } of build.shared(packageConfigsOf))
    for (const { command, source } of code ? callsIn(code.source, "include") : [])
      includes.set(fileNameOf(filledIn(build, code!, command.args[0])), { source, at: command });
  return includes;
}

/** The packages and namespaces that installed code may bring, in lower case and with `*`. */
function providedByInstalledCode(build: Build): string[] {
  const { signatures } = build.model;
  const known = new Set([
    ...build.shared(installedCodeOf).map(({ file }) => file.name),
    ...build
      .shared(installRulesOf)
      .flatMap((rule) => (rule.form === "EXPORT" ? [exportFileOf(build, rule)] : [])),
  ]);
  const names = build.shared(installedCodeOf).flatMap((code) => {
    const { source } = code;
    const isConfig = packageOfConfig(code.file.name) !== undefined;
    if (isConfig && hasGeneratedCode(source.tree.body)) return ["*"];
    // A find module does nothing until it is asked for.
    if (code.file.name.startsWith("Find") && !isConfig) return [];
    return symbolsOf(source).sites.flatMap(({ command: { id, args } }) => {
      const first = args[0] ? filledIn(build, code, args[0]) : "";
      if (LOOKUPS.includes(id)) return [first];
      if (id === "add_library" && first.includes("::")) return [first.split("::")[0]];
      if (id === "pkg_check_modules" || id === "pkg_search_module") return ["PkgConfig"];
      if (!isConfig) return [];
      if (id !== "include")
        return signatures(id) || /^(?:set_and_check|check_required_components)$/.test(id)
          ? []
          : ["*"];
      const name = fileNameOf(first);
      if (name.startsWith("Find")) return [moduleNameOf(name).slice("Find".length)];
      return standardModule(name) || known.has(name) ? [] : ["*"];
    });
  });
  return [...new Set(names.map((name) => name.toLowerCase()))];
}

/** Whether `configure_file` pastes commands into it, other than the usual opening. */
function hasGeneratedCode(statements: readonly Statement[]): boolean {
  return statements.some((node) =>
    node.kind === "block"
      ? node.clauses.some(({ body }) => hasGeneratedCode(body))
      : node.kind === "placeholder" && node.text !== "@PACKAGE_INIT@",
  );
}

/** By lower-case name. */
function foundPackagesOf(build: Build): Map<string, { name: string; events: Event[] }> {
  const found = new Map<string, { name: string; events: Event[] }>();
  for (const event of build.eventsOf("find_package")) {
    const name = soleText(build, event, 0);
    if (!found.has(name.toLowerCase())) found.set(name.toLowerCase(), { name, events: [] });
    found.get(name.toLowerCase())!.events.push(event);
  }
  return found;
}

/** A lookup in a configuration, with the build's own `find_package` for it. */
export interface Lookup extends CodePlace {
  readonly name: string;
  readonly found: Event;
}

/** Lookups of a package that the build never finds, while it finds one of nearly that name. */
export function* strayLookups(build: Build): Generator<Lookup & { meant: string }> {
  const found = [...build.shared(foundPackagesOf).values()];
  const { commands } = build.model;
  const own = new Set(build.shared(packageConfigsOf).map(({ packageName }) => packageName));
  for (const { code, site, name } of lookupsOf(build)) {
    const isFound = commands
      .callsOf("find_package")
      .some(({ source, command }) => source !== code.source && command.args[0]?.text === name);
    if (
      isFound ||
      own.has(name) ||
      found.some((each) => matchesPattern(each.name, name) && each.name !== "*")
    )
      continue;
    if (build.model.project.sources.some(({ path }) => path.endsWith(`/Find${name}.cmake`)))
      continue;
    const near = found.find((each) => isSamePackage(each.name, name));
    // Without a find module, the name of a package may be in any case.
    if (
      !near ||
      (near.name.toLowerCase() === name.toLowerCase() && !standardModule(`Find${near.name}`))
    )
      continue;
    const [at] = site.command.args;
    yield { source: code.source, at, name, found: near.events[0], meant: near.name };
  }
}

/** Lookups that always run, of a package that the build can do without. */
export function* needlessLookups(build: Build): Generator<Lookup & { witness?: Witness }> {
  for (const { code, site, name } of lookupsOf(build)) {
    const events = build.shared(foundPackagesOf).get(name.toLowerCase())?.events;
    const { id, args } = site.command;
    const isRequired = id === "find_dependency" || args.some(({ text }) => text === "REQUIRED");
    if (!events || site.enclosing || !isRequired || isAlwaysPresent(name)) continue;
    // Without the package, the project may build its own copy, which is installed beside it.
    const copies = build.eventsOf("add_subdirectory", "fetchcontent_declare");
    if (copies.some((event) => isCopyOf(name, soleText(build, event, 0)))) continue;
    if (symbolsOf(code.source).sites.some(({ command }) => command.id === "return")) continue;
    const install = code.file.rule.event;
    const lookup = { source: code.source, at: args[0], name, found: events[0] };
    const links = build.shared(linksByNamespace).get(name.toLowerCase()) ?? [];
    const isOptional = ({ event, item }: NamespacedLink): boolean =>
      item.text.startsWith("$<$<") ||
      [event, item.event].some((each) => build.runsWhenever(each, install) !== "yes");
    if (links.length === 0 || !links.every(isOptional)) continue;
    const isAlwaysSought = events.some((event) => build.runsWhenever(event, install) === "yes");
    if (isAlwaysSought) {
      const isNeeded = events.some(({ words }) => words.some(({ text }) => text === "REQUIRED"));
      if (!isNeeded && links.every(({ item }) => item.text.startsWith("$<$<"))) yield lookup;
      continue;
    }
    const linkers = links
      .flatMap(({ event }) => build.targets.named(soleText(build, event, 0)))
      .map(({ event }) => event);
    const witness = findScenario(
      build,
      (scenario) =>
        scenario.runs(install) === "yes" &&
        scenario.runsAny(events) === "no" &&
        // A build without the libraries themselves is not one that anybody looks up.
        scenario.runsAny(linkers) !== "no" &&
        links.every(({ event, item }) =>
          [event, item.event].some((each) => scenario.runs(each) === "no"),
        ),
    );
    if (witness) yield { ...lookup, witness };
  }
}

interface NamespacedLink {
  readonly event: Event;
  readonly item: Item;
}

function linksByNamespace(build: Build): Map<string, NamespacedLink[]> {
  const links = new Map<string, NamespacedLink[]>();
  for (const { event, at } of build.eventsOf("target_link_libraries").flatMap(requirementsIn))
    for (const item of build.items(event, at))
      for (const [, namespace] of item.text.matchAll(/([\w.+-]+)::/g))
        appendTo(links, namespace.toLowerCase(), { event, item });
  return links;
}

function lookupsOf(build: Build): { code: InstalledCode; site: CallSite; name: string }[] {
  const codes = new Map(build.shared(packageConfigsOf).map(({ code }) => [code?.source, code]));
  return [...codes.values()].flatMap((code) =>
    (code ? callsIn(code.source, ...LOOKUPS) : [])
      .map((site) => ({ code: code!, site, name: contentOf(site.command.args[0]) }))
      .filter(({ name }) => /^[\w.+-]+$/.test(name)),
  );
}
