import { appendTo } from "../common/lists.js";
import { memo } from "../common/memo.js";
import type { Source } from "../parse/source.js";
import { type Block, type Command, isDefinition, type Statement } from "../parse/tree.js";
import { lastFrom } from "../parse/walk.js";
import { type CallSite, type EnclosingClause, Scope } from "./scope.js";

/** What one file shows by its syntax alone, whatever the rest of the project holds. */
export interface FileSymbols {
  /** The file first, then its functions and macros in source order. */
  readonly scopes: readonly Scope[];
  /** Every command but the closers, in source order. */
  readonly sites: readonly CallSite[];
  /** By lower-case name. */
  readonly definitions: ReadonlyMap<string, readonly Scope[]>;
}

/** One pass over the tree, which may have syntax errors. It is kept for as long as the source. */
export const symbolsOf = memo((source: Source): FileSymbols => {
  const scopes = [new Scope(source)];
  const sites: CallSite[] = [];
  const definitions = new Map<string, Scope[]>();

  function visit(body: readonly Statement[], scope: Scope, enclosing?: EnclosingClause): void {
    const add = (command: Command): void => {
      const site = { source, command, scope, enclosing };
      sites.push(site);
      scope.sites.push(site);
    };
    for (const node of body) {
      if (node.kind === "command") add(node);
      if (node.kind !== "block") continue;
      for (const clause of node.clauses) {
        add(clause.head);
        const inner = isDefinition(node) ? define(node, scope) : scope;
        visit(clause.body, inner, { block: node, clause, outer: enclosing });
      }
    }
  }

  function define(block: Block, parent: Scope): Scope {
    const scope = new Scope(source, block, parent);
    scopes.push(scope);
    if (scope.id !== undefined) appendTo(definitions, scope.id, scope);
    return scope;
  }

  visit(source.tree.body, scopes[0]);
  return { scopes, sites, definitions };
});

export function scopesOf(source: Source): readonly Scope[] {
  return symbolsOf(source).scopes;
}

/** The site of a command of the file. A closer has none. */
export function siteOf(source: Source, command: Command): CallSite | undefined {
  const { sites } = symbolsOf(source);
  const site = sites[lastFrom(sites, command.start, commandOf)];
  return site?.command === command ? site : undefined;
}

function commandOf({ command }: CallSite): Command {
  return command;
}

/** The `function` or `macro` command that opens a scope. */
export function headOf({ source, definition }: Scope): CallSite {
  return siteOf(source, definition!.clauses[0].head)!;
}

/** The innermost definition around a position, or else the file. */
export function scopeAt(source: Source, offset: number): Scope {
  const scopes = scopesOf(source);
  let scope =
    scopes[lastFrom(scopes, offset, ({ definition }) => definition ?? { start: 0, end: 0 })];
  while (scope.parent && scope.definition!.end <= offset) scope = scope.parent;
  return scope;
}
