import type { Step } from "../state/program.js";
import type { Flow, Paths, State } from "../state/state.js";
import { NO_CHANGES } from "../state/trail.js";

const MAX_PATHS = 200;

/** Runs alternatives from one state, one after the other, and then merges those that go on. */
export class Fork {
  private readonly mark: number;
  private readonly paths: Paths = { changes: [], overflow: false };

  constructor(private readonly state: State) {
    this.mark = state.trail.mark;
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
    return "next";
  }
}

export function either(state: State, ...alternatives: (() => Flow)[]): Flow {
  const fork = new Fork(state);
  for (const alternative of alternatives) fork.end(alternative());
  return fork.join();
}

/**
 * Runs a loop, call, file or block. `finish` runs once for each way in which the body ends, in the
 * merged state of the paths that end so, and says how to go on.
 */
export function enclose(state: State, body: () => Flow, finish: (flow: Flow) => Flow): Flow {
  const outer = state.boundary;
  const { mark } = state.trail;
  const boundary = (state.boundary = { mark, exits: undefined as Map<Flow, Paths> | undefined });
  const flow = body();
  if (boundary.exits) leave(flow, state);
  state.boundary = outer;
  if (!boundary.exits) return flow === "stop" ? flow : finish(flow);
  state.trail.undo(mark);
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

/** Goes to the state after any number of rounds, none included. */
export function repeat(state: State, round: () => Flow): void {
  const { trail, variables } = state;
  // A round may change a variable without making it wider, and that ends what was assumed of it.
  trail.set(state.undecided, undefined);
  const grown = new Map();
  state.openLoops++;
  for (let grew = true, rounds = 0; grew; rounds++) {
    // With everything forgotten first, one round shows all that any can do.
    const last = rounds > 3 || state.openLoops > MAX_OPEN_LOOPS || !state.survey!.affords();
    if (last) variables.forgetAll();
    const { mark } = trail;
    const flow = round();
    const changes = flow === "next" ? trail.changes(mark) : undefined;
    if (!changes) leave(flow, state);
    state.work += (trail.mark - mark) >> 2;
    trail.undo(mark);
    grew = changes !== undefined && trail.widen(changes, grown) && !last;
  }
  state.openLoops--;
}

/** Hands the present path over to the innermost boundary. */
function leave(flow: Flow, state: State): void {
  if (flow === "stop") return;
  const exits = (state.boundary.exits ??= new Map());
  let paths = exits.get(flow);
  if (!paths) exits.set(flow, (paths = { changes: [], overflow: false }));
  addPath(paths, state.boundary.mark, state);
}

function addPath(paths: Paths, mark: number, state: State): void {
  paths.overflow ||= paths.changes.length >= MAX_PATHS;
  if (paths.overflow) return;
  state.work += (state.trail.mark - mark) >> 2;
  paths.changes.push(state.trail.changes(mark));
}

function mergePaths({ changes, overflow }: Paths, state: State): void {
  // A path with no changes undoes what the others learned of values that are never forgotten.
  state.trail.merge(overflow ? [...changes, NO_CHANGES] : changes);
  if (overflow) state.variables.forgetAll();
}
