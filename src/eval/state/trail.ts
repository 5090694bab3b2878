import type { Guard } from "../build/event.js";

/** A piece of state that a branch can change. */
export abstract class Cell<T = unknown> {
  // Scratch space for the trail, which spares it a map at each branch.
  visit = 0;
  paths = 0;
  merged: unknown = undefined;
  guard: Guard | undefined = undefined;

  constructor(public value: T) {}

  /** False once nothing can read it any more. */
  get alive(): boolean {
    return true;
  }

  /**
   * The value after two paths meet. It is asked while the state is that of their fork. `when` is the
   * guard of the first, in a run that records events.
   */
  abstract join(a: T, b: T, when?: Guard): T;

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

/** Each cell that a path has changed, once, with its last value. */
export interface Changes {
  readonly cells: readonly Cell[];
  readonly values: readonly unknown[];
}

export const NO_CHANGES: Changes = { cells: [], values: [] };

/** Logs each write, so that a branch costs what it changes and the state is never copied. */
export class Trail {
  private readonly cells: Cell[] = [];
  private readonly before: unknown[] = [];
  private visits = 0;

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
    if (mark === this.cells.length) return NO_CHANGES;
    const visit = ++this.visits;
    const cells: Cell[] = [];
    const values: unknown[] = [];
    for (let at = mark; at < this.cells.length; at++) {
      const cell = this.cells[at];
      if (cell.visit === visit || !cell.alive) continue;
      cell.visit = visit;
      cells.push(cell);
      values.push(cell.value);
    }
    return { cells, values };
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
  merge(paths: readonly Changes[], guards: readonly Guard[]): void {
    const visit = ++this.visits;
    const changed: Cell[] = [];
    for (let path = 0; path < paths.length; path++) {
      const { cells, values } = paths[path];
      const guard = guards.at(path);
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        const first = cell.visit !== visit;
        if (first) changed.push(cell);
        cell.visit = visit;
        cell.merged = first ? values[at] : cell.join(cell.merged, values[at], cell.guard);
        cell.guard = first ? guard : guard && { kind: "either", first: cell.guard!, second: guard };
        cell.paths = first ? 1 : cell.paths + 1;
      }
    }
    // A join reads other cells as they are at the fork, so none is set until all are joined.
    for (const cell of changed)
      if (cell.paths < paths.length) cell.merged = cell.join(cell.merged, cell.value, cell.guard);
    for (const cell of changed) this.set(cell, cell.merged);
  }

  /**
   * Merges one more iteration of a loop into the state at its head, and says whether that grew.
   * `grown` holds the cells that grew in earlier iterations, with how often.
   */
  widen(iteration: Changes, grown: Map<Cell, number>, when?: Guard): boolean {
    let grew = false;
    const merged: [Cell, unknown][] = [];
    iteration.cells.forEach((cell, at) => {
      const value = iteration.values[at];
      const times = cell.covers(value) ? -1 : (grown.get(cell) ?? 0);
      const joined = cell.join(cell.value, value, when);
      merged.push([cell, times > 0 ? cell.widest(joined) : joined]);
      if (times < 0 || times >= cell.growths) return;
      grown.set(cell, times + 1);
      grew = true;
    });
    for (const [cell, value] of merged) this.set(cell, value);
    return grew;
  }
}
