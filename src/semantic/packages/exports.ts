// Export sets, and what CMake refuses in them when it generates the build.

import { BUILD_DIRECTORY, type Event } from "../../eval/build/event.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import type { Build, Item } from "../build/build.js";
import type { Scenario } from "../build/scenario.js";
import { findScenario, type Witness } from "../build/search.js";
import { projectOf } from "../settings/order.js";
import type { Target } from "../targets/table.js";
import {
  indexAfter,
  installedTargetsOf,
  type InstallRule,
  installRulesOf,
  soleText,
  subjectsOf,
} from "./installs.js";
import { passedLinksOf, type Requirement, requirementsOf } from "./interfaces.js";

/** The targets that are installed under one `EXPORT` name. */
export interface ExportSet {
  readonly name: string;
  /** The `install(TARGETS)` rules that add to it. */
  readonly members: InstallRule[];
  /** Its `install(EXPORT)` rules. */
  readonly installs: InstallRule[];
}

/** By name, with `*` for what is not known. */
export function exportSetsOf(build: Build): Map<string, ExportSet> {
  const sets = new Map<string, ExportSet>();
  for (const rule of build.shared(installRulesOf)) {
    const { event, form } = rule;
    const at = form === "EXPORT" ? 1 : indexAfter(event, "EXPORT");
    const isMember = form !== "EXPORT" && form !== "PACKAGE_INFO" && form !== "SBOM";
    const names =
      at === undefined ? hiddenSetsOf(build, rule) : build.items(event, at).map(({ text }) => text);
    for (const name of new Set(names)) {
      if (!sets.has(name)) sets.set(name, { name, members: [], installs: [] });
      sets.get(name)![isMember ? "members" : "installs"].push(rule);
    }
  }
  return sets;
}

/** `install(TARGETS a ${options})` may have an `EXPORT` in the variable. */
function hiddenSetsOf(build: Build, { event, form }: InstallRule): string[] {
  if (form !== "TARGETS" && form !== "") return [];
  const mayHide = event.words.some(
    ({ spread }, at) =>
      spread &&
      !/^(?:TARGETS|DESTINATION|COMPONENT)$/.test(event.words[at - 1]?.text as string) &&
      build.items(event, at).some(({ text }) => text === "*" || text === "EXPORT"),
  );
  return mayHide ? ["*"] : [];
}

/** Whether every command that may add a target to the set, or install it, is known. */
function isFullySeen(build: Build, name: string): boolean {
  const { open, passed, isHidden } = build.shared(blindSpotsOf);
  return (
    !isHidden &&
    !name.includes("*") &&
    !passed.has(name) &&
    !open.some((pattern) => matchesPattern(pattern, name))
  );
}

function blindSpotsOf(build: Build): { open: string[]; passed: Set<unknown>; isHidden: boolean } {
  const { commands, signatures } = build.model;
  const passed = new Set<unknown>();
  let isHidden = !build.isStandalone;
  for (const event of build.events) {
    const { command, skipped, unseen, words } = event;
    const origin = signatures(command.id)?.origin;
    if (origin === undefined || origin === "ecosystem")
      for (const { text } of words) passed.add(text);
    isHidden ||=
      (unseen && (command.id === "add_subdirectory" || command.id === "include")) ||
      commands.anyMayRun(skipped, "install", "add_subdirectory");
  }
  const open = [...build.shared(exportSetsOf).keys()].filter((name) => name.includes("*"));
  return { open, passed, isHidden };
}

/** An `install(EXPORT)` or `export(EXPORT)` that runs while its set has no target. */
export interface EmptyExport {
  readonly event: Event;
  readonly set: ExportSet;
  /** Missing if nothing ever adds to the set. */
  readonly witness: Witness | undefined;
}

export function* emptyExports(build: Build): Generator<EmptyExport> {
  for (const set of build.shared(exportSetsOf).values()) {
    if (set.installs.length === 0 || !isFullySeen(build, set.name)) continue;
    for (const { event, form } of set.installs) {
      if (form !== "EXPORT" || soleText(build, event, 1) !== set.name) continue;
      if (set.members.length === 0) yield { event, set, witness: undefined };
      const isFilled = set.members.some(
        (rule) => build.runsWhenever(rule.event, event) === "yes" && !rule.event.words[1].spread,
      );
      if (set.members.length === 0 || isFilled) continue;
      const witness = findScenario(
        build,
        (scenario) =>
          scenario.runs(event) === "yes" &&
          set.members.every(
            (rule) =>
              scenario.runs(rule.event) === "no" || subjectsOf(build, rule, scenario).length === 0,
          ),
      );
      if (witness) yield { event, set, witness };
    }
  }
}

/** Sets that nothing writes to a file, in a project that does install another. */
export function unusedExports(build: Build): ExportSet[] {
  const sets = [...build.shared(exportSetsOf).values()];
  const exporters = new Set(
    sets.flatMap(({ installs }) => installs.map(({ event }) => projectOf(build, event))),
  );
  const written = build.eventsOf("export").map((event) => soleText(build, event, 1));
  return sets.filter(
    ({ name, members, installs }) =>
      installs.length === 0 &&
      isFullySeen(build, name) &&
      exporters.has(projectOf(build, members[0].event)) &&
      !written.some((pattern) => matchesPattern(pattern, name)) &&
      subjectsOf(build, members[0]).some(({ text }) =>
        build.targets.named(text).some(({ kind }) => kind !== "executable" && kind !== "module"),
      ),
  );
}

