import type { Source } from "../parse/source.js";
import { excerpt } from "../parse/syntax-errors.js";
import type { Argument, Block, Command, Comment, Statement } from "../parse/tree.js";
import { withLineEnding } from "./line-endings.js";
import { isFused, pinnedGaps } from "./placeholders.js";

type Token = Exclude<Statement, Block> | Argument | Comment;

/** The check before a write. Gives the formatted file, or throws if it is not the same code. */
export function verified(original: Source, text: string): Source {
  if (text === original.text) return original;
  const formatted = original.withText(text);
  const mismatch = verify(original, formatted);
  if (mismatch) throw new Error(`a bug in cmakelint: ${mismatch}`);
  return formatted;
}

/**
 * `formatted` must have the commands, arguments and comments of `original`, and in a template the
 * same text on the rest of each placeholder's line. Says what differs, or nothing if all is well.
 */
export function verify(original: Source, formatted: Source): string | undefined {
  if (formatted.text === original.text) return undefined;
  const [error] = formatted.tree.errors;
  if (error) return `formatting would cause a syntax error: ${error.message}`;
  if (formatted.tree.bom !== original.tree.bom)
    return "formatting would change the byte order mark";

  const before = leavesOf(original.tree.body);
  const after = leavesOf(formatted.tree.body);
  const changed = firstDifference(before, after);
  if (!changed) {
    const moved = original.template ? firstMovedInTemplate(before, after) : undefined;
    if (moved === undefined) return undefined;
    return `formatting would change what follows the placeholder on line ${original.position(moved).line}`;
  }
  if (changed === "added") return "formatting would add text at the end of the file";
  const text = changed.kind === "command" ? `${changed.name}()` : changed.text;
  const { line } = original.position(changed.start);
  return `formatting would change ${excerpt(text)} on line ${line}`;
}

function firstDifference(
  before: readonly Token[],
  after: readonly Token[],
): Token | "added" | undefined {
  for (let at = 0; at < before.length; at++) {
    const a = before[at];
    const b = after[at] as Token | undefined;
    if (a.kind !== "command") {
      if (b?.kind !== a.kind || (a.text !== b.text && essenceOf(a) !== essenceOf(b))) return a;
    } else {
      if (b?.kind !== "command" || a.id !== b.id) return a;
      const inner = firstDifference(a.items, b.items);
      if (inner) return inner === "added" ? a : inner;
    }
  }
  return after.length > before.length ? "added" : undefined;
}

/** Of two equal token lists, the offset of the first gap after a placeholder that has changed its kind. */
function firstMovedInTemplate(
  before: readonly Token[],
  after: readonly Token[],
): number | undefined {
  for (let at = 0; at < before.length; at++) {
    const [a, b] = [before[at], after[at]];
    if (at > 0 && startsLine(a) !== startsLine(b)) return before[at - 1].end;
    if (a.kind !== "command") continue;
    const { items, beforeClose } = b as Command;
    const pinned = pinnedGaps(a.items);
    const moved = a.items.findIndex(
      (item, index) =>
        (pinned[index] && startsLine(item) !== startsLine(items[index])) ||
        (isFused(a.items[index - 1], item) && items[index].before !== ""),
    );
    if (moved >= 0) return a.items[moved - 1].end;
    // A `)` may move down: on the placeholder's line, it shows that the placeholder is no `#`.
    if (pinned.at(-1) && a.beforeClose.includes("\n") && !beforeClose.includes("\n"))
      return a.items.at(-1)!.end;
  }
  return undefined;
}

function startsLine({ before }: Token): boolean {
  return before.includes("\n");
}

/** The text without what formatting may change. */
function essenceOf({ kind, text }: { kind: string; text: string }): string {
  if (kind !== "line-comment") return withLineEnding(text, "\n");
  let end = text.length;
  while (" \t\r".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function leavesOf(statements: readonly Statement[], leaves: Token[] = []): Token[] {
  for (const node of statements) {
    if (node.kind !== "block") {
      leaves.push(node);
      continue;
    }
    for (const { head, body } of node.clauses) {
      leaves.push(head);
      leavesOf(body, leaves);
    }
    if (node.closer) leaves.push(node.closer);
  }
  return leaves;
}
