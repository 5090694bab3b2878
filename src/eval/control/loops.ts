import { memo } from "../../common/memo.js";
import { assume } from "../conditions/assume.js";
import { Unknowns } from "../conditions/operands.js";
import { conditionOf } from "../conditions/translate.js";
import { ANY_TEXT, expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import type { Step } from "../state/program.js";
import type { Flow, State } from "../state/state.js";
import { type Content, covers, join } from "../values/content.js";
import { FORGOTTEN, joinValues } from "../values/value.js";
import { raise } from "./block.js";
import { outcomesOf } from "./branches.js";
import { enclose, repeat } from "./flow.js";
import { type Rounds, roundsOf } from "./foreach-rounds.js";

const MAX_UNROLLED = 64;

export function runForeach(step: Step, state: State): Flow {
  const { variables, script, survey } = state;
  const rounds = roundsOrUnknown(step, state);
  const { names, count } = rounds;
  const saved = names
    .filter((name) => typeof name === "string")
    .map((name) => variables.named(name))
    .map((variable) => ({ variable, value: variables.save(variable) }));
  const round = (values: readonly Content[]): Flow => {
    names.forEach((name, index) => variables.setAny(name, values[index], step));
    return runRound(step, state);
  };

  const body = (): Flow => {
    let done = 0;
    const unrolled = count !== undefined && (script || count <= MAX_UNROLLED);
    for (; unrolled && done < count && (!survey || survey.affords()); done++) {
      const flow = round(rounds.at(done));
      if (flow !== "next") return flow;
    }
    if (done === count) return "next";
    const values = names.map((_, index) => rounds.any(index));
    widenAccumulators(step, state);
    repeat(state, () => round(values));
    return "next";
  };

  // Before CMP0124, a loop variable that had no value is left empty.
  const leavesEmpty = !state.policies.isNew(124);
  const cache = saved.map(({ variable }) => variables.cache.get(variable.name)?.value);
  return runLoop(state, body, (flow) => {
    if (count === 0) return;
    for (const [index, { variable, value }] of saved.entries()) {
      if (!leavesEmpty || !value.cached) variables.bind(variable, value);
      else if (script) variables.set(variable.name, cache[index] ?? "", step);
      else if (value.depth === 0 && value.origins.length === 0) variables.bind(variable, value);
      else variables.set(variable.name, join(value.content, ""), step);
      // CMake propagates once it has left the loop, so the caller gets the restored value.
      if (flow === "return" && script?.propagated.includes(variable.name))
        raise(variable.name, state.frame.home.parent ?? state.frame.home, state);
    }
  });
}

/** Where CMake would stop, or the form is not known, the loop may set anything. */
function roundsOrUnknown(step: Step, state: State): Rounds {
  try {
    return roundsOf(expandArguments(step, state), step, state);
  } catch (error) {
    if (state.script || !(error instanceof CMakeError)) throw error;
    return { names: [FORGOTTEN.text], count: undefined, at: () => [], any: () => undefined };
  }
}

export function runWhile(step: Step, state: State): Flow {
  const { survey } = state;
  if (!survey && step.command.args.length === 0) throw new CMakeError("while needs a condition");
  const condition = (): ReturnType<typeof conditionOf> => {
    state.step = step;
    return conditionOf(step, state, new Unknowns());
  };

  const body = (): Flow => {
    for (let done = 0; !survey || (done < MAX_UNROLLED && survey.affords()); done++) {
      const { taken, skipped } = outcomesOf(condition(), step, state);
      if (!taken) return "next";
      // A way out that is only possible makes the number of rounds unknown too.
      if (skipped || state.boundary.exits) break;
      const flow = runRound(step, state);
      if (flow !== "next") return flow;
    }
    widenAccumulators(step, state);
    repeat(state, () => {
      const formula = condition();
      if (!outcomesOf(formula, step, state).taken) return "stop";
      assume(formula, true, step, state);
      return runRound(step, state);
    });
    const formula = condition();
    outcomesOf(formula, step, state);
    return assume(formula, false, step, state) ? "next" : "stop";
  };
  return runLoop(state, body, () => {});
}

function runLoop(state: State, body: () => Flow, cleanUp: (flow: Flow) => void): Flow {
  return enclose(
    state,
    () => state.inFrame({ inLoop: true }, body),
    (flow) => {
      cleanUp(flow);
      return flow === "break" ? "next" : flow;
    },
  );
}

function runRound(step: Step, state: State): Flow {
  state.work++;
  return enclose(
    state,
    () => state.run(step.body, state),
    (flow) => (flow === "continue" ? "next" : flow),
  );
}

const accumulatorsOf = memo((loop: Step): readonly Step[] => loop.body.flatMap(accumulatorsIn));

/** What a loop appends to will not stay as it is: to say so first saves rounds. */
function widenAccumulators(loop: Step, { variables }: State): void {
  for (const step of accumulatorsOf(loop)) {
    const variable = variables.named(step.command.args[1].text);
    const before = variables.read(variable);
    if (!covers(before.content, ANY_TEXT))
      variables.bind(variable, joinValues(before, variables.make(ANY_TEXT, step, false)));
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
