import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import type { Origin } from "../facts.js";
import type { Word } from "../state/arguments.js";
import type { Formula } from "../state/undecided.js";
import { NONE } from "../values/content.js";
import type { Value } from "../values/value.js";

/** All that one run from a `CMakeLists.txt` did, on every path through it. */
export interface BuildRecord {
  readonly top: Source;
  /** In the order in which they ran. The alternatives of a branch follow one another. */
  readonly events: readonly Event[];
}

/** One run of a command. A command in a function or a loop has one for each call or iteration. */
export class Event implements Origin {
  /** Its arguments as it received them. */
  words: readonly Word[] = NONE;
  /** By reference or by bare name, in order. */
  reads: Access[] = NONE as never[];
  writes: Access[] = NONE as never[];
  /** It ran code that the project does not hold, or whose place is not known. */
  unseen = false;
  /** The project's definitions that it called, but whose commands have no events. */
  skipped: readonly Origin[] = NONE;

  constructor(
    readonly source: Source,
    readonly command: Command,
    readonly order: number,
    /** The call, `include`, `find_package` or `add_subdirectory` that it runs in. */
    readonly caller: Event | undefined,
    readonly directory: Directory,
    readonly guard: Guard,
  ) {}
}

/** One run of a `CMakeLists.txt`. */
export interface Directory {
  readonly source: Source;
  readonly parent: Directory | undefined;
}

/** A read or a write of a variable. */
export interface Access {
  /** A byte string. Missing if it is computed and not known. */
  readonly name: string | undefined;
  readonly value: Value;
  /** Where the `$` of a reference stands. Missing for a bare name and for a write. */
  readonly start: number | undefined;
}

/** When a command runs. Paths that end in a fatal error are not taken out. */
export type Guard =
  | { readonly kind: "always" }
  /** A choice that no condition in the code makes, or an iteration of a loop of unknown length. */
  | {
      readonly kind: "unknown";
      readonly outer: Guard;
      /** What the loop goes through. Its commands run if these give any element. */
      readonly items?: readonly Word[];
    }
  | {
      readonly kind: "test";
      readonly outer: Guard;
      /** The `if` or `elseif`. */
      readonly event: Event;
      readonly formula: Formula;
      readonly holds: boolean;
    }
  | { readonly kind: "either"; readonly first: Guard; readonly second: Guard };

export const ALWAYS: Guard = { kind: "always" };
export const SOMETIMES: Guard = { kind: "unknown", outer: ALWAYS };

/** How a value was made, where that tells more than its content. */
export type History =
  /** The words after the elements of `base`. An element may have been taken out if not `exact`. */
  | {
      readonly kind: "list";
      readonly base?: Value;
      readonly words: readonly Word[];
      readonly exact: boolean;
    }
  /** One of the elements of the words, as a loop variable is. */
  | { readonly kind: "element"; readonly words: readonly Word[] }
  /** A cache entry: what the variable held `before`, and otherwise the words. */
  | { readonly kind: "default"; readonly before: Value; readonly words: readonly Word[] }
  | { readonly kind: "merge"; readonly when: Guard; readonly first: Value; readonly second: Value }
  /**
   * Unseen code may have changed the cache since, but hardly this entry. If it `isLost`, such code
   * has run in the variable's own scope, and it takes more to trust the value.
   */
  | { readonly kind: "stale"; readonly value: Value; readonly isLost?: true }
  /** The build directory that belongs to a source directory. */
  | { readonly kind: "build-directory"; readonly of: Directory };

export type ListHistory = Extract<History, { kind: "list" | "element" }>;

export function listHistory(words: readonly Word[]): ListHistory {
  return { kind: "list", words, exact: true };
}

/** Stands for the top build directory at the start of a path. */
export const BUILD_DIRECTORY = "<build>";
