import type { Source } from "../parse/source.js";
import type { Argument, Command } from "../parse/tree.js";
import type { BuildRecord } from "./build/event.js";
import type { PolicyState } from "./machine.js";

/**
 * What an analysis learned. Each answer covers every way into the command, and is `undefined` where
 * the analysis never got there: in dead code, or past its budget. A function or macro body is also
 * run with unknown arguments, so nothing in it is proven from its callers.
 */
export interface Facts {
  /** One for each `CMakeLists.txt` that no other adds, the top one first. */
  readonly builds: readonly BuildRecord[];
  /** For the head of an `if`, `elseif`, `else` or `while` clause. */
  branch(head: Command): Branch | undefined;
  /** False only where the command is proven to run in no configuration. */
  mayRun(command: Command): boolean;
  /** The argument after its references are expanded, before it is split as a list. */
  argument(command: Command, argument: Argument): Possibilities | undefined;
  /** A variable that the command read: by `${name}`, or by its bare name in a condition. */
  variable(command: Command, name: string): Possibilities | undefined;
  /** The states that a policy can have. By number: 54 is CMP0054. */
  policy(command: Command, id: number): readonly PolicyState[] | undefined;
  /** The oldest CMake that can run the command, if a required minimum or a guard bounds it. */
  oldestCMake(command: Command): OldestCMake | undefined;
  /** The same, leaving out the ways in that nothing bounds, as when another project loads the file. */
  oldestInProject(command: Command): OldestCMake | undefined;
  /**
   * Whether a command that is not built in had a definition, on the way from the top
   * `CMakeLists.txt`. `never` means on no path, and that no unseen code ran before it.
   */
  defined(command: Command): "maybe" | "never" | undefined;
  /** Ranks commands by when they first run on the way from the top `CMakeLists.txt`. */
  order(command: Command): number | undefined;
}

export interface Origin {
  readonly source: Source;
  readonly command: Command;
}

export interface Branch {
  /** Whether its body can run. */
  readonly taken: boolean;
  /** Whether its condition can be false when it is tested. */
  readonly skipped: boolean;
  /** Whether its condition is ever tested: not after a clause that always holds. */
  readonly tested: boolean;
  /** Why it is never taken, or never skipped. Empty for a condition made of constants. */
  readonly reasons: readonly Reason[];
}

export type Reason =
  /** `values` are all that the variable can hold; empty where only their kind is known. */
  | {
      readonly kind: "value";
      readonly name: string;
      readonly values: readonly (string | undefined)[];
      /** What all the values are, if the condition asks only that. */
      readonly always: "set" | "true" | "false" | undefined;
      readonly origins: readonly Origin[];
    }
  /** An earlier or enclosing condition, or this one, has settled it. */
  | { readonly kind: "condition"; readonly origin: Origin; readonly held: boolean }
  /** As `condition`, through what one platform variable implies: `APPLE` implies `UNIX`. */
  | {
      readonly kind: "platform";
      readonly origin: Origin;
      readonly held: boolean;
      readonly name: string;
    }
  | { readonly kind: "minimum"; readonly version: string; readonly origin: Origin | undefined };

/** Where a value that the analysis does not know comes from. */
export type Uncertainty =
  /** The project has not set it here by name: `-D`, a toolchain file, a parent project or a caller may. */
  | "outside"
  | "option"
  | "cache"
  | "environment"
  /** A variable that CMake sets. */
  | "builtin"
  | "parameter"
  /** The contents of a file, or the output of a process. */
  | "input"
  /** The result of another command, or something that unseen code may have changed. */
  | "computed";

export interface Possibilities {
  /** Values that the code gives it on some path, as source text. `undefined` is "not set". */
  readonly known: readonly (string | undefined)[];
  /** Empty when `known` is complete. */
  readonly uncertain: readonly Uncertainty[];
  /** Each of these is false only where it is ruled out, by the value or by a guard. */
  readonly mayBeUnset: boolean;
  readonly mayBeEmpty: boolean;
  readonly mayBeList: boolean;
  /** Text that every value starts, and ends, with. */
  readonly prefix: string;
  readonly suffix: string;
  /** The first few commands that set it. */
  readonly origins: readonly Origin[];
}

export interface OldestCMake {
  readonly version: string;
  /** The `cmake_minimum_required` or the guard. Missing when the configuration gave the version. */
  readonly origin: Origin | undefined;
}
