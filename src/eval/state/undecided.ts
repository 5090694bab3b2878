import type { Origin } from "../facts.js";
import type { Test } from "../values/test.js";
import type { Value } from "../values/value.js";
import type { Word } from "./arguments.js";
import type { Variable } from "./scope.js";
import { Cell } from "./trail.js";

/** A condition, in terms of the variables that decide it. */
export type Formula =
  /** `reads` are the variables whose values went into it. */
  | { readonly kind: "constant"; readonly holds: boolean; readonly reads: readonly Variable[] }
  | Atom
  | { readonly kind: "not"; readonly operand: Formula }
  | { readonly kind: "and" | "or"; readonly left: Formula; readonly right: Formula };

export interface Atom {
  readonly kind: "atom";
  readonly variable: Variable;
  readonly test: Test;
  readonly unsetAs: string;
  readonly reads: readonly Variable[];
  /** What the variable held when it was tested, or else the test that no variable decides. */
  readonly subject: Value | OpenTest | undefined;
}

/** `TARGET a`, `${a} MATCHES b`, or with an empty operator the truth of one word. */
export interface OpenTest {
  readonly operator: string;
  readonly operands: readonly Word[];
}

/** A condition such as `A OR B`, which is known to hold but tells nothing of either variable. */
export interface Assumption {
  readonly formula: Formula;
  readonly holds: boolean;
  readonly origin: Origin;
  readonly held: boolean;
  /** It lapses when one of these variables gets another value. */
  readonly identities: ReadonlyMap<Variable, Value>;
  readonly earlier: Assumption | undefined;
  readonly count: number;
}

/** The latest assumption on this path. */
export class Undecided extends Cell<Assumption | undefined> {
  join(a: Assumption | undefined, b: Assumption | undefined): Assumption | undefined {
    while (a && b && a !== b) {
      if (a.count > b.count) a = a.earlier;
      else b = b.earlier;
    }
    return a && b;
  }

  covers(value: Assumption | undefined): boolean {
    return this.join(this.value, value) === this.value;
  }
}
