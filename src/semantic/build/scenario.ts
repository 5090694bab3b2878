import type { Event, Guard } from "../../eval/build/event.js";
import { NOT_KNOWN, Replay, type Truth } from "../../eval/build/replay.js";
import { type Content, mayBe, UNSET } from "../../eval/values/content.js";
import { concreteText } from "../../eval/values/root.js";
import { isFalseConstant } from "../../parse/truth.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import { type Platform, platformValue } from "../../spec/platforms.js";
import type { Answer } from "../answer.js";
import { isCreator, isVisibleFrom, type Target } from "../targets/table.js";
import type { Build, Read } from "./build.js";
import { type Inputs, inputsOf } from "./inputs.js";
import type { Given } from "./values.js";

/** Values for some of a project's options, by name. */
export type OptionValues = ReadonlyMap<string, "ON" | "OFF">;

/** A build on one platform, with some options given and all the others left at their defaults. */
export class Scenario {
  /** The options that the answers so far depended on. */
  readonly consulted = new Set<string>();
  dependsOnPlatform = false;
  private readonly replay: Replay;
  private readonly inputs: Inputs;

  constructor(
    private readonly build: Build,
    readonly platform: Platform,
    readonly options: OptionValues = new Map(),
  ) {
    this.inputs = build.shared(inputsOf);
    this.replay = new Replay({
      initial: (name) => this.initial(name),
      forgotten: (name) => this.forgotten(name),
      outlasts: this.inputs.outlastsUnseenCode,
      cached: (name) => (this.inputs.isCacheEntry(name) ? NOT_KNOWN : this.initial(name)),
      hasTarget: (name, at) => TRUTHS[this.hasTarget(name, at)],
    });
  }

  /** How many conditions and values the answers so far have taken. */
  get work(): number {
    return this.replay.size;
  }

  /** For `Build.items`. */
  readonly chooser = (guard: Guard): Truth => this.replay.holds(guard);

  runs({ guard }: Event): Answer {
    return answerOf(this.replay.holds(guard));
  }

  runsAny(events: readonly Event[]): Answer {
    let answer: Answer = "no";
    for (const event of events) {
      const runs = this.runs(event);
      if (runs === "yes") return runs;
      if (runs === "unknown") answer = runs;
    }
    return answer;
  }

  isSet({ name, value }: Read): Answer {
    const content = this.replay.contentOf(name, value);
    return content === undefined ? "no" : mayBe(content, UNSET) ? "unknown" : "yes";
  }

  /** A word of `Build.words`, if it is known here. It may have become empty, or a list. */
  text(event: Event, at: number): string | undefined {
    const text = this.replay.textOf(event.words[at]);
    return typeof text === "string" ? concreteText(text, this.build.model.project.root) : undefined;
  }

  /** Whether the command receives the element, whichever way the conditions that are not known go. */
  gives({ event, at, item }: Given): boolean {
    if (typeof event.words[at].text === "string") return true;
    return [true, false].every((otherwise) =>
      this.build
        .items(event, at, { chooser: (guard) => this.chooser(guard) ?? otherwise })
        .some(
          (each) =>
            each.text === item.text &&
            !each.removable &&
            each.event === item.event &&
            this.runs(each.event) === "yes",
        ),
    );
  }

  /** False also for a command in a loop whose list does not hold the name here. */
  mayGive(event: Event, at: number, name: string): boolean {
    if (this.runs(event) === "no") return false;
    return (
      typeof event.words[at].text === "string" ||
      this.build.items(event, at, this).some(({ text }) => matchesPattern(text, name))
    );
  }

  mayCreate({ event, name }: Target): boolean {
    return isCreator(event) ? this.mayGive(event, 0, name) : this.runs(event) !== "no";
  }

  /** Whether the target has been created when the event runs, or with `isLate` in the end. */
  hasTarget(name: string, at: Event, isLate = false): Answer {
    const { targets } = this.build;
    const earlier = targets
      .named(name)
      .filter((target) => (isLate || target.event.order < at.order) && isVisibleFrom(target, at));
    const certain = this.runsAny(
      earlier.filter(({ isCertain }) => isCertain).map(({ event }) => event),
    );
    const mayRun = (): boolean => earlier.some((target) => this.mayCreate(target));
    const answer = certain === "no" && mayRun() ? "unknown" : certain;
    if (answer !== "no") return answer;
    const unseen = targets.unseenCreators(name, at, isLate);
    return this.build.isStandalone && this.runsAny(unseen) === "no" ? "no" : "unknown";
  }

  /** What an option is after its declaration. */
  isOn(name: string): Answer {
    const declaration = this.inputs.options.get(name)?.find((event) => this.runs(event) !== "no");
    const write = declaration?.writes.findLast((each) => each.name === name);
    const content = write ? this.replay.contentOf(name, write.value) : this.initial(name);
    return typeof content === "object" ? "unknown" : answerOf(!isFalseConstant(content ?? ""));
  }

  private initial(name: string): Content {
    if (this.inputs.isOption(name)) this.consulted.add(name);
    const described = this.inputs.isOption(name) ? undefined : platformValue(this.platform, name);
    this.dependsOnPlatform ||= described !== undefined;
    return described ? described.value : (this.options.get(name) ?? this.inputs.defaultOf(name));
  }

  /** Code that was not followed leaves the platform alone, and the options that it does not declare. */
  private forgotten(name: string): Content {
    const declaration = this.inputs.soleDeclaration(name);
    const write = declaration?.writes.findLast((each) => each.name === name);
    if (write)
      return this.runs(declaration!) === "yes"
        ? this.replay.contentOf(name, write.value)
        : NOT_KNOWN;
    const builtin = this.inputs.builtinText(name);
    if (builtin !== undefined) return builtin;
    const isUntouched =
      !this.build.model.variables.writes.has(name) &&
      (this.inputs.isOption(name) || platformValue(this.platform, name));
    return isUntouched ? this.initial(name) : NOT_KNOWN;
  }
}

const TRUTHS: Readonly<Record<Answer, Truth>> = { yes: true, no: false, unknown: undefined };

function answerOf(truth: Truth): Answer {
  return truth === undefined ? "unknown" : truth ? "yes" : "no";
}
