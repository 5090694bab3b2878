// Targets, tests and commands that are not there when a build uses them.

import { appendTo } from "../../common/lists.js";
import type { Event, Guard } from "../../eval/build/event.js";
import { ecosystemSignature } from "../../spec/ecosystems/commands.js";
import { ecosystemModule, ecosystemPackage } from "../../spec/ecosystems/providers.js";
import { isReservedTargetName } from "../../spec/module-targets.js";
import { standardModule } from "../../spec/modules.js";
import { standardSignatures } from "../../spec/signatures.js";
import type { Build } from "../build/build.js";
import type { Scenario } from "../build/scenario.js";
import { findScenario, type Witness } from "../build/search.js";
import { findMeeting, isUnderTestOf, isWithin, mayBeAlternatives } from "../build/together.js";
import { type Given, isAlwaysGiven } from "../build/values.js";
import { moduleNameOf } from "../files/table.js";
import { isVisibleFrom } from "./table.js";
import { isTesting, mayAddTest, testTableOf } from "./tests.js";
import { needsTarget, type TargetUse, targetUsesOf } from "./uses.js";

export interface Absence<Use> {
  readonly use: Use;
  /** Nothing creates it; only later commands do; only another directory; only some configurations. */
  readonly cause: "unknown" | "later" | "elsewhere" | "conditional";
  readonly creator: Event | undefined;
  /** Missing where the use fails whenever it runs, and it is not known when that is. */
  readonly witness: Witness | undefined;
}

export function absentTargets(build: Build): Absence<TargetUse>[] {
  if (!build.isStandalone) return [];
  const asked = new Map<Guard, Set<string>>();
  return build.shared(targetUsesOf).flatMap((use) => {
    const { guard, directory } = use.event;
    const creations = build.targets
      .named(use.name)
      .map(({ event, written }) => [event, written.event]);
    const key = `${keyOf(use, creations)} ${use.role} ${use.item.event === use.event || use.item.event.order} ${directory.source.path}`;
    if (!asked.has(guard)) asked.set(guard, new Set());
    if (asked.get(guard)!.has(key)) return [];
    asked.get(guard)!.add(key);
    return absenceOfTarget(build, use) ?? [];
  });
}

/** The elements that one list gives to a use, and to the same creations, are there or absent together. */
function keyOf(use: Given, creations: readonly Event[][]): string {
  if (isAlwaysGiven(use) || creations.length === 0) return use.item.text;
  return `${use.at} ${creations.map((events) => events.map(({ order }) => order).join("-")).join()}`;
}

function absenceOfTarget(build: Build, use: TargetUse): Absence<TargetUse> | undefined {
  const { targets } = build;
  const { name, event, role } = use;
  const isLate = role !== "subject";
  const all = targets.named(name);
  if (all.length === 0 && (!needsTarget(use) || isReservedTargetName(name))) return undefined;
  const visible = all.filter((target) => targets.mayImportGlobally || isVisibleFrom(target, event));
  const inTime = visible.filter((target) => isLate || target.event.order < event.order);
  if (inTime.some((target) => build.runsWhenever(target.event, event) === "yes")) return undefined;
  if (!needsTarget(use) && mayBeOnSystem(build, use)) return undefined;
  if (inTime.length > 0) {
    const witness = findScenario(
      build,
      (scenario) =>
        isReached(build, scenario, use) &&
        !inTime.some((target) => scenario.mayCreate(target)) &&
        scenario.hasTarget(name, event, isLate) === "no",
    );
    // Whoever asks for a part and turns off the library that it links may have that on the system.
    if (role === "link" && !needsTarget(use) && witness && witness.flags.length > 1)
      return undefined;
    return witness && { use, cause: "conditional", creator: inTime[0].event, witness };
  }
  if (targets.unseenCreators(name, event, isLate).length > 0) return undefined;
  if (isUnderTestOf(event, "TARGET") && build.model.commands.isTestedFor("TARGET", name))
    return undefined;
  const creator = (visible[0] ?? all[0])?.event ?? findElsewhere(build, name, event);
  const cause = visible.length > 0 ? "later" : creator ? "elsewhere" : "unknown";
  const witness = findScenario(build, (scenario) => isReached(build, scenario, use));
  return witness || (!isUnderTestOf(event, "TARGET") && findMeeting(build, [use]))
    ? { use, cause, creator, witness }
    : undefined;
}

