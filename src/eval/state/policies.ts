import { LAST_POLICY, oldRemovedIn, policyVersion } from "../../spec/policies.js";
import { compareVersions } from "../../spec/version.js";
import type { PolicyState } from "../machine.js";
import { Cell, type Trail } from "./trail.js";

export const POLICY: Readonly<Record<PolicyState, number>> = { OLD: 1, NEW: 2, UNSET: 4 };
const ANY_STATE = POLICY.OLD | POLICY.NEW | POLICY.UNSET;

/** CMP0054 came with CMake 3.1. An analysis does not reckon with a CMake that lacks it. */
export const LAST_ANCIENT_POLICY = 54;

/** For each policy, the bits of the states that it can have. Never changed once made. */
export type PolicySet = Uint8Array;

interface Level {
  readonly set: PolicySet;
  /** A function's or macro's level: what is set in it also reaches the level below. */
  readonly weak: boolean;
  readonly below: Level | undefined;
}

export const UNKNOWN_POLICIES: PolicySet = new Uint8Array(LAST_POLICY + 1).fill(ANY_STATE);

/** As a script starts: CMake 4 has only the new behaviour of the oldest policies. */
export function initialPolicies(): PolicySet {
  return UNKNOWN_POLICIES.map((_, id) => (oldRemovedIn(id) ? POLICY.NEW : POLICY.UNSET));
}

const byVersions = new Map<string, PolicySet>();

/** After `cmake_policy(VERSION surely...perhaps)`: a CMake between the two lacks some policies. */
export function policiesOfVersion(surely: string, perhaps: string): PolicySet {
  const key = `${surely}...${perhaps}`;
  let set = byVersions.get(key);
  if (!set) {
    set = UNKNOWN_POLICIES.map((_, id) => {
      const since = policyVersion(id)!;
      if (compareVersions(since, perhaps) > 0) return POLICY.UNSET;
      const exists = id <= LAST_ANCIENT_POLICY || compareVersions(since, surely) <= 0;
      return exists ? POLICY.NEW : POLICY.NEW | POLICY.UNSET;
    });
    byVersions.set(key, set);
  }
  return set;
}

let lastJoin = { a: UNKNOWN_POLICIES, b: UNKNOWN_POLICIES, joined: UNKNOWN_POLICIES };

export function joinPolicies(a: PolicySet, b: PolicySet): PolicySet {
  if (a === b) return a;
  // Step after step joins the same two.
  if (a !== lastJoin.a || b !== lastJoin.b) {
    const covered = b.every((bits, id) => (bits & ~a[id]) === 0);
    lastJoin = { a, b, joined: covered ? a : a.map((bits, id) => bits | b[id]) };
  }
  return lastJoin.joined;
}

export function statesOf(bits: number): PolicyState[] {
  return (["OLD", "NEW", "UNSET"] as const).filter((state) => bits & POLICY[state]);
}

/** The policy stack. */
export class Policies extends Cell<Level> {
  constructor(private readonly trail: Trail) {
    super({ set: UNKNOWN_POLICIES, weak: false, below: undefined });
  }

  get current(): PolicySet {
    return this.value.set;
  }

  /** False too where it is not known. */
  isNew(id: number): boolean {
    return this.value.set[id] === POLICY.NEW;
  }

  get depth(): number {
    let depth = 0;
    for (let level = this.value.below; level; level = level.below) depth++;
    return depth;
  }

  push(set = this.current, weak = false): void {
    this.trail.set(this, { set, weak, below: this.value });
  }

  pop(): void {
    this.trail.set(this, this.value.below ?? this.value);
  }

  setAll(set: PolicySet): void {
    this.update(() => set);
  }

  setOne(id: number, bits: number): void {
    this.update((set) => (set[id] === bits ? set : set.with(id, bits)));
  }

  private update(change: (set: PolicySet) => PolicySet): void {
    const changed = ({ set, weak, below }: Level): Level => ({
      set: change(set),
      weak,
      below: weak && below ? changed(below) : below,
    });
    this.trail.set(this, changed(this.value));
  }

  /** Where one path has pushed more than the other, the lower levels cannot be told apart. */
  join(a: Level, b: Level): Level {
    if (a === b) return a;
    const set = joinPolicies(a.set, b.set);
    const below =
      a.below && b.below
        ? this.join(a.below, b.below)
        : (a.below ?? b.below) && { set: UNKNOWN_POLICIES, weak: false, below: undefined };
    return set === a.set && below === a.below ? a : { set, weak: a.weak, below };
  }

  covers(level: Level): boolean {
    return this.join(this.value, level) === this.value;
  }
}
