import { appendTo } from "../../common/lists.js";
import { memoIn } from "../../common/memo.js";
import type { Event } from "../../eval/build/event.js";
import { NOT_KNOWN } from "../../eval/build/replay.js";
import type { Origin } from "../../eval/facts.js";
import type { Content } from "../../eval/values/content.js";
import { CMAKE_VERSION } from "../../eval/version.js";
import type { Command } from "../../parse/tree.js";
import { scopeAt } from "../../symbols/symbols.js";
import { isListFile, type Use } from "../../symbols/use.js";
import type { Build } from "./build.js";

export function inputsOf(build: Build): Inputs {
  return new Inputs(build);
}

/** What a build takes from outside, and what each such variable holds if nobody gives it. */
export class Inputs {
  /** The switches that the project offers, each with the commands that declare it. */
  readonly options = new Map<string, Event[]>();
  private readonly writeCounts = new Map<string, number>();
  private readonly cacheEntries = new Set<string>();
  private readonly defaults = new Map<string, Content>();
  private readonly loadsUnseenCode: boolean;

  constructor(private readonly build: Build) {
    for (const event of build.events) {
      for (const { name, value } of event.writes) {
        this.writeCounts.set(name!, (this.writeCounts.get(name!) ?? 0) + 1);
        const isDependent = event.command.id === "cmake_dependent_option";
        if (value.history?.kind !== "default" && !isDependent) continue;
        this.cacheEntries.add(name!);
        if (isDependent || event.command.id === "option" || event.words.at(-2)?.text === "BOOL")
          appendTo(this.options, name!, event);
      }
    }
    this.loadsUnseenCode = build.events.some(({ unseen }) => unseen);
    for (const event of build.eventsOf("include")) {
      // CTest declares it, unless the project has.
      if (
        event.words[0]?.text !== "CTest" ||
        (this.options.get("BUILD_TESTING")?.[0].order ?? Infinity) < event.order
      )
        continue;
      this.defaults.set("BUILD_TESTING", "ON");
      this.options.set("BUILD_TESTING", [event]);
    }
    const projects = build.eventsOf("project");
    if (!build.isStandalone) return;
    this.defaults.set("CMAKE_VERSION", CMAKE_VERSION);
    this.defaults.set("PROJECT_NAME", undefined);
    this.defaults.set("CMAKE_PROJECT_NAME", projects[0].words[0]?.text ?? NOT_KNOWN);
    if (projects.every(({ directory }) => !directory.parent))
      this.defaults.set("PROJECT_IS_TOP_LEVEL", "ON");
    for (const {
      words: [name],
      directory,
    } of projects)
      if (typeof name?.text === "string")
        this.defaults.set(`${name.text}_IS_TOP_LEVEL`, directory.parent ? "OFF" : "ON");
    // A search for the package gives the variable a value of its own.
    for (const {
      words: [name],
    } of build.eventsOf("find_package"))
      if (typeof name?.text === "string")
        for (const each of [name.text, name.text.toUpperCase()])
          this.defaults.set(`${each}_FOUND`, undefined);
  }

  /** Whether a user is meant to turn it on and off with `-D`. */
  isOption(name: string): boolean {
    return this.options.has(name) || name === "BUILD_SHARED_LIBS";
  }

  isCacheEntry(name: string): boolean {
    return this.cacheEntries.has(name);
  }

  /** The declaration of an option that nothing else sets. */
  soleDeclaration(name: string): Event | undefined {
    const [event] = this.options.get(name) ?? [];
    const own = event?.writes.filter((write) => write.name === name).length;
    return own === this.writeCounts.get(name) ? event : undefined;
  }

  /** What CMake gives a variable for the whole of this build, where the build alone decides that. */
  readonly builtinText = (name: string): string | undefined => {
    const text = name === "CMAKE_PROJECT_NAME" && this.defaults.get(name);
    return typeof text === "string" && !this.build.model.variables.writes.has(name)
      ? text
      : undefined;
  };

  /**
   * Whether a variable keeps its value where the analysis has forgotten it. Code from outside hardly
   * sets one of the project's own, so it does if each command of the project that sets it was followed.
   */
  readonly outlastsUnseenCode = memoIn(
    new Map<string | undefined, boolean>(),
    (name: string | undefined) => {
      const { variables } = this.build.model;
      if (name === undefined) return false;
      const isOwn =
        this.isOption(name) || !(variables.isProvided(name) || variables.mayBeWritten(name));
      if (!isOwn) return false;
      const { writers, skipped } = this.build.shared(followedWritesOf);
      const isFollowed = ({ command, scope, kind }: Use): boolean =>
        // What another `CMakeLists.txt` sets for itself does not come back from there.
        (isListFile(scope) && kind === "set" && command.id === "set") ||
        (writers.has(command) &&
          !skipped.has(command.id) &&
          !skipped.has(scope.name?.toLowerCase()));
      return variables.writes.get(name)?.every(isFollowed) ?? false;
    },
  );

  isUnsetByDefault(name: string): boolean {
    return this.defaultOf(name) === undefined;
  }

  /** Where the project has not set the variable, and the user gives no value. */
  defaultOf(name: string): Content {
    if (!this.defaults.has(name))
      this.defaults.set(name, this.comesFromElsewhere(name) ? NOT_KNOWN : undefined);
    return this.defaults.get(name);
  }

  private comesFromElsewhere(name: string): boolean {
    const { variables } = this.build.model;
    if (this.cacheEntries.has(name) || this.isOption(name)) return false;
    if (!this.build.isStandalone || name.startsWith("ENV{")) return true;
    if (variables.isProvided(name) || variables.mayBeWritten(name)) return true;
    return this.loadsUnseenCode && !this.writeCounts.has(name);
  }
}

/** The commands that set a variable in some event, and the definitions that some call passed over. */
function followedWritesOf({ events, model }: Build): {
  writers: Set<Command>;
  skipped: Set<unknown>;
} {
  const writers = new Set<Command>();
  const passedOver = new Set<Origin>();
  for (const { command, writes, skipped, unseen } of events) {
    if (writes.length > 0 || (!unseen && model.commands.definitionsOf(command.id).length > 0))
      writers.add(command);
    for (const definition of skipped) passedOver.add(definition);
  }
  const skipped = new Set(
    Array.from(passedOver, ({ source, command }) =>
      scopeAt(source, command.end).name?.toLowerCase(),
    ),
  );
  for (const id of skipped)
    for (const { sites } of model.commands.definitionsOf(id ?? ""))
      for (const { command } of sites) skipped.add(command.id);
  return { writers, skipped };
}
