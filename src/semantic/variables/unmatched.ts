import type { Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { findMentions, isMentionedBeyond } from "./mentions.js";
import type { VariableTable } from "./table.js";

/** A name that is read where nothing sets it, or set and never read. */
export interface UnmatchedVariable {
  readonly name: string;
  readonly side: "read" | "write";
  readonly uses: readonly Use[];
  /** Whether it also stands in a comment, a list of names or another text. */
  readonly mentioned: boolean;
}

export function unmatchedVariables(model: Model): ReadonlyMap<string, UnmatchedVariable> {
  return model.shared(findUnmatched);
}

/** Past this many uses a name is no typo. It also bounds the comparison of mentions with uses. */
export const MAX_USES = 50;

function findUnmatched(model: Model): Map<string, UnmatchedVariable> {
  const table = model.variables;
  const found = [...unwritten(table), ...unread(table)];
  const mentions = findMentions(table.sources, new Set(found.map(({ name }) => name)));
  return new Map(
    found.map((suspect) => {
      const { name, side, uses } = suspect;
      const all = side === "write" ? table.writes.get(name)! : uses;
      const mentioned = all.length > MAX_USES || isMentionedBeyond(mentions.get(name), all);
      return [name, { ...suspect, mentioned }];
    }),
  );
}

function* unwritten(table: VariableTable): Generator<Omit<UnmatchedVariable, "mentioned">> {
  for (const [name, reads] of table.reads) {
    const uses = reads.filter(
      ({ kind, scope }) => kind !== "operand" && !table.isWrittenFor(name, scope),
    );
    if (uses.length > 0 && !table.isProvided(name)) yield { name, side: "read", uses };
  }
}

/** With so many more names set than read, the code is generated data. */
const MAX_UNREAD = 20_000;

function* unread(table: VariableTable): Generator<Omit<UnmatchedVariable, "mentioned">> {
  if (table.writes.size - table.reads.size > MAX_UNREAD) return;
  for (const [name, writes] of table.writes) {
    if (isReadForMore(name, table) || table.isProvided(name)) continue;
    const uses = writes.filter(
      ({ kind }) => kind === "set" || kind === "update" || kind === "export" || kind === "cache",
    );
    if (uses.length > 0 && !table.templateReads.has(name)) yield { name, side: "write", uses };
  }
}

/** `set(X "${X} more")` reads the variable only to set it again. */
function isReadForMore(name: string, table: VariableTable): boolean {
  const feeds = ({ command: { id, args } }: Use): boolean => id === "set" && args[0].text === name;
  return !(table.reads.get(name)?.every(feeds) ?? true);
}
