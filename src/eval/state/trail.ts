/** A piece of state that a branch can change. */
export abstract class Cell<T = unknown> {
  constructor(public value: T) {}

  /** False once nothing can read it any more. */
  get alive(): boolean {
    return true;
  }

  /** The value after two paths meet. It is asked while the state is that of their fork. */
  abstract join(a: T, b: T): T;

  /** Whether a loop that starts with the present value has already seen all that `value` allows. */
  abstract covers(value: T): boolean;

  /** How often it can grow before `widest` has made it cover everything. */
  get growths(): number {
    return 2;
  }

  /** For a cell that keeps growing in a loop: a value that covers any other. */
  widest(value: T): T {
    return value;
  }
}

export type Changes = ReadonlyMap<Cell, unknown>;

/** Logs each write, so that a branch costs what it changes and the state is never copied. */
export class Trail {
  private readonly cells: Cell[] = [];
  private readonly before: unknown[] = [];

  /** A script takes one path, and has nothing to undo. */
  constructor(private readonly logging: boolean) {}

  get mark(): number {
    return this.cells.length;
  }

  set<T>(cell: Cell<T>, value: T): void {
    if (cell.value === value) return;
    if (this.logging) {
      this.cells.push(cell);
      this.before.push(cell.value);
    }
    cell.value = value;
  }

  undo(mark: number): void {
    while (this.cells.length > mark) this.cells.pop()!.value = this.before.pop();
  }

  changes(mark: number): Changes {
    const changes = new Map<Cell, unknown>();
    for (let at = mark; at < this.cells.length; at++) {
      const cell = this.cells[at];
      if (cell.alive) changes.set(cell, cell.value);
    }
    return changes;
  }

  /** Drops the writes to closed scopes. No later mark may be in use. */
  compact(mark: number): void {
    const { cells, before } = this;
    let kept = mark;
    for (let at = mark; at < cells.length; at++) {
      if (!cells[at].alive) continue;
      cells[kept] = cells[at];
      before[kept++] = before[at];
    }
    cells.length = before.length = kept;
  }

  /** Goes from the state at a fork to the one after its paths meet. */
  merge(paths: readonly Changes[]): void {
    if (paths.length === 1) return paths[0].forEach((value, cell) => this.set(cell, value));
    const merged = new Map<Cell, { value: unknown; paths: number }>();
    for (const changes of paths) {
      changes.forEach((value, cell) => {
        const entry = merged.get(cell);
        if (!entry) return void merged.set(cell, { value, paths: 1 });
        entry.value = cell.join(entry.value, value);
        entry.paths++;
      });
    }
    merged.forEach((entry, cell) => {
      if (entry.paths < paths.length) entry.value = cell.join(entry.value, cell.value);
    });
    merged.forEach(({ value }, cell) => this.set(cell, value));
  }

  /**
   * Merges one more round of a loop into the state at its head, and says whether that grew.
   * `grown` holds the cells that grew in earlier rounds, with how often.
   */
  widen(round: Changes, grown: Map<Cell, number>): boolean {
    let grew = false;
    const merged: [Cell, unknown][] = [];
    round.forEach((value, cell) => {
      const times = cell.covers(value) ? -1 : (grown.get(cell) ?? 0);
      const joined = cell.join(cell.value, value);
      merged.push([cell, times > 0 ? cell.widest(joined) : joined]);
      if (times < 0 || times >= cell.growths) return;
      grown.set(cell, times + 1);
      grew = true;
    });
    for (const [cell, value] of merged) this.set(cell, value);
    return grew;
  }
}
