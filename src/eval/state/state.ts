import type { Source } from "../../parse/source.js";
import type { Event, Guard } from "../build/event.js";
import type { BuildRecorder } from "../build/recorder.js";
import type { Word } from "./arguments.js";
import type { Definition, Pastes } from "./definition.js";
import { Policies } from "./policies.js";
import { Program, type Step } from "./program.js";
import type { Scope, Variable } from "./scope.js";
import { type Changes, Trail } from "./trail.js";
import { Undecided } from "./undecided.js";
import { Variables } from "./variables.js";
import type { AnalysisContext, Script } from "./world.js";

/** How a run of steps ends. After `stop` no path goes on from here. */
export type Flow = "next" | "stop" | "return" | "break" | "continue";

/** A built-in command. It throws `CMakeError` before it runs any other step, or not at all. */
export type Builtin = (words: readonly Word[], step: Step, state: State) => Flow | void;

/** A running file, function or macro. */
export interface Frame {
  readonly caller: Frame | undefined;
  readonly depth: number;
  readonly running: Source | Definition | undefined;
  readonly pastes: readonly Pastes[];
  /** The scope of the function or directory. */
  readonly home: Scope;
  /** Whether facts are gathered. They are not in a call: the body must hold for any caller. */
  readonly recording: boolean;
  /** Whether a loop is running: in this body, a macro's caller or a file's includer. */
  readonly inLoop: boolean;
  /** Restores the variables of the loops that a `return` would leave. */
  readonly leaveLoops: () => void;
  /** The command that started it, in a run that records events. */
  readonly event: Event | undefined;
}

export const NO_LOOPS = (): void => {};

/** The paths that have left the innermost loop, call, file or block before its end. */
export interface Boundary {
  readonly mark: number;
  exits: Map<Flow, Paths> | undefined;
  /** How many paths have left. */
  departures: number;
}

/** Paths that will meet. Past a limit their changes are not kept, and all is forgotten instead. */
export interface Paths {
  readonly changes: Changes[];
  /** One for each of the changes, in a run that records events. */
  readonly guards: Guard[];
  overflow: boolean;
}

/** The interpreter. It has either a `script`, and knows everything, or an `analysis`. */
export class State {
  readonly trail: Trail;
  readonly variables: Variables;
  readonly policies: Policies;
  readonly undecided = new Undecided(undefined);
  readonly program = new Program();
  /** By lower-case name. In an analysis: all that any path has defined so far. */
  readonly definitions = new Map<string, readonly Definition[]>();
  frame: Frame;
  boundary: Boundary = { mark: 0, exits: undefined, departures: 0 };
  step: Step | undefined = undefined;
  /** Counts the work done, the same on every run. */
  work = 0;
  /** How many loops of unknown length are running. */
  openLoops = 0;
  /** While set, it collects the variables that are read. */
  reads: Variable[] | undefined = undefined;

  constructor(
    /** Runs steps. Control flow gets it from here, because it imports control flow. */
    readonly run: (steps: readonly Step[], state: State) => Flow,
    /** Runs a command by its name, as `cmake_language(CALL)` does. */
    readonly invoke: (id: string, words: readonly Word[], step: Step, state: State) => Flow,
    readonly script: Script | undefined,
    readonly analysis: AnalysisContext | undefined,
  ) {
    this.trail = new Trail(!script);
    this.variables = new Variables(this.trail, !!script, (name) =>
      analysis!.catalog.isExposed(name),
    );
    this.policies = new Policies(this.trail);
    this.frame = {
      caller: undefined,
      depth: 0,
      running: undefined,
      pastes: [],
      home: this.variables.scope,
      recording: !script,
      inLoop: false,
      leaveLoops: NO_LOOPS,
      event: undefined,
    };
  }

  get recorder(): BuildRecorder | undefined {
    return this.variables.recorder;
  }

  inFrame(changes: Partial<Frame>, work: () => Flow): Flow {
    const outer = this.frame;
    const call = changes.running !== undefined;
    const { recorder } = this;
    const event = recorder?.current;
    this.frame = {
      caller: call ? outer : outer.caller,
      depth: outer.depth + Number(call),
      running: changes.running ?? outer.running,
      pastes: changes.pastes ?? outer.pastes,
      home: changes.home ?? outer.home,
      recording: changes.recording ?? outer.recording,
      inLoop: changes.inLoop ?? outer.inLoop,
      leaveLoops: changes.leaveLoops ?? outer.leaveLoops,
      event: call ? event : outer.event,
    };
    const flow = work();
    this.frame = outer;
    if (recorder) recorder.current = event;
    return flow;
  }

  /** How many times a file, or the body of a definition, is running now. */
  timesRunning(target: Source | Step): number {
    let times = 0;
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.caller) {
      const { running } = frame;
      if (running && ("step" in running ? running.step : running) === target) times++;
    }
    return times;
  }
}
