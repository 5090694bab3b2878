import { memo } from "../../common/memo.js";
import { isLoop } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import type { Definition } from "../state/definition.js";
import type { Step } from "../state/program.js";
import type { Flow, State } from "../state/state.js";
import { ANY_COMPUTED, EVERY_VARIABLE, type Replay } from "../state/variables.js";
import { callFromAnywhere } from "./bodies.js";
import { either, enclose } from "./flow.js";

/** All that any call of a body can do to its caller. */
export interface Summary {
  readonly writes: ReadonlyMap<string, { readonly inParent: boolean; readonly replay: Replay }>;
  readonly exits: readonly Flow[];
  /** Whether it forgets all the caller's variables, as it must if an argument names one. */
  readonly coarse: boolean;
}

const summaries = new WeakMap<Step | Definition, Summary | undefined>();
const MAX_DEPTH = 60;

/** Runs the body once with everything unknown. There is none if it loads files or sets policies. */
export function summaryOf(definition: Definition, state: State): Summary | undefined {
  const key = definition.pastes.length === 0 ? definition.step : definition;
  if (summaries.has(key) || state.frame.depth > MAX_DEPTH) return summaries.get(key);
  // A call of the body from within itself finds none.
  summaries.set(key, undefined);
  const { variables, policies, trail, analysis, frame, openLoops } = state;
  const { watcher } = variables;
  const writes = new Map<string, { inParent: boolean; replay: Replay }>();
  const exits = new Set<Flow>();
  let setsPolicies = false;

  const observe = (): Flow => {
    const caller = variables.scope;
    const before = policies.current;
    variables.watcher = (name, scope, replay) => {
      const level = scope ? caller.depth - scope.depth : "cache";
      if (level === "cache" || level >= 0)
        writes.set(`${level} ${name}`, { inParent: level === 1, replay });
    };
    const run = (): Flow =>
      state.inFrame({ home: caller }, () => callFromAnywhere(definition, false, state));
    return enclose(state, run, (flow) => {
      exits.add(flow);
      setsPolicies ||= policies.current !== before;
      return "stop";
    });
  };

  const { mark } = trail;
  state.openLoops = 0;
  state.frame = { ...frame, caller: undefined, running: undefined, recording: false };
  const contained = analysis!.trial(() =>
    variables.inScope(() => variables.inScope(observe), true),
  );
  trail.undo(mark);
  Object.assign(state, { frame, openLoops });
  variables.watcher = watcher;
  if (contained && !setsPolicies)
    summaries.set(key, {
      writes,
      exits: [...exits],
      coarse: [EVERY_VARIABLE, ANY_COMPUTED].some((key) => writes.has(`0 ${key}`)),
    });
  return summaries.get(key);
}

export function applySummary({ writes, exits }: Summary, state: State): Flow {
  const { variables } = state;
  for (const { inParent, replay } of writes.values()) {
    const scope = inParent ? variables.scope.parent : variables.scope;
    if (scope) replay(variables, scope);
  }
  state.work += writes.size >> 2;
  return leaveBy(exits, state);
}

/** Takes the place of a call that can be neither followed nor summed up. */
export function skipCall(definition: Definition, state: State): Flow {
  const { step } = definition;
  state.analysis!.missedCall(definition);
  if (step.command.id === "macro") {
    state.variables.forgetReachable();
    return leaveBy(writtenExits(step), state);
  }
  state.variables.forgetComputed();
  state.variables.forgetCache();
  return "next";
}

/** The commands of a call that is not followed have no events. */
export function noteSkipped({ step }: Definition, { recorder }: State): void {
  if (recorder) recorder.current!.skipped = [...recorder.current!.skipped, step];
}

function leaveBy(exits: readonly Flow[], state: State): Flow {
  const flows = exits.map((flow) => (flow === "break" && !state.frame.inLoop ? "next" : flow));
  return flows.length === 1 ? flows[0] : either(state, ...flows.map((flow) => () => flow));
}

const writtenExits = memo((step: Step): Flow[] => {
  const flows = new Set<Flow>(["next"]);
  forEachCommand(step.block!.clauses[0].body, ({ id }, blocks) => {
    const inLoop = blocks.some(isLoop);
    if (id === "return" || (id === "break" && !inLoop)) flows.add(id);
  });
  return [...flows];
});
