import { appendTo } from "../../common/lists.js";
import { contentOf, soleReferenceOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { ecosystemSignature } from "../../spec/ecosystems/commands.js";
import { standardModule } from "../../spec/modules.js";
import { standardSignatures } from "../../spec/signatures.js";
import type { Build } from "../build/build.js";
import { Scenario } from "../build/scenario.js";
import { moduleNameOf } from "../files/table.js";
import type { Directory, Event } from "../flow.js";
import type { Model } from "../model.js";

/** One run of a command, in the build that it belongs to. */
export interface Run {
  readonly build: Build;
  readonly event: Event;
}

interface Gap {
  readonly event: Event;
  /** Whether it may run in a default build, and not only for some kit or option. */
  readonly isUsual: boolean;
}

const MAX_GAPS = 20;

export function runsOf(model: Model): Runs {
  return model.shared(createRuns);
}

const createRuns = (model: Model): Runs => new Runs(model);

/** The events of all the builds, by command and by variable. */
export class Runs {
  private readonly byCommand = new Map<Command, Run[]>();
  private readonly bySource = new Map<Source, Run>();
  /** With computed names filled in. */
  readonly writes = new Map<string, Event[]>();
  readonly reads = new Map<string, Event[]>();
  /** The heads of the definitions that had a call which was not followed. */
  readonly skipped = new Set<Command>();
  /** Where each directory loaded code that the project does not hold. */
  private readonly gaps = new Map<Directory, Gap[]>();
  private readonly firstUnknownCall = new Map<Directory, number>();

  constructor(model: Model) {
    for (const build of model.builds) {
      for (const event of build.events) {
        const { command, source, directory } = event;
        const run = { build, event };
        appendTo(this.byCommand, command, run);
        this.bySource.set(source, run);
        for (const { name } of event.writes) appendTo(this.writes, name!, event);
        for (const { name } of event.reads)
          if (name !== undefined) appendTo(this.reads, name, event);
        for (const head of event.skipped) this.skipped.add(head.command);
        if (!this.firstUnknownCall.has(directory) && isUnknownCall(event, build))
          this.firstUnknownCall.set(directory, event.order);
        if (loadsMissingCode(event, build) && (this.gaps.get(directory)?.length ?? 0) < MAX_GAPS)
          appendTo(this.gaps, directory, { event, isUsual: isUsual(event, build) });
      }
    }
  }

  of(command: Command): readonly Run[] {
    return this.byCommand.get(command) ?? [];
  }

  /** Whether a build ran any command of the file. */
  reaches(source: Source): boolean {
    return this.bySource.has(source);
  }

  /** Whether an `include` that was not found comes before the command, so that anything may be set. */
  followsMissingCode(command: Command, source: Source): boolean {
    return this.standIns(command, source).some((run) =>
      this.gapsAround(run).some((gap) => gap.order < run.event.order),
    );
  }

  /** Whether all the code that can run before the command is in the project. */
  hasWholePicture(command: Command, source: Source): boolean {
    const runs = this.standIns(command, source);
    return (
      runs.length > 0 &&
      runs.every(({ build }) => build.isStandalone) &&
      !this.followsMissingCode(command, source) &&
      !this.followsUnknownCommand(command, source)
    );
  }

  /** Whether a command of which nothing is known comes before, as those of a build framework do. */
  private followsUnknownCommand(command: Command, source: Source): boolean {
    return this.standIns(command, source).some(({ event }) =>
      directoriesAbove(event).some(
        (directory) => (this.firstUnknownCall.get(directory) ?? Infinity) < event.order,
      ),
    );
  }

  /** Whether the directory of an event, or one above it, ever includes code that was not found. */
  meetsMissingCode(run: Run): boolean {
    return this.gapsAround(run).length > 0;
  }

  private gapsAround({ build, event }: Run): Event[] {
    return directoriesAbove(event)
      .flatMap((directory) => this.gaps.get(directory) ?? [])
      .filter((gap) => gap.isUsual || build.runsWhenever(gap.event, event) === "yes")
      .map((gap) => gap.event);
  }

  /** For a command that did not run, the last one of its file that did. */
  private standIns(command: Command, source: Source): readonly Run[] {
    const last = this.bySource.get(source);
    return this.byCommand.get(command) ?? (last ? [last] : []);
  }
}

/** Its own first. */
export function directoriesAbove({ directory }: Event): Directory[] {
  const directories = [];
  for (let each: Directory | undefined = directory; each; each = each.parent)
    directories.push(each);
  return directories;
}

/** The function call or the directory whose variables an event reads and sets. */
export function frameOf(event: Event, { commands }: Model): Event | Directory {
  for (let call = event.caller; call?.directory === event.directory; call = call.caller)
    if (commands.definitionsOf(call.command.id)[0]?.kind === "function") return call;
  return event.directory;
}

/** Code that is loaded so runs in the caller's scope, and may set anything. */
function loadsMissingCode(event: Event, build: Build): boolean {
  const { id, args } = event.command;
  if (id === "load_cache") return true;
  if (!event.unseen || (id !== "include" && id !== "cmake_language")) return false;
  // What an optional file sets is an input like any other.
  if (args.length === 0 || args.some(({ text }) => text === "OPTIONAL")) return false;
  // A package's use file sets the variables of that package.
  if (soleReferenceOf(args[0])?.name?.endsWith("_USE_FILE")) return false;
  // Only its folder is not known.
  const name = moduleNameOf(contentOf(args[0]));
  return !standardModule(name) && !build.model.files.hasModule(name);
}

function isUnknownCall(event: Event, build: Build): boolean {
  const { command, unseen } = event;
  return (
    unseen &&
    !standardSignatures(command.id) &&
    !ecosystemSignature(command.id) &&
    build.model.commands.definitionsOf(command.id).length === 0 &&
    isUsual(event, build)
  );
}

function isUsual(event: Event, build: Build): boolean {
  return build.shared(defaultScenario).runs(event) !== "no";
}

const defaultScenario = (build: Build): Scenario => new Scenario(build, "Linux");
