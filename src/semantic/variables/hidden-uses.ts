import { holesOf, Patterns } from "../../common/patterns.js";
import type { Command } from "../../parse/tree.js";
import type { Scope } from "../../symbols/scope.js";
import { type ComputedUse, isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { type Provided, providedTo, subjectsOf } from "./provided.js";
import { type Runs, runsOf } from "./runs.js";

export function hiddenUsesOf(model: Model): HiddenUses {
  return model.shared(createHiddenUses);
}

const createHiddenUses = (model: Model): HiddenUses => new HiddenUses(model);

/**
 * The reads and writes that do not spell a variable's name: computed ones, and those of outside
 * code. It is narrower than the variable table, since the builds tell what most computed names are.
 */
export class HiddenUses {
  /** With the packages that the project's wrappers search for. */
  readonly provided: Provided;
  private readonly runs: Runs;
  private readonly open = { reads: new Patterns(), writes: new Patterns() };
  /** Whether some name is so open that only the way in which it was put together tells of it. */
  private readonly isWideOpen = { reads: false, writes: false };

  constructor(private readonly model: Model) {
    const { scopes, calls } = model.variables;
    this.runs = runsOf(model);
    this.provided = providedTo(scopes, calls, (call) => this.subjectsOf(call));
    for (const scope of scopes) {
      for (const use of scope.computed) {
        if (this.isResolved(use, scope)) continue;
        const side = isRead(use) ? "reads" : "writes";
        this.open[side].add(use.texts);
        this.isWideOpen[side] ||= !/[a-z]/i.test(use.texts.join(""));
      }
    }
  }

  /** Whether a package, a module, an unknown command or a name that stayed open may set it. */
  maySet(name: string): boolean {
    const { variables } = this.model;
    return (
      this.provided.names.has(name) ||
      variables.isProvided(name) ||
      variables.hasPassedPrefix(name) ||
      this.isFromSizeCheck(name) ||
      this.mayUse(name, "writes")
    );
  }

  /** Whether the read's own scope has set a name that stayed open, and that may be this one. */
  maySetBefore({ name, scope, start }: Pick<Use, "name" | "scope" | "start">): boolean {
    return scope.computed.some(
      (use) =>
        use.start < start &&
        use.kind === "set" &&
        holesOf(use.texts, name) !== undefined &&
        !this.isResolved(use, scope),
    );
  }

  /** The same for reading, by a template too. */
  mayRead(name: string): boolean {
    const { variables } = this.model;
    return (
      this.provided.names.has(name) ||
      variables.isProvided(name) ||
      variables.templateReads.has(name) ||
      this.mayUse(name, "reads")
    );
  }

  /** `check_type_size(int X)` also sets `HAVE_X`, `X_CODE` and `X_KEYS`. */
  private isFromSizeCheck(name: string): boolean {
    const result = name.replace(/^HAVE_|_(?:CODE|KEYS)$/, "");
    return !!this.runs.writes.get(result)?.some(({ command }) => command.id === "check_type_size");
  }

  /** Whether the project sets a name of which nothing at all is known. */
  get setsAnyName(): boolean {
    return this.isWideOpen.writes;
  }

  private mayUse(name: string, side: "reads" | "writes"): boolean {
    return (
      this.provided.mayUse(name) ||
      this.open[side].has(name) ||
      (this.isWideOpen[side] && this.model.variables.maySpell(name))
    );
  }

  private subjectsOf(call: Command): string[] {
    const written = subjectsOf(call);
    if (!written.some((subject) => subject.includes("*"))) return written;
    const texts = this.runs.of(call).map(({ event }) => event.words[0]?.text);
    const known = texts.filter((text) => typeof text === "string");
    return known.length > 0 && known.length === texts.length ? known : [...known, ...written];
  }

  /** Whether the builds know the name in each run. */
  private isResolved({ command, kind, start }: ComputedUse, { definition }: Scope): boolean {
    const runs = this.runs.of(command);
    if (runs.length === 0 || kind === "derived") return false;
    if (definition && this.runs.skipped.has(definition.clauses[0].head)) return false;
    return runs.every(({ event: { reads, words } }) =>
      kind === "reference"
        ? reads.every(({ name }) => name !== undefined)
        : words.every(
            ({ text, argument }) =>
              typeof text === "string" ||
              (argument !== undefined && (start < argument.start || argument.end <= start)),
          ),
    );
  }
}
