import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { NOT_KNOWN } from "../../eval/build/replay.js";
import type { Content } from "../../eval/values/content.js";
import { CMAKE_VERSION } from "../../eval/version.js";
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