/** CMake looks at a test's command only where testing is on. */
function isReached(build: Build, scenario: Scenario, use: Given): boolean {
  const { event } = use;
  if (scenario.runs(event) !== "yes" || !scenario.gives(use)) return false;
  return (
    !/^(?:add_test|set_tests_properties)$/.test(event.command.id) ||
    isTesting(build, scenario, event)
  );
}

/** A project that bundles a library often links the system's by the same name when told to. */
function mayBeOnSystem(build: Build, { name }: TargetUse): boolean {
  const own = build.targets.named(name);
  if (own.some(({ isImported }) => isImported)) return true;
  return build
    .shared(searchesOf)
    .some((search) => own.some(({ event }) => build.runsWhenever(search, event) === "no"));
}

function searchesOf(build: Build): readonly Event[] {
  return build.eventsOf(
    ...["find_package", "find_library", "find_program", "find_path", "link_directories"],
    ...["pkg_check_modules", "pkg_search_module", "check_library_exists"],
  );
}

/** The search for the package of a name such as `PNG::PNG`, in a directory that the event cannot see. */
export function findElsewhere(build: Build, name: string, { directory }: Event): Event | undefined {
  const [namespace, rest] = name.toLowerCase().split("::");
  const searches = build
    .eventsOf("find_package")
    .filter(({ words: [first] }) => rest && String(first?.text).toLowerCase() === namespace);
  return searches.some((search) => isWithin(directory, search.directory)) ? undefined : searches[0];
}

/** The `if(TARGET)` tests of imported targets that only another directory can see. */
export function blindTests(build: Build): { test: Event; at: number; creator: Event }[] {
  if (!build.isStandalone || build.targets.mayImportGlobally) return [];
  return build.eventsOf("if", "elseif").flatMap((test) =>
    test.words.flatMap(({ text: name }, at) => {
      const [not, operator] = [test.words[at - 2]?.text, test.words[at - 1]?.text];
      if (operator !== "TARGET" || not === "NOT" || typeof name !== "string") return [];
      const creator = findElsewhere(build, name, test);
      const isBlind =
        creator &&
        test.source === test.directory.source &&
        creator.order < test.order &&
        !build.targets.named(name).some((target) => isVisibleFrom(target, test)) &&
        // A package that happens to bring this one is not what the test counts on.
        build.targets
          .unseenCreators(name, test, false)
          .every(({ command }) => command.id === "find_package");
      return isBlind ? { test, at, creator } : [];
    }),
  );
}

export function absentTests(build: Build): Absence<Given>[] {
  const tests = build.shared(testTableOf);
  const asked = new Set<string>();
  return tests.uses.flatMap((use): Absence<Given> | [] => {
    const { event, item } = use;
    const creations = tests.named(item.text).map((test) => [test.event, test.item.event]);
    const key = `${keyOf(use, creations)} ${event.order} ${item.event.order}`;
    if (asked.size === asked.add(key).size) return [];
    const creators = tests.creatorsBefore(item.text, event);
    if (creators.some((creator) => build.runsWhenever(creator, event) === "yes")) return [];
    if (isUnderTestOf(event, "TEST")) return [];
    const [test] = tests.named(item.text);
    if (creators.length === 0) {
      const meeting = findMeeting(build, [use]);
      const isHere = tests
        .named(item.text)
        .some((each) => each.event.directory === event.directory);
      const cause = isHere ? "later" : test ? "elsewhere" : "unknown";
      return meeting ? { use, cause, creator: test?.event, ...meeting } : [];
    }
    const witness = findScenario(
      build,
      (scenario) =>
        scenario.runs(event) === "yes" &&
        !creators.some((creator) => mayAddTest(scenario, creator, item.text)) &&
        scenario.gives(use),
    );
    return witness ? { use, cause: "conditional", creator: creators[0], witness } : [];
  });
}

