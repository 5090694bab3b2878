import { appendTo } from "../../common/lists.js";
import type { Access, BuildRecord, Event } from "../../eval/build/event.js";
import { excludes, implies, writersOf } from "../../eval/build/guards.js";
import { itemsOf } from "../../eval/build/items.js";
import { concreteText } from "../../eval/values/root.js";
import { signatureWords } from "../../eval/words.js";
import { fromByteString } from "../../parse/encoding.js";
import type { Source } from "../../parse/source.js";
import type { Argument } from "../../parse/tree.js";
import { matchCall } from "../../spec/match.js";
import type { Call, Word } from "../../spec/signature.js";
import type { Answer } from "../answer.js";
import type { Model } from "../model.js";
import { targetsOf, type TargetTable } from "../targets/table.js";
import { inputsOf } from "./inputs.js";
import type { Scenario } from "./scenario.js";
import { isStandalone } from "./standalone.js";

/** One element that an argument may have, and where it is written. */
export interface Item {
  /** With `*` for what is not known. A path is absolute, or starts with `BUILD_DIRECTORY`. */
  readonly text: string;
  readonly isKnown: boolean;
  /** The command that spells it out, such as the `set` of a list, and the argument there. */
  readonly event: Event;
  readonly argument: Argument | undefined;
  /** A `list` command may have taken it out again. */
  readonly removable: boolean;
}

/** A read of a variable in one event. */
export interface Read extends Access {
  readonly name: string;
}

/**
 * One run from a `CMakeLists.txt`, with all the paths through it. Unlike `Model.flow`, it knows each
 * call of a function and each iteration of a loop by itself.
 */
export class Build {
  readonly top: Source;
  /** In the order in which they ran. The alternatives of a branch follow one another. */
  readonly events: readonly Event[];
  private readonly byId = new Map<string, Event[]>();
  private readonly calls = new Map<Event, Call | undefined>();
  private readonly traces = new Map<Event, Item[][]>();
  private readonly tables = new Map<unknown, unknown>();

  constructor(
    readonly model: Model,
    { top, events }: BuildRecord,
    /** Whether CMake starts here. If not, a parent may have set and created anything before. */
    readonly isStandalone: boolean,
  ) {
    this.top = top;
    this.events = events;
    for (const event of events) appendTo(this.byId, event.command.id, event);
  }

  get targets(): TargetTable {
    return this.shared(targetsOf);
  }

  /** The lower-case names of the commands that ran. */
  get ids(): string[] {
    return [...this.byId.keys()];
  }

  eventsOf(...ids: string[]): readonly Event[] {
    if (ids.length === 1) return this.byId.get(ids[0]) ?? [];
    return ids.flatMap((id) => this.byId.get(id) ?? []).sort((a, b) => a.order - b.order);
  }

  /** The arguments after expansion. An index here is no index of `command.args`: see `argument`. */
  words(event: Event): Word[] {
    const { root } = this.model.project;
    return signatureWords(event.words).map((word) =>
      typeof word === "string" ? concreteText(word, root) : word,
    );
  }

  /** `words` matched against the command's signature. */
  call(event: Event): Call | undefined {
    if (!this.calls.has(event)) {
      const signature = this.model.signatures(event.command.id);
      this.calls.set(event, signature && matchCall(signature, this.words(event)));
    }
    return this.calls.get(event);
  }

  /** The argument of the event's own command that gave a word. */
  argument(event: Event, at: number): Argument | undefined {
    return event.words[at]?.argument;
  }

  /** All that a word may hold on any path, or in one scenario, through variables, lists and calls. */
  items(event: Event, at: number, scenario?: Pick<Scenario, "chooser">): readonly Item[] {
    if (scenario || !event.words[at]?.parts)
      return this.itemsOfWord(event.words[at], event, scenario);
    let traces = this.traces.get(event);
    if (!traces) this.traces.set(event, (traces = []));
    return (traces[at] ??= this.itemsOfWord(event.words[at], event));
  }

  /** The same for a word that a value keeps in its history. */
  itemsOfWord(
    word: Event["words"][number] | undefined,
    event: Event,
    scenario?: Pick<Scenario, "chooser">,
  ): Item[] {
    const { project } = this.model;
    const { root } = project;
    const inputs = this.shared(inputsOf);
    return (
      word
        ? itemsOf(word, event, {
            choose: scenario?.chooser,
            project,
            isUnset: (name) => inputs.isUnsetByDefault(name),
            builtin: inputs.builtinText,
            outlasts: inputs.outlastsUnseenCode,
          })
        : []
    )
      .filter(({ initialOf }) => initialOf === undefined || !inputs.isUnsetByDefault(initialOf))
      .map(({ text, event, argument, removable }) => ({
        text: concreteText(typeof text === "string" ? text : `${text.prefix}*${text.suffix}`, root),
        isKnown: typeof text === "string",
        event,
        argument,
        removable,
      }));
  }

  /** By reference, with `start` at the `$`, or by bare name. Computed names that are not known are left out. */
  reads({ reads }: Event): Read[] {
    return reads.filter((read): read is Read => read.name !== undefined);
  }

  /** The variables that the command itself set, here, in the parent scope or in the cache. */
  writes({ writes }: Event): string[] {
    return [...new Set(writes.map(({ name }) => fromByteString(name!)))];
  }

  /** The commands whose value a read may see. `isComplete` is false if the analysis has lost track. */
  writersOf(read: Read): { events: Event[]; mayBeInitial: boolean; isComplete: boolean } {
    return writersOf(read.value);
  }

  /** Goes by the branches that the two stand in, so "unknown" asks for a search of scenarios. */
  runsWhenever(event: Event, other: Event): Answer {
    return implies(other.guard, event.guard)
      ? "yes"
      : excludes(other.guard, event.guard)
        ? "no"
        : "unknown";
  }

  /** Builds a table once for this build. The function is the key: define it at the top level. */
  shared<Table>(build: (build: Build) => Table): Table {
    if (!this.tables.has(build)) this.tables.set(build, build(this));
    return this.tables.get(build) as Table;
  }
}

/** The top one first. */
export function buildsOf(model: Model): Build[] {
  return model.flow.builds.map((record) => new Build(model, record, isStandalone(model, record)));
}
