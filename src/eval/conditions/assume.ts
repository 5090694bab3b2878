import type { Origin } from "../facts.js";
import type { Variable } from "../state/scope.js";
import type { State } from "../state/state.js";
import type { Assumption, Atom, Formula } from "../state/undecided.js";
import { mayPass, narrow } from "../values/narrow.js";
import { negated, type Test } from "../values/test.js";
import { Value } from "../values/value.js";
import { isPlatformVariable, platformConflict } from "./platform.js";

const MAX_ASSUMPTIONS = 12;

/**
 * Narrows the variables to what the condition's outcome implies. If that outcome is impossible it
 * returns false, and the caller must undo the trail.
 */
export function assume(formula: Formula, held: boolean, origin: Origin, state: State): boolean {
  return impose(formula, held, { origin, held }, state) && !contradicted(state);
}

/** Looks at each test by itself, and so may say yes to `A AND NOT A`. */
export function mayHold(formula: Formula, holds: boolean, state: State): boolean {
  switch (formula.kind) {
    case "constant":
      return formula.holds === holds;
    case "atom":
      return atomMayHold(formula, holds, state) && !conflictOf(formula, holds, state);
    case "not":
      return mayHold(formula.operand, !holds, state);
    default:
      return (formula.kind === "and") === holds
        ? mayHold(formula.left, holds, state) && mayHold(formula.right, holds, state)
        : mayHold(formula.left, holds, state) || mayHold(formula.right, holds, state);
  }
}

export function atomMayHold(atom: Atom, holds: boolean, { variables }: State): boolean {
  return mayPass(variables.read(atom.variable).content, testOf(atom, holds), atom.unsetAs);
}

/** The platform variable that rules this outcome out. */
export function conflictOf(atom: Atom, holds: boolean, state: State): Variable | undefined {
  if (!isPlatformVariable(atom.variable)) return undefined;
  const { content, origins } = state.variables.read(atom.variable);
  const narrowed = narrow(content, testOf(atom, holds), atom.unsetAs);
  return platformConflict(atom.variable, new Value(narrowed, origins, 0, true), state);
}

export function testOf({ test }: Atom, holds: boolean): Test {
  return holds ? test : negated(test);
}

/** A recent assumption that can no longer hold. */
export function contradicted(state: State): Assumption | undefined {
  let assumption = state.undecided.value;
  for (let left = MAX_ASSUMPTIONS; assumption && left > 0; left--) {
    if (stands(assumption, state) && !mayHold(assumption.formula, assumption.holds, state))
      return assumption;
    assumption = assumption.earlier;
  }
  return undefined;
}

function stands({ identities }: Assumption, { variables }: State): boolean {
  for (const [variable, identity] of identities)
    if (variables.read(variable).identity !== identity) return false;
  return true;
}

interface Outcome {
  readonly origin: Origin;
  readonly held: boolean;
}

/** Narrows as `assume` does, without a look at earlier assumptions. */
export function impose(formula: Formula, holds: boolean, outcome: Outcome, state: State): boolean {
  switch (formula.kind) {
    case "constant":
      return formula.holds === holds;
    case "atom": {
      if (!mayHold(formula, holds, state)) return false;
      const { variable, unsetAs } = formula;
      const test = testOf(formula, holds);
      const { content } = state.variables.read(variable);
      const narrowed = narrow(content, test, unsetAs);
      const cause = { origin: outcome.origin, held: outcome.held, test };
      if (narrowed !== content) state.variables.narrow(variable, narrowed, cause, lasts(variable));
      return true;
    }
    case "not":
      return impose(formula.operand, !holds, outcome, state);
    default: {
      const { left, right } = formula;
      if ((formula.kind === "and") === holds)
        return impose(left, holds, outcome, state) && impose(right, holds, outcome, state);
      if (!mayHold(left, holds, state)) return impose(right, holds, outcome, state);
      if (!mayHold(right, holds, state)) return impose(left, holds, outcome, state);
      remember(formula, holds, outcome, state);
      return true;
    }
  }
}

function lasts(variable: Variable): boolean {
  return variable.name === "CMAKE_VERSION" || isPlatformVariable(variable);
}

function remember(formula: Formula, holds: boolean, { origin, held }: Outcome, state: State): void {
  const { variables, undecided, trail } = state;
  const identities = new Map<Variable, Value>();
  for (const { variable } of atomsOf(formula)) {
    // A value that many variables share would not show that this one has been set.
    const { content, depth } = variables.read(variable);
    if (depth === 0) variables.narrow(variable, content, undefined, lasts(variable));
    identities.set(variable, variables.read(variable).identity);
  }
  const earlier = undecided.value;
  const count = (earlier?.count ?? 0) + 1;
  trail.set(undecided, { formula, holds, origin, held, identities, earlier, count });
}

function atomsOf(formula: Formula, atoms: Atom[] = []): Atom[] {
  if (formula.kind === "atom") atoms.push(formula);
  else if (formula.kind === "not") atomsOf(formula.operand, atoms);
  else if (formula.kind !== "constant") atomsOf(formula.right, atomsOf(formula.left, atoms));
  return atoms;
}
