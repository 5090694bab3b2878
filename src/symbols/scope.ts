import { literalOf } from "../parse/references.js";
import type { Source } from "../parse/source.js";
import type { Block, Clause, Command } from "../parse/tree.js";
import { collectUses, type Uses } from "./collect-uses.js";
import { type KeywordSet, readKeywordSets } from "./keyword-sets.js";
import type { ComputedUse, Use } from "./use.js";

/** A command and where it stands. */
export interface CallSite {
  readonly source: Source;
  readonly command: Command;
  readonly scope: Scope;
  readonly enclosing: EnclosingClause | undefined;
}

/** The innermost clause around a command, and through `outer` the others. */
export interface EnclosingClause {
  readonly block: Block;
  readonly clause: Clause;
  readonly outer: EnclosingClause | undefined;
}

/** The body of a function or macro, or the rest of a file. */
export class Scope {
  readonly kind: "file" | "function" | "macro";
  /** The command that it defines, as written. Missing for a file, and for a computed name. */
  readonly name: string | undefined;
  /** The same in lower case. */
  readonly id: string | undefined;
  /** Empty for a parameter whose name is computed. */
  readonly parameters: readonly string[];
  /** In source order, without closers and without the bodies of the definitions in it. */
  readonly sites: CallSite[] = [];
  private collected: Uses | undefined = undefined;
  private declared: readonly KeywordSet[] | undefined = undefined;

  constructor(
    readonly source: Source,
    readonly definition?: Block,
    /** The scope that the definition stands in. */
    readonly parent?: Scope,
  ) {
    const [name, ...parameters] = definition?.clauses[0].head.args ?? [];
    this.kind = !definition ? "file" : definition.type === "macro" ? "macro" : "function";
    this.name = name && literalOf(name);
    this.id = this.name?.toLowerCase();
    this.parameters = parameters.map((parameter) => literalOf(parameter) ?? "");
  }

  /** In source order, with the reads of a command before its writes. */
  get uses(): readonly Use[] {
    return this.found.uses;
  }

  get computed(): readonly ComputedUse[] {
    return this.found.computed;
  }

  /** Values that may be the names of variables, in upper case: `"HAVE_${header}"`. */
  get spellings(): readonly (readonly string[])[] {
    return this.found.spellings;
  }

  /** Its calls of commands that are not built in, and of those that load or scan other files. */
  get calls(): readonly Command[] {
    return this.found.calls;
  }

  /** What its calls of `cmake_parse_arguments` declare. */
  get keywordSets(): readonly KeywordSet[] {
    return (this.declared ??= readKeywordSets(this));
  }

  /** Collected on first use: the formatter needs only names and keywords. */
  private get found(): Uses {
    return (this.collected ??= collectUses(this));
  }
}
