import { appendTo } from "../../common/lists.js";
import type { Origin } from "../facts.js";
import {
  type Content,
  isOpen,
  NONE,
  prefixOf,
  shapeOf,
  SOURCE,
  suffixOf,
} from "../values/content.js";
import type { Text } from "../values/text.js";
import { FORGOTTEN, joinValues, LASTING, type Value } from "../values/value.js";
import { Bindings } from "./bindings.js";
import type { Scope, Variable } from "./scope.js";

/** Forgets what one write may have changed. */
export type Replay = (variables: Variables, scope: Scope) => void;

/** Hears of each write. `scope` is missing for one that reaches the cache or the environment. */
export type Watcher = (key: string, scope: Scope | undefined, replay: Replay) => void;

/** The key of the write that forgets a whole scope. */
export const EVERY_VARIABLE = "*";
/** The key of a write to a name of which nothing is known. */
export const ANY_COMPUTED = "${*}";

/** Adds what an analysis needs to the bindings: writes to names, or of values, that it cannot see. */
export class Variables extends Bindings {
  watcher: Watcher | undefined = undefined;
  private readonly matches = new Map<string, { variables: Variable[]; seen: number }>();

  /** The bound variables by the first word of their names, and how many of them it holds. */
  private readonly families = new Map<string, Variable[]>();
  private inFamilies = 0;

  /** Between entry points, when no variable is bound. */
  reset(): void {
    for (const variable of this.bound.splice(0)) variable.listed = false;
    this.matches.clear();
    this.families.clear();
    this.inFamilies = 0;
  }

  override bind(variable: Variable, value: Value, scope = this.scope): void {
    this.watcher?.(`=${variable.name}`, scope, (all, to) => all.bind(variable, FORGOTTEN, to));
    super.bind(variable, value, scope);
  }

  /** Sets a variable whose name may not be known. */
  setAny(name: Text, content: Content, origin: Origin, scope = this.scope): void {
    if (typeof name === "string") return this.set(name, content, origin, scope);
    if (isOpen(name)) return this.forgetAny(name, scope);
    for (const candidate of name.known) {
      const variable = this.named(candidate!);
      const before = this.read(variable, scope);
      this.set(variable.name, content, origin, scope);
      this.bind(variable, joinValues(before, this.read(variable, scope)), scope);
    }
  }

  /** The cache entry or environment variable has changed, for every scope. */
  touchCache(variable: Variable, value: Value): void {
    this.watcher?.(`=${variable.name}`, undefined, (all) => all.touchCache(variable, FORGOTTEN));
    variable.written = true;
    this.recorder?.wrote(variable.name, value);
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent)
      if (this.read(variable, scope).cached) this.store(variable, value, scope);
  }

  /** Code that the analysis cannot follow may have set it, here or in the cache. */
  forget(name: string): void {
    if (this.watcher) {
      this.watcher(`?${name}`, this.scope, (all) => all.forget(name));
      this.watcher(`=${name}`, undefined, (all) => all.touchCache(all.named(name), FORGOTTEN));
    }
    const variable = this.byName.get(name);
    if (variable?.listed) this.drop(variable, this.scope, true);
  }

  /** Only in the scope. A name that comes from a file or a process may be any name at all. */
  forgetAny(name: Text, scope = this.scope): void {
    const [prefix, suffix] = [prefixOf(name), suffixOf(name)];
    if (prefix + suffix === "" && shapeOf(name).sources & SOURCE.input) this.forgetScope(scope);
    else this.forgetMatching(prefix, suffix, scope);
  }

  /** Only in the scope. */
  forgetMatching(prefix: string, suffix: string, scope = this.scope): void {
    if (prefix === "" && suffix === "") return this.forgetComputed(scope);
    const key = `${prefix}*${suffix}`;
    this.watcher?.(key, scope, (all, to) => all.forgetMatching(prefix, suffix, to));
    const fits = (name: string): boolean => name.startsWith(prefix) && name.endsWith(suffix);
    for (const variable of this.matching(key, fits)) this.drop(variable, scope, false);
  }

  /** Here and in the cache. `key` names the test, so that it sees each name once. */
  forgetWhere(key: string, fits: (name: string) => boolean): void {
    this.watcher?.(key, undefined, (all) => all.forgetWhere(key, fits));
    for (const variable of this.matching(key, fits)) this.drop(variable, this.scope, true, true);
  }

  /** The variable, and those that start with its name and `_`, in any case. Here and in the cache. */
  forgetFamily(name: string): void {
    this.watcher?.(`${name}_*`, undefined, (all) => all.forgetFamily(name));
    const { bound, families } = this;
    for (; this.inFamilies < bound.length; this.inFamilies++)
      appendTo(families, familyOf(bound[this.inFamilies].name), bound[this.inFamilies]);
    const start = `${name.replace(/^_+/, "").toUpperCase()}_`;
    for (const variable of families.get(familyOf(name)) ?? NONE)
      if (`${variable.name.replace(/^_+/, "").toUpperCase()}_`.startsWith(start))
        this.drop(variable, this.scope, true, true);
  }

  /** Every variable that the project's own code can reach by a computed name, or from afar. */
  forgetComputed(scope = this.scope): void {
    this.watcher?.(ANY_COMPUTED, scope, (all, to) => all.forgetComputed(to));
    this.trail.set(scope.computedEpoch, ++this.clock);
  }

  /** All that a macro or a file of the project can reach, where the analysis does not run it. */
  forgetReachable(): void {
    this.forgetComputed();
    if (this.scope.parent) this.forgetComputed(this.scope.parent);
    this.forgetCache();
  }

  forgetScope(scope = this.scope): void {
    this.watcher?.(EVERY_VARIABLE, scope, (all, to) => all.forgetScope(to));
    this.trail.set(scope.epoch, ++this.clock);
  }

  forgetCache(): void {
    this.watcher?.(EVERY_VARIABLE, undefined, (all) => all.forgetCache());
    this.trail.set(this.scope.cacheEpoch, ++this.clock);
  }

  /** All that a file which is not found can reach. */
  forgetAll(): void {
    this.forgetScope();
    if (this.scope.parent) this.forgetComputed(this.scope.parent);
    this.forgetCache();
  }

  private matching(key: string, fits: (name: string) => boolean): readonly Variable[] {
    const { bound } = this;
    let match = this.matches.get(key);
    if (!match) this.matches.set(key, (match = { variables: [], seen: 0 }));
    for (; match.seen < bound.length; match.seen++)
      if (fits(bound[match.seen].name)) match.variables.push(bound[match.seen]);
    return match.variables;
  }

  /** If it `isGuess`, only the name's likeness speaks for a change, and the history is kept. */
  private drop(variable: Variable, scope: Scope, inCache: boolean, isGuess = false): void {
    const value = this.read(variable, scope);
    if (value.stamp !== LASTING || value.history?.kind === "stale")
      this.bind(variable, isGuess ? value.lost : FORGOTTEN, scope);
    for (let outer = inCache ? scope.parent : undefined; outer; outer = outer.parent) {
      const shown = this.read(variable, outer);
      if (shown.cached && shown.stamp !== LASTING)
        this.store(variable, isGuess ? shown.lost : FORGOTTEN, outer);
    }
  }
}

function familyOf(name: string): string {
  return /^_*([^_]*)/.exec(name)![1].toUpperCase();
}
