import { appendTo } from "../../common/lists.js";
import { literalOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { writesIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { copiedBy, isListFile, isRead, type Use, type UseKind } from "../../symbols/use.js";
import type { CommandTable } from "../commands/table.js";

/** A definition uses the variable named `prefix`, one of its arguments, `suffix`. */
interface Effect {
  /** The argument's position, or the keyword before it. */
  readonly argument: number | string;
  readonly prefix: string;
  readonly suffix: string;
  readonly kind: UseKind;
}

const MAX_EFFECTS = 64;
const MAX_DEPTH = 32;
/** A search through more definitions than this gives up. */
const MAX_REACH = 400;

/** The project's own functions and macros: who calls them, and what they do with their arguments. */
export class Calls {
  private readonly callers = new Map<string, Scope[]>();
  private readonly effects = new Map<string, readonly Effect[]>();
  private readonly scopesAbove = new Map<Scope, ReadonlySet<Scope> | undefined>();
  private readonly scopesBelow = new Map<string, ReadonlySet<Scope> | undefined>();
  private readonly addingDirectories: readonly Scope[];
  private readonly loadingModules: readonly Scope[];

  constructor(
    scopes: readonly Scope[],
    private readonly commands: CommandTable,
  ) {
    for (const scope of scopes) {
      for (const id of new Set(scope.calls.map(({ id }) => id))) appendTo(this.callers, id, scope);
    }
    const definitionsCalling = (id: string): Scope[] =>
      (this.callers.get(id) ?? []).filter(({ definition }) => definition);
    this.addingDirectories = definitionsCalling("add_subdirectory");
    this.loadingModules = ["include", "find_package"].flatMap(definitionsCalling);
  }

  definitionsOf(id: string): readonly Scope[] {
    return this.commands.definitionsOf(id);
  }

  callsOf(id: string): Command[] {
    return (this.callers.get(id) ?? []).flatMap(({ calls }) =>
      calls.filter((call) => call.id === id),
    );
  }

  /** The scope and all that may be running while it does, unless they are too many to tell. */
  above(scope: Scope): ReadonlySet<Scope> | undefined {
    if (!this.scopesAbove.has(scope))
      this.scopesAbove.set(
        scope,
        reach([scope], (inner) => this.callersOf(inner)),
      );
    return this.scopesAbove.get(scope);
  }

  /** The definitions that a call may run, unless they are too many to tell. */
  below(id: string): ReadonlySet<Scope> | undefined {
    const callees = ({ calls }: Scope): Scope[] =>
      calls.flatMap((call) => this.definitionsOf(call.id));
    if (!this.scopesBelow.has(id)) this.scopesBelow.set(id, reach(this.definitionsOf(id), callees));
    return this.scopesBelow.get(id);
  }

  /** For a file, the definitions that load a file of its kind. */
  callersOf(scope: Scope): readonly Scope[] {
    if (scope.kind !== "file") return this.callers.get(scope.id ?? "") ?? [];
    return isListFile(scope) ? this.addingDirectories : this.loadingModules;
  }

  /** The variables that a call reads and writes through the names that it passes. */
  usesOf(command: Command, scope: Scope): Use[] {
    const uses: Use[] = [];
    for (const { argument, prefix, suffix, kind } of this.effectsOf(command.id, 0)) {
      const passed = argumentAt(command, argument);
      const text = passed && literalOf(passed);
      // An optional argument may have shifted the others.
      if (!passed || !text || isTrueConstant(text) || isFalseConstant(text)) continue;
      const derived = !isRead({ kind }) && prefix + suffix !== "";
      const { start, end } = passed;
      const name = prefix + text + suffix;
      uses.push({ name, kind: derived ? "derived" : kind, command, scope, start, end });
    }
    return uses;
  }

  private effectsOf(id: string, depth: number): readonly Effect[] {
    const known = this.effects.get(id);
    if (known || depth > MAX_DEPTH) return known ?? [];
    // A recursive call finds this and adds nothing.
    this.effects.set(id, []);
    const effects = new Map<string, Effect>();
    for (const scope of this.definitionsOf(id)) {
      const add = (hole: string, prefix: string, suffix: string, inner: UseKind): void => {
        const argument = argumentNamed(hole, scope);
        const kind = seenByCaller(inner, scope);
        if (argument === undefined || !kind || effects.size === MAX_EFFECTS) return;
        effects.set(`${prefix} ${argument} ${suffix} ${kind}`, { argument, prefix, suffix, kind });
      };
      for (const { texts, holes, kind } of scope.computed) {
        if (holes.length === 1 && holes[0]) add(holes[0], texts[0], texts[1], kind);
      }
      for (const call of scope.calls) {
        for (const { argument, prefix, suffix, kind } of this.effectsOf(call.id, depth + 1)) {
          const passed = PASSED_ON.exec(argumentAt(call, argument)?.text ?? "");
          if (passed) add(passed[2], prefix + passed[1], passed[3] + suffix, kind);
        }
      }
    }
    this.effects.set(id, [...effects.values()]);
    return this.effects.get(id)!;
  }
}

const PASSED_ON = /^"?(\w*)\$\{(\w+)\}(\w*)"?$/;

function argumentAt({ args }: Command, argument: number | string): Argument | undefined {
  if (typeof argument === "number") return args[argument];
  const at = args.findIndex(({ text }) => text === argument);
  return at < 0 ? undefined : args[at + 1];
}

/** Which argument a variable of the definition holds. */
function argumentNamed(name: string, scope: Scope, isCopy = false): number | string | undefined {
  const position = scope.parameters.indexOf(name);
  if (position >= 0) return position;
  if (/^ARGV\d+$/.test(name)) return Number(name.slice("ARGV".length));
  const copied = isCopy ? undefined : copiedArgument(name, scope);
  if (copied !== undefined) return copied;
  const set = scope.keywordSets.find(
    ({ prefix }) => prefix !== undefined && name[prefix.length] === "_" && name.startsWith(prefix),
  );
  return set && name.slice(set.prefix!.length + 1);
}

/** After `set(result "${ARGV1}")`. */
function copiedArgument(name: string, scope: Scope): number | string | undefined {
  const [write, again] = writesIn(scope, name);
  const original = write && !again ? copiedBy(write) : undefined;
  return original === undefined ? undefined : argumentNamed(original, scope, true);
}

function seenByCaller(kind: UseKind, scope: Scope): UseKind | undefined {
  if (isRead({ kind })) return "operand";
  if (kind === "cache") return kind;
  if (scope.kind === "macro") return kind === "loop" ? undefined : kind;
  return kind === "export" ? "set" : undefined;
}

function reach(
  start: readonly Scope[],
  next: (scope: Scope) => readonly Scope[],
): Set<Scope> | undefined {
  const found = new Set(start);
  for (const scope of found) {
    for (const other of next(scope)) {
      if (found.add(other).size > MAX_REACH) return undefined;
    }
  }
  return found;
}