/** The calls of the project's functions and macros whose definitions run only in other configurations. */
export function absentCommands(build: Build): Absence<Event>[] {
  const { commands } = build.model;
  if (!build.isStandalone) return [];
  const definitions = new Map<string, Event[]>();
  for (const event of build.eventsOf("function", "macro"))
    appendTo(definitions, String(event.words[0]?.text).toLowerCase(), event);
  const loaders = build
    .eventsOf("include", "find_package", "add_subdirectory", "fetchcontent_makeavailable")
    .filter(({ unseen }) => unseen);
  return [...definitions].flatMap(([id, own]) => {
    if (standardSignatures(id) || ecosystemSignature(id) || commands.isTestedFor("COMMAND", id))
      return [];
    // A definition that never ran may be in a file whose name was not known.
    const isAllSeen =
      new Set(own.map(({ command }) => command)).size >= commands.definitionsOf(id).length;
    const unseenBefore = (use: Event, earlier: readonly Event[]): Event[] =>
      loaders.filter(
        (loader) =>
          loader.order < use.order &&
          (!isAllSeen || earlier.some((each) => mayBeAlternatives(build, loader, each))),
      );
    return firstUndefinedCall(build, id, own, unseenBefore) ?? [];
  });
}

/** The calls of a standard module's commands, where only other configurations load the module. */
export function absentModuleCommands(build: Build): Absence<Event>[] {
  const { commands, signatures } = build.model;
  if (!build.isStandalone) return [];
  const loaders = new Map<string, Event[]>();
  for (const event of build.eventsOf("include", "find_package", "find_dependency")) {
    const given = String(event.words[0]?.text);
    const name = event.command.id === "include" ? moduleNameOf(given) : `Find${given}`;
    const provider =
      event.command.id === "include" ? ecosystemModule(name) : ecosystemPackage(given);
    for (const direct of [name, ...(provider?.includes ?? [])])
      for (const module of [direct, ...(standardModule(direct)?.includes ?? [])])
        appendTo(loaders, module, event);
  }
  const unseen = build.events.filter(
    ({ unseen, skipped, command }) =>
      unseen ||
      signatures(command.id)?.origin === "ecosystem" ||
      commands.anyMayRun(skipped, "include", "find_package"),
  );
  const reported = new Set<string>();
  return build.ids.flatMap((id) => {
    const { origin, modules = [] } = signatures(id) ?? {};
    if (origin !== "module" || reported.has(modules[0]) || commands.isTestedFor("COMMAND", id))
      return [];
    const own = modules.flatMap((module) => loaders.get(module) ?? []);
    const absence = firstUndefinedCall(build, id, own, (use) =>
      unseen.filter(({ order }) => order < use.order),
    );
    if (absence) reported.add(modules[0]);
    return absence ?? [];
  });
}

/** The first call that some configuration runs before any of `definers`, or of the unseen code that may stand in. */
function firstUndefinedCall(
  build: Build,
  id: string,
  definers: readonly Event[],
  unseenBefore: (use: Event, earlier: readonly Event[]) => readonly Event[],
): Absence<Event> | undefined {
  const asked = new Set<Guard>();
  for (const use of build.eventsOf(id)) {
    if (asked.size === asked.add(use.guard).size) continue;
    const earlier = definers.filter(({ order }) => order < use.order);
    if (earlier.length === 0 || earlier.some((each) => build.runsWhenever(each, use) === "yes"))
      continue;
    const all = [...earlier, ...unseenBefore(use, earlier)];
    const witness = findScenario(
      build,
      (scenario) => scenario.runs(use) === "yes" && scenario.runsAny(all) === "no",
    );
    if (witness) return { use, cause: "conditional", creator: earlier[0], witness };
  }
  return undefined;
}
