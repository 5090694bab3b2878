import type { History } from "../build/event.js";
import type { BuildRecorder } from "../build/recorder.js";
import type { Origin } from "../facts.js";
import { blurred, type Content, join, mayBe, NONE, shapeOf, UNSET } from "../values/content.js";
import type { Text } from "../values/text.js";
import { type Cause, FROM_OUTSIDE, LASTING, Value } from "../values/value.js";
import { Epoch, Scope, Variable } from "./scope.js";
import type { Trail } from "./trail.js";

/** An analysis keeps only the ends of a longer value. */
const MAX_TRACKED_LENGTH = 16 * 1024;
const NOT_SET = new Value(undefined, NONE, LASTING, true);

export interface CacheEntry {
  value: string;
  readonly properties: Map<string, string>;
}

/** The scopes, the cache and the environment. */
export class Bindings {
  scope = new Scope(undefined, new Epoch(), 0);
  /** Only a script has a cache. In an analysis the user can put anything there. */
  readonly cache = new Map<string, CacheEntry>();
  readonly environment = new Map<string, string>();
  /** Set while a run records events. */
  recorder: BuildRecorder | undefined = undefined;
  protected readonly byName = new Map<string, Variable>();
  /** The variables that have had a binding since the entry point. */
  protected readonly bound: Variable[] = [];
  protected clock = 0;

  constructor(
    protected readonly trail: Trail,
    private readonly exact: boolean,
    /** Whether a wholly computed name may be this one. */
    private readonly isExposed: (name: string) => boolean,
  ) {}

  named(name: string): Variable {
    let variable = this.byName.get(name);
    if (!variable) this.byName.set(name, (variable = new Variable(name, this.isExposed)));
    return variable;
  }

  get names(): string[] {
    return this.bound.map(({ name }) => name);
  }

  /** The variable, or else the cache entry. */
  read(variable: Variable, scope = this.scope): Value {
    const value = variable.visibleIn(scope);
    if (!this.exact) return value ?? variable.initial;
    if (value && value.content !== undefined) return value;
    const entry = this.cache.get(variable.name);
    return entry ? new Value(entry.value, NONE, LASTING, true) : NOT_SET;
  }

  get(name: string): Content {
    return this.read(this.named(name)).content;
  }

  /** Content that may be unset lets the cache show through. */
  set(name: string, content: Content, origin: Origin | undefined, scope = this.scope): void {
    // A look at the end of a text that was just appended to would copy all of it.
    const cached = typeof content !== "string" && mayBe(content, UNSET);
    if (cached && !this.exact) content = join(content, FROM_OUTSIDE.content);
    this.bind(this.named(name), this.make(content, origin, cached), scope);
  }

  /** Defined, but perhaps only in the cache, where any scope can change it. */
  setCached(name: string, content: Content, origin: Origin): void {
    this.bind(this.named(name), this.make(content, origin, true));
  }

  /** For what CMake itself keeps, such as `CMAKE_CURRENT_LIST_DIR`: it is never forgotten. */
  setLasting(name: string, content: Content, origin?: Origin, history?: History): void {
    const value = new Value(content, origin ? [origin] : NONE, LASTING, false);
    value.history = history;
    this.bind(this.named(name), value);
  }

  /** Tells how the running command made the value that it has just given the variable. */
  describe(name: Text, history: History, scope = this.scope): void {
    if (!this.recorder || typeof name !== "string") return;
    const value = this.read(this.named(name), scope);
    if (value.event === this.recorder.current) value.history = history;
  }

  make(content: Content, origin: Origin | undefined, cached: boolean): Value {
    if (!this.exact && longest(content) > MAX_TRACKED_LENGTH)
      content = shapeOf(content).known.map(blurred).reduce<Content>(join, ends(content));
    const value = new Value(content, origin ? [origin] : NONE, ++this.clock, cached);
    value.event = this.recorder?.current;
    return value;
  }

  /** A write to the parent leaves the present scope with the value that it had. */
  bind(variable: Variable, value: Value, scope = this.scope): void {
    // Every regular expression that runs changes the captures, so an analysis never knows them.
    if (!this.exact && variable.isCapture) return;
    if (scope !== this.scope) this.bind(variable, this.save(variable));
    variable.written = true;
    this.recorder?.wrote(variable.name, value);
    this.store(variable, value, scope);
  }

  /** The variable alone, to be put back later with `bind`. */
  save(variable: Variable): Value {
    return this.exact ? (variable.visibleIn(this.scope) ?? NOT_SET) : this.read(variable);
  }

  narrow(variable: Variable, content: Content, cause: Cause | undefined, lasting: boolean): void {
    if (variable.isCapture) return;
    const wider = this.read(variable);
    const stamp = lasting && wider.stamp === LASTING ? LASTING : ++this.clock;
    const value = new Value(content, wider.origins, stamp, wider.cached, wider, cause);
    this.store(variable, value, this.scope);
  }

  /** An isolated scope sees nothing of those around it. */
  inScope<T>(work: () => T, isolated = false): T {
    const { scope: outer, trail } = this;
    const { mark } = trail;
    const scope = (this.scope = new Scope(
      isolated ? undefined : outer,
      outer.cacheEpoch,
      outer.depth + 1,
    ));
    const result = work();
    scope.closed = true;
    this.scope = outer;
    trail.compact(mark);
    return result;
  }

  protected store(variable: Variable, value: Value, scope: Scope): void {
    if (!variable.listed) this.bound.push(variable);
    variable.listed = true;
    this.trail.set(variable.bindingIn(scope), value);
  }
}

function longest(content: Content): number {
  if (typeof content !== "object") return content?.length ?? 0;
  let length = Math.max(content.prefix.length, content.suffix.length);
  for (const value of content.known) length = Math.max(length, value?.length ?? 0);
  return length;
}

/** The unknown part, or that of the first candidate, with short ends. */
function ends(content: Content): Content {
  const shape = shapeOf(content);
  if (shape.kinds === 0) return blurred(shape.known[0]);
  const { prefix, suffix } = shape;
  return { ...shape, known: NONE, prefix: blurred(prefix).prefix, suffix: blurred(suffix).suffix };
}
