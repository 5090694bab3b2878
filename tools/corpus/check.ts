/** The default export of each file in `checks/`. */
export type Check = (corpus: Corpus) => Outcome | Promise<Outcome>;

export interface Corpus {
  /** The directory of each source tree and each package of modules, by name. Read-only. */
  readonly trees: ReadonlyMap<string, string>;
  /** The names of the trees that real CMake can configure offline. */
  readonly configurable: readonly string[];
  /** The git clones in the folder that `--clones` names, by the name of their directory. Read-only. */
  readonly clones: ReadonlyMap<string, string>;
  /** For CI: `trees` holds a few small projects, and a check should take seconds. */
  readonly quick: boolean;
  /** An empty directory, which is removed after the check. */
  readonly scratch: string;
}

export interface Outcome {
  /** What was measured, a line each. */
  readonly figures: readonly string[];
  /** Empty when the check passed. */
  readonly failures: readonly string[];
  /** Why nothing was measured, such as a program that is not installed. */
  readonly skipped?: string;
}
