import type { Source } from "../../parse/source.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import type { OldestCMake } from "../facts.js";
import type { Definition } from "../state/definition.js";
import { joinPolicies, type PolicySet, UNKNOWN_POLICIES } from "../state/policies.js";
import type { Step } from "../state/program.js";
import { older } from "../version.js";

/** All that an entry point takes from the code around it. */
export interface Context {
  readonly policies: PolicySet;
  readonly oldest: OldestCMake | undefined;
}

export const UNKNOWN_CONTEXT: Context = { policies: UNKNOWN_POLICIES, oldest: undefined };

interface Entry {
  readonly target: Source | Definition;
  context: Context;
  runs: number;
  waiting: boolean;
}

/** The files and bodies that are run by themselves, with every variable unknown. */
export class Entries {
  private readonly entries = new Map<Source | Step, Entry>();
  private readonly files: Entry[] = [];
  private readonly bodies: Entry[] = [];
  private filesDone = 0;
  private bodiesDone = 0;

  constructor(readonly sources: readonly Source[]) {}

  /** The `CMakeLists.txt` files, each before those below it. */
  get directories(): Source[] {
    const depth = ({ path }: Source): number => path.split("/").length;
    return this.sources
      .filter(({ path }) => isDirectoryFile(path))
      .sort((a, b) => depth(a) - depth(b));
  }

  addFile(source: Source, context: Context): void {
    this.add(source, source, context, this.files);
  }

  addBody(definition: Definition, context: Context): void {
    this.add(definition.step, definition, context, this.bodies);
  }

  /** For a file that is run at once. */
  take(source: Source, context: Context): Context {
    const entry = this.entries.get(source) ?? { target: source, context, runs: 0, waiting: false };
    entry.runs++;
    entry.waiting = false;
    this.entries.set(source, entry);
    return entry.context;
  }

  /** Files come first, since they tell where bodies are defined. */
  next(): Pick<Entry, "target" | "context"> | undefined {
    while (this.filesDone < this.files.length || this.bodiesDone < this.bodies.length) {
      const entry =
        this.filesDone < this.files.length
          ? this.files[this.filesDone++]
          : this.bodies[this.bodiesDone++];
      if (!entry.waiting) continue;
      entry.waiting = false;
      entry.runs++;
      return entry;
    }
    return undefined;
  }

  /** An entry runs again only for a context that its runs do not cover, and at most three times. */
  private add(
    key: Source | Step,
    target: Source | Definition,
    context: Context,
    queue: Entry[],
  ): void {
    let entry = this.entries.get(key);
    if (entry) {
      const policies = joinPolicies(entry.context.policies, context.policies);
      const oldest = older(entry.context.oldest, context.oldest);
      if (policies === entry.context.policies && oldest === entry.context.oldest) return;
      entry.context = entry.runs < 2 ? { policies, oldest } : UNKNOWN_CONTEXT;
    } else this.entries.set(key, (entry = { target, context, runs: 0, waiting: false }));
    if (!entry.waiting) queue.push(entry);
    entry.waiting = true;
  }
}
