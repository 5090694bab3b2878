import type { Guard } from "../build/event.js";
import { covers } from "../values/content.js";
import {
  FORGOTTEN,
  FROM_CMAKE,
  FROM_ENVIRONMENT,
  FROM_OUTSIDE,
  joinValues,
  type Value,
} from "../values/value.js";
import { Cell } from "./trail.js";

/** When everything in a scope, or in the cache, was last forgotten. 0 is never. */
export class Epoch extends Cell<number> {
  constructor(private readonly scope?: Scope) {
    super(0);
  }

  override get alive(): boolean {
    return !this.scope?.closed;
  }

  override get growths(): number {
    return 1;
  }

  join(a: number, b: number): number {
    return Math.max(a, b);
  }

  covers(value: number): boolean {
    return value <= this.value;
  }
}

/** The variables of a directory, a function call or a `block()`. */
export class Scope {
  readonly epoch: Epoch = new Epoch(this);
  /** The same for the variables that a computed name may stand for. */
  readonly computedEpoch: Epoch = new Epoch(this);
  closed = false;

  constructor(
    readonly parent: Scope | undefined,
    readonly cacheEpoch: Epoch,
    readonly depth: number,
  ) {}
}

/** One name. An environment variable is named `ENV{NAME}`. */
export class Variable {
  /** By the depth of the scope. An entry may be left over from a scope that has closed. */
  readonly bindings: (Binding | undefined)[] = [];
  /** What an analysis takes it to be where the project has not set it. */
  readonly initial: Value;
  /** Whether any command has set it so far, on any path. */
  written = false;
  /** Whether `Bindings.bound` has it. */
  listed = false;
  readonly isCapture: boolean;

  private exposed: boolean | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly isExposed: (name: string) => boolean,
  ) {
    this.isCapture = name.startsWith("CMAKE_MATCH_");
    this.initial = name.startsWith("ENV{")
      ? FROM_ENVIRONMENT
      : /^(?:CMAKE_|PROJECT_|(?:WIN32|UNIX|APPLE|MSVC|MINGW|CYGWIN)$)/.test(name)
        ? FROM_CMAKE
        : FROM_OUTSIDE;
  }

  /** Missing where no scope binds it, and none was forgotten. */
  visibleIn(start: Scope | undefined): Value | undefined {
    let epoch = 0;
    for (let scope = start; scope; scope = scope.parent) {
      if (scope.epoch.value > epoch) epoch = scope.epoch.value;
      if (scope.computedEpoch.value > epoch && (this.exposed ??= this.isExposed(this.name)))
        epoch = scope.computedEpoch.value;
      const binding = this.bindings[scope.depth];
      const value = binding?.scope === scope ? binding.value : undefined;
      if (!value) continue;
      if (value.stamp < epoch) return value.lost;
      return value.cached && value.stamp < scope.cacheEpoch.value ? value.stale : value;
    }
    return epoch > 0 && this.initial === FROM_OUTSIDE ? FORGOTTEN : undefined;
  }

  bindingIn(scope: Scope): Binding {
    const binding = this.bindings[scope.depth];
    if (binding?.scope === scope) return binding;
    while (this.bindings.length < scope.depth) this.bindings.push(undefined);
    return (this.bindings[scope.depth] = new Binding(this, scope));
  }
}

/** Without a value, the scope inherits one. */
class Binding extends Cell<Value | undefined> {
  constructor(
    private readonly variable: Variable,
    readonly scope: Scope,
  ) {
    super(undefined);
  }

  override get alive(): boolean {
    return !this.scope.closed;
  }

  join(a: Value | undefined, b: Value | undefined, when?: Guard): Value | undefined {
    if (a === b) return a;
    const present = this.present;
    const joined = joinValues(
      a === this.value ? present : (a ?? present),
      b === this.value ? present : (b ?? present),
      when,
    );
    return joined === present ? this.value : joined;
  }

  covers(value: Value | undefined): boolean {
    const present = this.present;
    if (!value) return true;
    return (present.cached || !value.cached) && covers(present.content, value.content);
  }

  override widest(): Value {
    return FORGOTTEN;
  }

  private get present(): Value {
    return this.variable.visibleIn(this.scope) ?? this.variable.initial;
  }
}
