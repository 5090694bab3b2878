import { toByteString } from "../../parse/encoding.js";
import {
  contentOf,
  type Expansion,
  type ExpansionError,
  expansionOf,
  parseReferences,
  type Part,
  type Reference,
} from "../../parse/references.js";
import type { Argument } from "../../parse/tree.js";
import type { Access, Event } from "../build/event.js";
import { splitList } from "../scripting/lists.js";
import { NONE } from "../values/content.js";
import type { Text } from "../values/text.js";
import type { Value } from "../values/value.js";
import type { Variable } from "./scope.js";

/** One argument as a command receives it. */
export interface Word {
  readonly text: Text;
  readonly quoted: boolean;
  /** An unquoted argument whose text is not known, and so may be any number of words. */
  readonly spread: boolean;
  /** Set when the word is all of one variable's value. */
  readonly variable: Variable | undefined;
  /** The argument as written, if `text` is not known. */
  readonly spelling: string;
  /** The argument that gave it. */
  readonly argument: Argument | undefined;
  /** The text and the references of that argument, in a run that records events. */
  readonly parts: readonly (string | Access)[] | undefined;
  /** For a word that a variable has handed on as it was: the command that `parts` belong to. */
  readonly writtenIn:
    { readonly event: Event; readonly argument: Argument | undefined } | undefined;
}

export function wordOf(
  text: Text,
  quoted = false,
  argument?: Argument,
  parts?: Word["parts"],
): Word {
  return {
    text,
    quoted,
    spread: false,
    variable: undefined,
    spelling: "",
    argument,
    parts,
    writtenIn: undefined,
  };
}

/** A reference, ready to be read. */
export interface Lookup {
  readonly namespace: Reference["namespace"];
  readonly name: string | undefined;
  readonly pieces: readonly Piece[];
  readonly start: number;
  variable: Variable | undefined;
  /** All that it has given, in the runs that gather facts. */
  seen: Value | undefined;
}

/** `null` is a `@NAME@` that `configure_file` may replace. */
export type Piece = string | Lookup | null;

export interface Operand {
  readonly argument: Argument;
  readonly quoted: boolean;
  readonly pieces: readonly Piece[];
  readonly error: ExpansionError | undefined;
  /** If no variable has a say in them. */
  readonly words: readonly Word[] | undefined;
}

const NOT_PLAIN = /[^ -#%-:<-?A-[\]-~]/;
const SIMPLE_REFERENCE = /^\$\{\w+\}$/;

export function isWord(operand: Word | Operand): operand is Word {
  return "text" in operand;
}

/** Plain text is a word already. With `placeholders`, `@NAME@` may stand for anything. */
export function compileOperand(argument: Argument, placeholders: boolean): Word | Operand {
  const quoted = argument.kind === "quoted" || argument.kind === "bracket";
  const text = contentOf(argument);
  if (!NOT_PLAIN.test(text)) return wordOf(text, quoted, argument);
  const simple = argument.kind !== "bracket" && SIMPLE_REFERENCE.test(text);
  if (!simple && argument.kind === "quoted" && /\$\w*\\\r?\n/.test(text)) {
    // A continuation is gone before references are read, even from between `$` and `{`.
    const joined = text.replace(/\\(\r?\n|.)/gs, (escape) => (escape.endsWith("\n") ? "" : escape));
    return operandOf(argument, parseReferences(joined, argument.start + 1), placeholders);
  }
  if (!simple) return operandOf(argument, expansionOf(argument, placeholders), placeholders);
  const name = text.slice(2, -1);
  const start = argument.start + Number(quoted);
  const lookup = lookupOf("variable", name, NONE, start);
  return { argument, quoted, pieces: [lookup], error: undefined, words: undefined };
}

export function operandOf(
  argument: Argument,
  { parts, error }: Expansion,
  placeholders: boolean,
): Operand {
  const quoted = argument.kind === "quoted" || argument.kind === "bracket";
  const pieces = piecesOf(parts, placeholders);
  const [text = ""] = pieces;
  if (error || pieces.length > 1 || typeof text !== "string")
    return { argument, quoted, pieces, error, words: undefined };
  const words = (quoted ? [text] : splitList(text, false)).map((word) =>
    wordOf(word, quoted, argument),
  );
  return { argument, quoted, pieces, error, words };
}

function piecesOf(parts: readonly Part[], placeholders: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (const part of parts) {
    if (typeof part !== "string") {
      const name = part.name?.includes("@") ? undefined : part.name;
      const inner = name === undefined ? piecesOf(part.parts, placeholders) : NONE;
      pieces.push(lookupOf(part.namespace, name, inner, part.start));
    } else if (placeholders && part.includes("@")) {
      for (const [index, text] of part.split(/@[\w./+-]+@/).entries()) {
        if (index > 0) pieces.push(null);
        if (text !== "") pieces.push(toByteString(text));
      }
    } else pieces.push(toByteString(part));
  }
  return pieces;
}

function lookupOf(
  namespace: Lookup["namespace"],
  name: string | undefined,
  pieces: readonly Piece[],
  start: number,
): Lookup {
  return { namespace, name, pieces, start, variable: undefined, seen: undefined };
}
