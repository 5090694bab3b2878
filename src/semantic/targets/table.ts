import { appendTo } from "../../common/lists.js";
import { memo, memoIn } from "../../common/memo.js";
import { nearest } from "../../common/spelling.js";
import type { Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { ecosystemCommand } from "../../spec/ecosystems/commands.js";
import { matchesPattern, namesInCall } from "../../spec/ecosystems/patterns.js";
import type { CreatedTarget } from "../../spec/ecosystems/types.js";
import { importedNamespaces, includedTargets, moduleTargets } from "../../spec/module-targets.js";
import type { Word } from "../../spec/signature.js";
import type { Scope } from "../../symbols/scope.js";
import { scopeAt } from "../../symbols/symbols.js";
import type { Build, Item } from "../build/build.js";
import { isUnderTestOf, isWithin, mayBeAlternatives } from "../build/together.js";

/** `library` is static or shared, as `BUILD_SHARED_LIBS` or a variable decides. */
export type TargetKind =
  | "executable"
  | "library"
  | "static"
  | "shared"
  | "module"
  | "object"
  | "interface"
  | "custom"
  | "unknown";

/** One creation of a target. Several may have one name, each under conditions of its own. */
export interface Target {
  readonly name: string;
  readonly kind: TargetKind;
  readonly event: Event;
  /** Where its name is spelled out, which may be in a caller or in a list. */
  readonly written: Item;
  /** False if the command may create it, or creates one of several names. */
  readonly isCertain: boolean;
  readonly isImported: boolean;
  /** False for an imported target that only its directory and those below can see. */
  readonly isGlobal: boolean;
  /** For an alias. It has `*` for what is not known. */
  readonly aliasOf: string | undefined;
}

/** A command that may create targets which the table cannot name. */
export interface Opening {
  readonly event: Event;
  /** A package, or a module that is included, brings only targets of its own. */
  readonly kind: "code" | "name" | "command" | "package";
  mayCreate(name: string): boolean;
}

export function targetsOf(build: Build): TargetTable {
  return new TargetTable(build);
}

const CREATORS = ["add_library", "add_executable", "add_custom_target"];

/** Only an opening that says nothing of its targets' names may create this one. */
const UNRELATED_NAME = "::";

/** The targets of a build, and where it may have more. */
export class TargetTable {
  /** In the order of their creation. */
  readonly all: Target[] = [];
  readonly openings: Opening[] = [];
  private readonly byName = new Map<string, Target[]>();

  constructor(private readonly build: Build) {
    for (const event of build.events) {
      const { id } = event.command;
      // `_add_library` is CMake's own once the project has replaced that, unless it is the project's too.
      const isOwnHelper = id.startsWith("_") && build.model.commands.definitionsOf(id).length > 0;
      if (isCreator(event) && !isOwnHelper) this.addCreated(event);
      else if (
        event.unseen ||
        event.skipped.length > 0 ||
        build.model.signatures(id)?.origin !== "builtin" ||
        id === "find_package" ||
        id === "include"
      )
        this.addOther(event);
    }
  }

  /** Whether every target that the project's own code creates is known by name. */
  get isComplete(): boolean {
    return this.build.isStandalone && this.openings.every(({ kind }) => kind === "package");
  }

  named(name: string): readonly Target[] {
    return this.byName.get(name) ?? [];
  }

  /** Whether code that was not followed may create it: before an event, or else at any time. */
  mayBeUnseen(name: string, before?: Event): boolean {
    if (!this.build.isStandalone) return true;
    return this.openings.some(
      (opening) => (!before || opening.event.order < before.order) && opening.mayCreate(name),
    );
  }

  /** Whether the build creates it, or runs something that names its targets like it. */
  mayHave(name: string): boolean {
    const isLikely = ({ event, kind, mayCreate }: Opening): boolean =>
      kind === "package"
        ? name.includes("::") &&
          mentions(this.build.words(event), name) &&
          !this.hasNamespaceOf(name)
        : mayCreate(name) && !mayCreate(UNRELATED_NAME);
    return this.byName.has(name) || this.openings.some(isLikely);
  }

  /** Whether the name starts as one of the project's own does, or is a typo away from one. */
  private readonly isOwnLike = memoIn(new Map<string, boolean>(), (name: string): boolean => {
    if (this.byName.has(name)) return true;
    const first = firstWordOf(name);
    const own = this.build.shared(ownNamesOf);
    return own.some((each) => firstWordOf(each) === first) || nearest(name, own, 1) !== undefined;
  });

  private hasNamespaceOf(name: string): boolean {
    const namespace = name.slice(0, name.indexOf("::") + 2);
    return this.all.some((target) => target.name.startsWith(namespace));
  }

  /** The commands that were not followed and may give the event the target: before it, or at any time. */
  unseenCreators(name: string, at: Event, isLate: boolean): Event[] {
    return this.openingsFor(name)
      .filter(
        ({ event, kind }) =>
          (isLate || event.order < at.order) &&
          (kind !== "package" || this.mayImportGlobally || isWithin(at.directory, event.directory)),
      )
      .map(({ event }) => event);
  }

  /** Whether the project may make imported targets visible outside their directory. */
  get mayImportGlobally(): boolean {
    return this.build.shared(importsGlobally);
  }

  /**
   * CMake refuses a second target of one name. So unseen code creates one of the project's own only
   * if it is named after it, is the other side of a choice, or comes before a test for the target.
   */
  private readonly openingsFor = memoIn(new Map<string, Opening[]>(), (name: string) => {
    const { build } = this;
    const own = this.named(name);
    const isOwn =
      own.length > 0 &&
      own.every(({ isImported, event }) => !isImported && !isUnderTestOf(event, "TARGET"));
    return this.openings.filter(
      ({ event, mayCreate }) =>
        mayCreate(name) &&
        (!isOwn ||
          !mayCreate(UNRELATED_NAME) ||
          event.skipped.length > 0 ||
          mentions(build.words(event), name) ||
          own.some((target) => mayBeAlternatives(build, event, target.event))),
    );
  });

  private addCreated(event: Event): void {
    const { build } = this;
    const words = build.words(event);
    const has = (keyword: string): boolean => words.slice(1, 5).includes(keyword);
    const aliased = words[1] === "ALIAS" ? build.items(event, 2) : undefined;
    const aliasOf = aliased && (aliased.length === 1 ? aliased[0].text : "*");
    const isLocal = has("IMPORTED")
      ? !has("GLOBAL")
      : this.named(aliasOf ?? "").some(({ isGlobal }) => !isGlobal);
    const kind =
      aliasOf === undefined ? kindOf(event.command.id, words[1]) : this.kindAt(aliasOf, event);
    const items = build.items(event, 0);
    // A list in the first place holds the sources too.
    const isCertain = items.length === 1;
    if (items.length === 0) this.open(event, "name", () => true);
    for (const written of items)
      this.add({
        name: written.text,
        kind,
        event,
        written,
        isCertain,
        isImported: has("IMPORTED"),
        isGlobal: !isLocal,
        aliasOf,
      });
  }

  /** Several commands may create a target of the name, each under conditions of its own. */
  private kindAt(name: string, at: Event): TargetKind {
    const possible = this.named(name).filter(
      ({ event }) => this.build.runsWhenever(event, at) !== "no",
    );
    const kinds = new Set(possible.map(({ kind }) => kind));
    return kinds.size === 1 ? [...kinds][0] : "unknown";
  }

  private addOther(event: Event): void {
    const { build } = this;
    const { id } = event.command;
    const { commands, signatures } = build.model;
    const skipsCreator = event.skipped.some(({ source, command }) => {
      const scope = scopeAt(source, command.end);
      return (
        commands.mayRun(scope, ...CREATORS, "add_subdirectory", "include") ||
        build.shared(foreignCreators)(scope)
      );
    });
    const origin = signatures(id)?.origin;
    const [first] = build.words(event);
    if (skipsCreator && origin !== "builtin") this.open(event, "code", () => true);
    else if (id === "find_package" || id === "find_dependency") {
      const mayImport = importedBy(first, !event.unseen);
      // A configuration file may create any target, as Zephyr's creates `app`.
      this.open(
        event,
        "package",
        (name) => mayImport(name) || (event.unseen && !this.isOwnLike(name)),
      );
    } else if (origin === "ecosystem") this.addPatterns(event, ecosystemCommand(id)!.targets);
    else if (origin === "module" && !event.unseen) this.addPatterns(event, moduleTargets(id));
    else if (id === "include" && typeof first === "string" && !event.unseen)
      this.addPatterns(event, includedTargets(first));
    else if (
      event.unseen &&
      (origin === undefined || origin === "project" || origin === "configuration")
    )
      this.open(event, "command", namedAfter(event, build));
    else if (event.unseen) this.open(event, "code", () => true);
    if (origin === "ecosystem" && event.unseen) this.open(event, "code", () => true);
  }

  private addPatterns(event: Event, targets: readonly CreatedTarget[]): void {
    const call = targets.length > 0 ? this.build.call(event) : undefined;
    for (const { name: pattern, kind = "unknown" } of call ? targets : []) {
      for (const name of namesInCall([pattern], call!, this.build.words(event))) {
        const written = {
          text: name,
          isKnown: !name.includes("*"),
          event,
          argument: this.build.argument(event, 0),
          removable: false,
        };
        this.add({
          name,
          kind,
          event,
          written,
          isCertain: false,
          isImported: false,
          isGlobal: true,
          aliasOf: undefined,
        });
      }
    }
  }

  private add(target: Target): void {
    const { name, event, written } = target;
    if (!written.isKnown)
      return this.open(event, event.command.id === "include" ? "package" : "name", (other) =>
        matchesPattern(name, other),
      );
    this.all.push(target);
    appendTo(this.byName, name, target);
  }

  private open(event: Event, kind: Opening["kind"], mayCreate: Opening["mayCreate"]): void {
    this.openings.push({ event, kind, mayCreate });
  }
}

/** Whether it is one of CMake's own commands that create the target which their first word names. */
export function isCreator({ command }: Event): boolean {
  return CREATORS.includes(command.id.replace(/^_/, ""));
}

/** An imported target is seen only in and below the directory that found it. */
export function isVisibleFrom({ isGlobal, event }: Target, at: Event): boolean {
  return isGlobal || isWithin(at.directory, event.directory);
}

function ownNamesOf(build: Build): string[] {
  const projects = build.eventsOf("project").map(({ words }) => words[0]?.text);
  const targets = build.targets.all.flatMap(({ name, isImported }) => (isImported ? [] : name));
  return [...new Set([...projects.filter((name) => typeof name === "string"), ...targets])];
}

function firstWordOf(name: string): string {
  return stemOf(/^_*[^_.:-]*/.exec(name)![0]);
}

function importsGlobally(build: Build): boolean {
  const has = (word: string, ...ids: string[]): boolean =>
    build.eventsOf(...ids).some(({ words }) => words.some(({ text }) => text === word));
  return (
    has("GLOBAL", "find_package") ||
    has("IMPORTED_GLOBAL", "set_property", "set_target_properties") ||
    build.model.variables.writes.has("CMAKE_FIND_PACKAGE_TARGETS_GLOBAL")
  );
}

/** Whether a word names the target, or the package or directory that it would come from. */
function mentions(words: readonly Word[], name: string): boolean {
  return words.some((word) => {
    const stem = typeof word === "string" ? stemOf(fileNameOf(word).replace(/\..*/, "")) : "";
    return stem.length > 1 && name.toLowerCase().includes(stem);
  });
}

function stemOf(name: string): string {
  return name.toLowerCase().replace(/^lib(?=...)|[\d_-]+$/g, "");
}

function kindOf(id: string, type: Word | undefined): TargetKind {
  if (!id.endsWith("add_library")) return id.endsWith("add_executable") ? "executable" : "custom";
  const isNamed =
    typeof type === "string" && /^(?:STATIC|SHARED|MODULE|OBJECT|INTERFACE|UNKNOWN)$/.test(type);
  return isNamed ? (type.toLowerCase() as TargetKind) : "library";
}

/** Whether a body calls a command from outside that may create a target. */
function foreignCreators({ model }: Build): (scope: Scope) => boolean {
  const ids = model.commands.called.filter((id) => {
    const origin = model.signatures(id)?.origin;
    return origin === "module"
      ? moduleTargets(id).length > 0
      : origin !== "builtin" && origin !== "project";
  });
  return memo((scope: Scope) => model.commands.mayRun(scope, ...ids));
}

/** A package's configuration file brings those that it needs, so any name with `::` may be its own. */
function importedBy(name: Word | undefined, isSeen: boolean): Opening["mayCreate"] {
  if (typeof name !== "string") return () => true;
  const namespaces = isSeen ? importedNamespaces(name) : undefined;
  return (target) =>
    target.toLowerCase().includes(stemOf(name)) ||
    (namespaces?.some((each) => target.startsWith(`${each}::`)) ?? target.includes("::"));
}

/** A command from outside names its targets after the words that it is given, or after itself. */
function namedAfter(event: Event, build: Build): Opening["mayCreate"] {
  const parts = [
    ...event.command.id.split("_").filter(({ length }) => length > 3),
    ...build.words(event),
  ];
  const stems = parts.map((word) =>
    typeof word === "string" ? fileNameOf(word).replace(/\..*/, "").toLowerCase() : "",
  );
  return (target) =>
    target.includes("::") || stems.some((stem) => target.toLowerCase().includes(stem));
}
