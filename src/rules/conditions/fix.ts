import type { Source } from "../../parse/source.js";
import type { Block, Command } from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";
import type { Context, Edit, Fix } from "../rule.js";
import { closersWithArguments, dropArguments, repeatsOpener } from "../shared/closers.js";
import { unsafeFix } from "../shared/edits.js";

/** Also empties an `else()` or `endif()` that repeats the condition, since it would no longer match. */
export function conditionFix({ source }: Context<unknown>, head: Command, ...edits: Edit[]): Fix {
  const block = blockOpenedBy(head, source);
  const repeats = block && closersWithArguments(block).filter((end) => repeatsOpener(end, block));
  return unsafeFix(...edits, ...(repeats ?? []).map(dropArguments));
}

function blockOpenedBy(head: Command, { tree }: Source): Block | undefined {
  for (let body = tree.body; ;) {
    const node = body[lastFrom(body, head.start, (statement) => statement)];
    if (node?.kind !== "block") return undefined;
    if (node.clauses[0].head === head) return node;
    body = node.clauses[lastFrom(node.clauses, head.start, (clause) => clause.head)].body;
  }
}