/** A target on its way into an installed export file. */
export interface ExportedTarget {
  readonly target: Target;
  readonly set: ExportSet;
  readonly member: InstallRule;
  readonly install: InstallRule;
}

export function exportedTargetsOf(build: Build): ExportedTarget[] {
  return [...build.shared(exportSetsOf).values()].flatMap((set) => {
    const [install] = set.installs;
    if (!install || set.name.includes("*")) return [];
    return set.members.flatMap((member) =>
      subjectsOf(build, member)
        .flatMap(({ text }) => build.targets.named(text))
        .map((target) => ({ target, set, member, install })),
    );
  });
}

/** An item in the interface of an exported target that CMake cannot write to the export file. */
export interface ExportFault extends ExportedTarget {
  readonly requirement: Requirement;
  readonly item: Item;
  readonly witness: Witness;
}

/** Links to targets of the project that are in no export set. */
export function* unexportedLinks(build: Build): Generator<ExportFault> {
  const sets = [...build.shared(exportSetsOf).values()];
  const rules = build.shared(installedTargetsOf);
  const members = new Set(sets.flatMap(({ members }) => members));
  const open = [...rules.keys()].filter((name) => name.includes("*"));
  const reported = new Set<string>();
  for (const exported of build.shared(exportedTargetsOf)) {
    for (const requirement of passedLinksOf(build, exported.target)) {
      for (const item of build.items(requirement.event, requirement.at)) {
        const linked = build.targets.named(item.text).filter(({ isCertain }) => isCertain);
        const name = linked[0]?.aliasOf ?? item.text;
        const creations = build.targets.named(name);
        if (reported.has(name) || linked.length === 0 || creations.length === 0) continue;
        if ([...linked, ...creations].some(({ isImported }) => isImported)) continue;
        const adders = (rules.get(name) ?? []).filter((rule) => members.has(rule));
        if (
          adders.some(({ event }) => build.runsWhenever(event, creations[0].event) === "yes") ||
          !isFullySeen(build, name) ||
          open.some((pattern) => matchesPattern(pattern, name))
        )
          continue;
        const needsStatic = requirement.scope === "PRIVATE" && exported.target.kind === "library";
        const witness = witnessOf(
          build,
          { ...exported, requirement, item },
          (scenario) =>
            scenario.runsAny(linked.map(({ event }) => event)) === "yes" &&
            scenario.runsAny(adders.map(({ event }) => event)) === "no" &&
            (!needsStatic || scenario.isOn("BUILD_SHARED_LIBS") === "no"),
        );
        if (!witness) continue;
        reported.add(name);
        yield { ...exported, requirement, item, witness };
      }
    }
  }
}

/** Paths in the source or build tree. CMake takes a relative one from the source directory. */
export function* exportedTreePaths(build: Build): Generator<ExportFault> {
  const { root } = build.model.project;
  const isInTree = ({ text, isKnown }: Item): boolean =>
    `${text}/`.startsWith(`${root}/`) ||
    text.startsWith(BUILD_DIRECTORY) ||
    (isKnown && /^[\w.][\w./+-]*$/.test(text));
  for (const exported of build.shared(exportedTargetsOf)) {
    if (build.shared(rewrittenTargets).has(exported.target.name)) continue;
    for (const requirement of requirementsOf(build, exported.target.name)) {
      const { event, at, scope } = requirement;
      if (scope === "PRIVATE" || event.command.id === "target_link_libraries") continue;
      const items = build.items(event, at);
      // A list that holds a generator expression may have these paths inside it.
      const item = items.some(({ text }) => text.includes("$<")) ? undefined : items.find(isInTree);
      const witness = item && witnessOf(build, { ...exported, requirement, item }, () => true);
      if (witness) yield { ...exported, requirement, item, witness };
    }
  }
}

/** Targets whose interface is also set as a property, which replaces what they had. */
function rewrittenTargets(build: Build): ReadonlySet<unknown> {
  return new Set(
    build
      .eventsOf("set_property", "set_target_properties")
      .map((event) => build.words(event))
      .filter((words) => words.some((word) => `${word}`.startsWith("INTERFACE_")))
      .flat(),
  );
}

function witnessOf(
  build: Build,
  { target, member, install, requirement, item }: Omit<ExportFault, "witness">,
  holds: (scenario: Scenario) => boolean,
): Witness | undefined {
  const has = (items: readonly Item[], wanted: string): boolean =>
    items.some(({ text, removable }) => text === wanted && !removable);
  return findScenario(
    build,
    (scenario) =>
      [install, member, target, requirement, item].every(
        ({ event }) => scenario.runs(event) === "yes",
      ) &&
      has(subjectsOf(build, member, scenario), target.name) &&
      has(build.items(requirement.event, requirement.at, scenario), item.text) &&
      holds(scenario),
  );
}
