import { appendTo } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Span } from "../../parse/tree.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import type { Model } from "../model.js";

/** A name, or a path, where it stands in a file. */
export interface Occurrence extends Span {
  readonly site: CallSite;
  readonly isDefinition: boolean;
}

/** Argument `index` of a command. */
export interface ArgumentSite {
  readonly site: CallSite;
  readonly index: number;
}

/** The model's own tables cover the project, and are lost with each edit. These last with the file. */
interface FileNames {
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  /** By lower-case name. */
  readonly calls: ReadonlyMap<string, readonly CallSite[]>;
  /** The arguments that are one plain word, by that word. */
  readonly words: ReadonlyMap<string, readonly ArgumentSite[]>;
}

export const namesIn = memo((source: Source): FileNames => {
  const { scopes, sites } = symbolsOf(source);
  const uses = new Map<string, Use[]>();
  const calls = new Map<string, CallSite[]>();
  const words = new Map<string, ArgumentSite[]>();
  for (const scope of scopes) for (const use of scope.uses) appendTo(uses, use.name, use);
  for (const site of sites) {
    appendTo(calls, site.command.id, site);
    site.command.args.forEach((argument, index) => {
      const word = contentOf(argument);
      if (argument.kind !== "bracket" && isPlainWord(word)) appendTo(words, word, { site, index });
    });
  }
  return { uses, calls, words };
});

export function isPlainWord(text: string): boolean {
  return /^[\w.:+-]+$/.test(text);
}

export function callsOf({ project }: Model, id: string): CallSite[] {
  return project.sources.flatMap((source) => namesIn(source).calls.get(id) ?? []);
}

export function argumentsSpelled({ project }: Model, word: string): ArgumentSite[] {
  return project.sources.flatMap((source) => namesIn(source).words.get(word) ?? []);
}

export function occurrenceAt({ site, index }: ArgumentSite, isDefinition: boolean): Occurrence {
  return { site, ...contentSpan(site.command.args[index]), isDefinition };
}

/** Without the quotes. */
export function contentSpan({ kind, start, end }: Argument): Span {
  return kind === "quoted" ? { start: start + 1, end: end - 1 } : { start, end };
}

export function textOf({ site, start, end }: Occurrence): string {
  return site.source.spanText({ start, end });
}
