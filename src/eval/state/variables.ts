import type { Origin } from "../facts.js";
import {
  blurred,
  type Content,
  isOpen,
  join,
  mayBe,
  NONE,
  prefixOf,
  shapeOf,
  suffixOf,
  UNSET,
} from "../values/content.js";
import type { Text } from "../values/text.js";
import {
  type Cause,
  FORGOTTEN,
  FROM_OUTSIDE,
  joinValues,
  LASTING,
  Value,
} from "../values/value.js";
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
export class Variables {
  scope = new Scope(undefined, new Epoch());
  /** Only a script has a cache. In an analysis the user can put anything there. */
  readonly cache = new Map<string, CacheEntry>();
  readonly environment = new Map<string, string>();
  private readonly byName = new Map<string, Variable>();
  private readonly all: Variable[] = [];
  private readonly matches = new Map<string, { variables: Variable[]; seen: number }>();
  private clock = 0;

  constructor(
    private readonly trail: Trail,
    private readonly exact: boolean,
  ) {}

  named(name: string): Variable {
    let variable = this.byName.get(name);
    if (!variable) {
      this.byName.set(name, (variable = new Variable(name)));
      this.all.push(variable);
    }
    return variable;
  }

  get names(): string[] {
    return this.all.map(({ name }) => name);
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
    const cached = mayBe(content, UNSET);
    if (cached && !this.exact) content = join(content, FROM_OUTSIDE.content);
    this.bind(this.named(name), this.make(content, origin, cached), scope);
  }

  /** Defined, but perhaps only in the cache, where any scope can change it. */
  setCached(name: string, content: Content, origin: Origin): void {
    this.bind(this.named(name), this.make(content, origin, true));
  }

  /** For what CMake itself keeps, such as `CMAKE_CURRENT_LIST_DIR`: it is never forgotten. */
  setLasting(name: string, content: Content, origin?: Origin): void {
    this.bind(this.named(name), new Value(content, origin ? [origin] : NONE, LASTING, false));
  }

  make(content: Content, origin: Origin | undefined, cached: boolean): Value {
    if (!this.exact && longest(content) > MAX_TRACKED_LENGTH)
      content = shapeOf(content).known.map(blurred).reduce<Content>(join, ends(content));
    return new Value(content, origin ? [origin] : NONE, ++this.clock, cached);
  }

  /** A write to the parent leaves the present scope with the value that it had. */
  bind(variable: Variable, value: Value, scope = this.scope): void {
    // Every regular expression that runs changes the captures, so an analysis never knows them.
    if (!this.exact && isCapture(variable)) return;
    if (scope !== this.scope) this.bind(variable, this.save(variable));
    variable.written = true;
    this.trail.set(variable.bindingIn(scope), value);
  }

  /** The variable alone, to be put back later with `bind`. */
  save(variable: Variable): Value {
    return this.exact ? (variable.visibleIn(this.scope) ?? NOT_SET) : this.read(variable);
  }

  narrow(variable: Variable, content: Content, cause: Cause | undefined, lasting: boolean): void {
    if (isCapture(variable)) return;
    const wider = this.read(variable);
    const stamp = lasting && wider.stamp === LASTING ? LASTING : ++this.clock;
    const value = new Value(content, wider.origins, stamp, wider.cached, wider, cause);
    this.trail.set(variable.bindingIn(this.scope), value);
  }

  /** Sets a variable whose name may not be known. */
  setAny(name: Text, content: Content, origin: Origin, scope = this.scope): void {
    if (typeof name === "string") return this.set(name, content, origin, scope);
    if (isOpen(name)) return this.forgetMatching(prefixOf(name), suffixOf(name), scope);
    for (const candidate of name.known) {
      const variable = this.named(candidate!);
      const before = this.read(variable, scope);
      this.set(variable.name, content, origin, scope);
      this.bind(variable, joinValues(before, this.read(variable, scope)), scope);
    }
  }

  /** In an analysis: the cache entry or environment variable has changed, for every scope. */
  touchCache(variable: Variable, value: Value): void {
    variable.written = true;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent)
      if (this.read(variable, scope).cached) this.trail.set(variable.bindingIn(scope), value);
  }

  /** Code that the analysis cannot follow may have set it, here or in the cache. */
  forget(variable: Variable, scope = this.scope): void {
    const { stamp } = this.read(variable, scope);
    if (stamp !== LASTING) this.bind(variable, FORGOTTEN, scope);
    for (let outer = scope.parent; outer; outer = outer.parent) {
      const { cached, stamp } = this.read(variable, outer);
      if (cached && stamp !== LASTING) this.trail.set(variable.bindingIn(outer), FORGOTTEN);
    }
  }

  forgetIfSet(name: string): void {
    const variable = this.byName.get(name);
    if (variable) this.forget(variable);
  }

  forgetMatching(prefix: string, suffix: string, scope = this.scope): void {
    if (prefix === "" && suffix === "") return this.forgetScope(scope);
    const fits = (name: string): boolean => name.startsWith(prefix) && name.endsWith(suffix);
    this.forgetWhere(`${prefix}*${suffix}`, fits, scope);
  }

  /** `key` names the test, so that each variable's name is tested once. */
  forgetWhere(key: string, fits: (name: string) => boolean, scope = this.scope): void {
    let match = this.matches.get(key);
    if (!match) this.matches.set(key, (match = { variables: [], seen: 0 }));
    for (; match.seen < this.all.length; match.seen++)
      if (fits(this.all[match.seen].name)) match.variables.push(this.all[match.seen]);
    for (const variable of match.variables) this.forget(variable, scope);
  }

  forgetScope(scope = this.scope): void {
    this.trail.set(scope.epoch, ++this.clock);
  }

  forgetCache(): void {
    this.trail.set(this.scope.cacheEpoch, ++this.clock);
  }

  /** All that an unknown macro or included file can reach. */
  forgetAll(): void {
    this.forgetScope();
    if (this.scope.parent) this.forgetScope(this.scope.parent);
    this.forgetCache();
  }

  inScope<T>(work: () => T): T {
    const { scope: outer, trail } = this;
    const { mark } = trail;
    const scope = (this.scope = new Scope(outer, outer.cacheEpoch));
    const result = work();
    scope.closed = true;
    this.scope = outer;
    trail.compact(mark);
    return result;
  }
}

function isCapture({ name, initial }: Variable): boolean {
  return initial !== FROM_OUTSIDE && name.startsWith("CMAKE_MATCH_");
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
