/** One thing to measure. It gives one line of results, or several. */
export type Row = (bench: Bench) => Result[] | Promise<Result[]>;

/** Rows, by the name that selects them. */
export type Rows = Readonly<Record<string, Row>>;

export interface Bench {
  /** The file to run for the working tree. */
  readonly current: string;
  /** The file to run for the last release, which is built on first use. */
  readonly released: () => string;
  /** An empty directory, which is removed after the row. */
  readonly scratch: string;
  readonly runs: number;
  /** The size of a generated input, after `--scale`. */
  readonly sized: (size: number) => number;
}

export interface Result {
  readonly figures: string;
  readonly limit?: { readonly text: string; readonly met: boolean };
}
