import type { Event, Guard, History } from "../build/event.js";
import type { Origin } from "../facts.js";
import { type Content, join, NONE, SOURCE, unknown } from "./content.js";
import type { Test } from "./test.js";
import { type Text, textOf } from "./text.js";

/** The test that narrowed a value. */
export interface Cause {
  /** Missing for the version that the configuration gives. */
  readonly origin: Origin | undefined;
  /** Whether the whole condition held. */
  readonly held: boolean;
  readonly test: Test;
}

/** The stamp of a value that unseen code is trusted to leave alone. */
export const LASTING = 0x3fffffff;
const MAX_ORIGINS = 4;

/** What a variable is bound to. A condition makes a narrower value, which points to the wider. */
export class Value {
  /** The same for all narrowings of one value. */
  readonly identity: Value;
  readonly depth: number;
  /** The command that made it, in a run that records events. */
  event: Event | undefined = undefined;
  history: History | undefined = undefined;
  private expanded: Text | undefined = undefined;
  private outdated: Value | undefined = undefined;
  private recalled: Value | undefined = undefined;

  constructor(
    readonly content: Content,
    readonly origins: readonly Origin[],
    /** When it was made. It is stale once its scope is forgotten at a later time. */
    readonly stamp: number,
    /** Whether it may come from the cache or the environment, which any scope can write. */
    readonly cached: boolean,
    readonly wider?: Value,
    readonly cause?: Cause,
  ) {
    this.identity =
      wider && !SHARED.includes(wider) && wider.history?.kind !== "stale" ? wider.identity : this;
    this.depth = wider ? wider.depth + 1 : 0;
  }

  get text(): Text {
    return (this.expanded ??= textOf(this.content));
  }

  /** The value as it was made, before any condition narrowed it. */
  get original(): Value {
    return this.wider?.original ?? this;
  }

  /** What takes its place once the cache is forgotten. */
  get stale(): Value {
    const { original } = this;
    if (!original.history || original.history.kind === "stale")
      return original.history ? original : FORGOTTEN;
    if (!this.outdated) {
      this.outdated = anything(SOURCE.computed);
      this.outdated.history = { kind: "stale", value: original };
    }
    return this.outdated;
  }

  /** What takes its place once its scope is forgotten. Only its history differs from `FORGOTTEN`. */
  get lost(): Value {
    const { original } = this;
    if (!original.history && !original.event) return FORGOTTEN;
    if (original.history?.kind === "stale" && original.history.isLost) return original;
    if (!original.recalled) {
      original.recalled = anything(SOURCE.computed);
      original.recalled.history = { kind: "stale", value: original, isLost: true };
    }
    return original.recalled;
  }
}

/** A value that no variable is bound to. */
export function passing(content: Content, origins: readonly Origin[] = NONE): Value {
  return new Value(content, origins, 0, false);
}

const anything = (sources: number): Value => new Value(unknown(sources), NONE, LASTING, true);

export const FROM_OUTSIDE = anything(SOURCE.outside);
export const FROM_CMAKE = anything(SOURCE.builtin);
export const FROM_ENVIRONMENT = anything(SOURCE.environment);
export const FORGOTTEN = anything(SOURCE.computed);
/** Many variables have these at once, so they do not tell one value from another. */
const SHARED: readonly Value[] = [FROM_OUTSIDE, FROM_CMAKE, FROM_ENVIRONMENT, FORGOTTEN];

/**
 * The value after two paths meet. It is as old as the older, so that it is stale if either is.
 * `when` is the guard of the first one's path, in a run that records events.
 */
export function joinValues(a: Value, b: Value, when?: Guard): Value {
  const common = commonValue(a, b);
  if (common) return common;
  const joined = new Value(
    join(a.content, b.content),
    joinOrigins(a.origins, b.origins),
    Math.min(a.stamp, b.stamp),
    a.cached || b.cached,
  );
  if (when) joined.history = { kind: "merge", when, first: a, second: b };
  return joined;
}

export function joinOrigins(a: readonly Origin[], b: readonly Origin[]): readonly Origin[] {
  if (a.length === 0) return b;
  if (a === b || b.length === 0 || a.length >= MAX_ORIGINS) return a;
  return [...a, ...b.filter((origin) => !a.includes(origin))].slice(0, MAX_ORIGINS);
}

function commonValue(a: Value | undefined, b: Value | undefined): Value | undefined {
  while (a && b && a !== b) {
    if (a.depth > b.depth) a = a.wider;
    else b = b.wider;
  }
  return a && b;
}
