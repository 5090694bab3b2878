import { memo } from "../../common/memo.js";
import { SOMETIMES } from "../build/event.js";
import { assume } from "../conditions/assume.js";
import { Unknowns } from "../conditions/operands.js";
import { conditionOf } from "../conditions/translate.js";
import { ANY_TEXT, expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import type { Word } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { Flow, State } from "../state/state.js";
import { type Content, covers, join } from "../values/content.js";
import { FORGOTTEN, joinValues } from "../values/value.js";
import { outcomesOf } from "./branches.js";
import { enclose, repeat } from "./flow.js";
import { type Iterations, iterationsOf } from "./iterations.js";

const MAX_UNROLLED = 64;
/** Each iteration may create a target. */
const MAX_UNROLLED_IN_BUILD = 512;

export function runForeach(step: Step, state: State): Flow {
  const { variables, script, analysis } = state;
  const iterations = iterationsOrUnknown(step, state);
  const { names, count } = iterations;
  const saved = names
    .filter((name) => typeof name === "string")
    .map((name) => variables.named(name))
    .map((variable) => ({ variable, value: variables.save(variable) }));
  const { recorder } = state;
  const event = recorder?.current;
  const iteration = (values: readonly Content[], words?: readonly Word[]): Flow => {
    if (recorder) recorder.current = event;
    names.forEach((name, index) => variables.setAny(name, values[index], step));
    if (words) variables.describe(names[0], { kind: "element", words });
    return runIteration(step, state);
  };

  const body = (): Flow => {
    let done = 0;
    const unrolled =
      count !== undefined && (script || count <= (recorder ? MAX_UNROLLED_IN_BUILD : MAX_UNROLLED));
    for (; unrolled && done < count && (!analysis || analysis.budget.affordsIteration()); done++) {
      const flow = iteration(iterations.at(done), iterations.items?.slice(done, done + 1));
      if (flow !== "next") return flow;
    }
    if (done === count) return "next";
    const values = names.map((_, index) => iterations.any(index));
    widenAccumulators(step, state);
    const items = iterations.items?.slice(done);
    repeat(state, step, () => iteration(values, items), items);
    return "next";
  };

  // Before CMP0124, a loop variable that had no value is left empty.
  const leavesEmpty = !state.policies.isNew(124);
  const cache = saved.map(({ variable }) => variables.cache.get(variable.name)?.value);
  return runLoop(state, body, () => {
    if (count === 0) return;
    for (const [index, { variable, value }] of saved.entries()) {
      if (!leavesEmpty || !value.cached) variables.bind(variable, value);
      else if (script) variables.set(variable.name, cache[index] ?? "", step);
      else if (value.depth === 0 && value.origins.length === 0) variables.bind(variable, value);
      else variables.set(variable.name, join(value.content, ""), step);
    }
  });
}

/** Where CMake would stop, or the form is not known, the loop may set anything. */
function iterationsOrUnknown(step: Step, state: State): Iterations {
  try {
    return iterationsOf(expandArguments(step, state), step, state);
  } catch (error) {
    if (state.script || !(error instanceof CMakeError)) throw error;
    return { names: [FORGOTTEN.text], count: undefined, at: () => [], any: () => undefined };
  }
}

export function runWhile(step: Step, state: State): Flow {
  const { analysis } = state;
  if (!analysis && step.command.args.length === 0) throw new CMakeError("while needs a condition");
  const event = state.recorder?.current;
  const condition = (): ReturnType<typeof conditionOf> => {
    state.step = step;
    if (state.recorder) state.recorder.current = event;
    return conditionOf(step, state, new Unknowns());
  };

  const body = (): Flow => {
    for (
      let done = 0;
      !analysis || (done < MAX_UNROLLED && analysis.budget.affordsIteration());
      done++
    ) {
      const { taken, skipped } = outcomesOf(condition(), step, state);
      if (!taken) return "next";
      // A way out that is only possible makes the number of iterations unknown too.
      if (skipped || state.boundary.exits) break;
      const flow = runIteration(step, state);
      if (flow !== "next") return flow;
    }
    widenAccumulators(step, state);
    repeat(state, step, () => {
      const formula = condition();
      if (!outcomesOf(formula, step, state).taken) return "stop";
      assume(formula, true, step, state);
      return runIteration(step, state);
    });
    const formula = condition();
    outcomesOf(formula, step, state);
    return assume(formula, false, step, state) ? "next" : "stop";
  };
  return runLoop(state, body, () => {});
}

function runLoop(state: State, body: () => Flow, restore: () => void): Flow {
  const outer = state.frame;
  const leaveLoops = (): void => {
    restore();
    outer.leaveLoops();
  };
  return enclose(
    state,
    () => state.inFrame({ inLoop: true, leaveLoops }, body),
    (flow) => {
      restore();
      return flow === "break" ? "next" : flow;
    },
  );
}

function runIteration(step: Step, state: State): Flow {
  state.work++;
  return enclose(
    state,
    () => state.run(step.body, state),
    (flow) => (flow === "continue" ? "next" : flow),
  );
}

const accumulatorsOf = memo((loop: Step): readonly Step[] => loop.body.flatMap(accumulatorsIn));

/** What a loop appends to will not stay as it is: to say so first saves iterations. */
function widenAccumulators(loop: Step, { variables }: State): void {
  for (const step of accumulatorsOf(loop)) {
    const variable = variables.named(step.command.args[1].text);
    const before = variables.read(variable);
    if (!covers(before.content, ANY_TEXT))
      variables.bind(
        variable,
        joinValues(before, variables.make(ANY_TEXT, step, false), variables.recorder && SOMETIMES),
      );
  }
}

function accumulatorsIn(step: Step): readonly Step[] {
  const { block, clauses, command } = step;
  if (block)
    return block.type === "if" || block.type === "foreach"
      ? clauses.flatMap(({ body }) => body.flatMap(accumulatorsIn))
      : [];
  const [mode, name] = command.args;
  const accumulates = (command.id === "list" || command.id === "string") && mode?.text === "APPEND";
  return accumulates && /^\w+$/.test(name?.text ?? "") ? [step] : [];
}
