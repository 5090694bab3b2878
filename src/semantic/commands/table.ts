import { appendTo } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import type { Origin } from "../../eval/facts.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { CallSite, Scope } from "../../symbols/scope.js";
import { scopeAt, symbolsOf } from "../../symbols/symbols.js";

/** The commands that a project defines, calls and tests for, whether or not they run. */
export class CommandTable {
  private readonly sitesById = new Map<string, CallSite[]>();
  private readonly definitionsById = new Map<string, Scope[]>();
  private readonly tests = new Set<string>();

  constructor(sources: readonly Source[]) {
    for (const source of sources) {
      const { sites, definitions } = symbolsOf(source);
      for (const site of sites) appendTo(this.sitesById, site.command.id, site);
      for (const [id, scopes] of definitions)
        for (const scope of scopes) appendTo(this.definitionsById, id, scope);
    }
    for (const {
      command: { args },
    } of [...this.callsOf("if"), ...this.callsOf("elseif")]) {
      args.forEach(({ text }, at) => {
        const name = text === "COMMAND" || text === "TARGET" ? args[at + 1] : undefined;
        if (name) this.tests.add(`${text} ${contentOf(name).toLowerCase()}`);
      });
    }
  }

  /** The lower-case names of all the commands that the project calls. */
  get called(): string[] {
    return [...this.sitesById.keys()];
  }

  /** The names of its functions and macros, as the first definition of each spells them. */
  get defined(): string[] {
    return Array.from(this.definitionsById.values(), ([{ name }]) => name!);
  }

  /** By path and then by position. */
  callsOf(id: string): readonly CallSite[] {
    return this.sitesById.get(id) ?? [];
  }

  definitionsOf(id: string): readonly Scope[] {
    return this.definitionsById.get(id) ?? [];
  }

  /** Whether a body, or a definition that it calls, holds a call of one of the commands. */
  mayRun(scope: Scope, ...ids: string[]): boolean {
    const called = this.calledBelow(scope);
    return ids.some((id) => called.has(id));
  }

  /** The same for any of the definitions with these heads, such as those that a call passed over. */
  anyMayRun(heads: readonly Origin[], ...ids: string[]): boolean {
    return heads.some(({ source, command }) => this.mayRun(scopeAt(source, command.end), ...ids));
  }

  private readonly calledBelow = memo((start: Scope): ReadonlySet<string> => {
    const called = new Set(start.sites.map(({ command }) => command.id));
    for (const id of called)
      for (const { sites } of this.definitionsOf(id))
        for (const { command } of sites) called.add(command.id);
    return called;
  });

  /** Whether a condition in the project asks if the command or the target exists. */
  isTestedFor(operator: "COMMAND" | "TARGET", name: string): boolean {
    return this.tests.has(`${operator} ${name.toLowerCase()}`);
  }
}

/** What a name with references in it can come out as, if it has enough text of its own to tell. */
export function namePattern(name: string): RegExp | undefined {
  const pieces = name.split(/\$\{.*\}|@.*@/);
  if (pieces.length === 1 || !/^[\w:-]{2,}$/.test(pieces.join(""))) return undefined;
  return new RegExp(`^${pieces.join(".*")}$`, "i");
}
