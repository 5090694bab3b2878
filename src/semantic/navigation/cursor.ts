import type { Source } from "../../parse/source.js";
import { type Argument, isComment } from "../../parse/tree.js";
import { wordsOf } from "../../spec/match.js";
import type { Word } from "../../spec/signature.js";
import { scanCall } from "./half-typed.js";
import { leafFrom } from "./leaves.js";

/** Where a cursor stands. Only the text before it counts. */
export type Cursor = { readonly kind: "command"; readonly typed: string } | CursorInCall;

export interface CursorInCall {
  readonly kind: "argument";
  /** The command's name in lower case. */
  readonly id: string;
  /** The arguments before the one that the cursor is in or would start. */
  readonly words: readonly Word[];
  /** That argument so far, without an opening quote. */
  readonly typed: string;
  readonly isQuoted: boolean;
}

/** Nothing in a comment or a bracket argument, or after a command on its line. */
export function cursorAt(source: Source, offset: number): Cursor | undefined {
  const text = source.text.slice(0, offset);
  const leaf = leafFrom(source, offset - 1);
  if (leaf && isComment(leaf) && offset <= leaf.end) return undefined;
  const call = leaf && scanCall(text, leaf.start);
  if (!call || call.open.length === 0) {
    const line = text.slice(source.lineStarts[source.position(offset).line - 1]);
    const typed = /^[ \t]*(\w*)$/.exec(line)?.[1];
    return typed === undefined ? undefined : { kind: "command", typed };
  }

  const last = call.items.at(-1);
  const current = last?.end === offset && last.kind !== "paren" ? last : undefined;
  const isQuoted = current?.kind === "quoted" && call.isCut;
  if (current && current.kind !== "unquoted" && !isQuoted) return undefined;
  const args = call.items.filter((item): item is Argument => item !== current && !isComment(item));
  return {
    kind: "argument",
    id: call.name.toLowerCase(),
    words: wordsOf({ args }),
    typed: current?.text.slice(Number(isQuoted)) ?? "",
    isQuoted,
  };
}
