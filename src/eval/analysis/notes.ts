import type { Branch, OldestCMake, Reason } from "../facts.js";
import { joinPolicies, type PolicySet } from "../state/policies.js";
import type { Step } from "../state/program.js";
import type { Variable } from "../state/scope.js";
import type { State } from "../state/state.js";
import type { Notes } from "../state/world.js";
import { MAX_CANDIDATES, NONE } from "../values/content.js";
import { joinOrigins, joinValues, type Value } from "../values/value.js";
import { older, oldestOf } from "../version.js";

/** What all the runs of one step have shown. */
export class Note {
  /** Missing if only calls have run it. */
  policies: PolicySet | undefined = undefined;
  oldest: OldestCMake | undefined = undefined;
  /** Whether a call from a file has run it, and the oldest CMake that made one. */
  called = false;
  oldestCaller: OldestCMake | undefined = undefined;
  /** As `oldest` and `oldestCaller`, among the runs that have a bound. */
  bounded: OldestCMake | undefined = undefined;
  boundedCaller: OldestCMake | undefined = undefined;
  /** The variables that it read by a bare or computed name. */
  reads: Read | undefined = undefined;
  branch: Branch | undefined = undefined;
  order: number | undefined = undefined;
  defined: "maybe" | "never" | undefined = undefined;
}

interface Read {
  readonly variable: Variable;
  value: Value;
  readonly earlier: Read | undefined;
}

interface Run {
  readonly fromTop: boolean;
  readonly entersFiles: boolean;
  mayBeDefined(id: string): boolean;
}

const MAX_REASONS = 4;
const MAX_READS = 64;

export class FactRecorder implements Notes {
  /** When the latest command of a file or body began, as opposed to one in a call. */
  workAtRecordedStep = 0;
  private readonly notes: (Note | undefined)[] = [];
  private readonly version: Variable;
  private lastVersion: Value | undefined;
  private lastOldest: OldestCMake | undefined;
  private ranks = 0;

  constructor(
    private readonly state: State,
    private readonly run: Run,
  ) {
    this.version = state.variables.named("CMAKE_VERSION");
  }

  of(step: Step): Note | undefined {
    return this.notes[step.index];
  }

  ran(step: Step): void {
    const { state, run } = this;
    const { recording } = state.frame;
    if (!recording && !run.entersFiles) return;
    const note = this.open(step);
    const oldest = this.oldestNow();
    if (recording) {
      this.workAtRecordedStep = state.work;
      const { current } = state.policies;
      note.oldest = note.policies ? older(note.oldest, oldest) : oldest;
      note.bounded = older(note.bounded, oldest) ?? note.bounded ?? oldest;
      note.policies = note.policies ? joinPolicies(note.policies, current) : current;
    } else {
      note.oldestCaller = note.called ? older(note.oldestCaller, oldest) : oldest;
      note.boundedCaller = older(note.boundedCaller, oldest) ?? note.boundedCaller ?? oldest;
      note.called = true;
    }
    if (!run.fromTop) return;
    note.order ??= this.ranks++;
    if (note.defined !== "maybe")
      note.defined = run.mayBeDefined(step.command.id) ? "maybe" : "never";
  }

  variable(step: Step, variable: Variable, value: Value): void {
    const note = this.open(step);
    let count = 0;
    for (let read = note.reads; read; read = read.earlier, count++)
      if (read.variable === variable) return void (read.value = joinValues(read.value, value));
    // Past the limit a variable is noted in none of the runs, and so has no facts.
    if (count < MAX_READS) note.reads = { variable, value, earlier: note.reads };
  }

  branch(head: Step, outcome: Branch): void {
    const note = this.open(head);
    const before = note.branch ?? outcome;
    const taken = before.taken || outcome.taken;
    const skipped = before.skipped || outcome.skipped;
    const reasons =
      taken && skipped ? NONE : outcome.reasons.reduce(withReason, note.branch?.reasons ?? NONE);
    note.branch = { taken, skipped, tested: before.tested || outcome.tested, reasons };
  }

  private open({ index }: Step): Note {
    const { notes } = this;
    while (notes.length <= index) notes.push(undefined);
    return (notes[index] ??= new Note());
  }

  private oldestNow(): OldestCMake | undefined {
    const value = this.state.variables.read(this.version);
    if (value !== this.lastVersion) this.lastOldest = oldestOf((this.lastVersion = value));
    return this.lastOldest;
  }
}

/** Each iteration of a loop may have its own value for the same variable. */
function withReason(reasons: readonly Reason[], reason: Reason): readonly Reason[] {
  const index = reasons.findIndex((other) =>
    reason.kind === "value"
      ? other.kind === "value" && other.name === reason.name
      : other.kind === reason.kind && other.origin === reason.origin,
  );
  if (index < 0) return reasons.length < MAX_REASONS ? [...reasons, reason] : reasons;
  const other = reasons[index];
  if (reason.kind !== "value" || other.kind !== "value") return reasons;
  const all = [...new Set([...other.values, ...reason.values])];
  const complete =
    other.values.length > 0 && reason.values.length > 0 && all.length <= MAX_CANDIDATES;
  const origins = joinOrigins(other.origins, reason.origins);
  return reasons.with(index, { ...other, values: complete ? all : NONE, origins });
}
