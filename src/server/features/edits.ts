import { diffLines } from "diff";
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver/node";
import type { Source } from "../../parse/source.js";
import type { Edit } from "../../rules/rule.js";
import { rangeOf } from "../positions.js";
import type { View } from "../session.js";

/** For edits whose line ends are `\n`, as those of a rule are. */
export function withLineEnds({ text }: Source, edits: readonly Edit[]): Edit[] {
  const ending = text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  return edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, ending) }));
}

export function toTextEdits(source: Source, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(source, edit), newText: edit.text }));
}

/** With the versions where the client takes them, so that it can refuse edits that come too late. */
export function workspaceEdit(view: View, byPath: ReadonlyMap<string, TextEdit[]>): WorkspaceEdit {
  const { client, file, uriOf, versionOf } = view;
  if (!client.workspace?.workspaceEdit?.documentChanges)
    return {
      changes: Object.fromEntries([...byPath].map(([path, edits]) => [uriOf(path), edits])),
    };
  const documentChanges = [...byPath].map(([path, edits]) => {
    const version = path === file.source.path ? file.version : (versionOf(path) ?? null);
    return { textDocument: { uri: uriOf(path), version }, edits };
  });
  return { documentChanges };
}

/** Whitespace, and then a word or one character. */
const TOKEN = /([ \t\r\n]*)(\w+|[^]|$)/uy;

/**
 * The smallest edits from one layout to another, so that cursors and marks stay where they are. Only
 * whitespace and letter case differ, and so one pass does: a general diff takes quadratic time.
 */
export function layoutEdits(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  const add = (start: number, end: number, text: string): void => {
    if (text.length !== end - start || !before.startsWith(text, start))
      edits.push(trimmed(before, { start, end, text }));
  };
  const [old, fresh] = [new RegExp(TOKEN), new RegExp(TOKEN)];
  while (old.lastIndex < before.length || fresh.lastIndex < after.length) {
    const [one, other] = [old.exec(before)!, fresh.exec(after)!];
    if (one[0] === other[0]) continue;
    if (one[2].toLowerCase() !== other[2].toLowerCase()) {
      add(one.index, before.length, after.slice(other.index));
      break;
    }
    if (one[2] === other[2]) add(one.index, one.index + one[1].length, other[1]);
    else add(one.index, old.lastIndex, other[0]);
  }
  return edits;
}

/** The edits between any two texts, one for each run of changed lines. */
export function lineEdits(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const last = edits.at(-1)?.end === at ? edits.pop() : undefined;
      edits.push({
        start: last?.start ?? at,
        end,
        text: (last?.text ?? "") + (added ? value : ""),
      });
    }
    at = end;
  }
  return edits.map((edit) => trimmed(before, edit));
}

/** Without what stays the same at its ends. No position lies inside a CRLF or a surrogate pair. */
function trimmed(before: string, { start, end, text }: Edit): Edit {
  const most = Math.min(end - start, text.length);
  let head = 0;
  while (head < most && before[start + head] === text[head]) head++;
  if (head > 0 && (splits(before, start + head) || splits(text, head))) head--;
  let tail = 0;
  while (head + tail < most && before[end - tail - 1] === text[text.length - tail - 1]) tail++;
  if (tail > 0 && (splits(before, end - tail) || splits(text, text.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

function splits(text: string, offset: number): boolean {
  return (
    (text[offset - 1] === "\r" && text[offset] === "\n") ||
    (text.codePointAt(offset - 1) ?? 0) > 0xffff
  );
}
