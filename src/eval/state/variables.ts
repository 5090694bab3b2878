import type { Origin } from "../facts.js";
import { type Content, isOpen, prefixOf, suffixOf } from "../values/content.js";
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

/** Adds what an analysis needs to the bindings: writes to names, or of values, that it cannot see. */
export class Variables extends Bindings {
  watcher: Watcher | undefined = undefined;
  private readonly matches = new Map<string, { variables: Variable[]; seen: number }>();

  /** Between entry points, when no variable is bound. */
  reset(): void {
    for (const variable of this.bound.splice(0)) variable.listed = false;
    this.matches.clear();
  }

  override bind(variable: Variable, value: Value, scope = this.scope): void {
    this.watcher?.(`=${variable.name}`, scope, (all, to) => all.bind(variable, FORGOTTEN, to));
    super.bind(variable, value, scope);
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

  /** The cache entry or environment variable has changed, for every scope. */
  touchCache(variable: Variable, value: Value): void {
    this.watcher?.(`=${variable.name}`, undefined, (all) => all.touchCache(variable, FORGOTTEN));
    variable.written = true;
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

  /** Only in the scope. */
  forgetMatching(prefix: string, suffix: string, scope = this.scope): void {
    if (prefix === "" && suffix === "") return this.forgetScope(scope);
    const key = `${prefix}*${suffix}`;
    this.watcher?.(key, scope, (all, to) => all.forgetMatching(prefix, suffix, to));
    const fits = (name: string): boolean => name.startsWith(prefix) && name.endsWith(suffix);
    for (const variable of this.matching(key, fits)) this.drop(variable, scope, false);
  }

  /** Here and in the cache. `key` names the test, so that it sees each name once. */
  forgetWhere(key: string, fits: (name: string) => boolean): void {
    this.watcher?.(key, undefined, (all) => all.forgetWhere(key, fits));
    for (const variable of this.matching(key, fits)) this.drop(variable, this.scope, true);
  }

  forgetScope(scope = this.scope): void {
    this.watcher?.(EVERY_VARIABLE, scope, (all, to) => all.forgetScope(to));
    this.trail.set(scope.epoch, ++this.clock);
  }

  forgetCache(): void {
    this.watcher?.(EVERY_VARIABLE, undefined, (all) => all.forgetCache());
    this.trail.set(this.scope.cacheEpoch, ++this.clock);
  }

  /** All that an unknown macro or included file can reach. */
  forgetAll(): void {
    this.forgetScope();
    if (this.scope.parent) this.forgetScope(this.scope.parent);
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

  private drop(variable: Variable, scope: Scope, inCache: boolean): void {
    if (this.read(variable, scope).stamp !== LASTING) this.bind(variable, FORGOTTEN, scope);
    for (let outer = inCache ? scope.parent : undefined; outer; outer = outer.parent) {
      const { cached, stamp } = this.read(variable, outer);
      if (cached && stamp !== LASTING) this.store(variable, FORGOTTEN, outer);
    }
  }
}
