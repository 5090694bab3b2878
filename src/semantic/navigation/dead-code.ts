import type { Source } from "../../parse/source.js";
import type { Command, Span, Statement } from "../../parse/tree.js";
import { blocksOf } from "./leaves.js";

/** The body that a head such as `if(...)` or `else()` governs. */
export function bodyAfter(source: Source, head: Command): Span | undefined {
  const clauses = [...blocksOf(source).values()].flatMap((block) => block.clauses);
  const body = clauses.find((clause) => clause.head === head)?.body ?? [];
  return spanOf(
    body.slice(
      Math.max(
        0,
        body.findIndex(({ kind }) => !kind.endsWith("comment")),
      ),
    ),
  );
}

/** From a command to the end of the body that it stands in. */
export function restFrom(source: Source, command: Command): Span | undefined {
  const clauses = [...blocksOf(source).values()].flatMap((block) => block.clauses);
  for (const body of [source.tree.body, ...clauses.map((clause) => clause.body)]) {
    const at = body.findIndex(({ start }) => start === command.start);
    if (at >= 0) return spanOf(body.slice(at));
  }
  return undefined;
}

function spanOf(statements: readonly Statement[]): Span | undefined {
  return statements[0] && { start: statements[0].start, end: statements.at(-1)!.end };
}
