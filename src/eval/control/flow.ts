import { countBefore } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import { toByteString } from "../../parse/encoding.js";
import type { Command } from "../../parse/tree.js";
import { scopeAt } from "../../symbols/symbols.js";
import { isRead } from "../../symbols/use.js";
import { type Guard, SOMETIMES } from "../build/event.js";
import type { Word } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { Boundary, Flow, Paths, State } from "../state/state.js";
import { NO_CHANGES } from "../state/trail.js";

const MAX_PATHS = 200;

/** Runs alternatives from one state, one after the other, and then merges those that go on. */
export class Fork {
  private readonly mark: number;
  private readonly paths: Paths = noPaths();
  private readonly guard: Guard | undefined;
  private readonly departures: number;

  constructor(private readonly state: State) {
    this.mark = state.trail.mark;
    this.guard = state.recorder?.guard;
    this.departures = state.boundary.departures;
  }

  /** Ends the alternative that began at `start`, and goes back there. */
  end(flow: Flow, start = this.mark): void {
    if (flow === "next") addPath(this.paths, this.mark, this.state);
    else leave(flow, this.state);
    this.state.trail.undo(start);
  }

  join(): Flow {
    this.state.trail.undo(this.mark);
    if (this.paths.changes.length === 0) return "stop";
    mergePaths(this.paths, this.state);
    const { recorder, boundary } = this.state;
    // Unless a path has left, what follows runs whenever the fork does.
    if (recorder && boundary.departures === this.departures) recorder.guard = this.guard!;
    return "next";
  }
}

export function either(state: State, ...alternatives: (() => Flow)[]): Flow {
  const fork = new Fork(state);
  const { recorder } = state;
  const outer = recorder?.guard;
  for (const alternative of alternatives) {
    if (recorder) recorder.guard = { kind: "unknown", outer: outer! };
    fork.end(alternative());
  }
  return fork.join();
}

/**
 * Runs a loop, call, file or block. `finish` runs once for each way in which the body ends, in the
 * merged state of the paths that end so, and says how to go on.
 */
export function enclose(state: State, body: () => Flow, finish: (flow: Flow) => Flow): Flow {
  const outer = state.boundary;
  const { mark } = state.trail;
  const boundary: Boundary = (state.boundary = { mark, exits: undefined, departures: 0 });
  const guard = state.recorder?.guard;
  const flow = body();
  if (boundary.exits) leave(flow, state);
  state.boundary = outer;
  if (!boundary.exits) return flow === "stop" ? flow : finish(flow);
  state.trail.undo(mark);
  if (state.recorder) state.recorder.guard = guard!;
  const fork = new Fork(state);
  for (const [exit, paths] of boundary.exits) {
    mergePaths(paths, state);
    fork.end(finish(exit));
  }
  return fork.join();
}

/**
 * Runs the body of a macro or a file, from which a loop exit may not reach the loop outside. One
 * that `finish` turns into "next" only ends the outermost `if` or `block` that it stands in.
 */
export function runAbsorbing(
  steps: readonly Step[],
  finish: (flow: Flow) => Flow,
  state: State,
): Flow {
  if (!state.frame.inLoop) return state.run(steps, state);
  for (const step of steps) {
    const flow = enclose(state, () => state.run([step], state), finish);
    if (flow !== "next") return flow;
  }
  return "next";
}

const MAX_OPEN_LOOPS = 4;

/** Goes to the state after any number of iterations, none included. `loop` holds the commands. */
export function repeat(
  state: State,
  loop: Step,
  iterate: () => Flow,
  items?: readonly Word[],
): void {
  const { trail, variables, recorder } = state;
  // An iteration may change a variable without making it wider, and that ends what was assumed of it.
  trail.set(state.undecided, undefined);
  const grown = new Map();
  const { guard, current } = recorder ?? {};
  const firstEvent = recorder?.events.length ?? 0;
  const { departures } = state.boundary;
  state.openLoops++;
  for (let grew = true, done = 0; grew; done++) {
    // With all that the loop can set forgotten first, one iteration shows all that any can do.
    const last =
      done > 3 || state.openLoops > MAX_OPEN_LOOPS || !state.analysis!.budget.affordsIteration();
    if (last) {
      const { names, isComplete } = writesOfLoop(loop);
      if (!isComplete) variables.forgetReachable();
      for (const name of names) variables.forget(name);
    }
    if (recorder) {
      // The events of the last iteration cover those of the others.
      recorder.events.length = firstEvent;
      recorder.guard = { kind: "unknown", outer: guard!, items };
      recorder.current = current;
    }
    const { mark } = trail;
    const flow = iterate();
    const changes = flow === "next" ? trail.changes(mark) : undefined;
    if (!changes) leave(flow, state);
    state.work += (trail.mark - mark) >> 2;
    trail.undo(mark);
    grew = changes !== undefined && trail.widen(changes, grown, recorder && SOMETIMES) && !last;
  }
  state.openLoops--;
  if (recorder)
    recorder.guard =
      state.boundary.departures === departures ? guard! : { kind: "unknown", outer: guard! };
}

/** It is not complete if the loop calls other code, or computes a name that it sets. */
const writesOfLoop = memo(
  ({ source, command, block }: Step): { names: readonly string[]; isComplete: boolean } => {
    const { start, end } = block ?? command;
    const { uses, computed, calls } = scopeAt(source, start);
    const inside = <Item>(items: readonly Item[], commandOf: (item: Item) => Command): Item[] =>
      items.slice(
        countBefore(items, (item) => commandOf(item).start < start),
        countBefore(items, (item) => commandOf(item).start < end),
      );
    const writes = inside(uses, (use) => use.command).filter((use) => !isRead(use));
    return {
      names: [...new Set(writes.map(({ name }) => toByteString(name)))],
      isComplete:
        !!block &&
        inside(calls, (call) => call).length === 0 &&
        inside(computed, (use) => use.command).every(isRead),
    };
  },
);

function noPaths(): Paths {
  return { changes: [], guards: [], overflow: false };
}

/** Hands the present path over to the innermost boundary. */
function leave(flow: Flow, state: State): void {
  if (flow === "stop") return;
  const exits = (state.boundary.exits ??= new Map());
  let paths = exits.get(flow);
  if (!paths) exits.set(flow, (paths = noPaths()));
  state.boundary.departures++;
  addPath(paths, state.boundary.mark, state);
}

function addPath(paths: Paths, mark: number, state: State): void {
  paths.overflow ||= paths.changes.length >= MAX_PATHS;
  if (paths.overflow) return;
  state.work += (state.trail.mark - mark) >> 2;
  paths.changes.push(state.trail.changes(mark));
  if (state.recorder) paths.guards.push(state.recorder.guard);
}

function mergePaths({ changes, guards, overflow }: Paths, state: State): void {
  // A path with no changes undoes what the others learned of values that are never forgotten.
  state.trail.merge(overflow ? [...changes, NO_CHANGES] : changes, guards);
  if (overflow) state.variables.forgetAll();
  if (!state.recorder) return;
  const known = guards.reduce((first, second) => ({ kind: "either", first, second }));
  state.recorder.guard = overflow ? { kind: "either", first: known, second: SOMETIMES } : known;
}
