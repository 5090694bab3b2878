import { fromByteString } from "../../parse/encoding.js";
import type { Origin, Reason } from "../facts.js";
import type { Variable } from "../state/scope.js";
import type { State } from "../state/state.js";
import type { Atom, Formula } from "../state/undecided.js";
import { isOpen, shapeOf } from "../values/content.js";
import { mayPass } from "../values/narrow.js";
import { dependsOnRoot } from "../values/root.js";
import type { Value } from "../values/value.js";
import { atomMayHold, conflictOf, contradicted, impose, mayHold, testOf } from "./assume.js";

/** Says why the condition cannot have this outcome. */
export function explain(formula: Formula, held: boolean, origin: Origin, state: State): Reason[] {
  if (!mayHold(formula, held, state)) return reasonsOf(formula, held, state);
  const { mark } = state.trail;
  const assumption = impose(formula, held, { origin, held }, state)
    ? contradicted(state)
    : undefined;
  state.trail.undo(mark);
  return [
    { kind: "condition", origin: assumption?.origin ?? origin, held: assumption?.held ?? held },
  ];
}

function reasonsOf(formula: Formula, holds: boolean, state: State): Reason[] {
  switch (formula.kind) {
    case "constant":
      return formula.reads.flatMap((variable) => knowledgeOf(variable, state));
    case "atom": {
      const others = formula.reads.flatMap((variable) => knowledgeOf(variable, state));
      return [...reasonOfAtom(formula, holds, state), ...others];
    }
    case "not":
      return reasonsOf(formula.operand, !holds, state);
    default: {
      const sides = [formula.left, formula.right].filter((side) => !mayHold(side, holds, state));
      const reasons = sides.map((side) => reasonsOf(side, holds, state));
      // Where either side is enough, a literal constant is the plainest reason.
      const eitherWillDo = (formula.kind === "and") === holds;
      return eitherWillDo
        ? (reasons.find(({ length }) => length === 0) ?? reasons[0])
        : reasons.flat();
    }
  }
}

function reasonOfAtom(atom: Atom, holds: boolean, state: State): Reason[] {
  const { variable, unsetAs } = atom;
  if (atomMayHold(atom, holds, state)) {
    const other = conflictOf(atom, holds, state)!;
    const cause = latestCause(state.variables.read(other));
    const name = other.name;
    return cause?.origin
      ? [{ kind: "platform", origin: cause.origin, held: cause.held, name }]
      : [];
  }
  let value = state.variables.read(variable);
  while (value.wider && !mayPass(value.wider.content, testOf(atom, holds), unsetAs))
    value = value.wider;
  const reason = reasonOfValue(variable, value);
  const { family } = atom.test;
  if (reason.kind !== "value" || (family !== "truth" && family !== "defined")) return [reason];
  if (family === "truth") return [{ ...reason, always: holds ? "false" : "true" }];
  return [holds ? reason : { ...reason, values: [], always: "set" }];
}

function knowledgeOf(variable: Variable, state: State): Reason[] {
  let value = state.variables.read(variable);
  while (value.wider && !value.cause) value = value.wider;
  return value.cause || value.origins.length > 0 || !isOpen(value.content)
    ? [reasonOfValue(variable, value)]
    : [];
}

function latestCause(value: Value | undefined): Value["cause"] {
  while (value && !value.cause) value = value.wider;
  return value?.cause;
}

function reasonOfValue({ name }: Variable, value: Value): Reason {
  const { cause, content, origins } = value;
  if (cause) {
    const { origin, held, test } = cause;
    return !origin || origin.command.id === "cmake_minimum_required"
      ? { kind: "minimum", version: test.operand, origin }
      : { kind: "condition", origin, held };
  }
  const { known } = shapeOf(content);
  // A message that spelled out the project's directory would differ from one checkout to the next.
  const hidden = isOpen(content) || known.some((each) => dependsOnRoot(each ?? ""));
  const values = hidden ? [] : known.map((each) => each && fromByteString(each));
  return { kind: "value", name: fromByteString(name), values, always: undefined, origins };
}
