import { ALWAYS } from "../build/event.js";
import { assume, mayHold } from "../conditions/assume.js";
import { explain } from "../conditions/explain.js";
import { Unknowns } from "../conditions/operands.js";
import { conditionOf } from "../conditions/translate.js";
import { LAST_ANCIENT_POLICY } from "../state/policies.js";
import type { Step } from "../state/program.js";
import type { Flow, State } from "../state/state.js";
import type { Formula } from "../state/undecided.js";
import { NONE } from "../values/content.js";
import { Fork } from "./flow.js";

/** Runs each clause that can be taken, knowing that its condition held and the earlier did not. */
export function runIf({ clauses }: Step, state: State): Flow {
  const { trail, recorder } = state;
  const unknowns = new Unknowns();
  let fork: Fork | undefined;
  for (const [index, head] of clauses.entries()) {
    if (index > 0) enter(head, state);
    const formula = head.command.id === "else" ? TRUE : conditionOf(head, state, unknowns);
    const { taken, skipped } = outcomesOf(formula, head, state);
    const { guard: outer, current: event } = recorder ?? NOT_RECORDING;
    if (taken && !skipped && !fork) {
      passOver(clauses, index + 1, state);
      return state.run(head.body, state);
    }
    if (taken) {
      fork ??= new Fork(state);
      const { mark } = trail;
      assume(formula, true, head, state);
      if (event && skipped) recorder!.guard = { kind: "test", outer, event, formula, holds: true };
      fork.end(state.run(head.body, state), mark);
    }
    if (!skipped) {
      passOver(clauses, index + 1, state);
      return fork?.join() ?? "stop";
    }
    if (!taken) continue;
    assume(formula, false, head, state);
    if (event) recorder!.guard = { kind: "test", outer, event, formula, holds: false };
    dismissAncientPolicy(head, state);
  }
  if (!fork) return "next";
  fork.end("next");
  return fork.join();
}

const NOT_RECORDING = { guard: ALWAYS, current: undefined };
const TRUE: Formula = { kind: "constant", holds: true, reads: NONE };

/** Whether the condition can hold, and whether it can fail. It changes no variable. */
export function outcomesOf(
  formula: Formula,
  head: Step,
  state: State,
): { taken: boolean; skipped: boolean } {
  const possible = (held: boolean): boolean => {
    const single = (formula.kind === "not" ? formula.operand : formula).kind === "atom";
    if (formula.kind === "constant" || (single && !state.undecided.value))
      return mayHold(formula, held, state);
    const { mark } = state.trail;
    const result = assume(formula, held, head, state);
    state.trail.undo(mark);
    return result;
  };
  const taken = possible(true);
  const skipped = possible(false);
  if (state.frame.recording) {
    const reasons = taken && skipped ? NONE : explain(formula, !taken, head, state);
    state.analysis!.notes.branch(head, { taken, skipped, tested: true, reasons });
  }
  return { taken, skipped };
}

function enter(head: Step, state: State): void {
  state.step = head;
  state.work++;
  state.analysis?.notes.ran(head);
  state.recorder?.begin(head, state.frame.event);
}

/** The clause before these always holds. */
function passOver(clauses: readonly Step[], from: number, state: State): void {
  if (!state.frame.recording) return;
  for (const head of clauses.slice(from))
    state.analysis!.notes.branch(head, {
      taken: false,
      skipped: false,
      tested: false,
      reasons: NONE,
    });
}

/** After `if(POLICY CMP0054) cmake_policy(SET CMP0054 NEW) endif()`, the policy is NEW. */
function dismissAncientPolicy({ command: { args } }: Step, state: State): void {
  if (args.length !== 2 || args[0].text !== "POLICY") return;
  const id = Number(args[1].text.slice(3));
  if (id <= LAST_ANCIENT_POLICY) state.policies.setOne(id, 0);
}
