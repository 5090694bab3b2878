import { appendTo } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import { Patterns } from "../../common/patterns.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { isPlatformFlag } from "../../spec/platforms.js";
import { builtinVariable } from "../../spec/variables.js";
import { callsNaming, writesIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isArgumentName, isLocalWrite, isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { Calls } from "./calls.js";
import { withIncludedFiles } from "./included-files.js";
import { type Provided, providedTo } from "./provided.js";
import { templateReads } from "./templates.js";

const MAX_WRITES = 100;

/** Every read and write of a variable in a project, in whatever order they may run. */
export class VariableTable {
  /** With the files that are included and are not named like CMake files. */
  readonly sources: readonly Source[];
  readonly scopes: readonly Scope[];
  readonly calls: Calls;
  readonly reads = new Map<string, Use[]>();
  readonly writes = new Map<string, Use[]>();
  private readonly computedReads = new Patterns();
  private readonly computedWrites = new Patterns();
  private readonly passedPrefixes = new Patterns();
  private readonly spellings = new Patterns();
  readonly provided: Provided;
  /** The prefixes that `cmake_parse_arguments` is given anywhere. */
  readonly keywordPrefixes = new Set<string>();

  private globalPrefixes: ReadonlySet<string> | undefined;
  private readonly writers = new Map<string, ReadonlySet<Scope> | "anywhere">();
  private inTemplates: ReadonlySet<string> | undefined;

  constructor(private readonly model: Model) {
    const { project, commands } = model;
    this.sources = withIncludedFiles(project);
    this.scopes = this.sources.flatMap(scopesOf);
    this.calls = new Calls(this.scopes, commands);
    this.provided = providedTo(this.scopes, this.calls);
    const add = (use: Use): void => appendTo(isRead(use) ? this.reads : this.writes, use.name, use);
    for (const scope of this.scopes) {
      scope.uses.forEach(add);

      for (const { prefix } of scope.keywordSets)
        if (prefix !== undefined) this.keywordPrefixes.add(prefix);
      for (const texts of scope.spellings) this.spellings.add(texts);
      for (const call of scope.calls) {
        this.calls.usesOf(call, scope).forEach(add);
        for (const prefix of prefixesOf(call, this.calls.definitionsOf(call.id)))
          this.passedPrefixes.add([`${prefix}_`, ""]);
      }
      for (const use of scope.computed)
        (isRead(use) ? this.computedReads : this.computedWrites).add(use.texts);
    }
  }

  /** The names that the inputs of `configure_file` read. */
  get templateReads(): ReadonlySet<string> {
    return (this.inTemplates ??= templateReads(this.model.project, this.scopes));
  }

  /** Whether CMake, or a module or package that the project loads, has a variable of this name. */
  isProvided(name: string): boolean {
    return (
      this.provided.names.has(name) ||
      isArgumentName(name) ||
      isPlatformFlag(name) ||
      !!builtinVariable(name)
    );
  }

  /** Whether the project may set it under a computed name. */
  mayBeComputed(name: string): boolean {
    return this.computedWrites.has(name) || this.hasPassedPrefix(name) || this.maySpell(name);
  }

  /** Whether a call is given the start of the name, as in `VARIABLE_PREFIX APP`. */
  hasPassedPrefix(name: string): boolean {
    return this.passedPrefixes.has(name);
  }

  /** Whether the project puts together a text that may be the name: `"HAVE_${header}"`. */
  maySpell(name: string): boolean {
    return this.spellings.has(name.toUpperCase());
  }

  /** Whether a computed name, a module or a package may set it. */
  mayBeWritten(name: string): boolean {
    return this.mayBeComputed(name) || this.provided.mayUse(name);
  }

  /** Whether a template, a computed name, a module or a package may read it. */
  mayBeRead(name: string): boolean {
    return (
      this.templateReads.has(name) || this.computedReads.has(name) || this.mayBeUsedUnseen(name)
    );
  }

  /** Whether the scope, or a command that it calls, may set it under a computed name. */
  mayBeWrittenBelow(name: string, scope: Scope): boolean {
    return callsNaming(scope, name).length > 0 || (this.computedBelow(scope)?.has(name) ?? true);
  }

  private readonly computedBelow = memo((scope: Scope): Patterns | null => {
    const patterns = new Patterns();
    for (const use of scope.computed) if (!isRead(use)) patterns.add(use.texts);
    for (const id of new Set(scope.calls.map(({ id }) => id))) {
      const below = this.calls.below(id);
      if (!below) return null;
      for (const { kind, computed } of below) {
        for (const use of computed)
          if (kind === "macro" ? !isRead(use) : use.kind === "export") patterns.add(use.texts);
      }
    }
    return patterns;
  });

  /** Whether variables that are not local to a function start with it too. It ends with `_`. */
  isSharedPrefix(prefix: string): boolean {
    this.globalPrefixes ??= new Set(
      [...this.writes].flatMap(([name, writes]) =>
        writes.some(({ scope, kind }) => scope.kind === "file" && kind !== "derived")
          ? [...name.matchAll(/_/g)].map(({ index }) => name.slice(0, index + 1))
          : [],
      ),
    );
    return this.globalPrefixes.has(prefix);
  }

  private mayBeUsedUnseen(name: string): boolean {
    return this.provided.mayUse(name) || this.maySpell(name);
  }

  /** Whether the name is a variable in the scope, for all that the project and CMake say. */
  isKnown(name: string, scope: Scope): boolean {
    return this.isWrittenFor(name, scope) || this.isProvided(name);
  }

  /** A quick test that `isKnown` may hold somewhere. */
  isName(name: string): boolean {
    return (
      this.writes.has(name) ||
      this.provided.names.has(name) ||
      /^(?:CMAKE_|PROJECT_|ARG)/.test(name)
    );
  }

  /**
   * The writes that a read in the scope most likely sees: a definition's own, if it has some.
   * Missing where they are too many to go through for each read.
   */
  writesFor(name: string, scope: Scope): readonly Use[] | undefined {
    const own = scope.definition ? writesIn(scope, name) : [];
    if (own.length > MAX_WRITES) return undefined;
    if (own.some(({ kind }) => kind !== "update" && kind !== "export")) return own;
    const writes = this.writes.get(name) ?? [];
    const above = this.calls.above(scope);
    if (writes.length > MAX_WRITES) return undefined;
    return writes.filter((write) => !isLocalWrite(write) || !above || above.has(write.scope));
  }

  /** Whether a write can reach the scope. The locals of a function reach only what it calls. */
  isWrittenFor(name: string, scope: Scope): boolean {
    const writers = this.writersOf(name);
    if (writers === "anywhere" || writers.has(scope)) return true;
    if (writers.size === 0) return false;
    const above = this.calls.above(scope);
    if (!above) return true;
    for (const other of above) if (writers.has(other)) return true;
    return enclosingScopes(scope).some((other) => writers.has(other));
  }

  private writersOf(name: string): ReadonlySet<Scope> | "anywhere" {
    let writers = this.writers.get(name);
    if (!writers) {
      const writes = this.writes.get(name) ?? [];
      writers = writes.every(isLocalWrite) ? new Set(writes.map(({ scope }) => scope)) : "anywhere";
      this.writers.set(name, writers);
    }
    return writers;
  }
}

/**
 * The words under which a call may set any variable: `APP` in `VARIABLE_PREFIX APP` for a command
 * from outside, and the `prefix` of a definition that sets `${prefix}_${keyword}`.
 */
function prefixesOf({ args }: Command, definitions: readonly Scope[]): string[] {
  const isPrefix = (at: number): boolean =>
    definitions.length === 0
      ? /^(?:\w+_)?PREFIX$/.test(args[at - 1]?.text ?? "")
      : definitions.some((scope) => prefixParameters(scope).includes(at));
  return args.flatMap(({ text }, at) => (isPrefix(at) && /^"?(\w+?)_?"?$/.exec(text)?.[1]) || []);
}

const prefixParameters = memo(({ computed, parameters }: Scope) =>
  computed
    .filter((use) => !isRead(use) && use.texts.join("*") === "*_*")
    .map(({ holes }) => parameters.indexOf(holes[0] ?? "")),
);

/** A definition inside a macro has the macro's arguments pasted in. */
function enclosingScopes({ parent }: Scope): Scope[] {
  return parent?.definition ? [parent, ...enclosingScopes(parent)] : [];
}
