import { DIAGNOSTIC_CATEGORIES, type DiagnosticAction } from "../../spec/diagnostics.js";

/** The action for each category. Never changed once made. */
export type DiagnosticSet = ReadonlyMap<string, DiagnosticAction>;

interface Level {
  set: DiagnosticSet;
  /** A function's or macro's level: what is set in it also reaches the level below. */
  readonly weak: boolean;
}

/** The stack of `cmake_diagnostic`, which only a script has. */
export class Diagnostics {
  /** How far `cmake_diagnostic(POP)` may pop. */
  floor = 1;
  private readonly levels: Level[] = [
    {
      set: new Map([...DIAGNOSTIC_CATEGORIES].map(([name, { initial }]) => [name, initial])),
      weak: false,
    },
  ];

  get current(): DiagnosticSet {
    return this.levels.at(-1)!.set;
  }

  get depth(): number {
    return this.levels.length;
  }

  push(set = this.current, weak = false): void {
    this.levels.push({ set, weak });
  }

  popTo(depth: number): void {
    this.levels.length = depth;
  }

  setOne(category: string, action: DiagnosticAction): void {
    for (const level of this.levels.toReversed()) {
      level.set = new Map(level.set).set(category, action);
      if (!level.weak) return;
    }
  }
}
