import type { Source } from "../../parse/source.js";
import type { State } from "../state/state.js";
import type { Budget } from "../state/world.js";

// The limits are in units of `State.work`, which is about one for each command that runs.
const BASE_BUDGET = 100_000;
const BUDGET_PER_STEP = 20;
/** For one command of a file or body, with all that it calls. */
const CALL_BUDGET = 2000;
const SIDE_CALL_BUDGET = 200;
const MAX_CALL_DEPTH = 40;
/** In characters. Modules that stand alone include the same few files over and over. */
const SMALL_FILE = 2000;

interface Run {
  readonly entersFiles: boolean;
  readonly followsProject: boolean;
  readonly reached: ReadonlyMap<Source, number>;
  readonly notes: { readonly workAtRecordedStep: number };
}

export class WorkBudget implements Budget {
  private readonly total: number;

  /** All the project's files must have their steps by now. */
  constructor(
    private readonly state: State,
    private readonly run: Run,
  ) {
    this.total = BASE_BUDGET + BUDGET_PER_STEP * state.program.steps.length;
  }

  affordsIteration(): boolean {
    return this.state.work < this.total && (this.state.frame.recording || this.affordsCall());
  }

  affordsCall(): boolean {
    const { work, frame } = this.state;
    const spent = work - this.run.notes.workAtRecordedStep;
    const allowed = this.run.followsProject ? CALL_BUDGET : SIDE_CALL_BUDGET;
    return work < this.total && spent < allowed && frame.depth < MAX_CALL_DEPTH;
  }

  affordsFile(source: Source): boolean {
    const { reached, entersFiles, followsProject } = this.run;
    const runs = reached.get(source) ?? 0;
    const allowed = source.text.length < SMALL_FILE ? 8 : 2;
    return entersFiles && this.affordsIteration() && (followsProject || runs < allowed);
  }
}
