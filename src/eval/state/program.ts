import { toByteString } from "../../parse/encoding.js";
import {
  contentOf,
  type Expansion,
  expansionOf,
  type ExpansionError,
  parseReferences,
  type Part,
  type Reference,
} from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Block, Command, Statement } from "../../parse/tree.js";
import type { Origin } from "../facts.js";
import { splitList } from "../scripting/lists.js";
import { NONE } from "../values/content.js";
import type { Text } from "../values/text.js";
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
}

export function wordOf(text: Text, quoted = false): Word {
  return { text, quoted, spread: false, variable: undefined, spelling: "" };
}

/** A reference, ready to be read. */
export interface Lookup {
  readonly namespace: Reference["namespace"];
  readonly name: string | undefined;
  readonly pieces: readonly Piece[];
  readonly start: number;
  variable: Variable | undefined;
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

/** A command, with what is worked out once however often it runs. */
export class Step implements Origin {
  operands: readonly Operand[] | undefined = undefined;
  /** The statements that the head of a clause governs. */
  body: readonly Step[] = NONE;
  /** For the head of a block: itself and any `elseif` and `else`. */
  clauses: readonly Step[] = NONE;
  block: Block | undefined = undefined;
  /** For a definition: the work that its followed calls have cost. */
  spent = 0;

  constructor(
    readonly source: Source,
    readonly command: Command,
    /** Counts all the steps of a program. */
    readonly index: number,
  ) {}
}

/** The command that stands for `@PACKAGE_INIT@` and its like. No real one has this name. */
export const PLACEHOLDER = "@";

/** The steps of the files that have been loaded. */
export class Program {
  readonly steps: Step[] = [];
  private readonly files = new Map<Source, readonly Step[]>();

  of(source: Source): readonly Step[] {
    let body = this.files.get(source);
    if (!body) this.files.set(source, (body = this.compile(source, source.tree.body)));
    return body;
  }

  private compile(source: Source, statements: readonly Statement[]): Step[] {
    const body: Step[] = [];
    for (const node of statements) {
      if (node.kind === "command") body.push(this.step(source, node));
      else if (node.kind === "placeholder") body.push(this.step(source, standIn(node.start)));
      else if (node.kind === "block") {
        const clauses = node.clauses.map((clause) => {
          const head = this.step(source, clause.head);
          head.body = this.compile(source, clause.body);
          return head;
        });
        clauses[0].clauses = clauses;
        clauses[0].block = node;
        body.push(clauses[0]);
      }
    }
    return body;
  }

  private step(source: Source, command: Command): Step {
    const step = new Step(source, command, this.steps.length);
    this.steps.push(step);
    return step;
  }
}

function standIn(start: number): Command {
  const blank = { before: "", beforeOpen: "", beforeClose: "", items: NONE, args: NONE };
  return { kind: "command", name: PLACEHOLDER, id: PLACEHOLDER, start, end: start, ...blank };
}

const NOT_PLAIN = /[^ -#%-:<-?A-[\]-~]/;
const SIMPLE_REFERENCE = /^\$\{\w+\}$/;

/** With `placeholders`, `@NAME@` may stand for anything. */
export function compileOperand(argument: Argument, placeholders: boolean): Operand {
  const quoted = argument.kind === "quoted" || argument.kind === "bracket";
  const text = contentOf(argument);
  if (!NOT_PLAIN.test(text))
    return { argument, quoted, pieces: NONE, error: undefined, words: [wordOf(text, quoted)] };
  if (argument.kind === "quoted" && /\$\w*\\\r?\n/.test(text)) {
    // A continuation is gone before references are read, even from between `$` and `{`.
    const joined = text.replace(/\\(\r?\n|.)/gs, (escape) => (escape.endsWith("\n") ? "" : escape));
    return operandOf(argument, parseReferences(joined, argument.start + 1), placeholders);
  }
  if (argument.kind === "bracket" || !SIMPLE_REFERENCE.test(text))
    return operandOf(argument, expansionOf(argument, placeholders), placeholders);
  const name = text.slice(2, -1);
  const start = argument.start + Number(quoted);
  const lookup: Lookup = { namespace: "variable", name, pieces: NONE, start, variable: undefined };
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
  const words = (quoted ? [text] : splitList(text, false)).map((word) => wordOf(word, quoted));
  return { argument, quoted, pieces, error, words };
}

function piecesOf(parts: readonly Part[], placeholders: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (const part of parts) {
    if (typeof part !== "string") {
      const inner = piecesOf(part.parts, placeholders);
      const name = inner.includes(null) ? undefined : part.name;
      const { namespace, start } = part;
      pieces.push({ namespace, name, pieces: inner, start, variable: undefined });
    } else if (placeholders && part.includes("@")) {
      for (const [index, text] of part.split(/@[\w./+-]+@/).entries()) {
        if (index > 0) pieces.push(null);
        if (text !== "") pieces.push(toByteString(text));
      }
    } else pieces.push(toByteString(part));
  }
  return pieces;
}
