import { fromByteString, toByteString } from "../parse/encoding.js";
import { contentOf, type ExpansionError, parseReferences } from "../parse/references.js";
import { CMakeError, Unsupported } from "./machine.js";
import { splitList } from "./scripting/lists.js";
import { replaceAll } from "./scripting/text.js";
import {
  compileOperand,
  type Lookup,
  type Operand,
  operandOf,
  type Piece,
  type Step,
  type Word,
  wordOf,
} from "./state/program.js";
import type { Variable } from "./state/scope.js";
import type { Pastes, State } from "./state/state.js";
import {
  DEFINED,
  EMPTY,
  isOpen,
  join,
  mayBe,
  mayBeList,
  NONE,
  SOURCE,
  unknown,
} from "./values/content.js";
import { concat, type Text } from "./values/text.js";
import { FROM_OUTSIDE, Value } from "./values/value.js";

export const ANY_TEXT = unknown(SOURCE.computed, DEFINED);
export const ANY_ARGUMENT = unknown(SOURCE.parameter, DEFINED);

/** Evaluates the arguments of a command: escapes, references, and the splitting of lists. */
export function expandArguments(step: Step, state: State): Word[] {
  const { script, frame } = state;
  const operands = (step.operands ??= step.command.args.map((arg) => compileOperand(arg, !script)));
  const words: Word[] = [];
  for (let index = 0; index < operands.length; index++) {
    const operand = frame.pastes.length > 0 ? pasted(operands[index], state) : operands[index];
    if (operand.words) {
      for (const word of operand.words) words.push(word);
      continue;
    }
    if (operand.error && script) throw errorOf(operand.error, operand);
    const { pieces, quoted } = operand;
    const text = operand.error ? ANY_TEXT : expandPieces(pieces, operand, step, state);
    const variable = script || pieces.length > 1 ? undefined : soleVariable(pieces[0], state);
    if (frame.recording) {
      const value = variable ? state.variables.read(variable) : new Value(text, NONE, 0, false);
      state.survey!.notes.argument(step, index, value);
    }
    if (quoted || typeof text !== "string") {
      const spread = !quoted && (mayBe(text, EMPTY) || mayBeList(text));
      words.push({ text, quoted, spread, variable, spelling: operand.argument.text });
    } else if (!text.includes(";")) {
      if (text !== "") words.push({ text, quoted, spread: false, variable, spelling: "" });
    } else for (const element of splitList(text, false)) words.push(wordOf(element));
  }
  state.work += words.length >> 3;
  return words;
}

/** Reads a variable on behalf of the step. */
export function readVariable(variable: Variable, step: Step, state: State): Value {
  const value = state.variables.read(variable);
  state.reads?.push(variable);
  if (state.frame.recording) state.survey!.notes.variable(step, variable, value);
  return value;
}

function expandPieces(pieces: readonly Piece[], operand: Operand, step: Step, state: State): Text {
  let text: Text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text = concat(text, piece);
    else text = concat(text, piece ? lookUp(piece, operand, step, state) : FROM_OUTSIDE.text);
  }
  return text;
}

function lookUp(lookup: Lookup, operand: Operand, step: Step, state: State): Text {
  const name = lookup.name ?? expandPieces(lookup.pieces, operand, step, state);
  if (typeof name === "string") return valueOf(name, lookup, operand, step, state);
  if (isOpen(name)) return ANY_TEXT;
  const values = name.known.map((each) => valueOf(each!, lookup, operand, step, state));
  return values.reduce((a, b) => join(a, b) as Text);
}

function valueOf(name: string, lookup: Lookup, operand: Operand, step: Step, state: State): Text {
  const { script, variables, frame } = state;
  const { namespace } = lookup;
  if (namespace === "cache")
    return script ? (variables.cache.get(name)?.value ?? "") : unknown(SOURCE.cache, DEFINED);
  if (script && namespace === "env") return variables.environment.get(name) ?? "";
  if (script && name === "CMAKE_CURRENT_LIST_LINE") return lineOf(lookup, operand, step);
  if (!script && namespace === "variable" && frame.pastes.length > 0) {
    // A computed name is pasted into only if other pastes spell it out: `${ARGV${index}}`.
    const paste = pasteOf(name, frame.pastes);
    if (paste !== undefined) return lookup.name === undefined ? ANY_TEXT : paste;
  }
  const variable = lookup.variable ?? variables.named(namespace === "env" ? `ENV{${name}}` : name);
  if (lookup.name !== undefined) lookup.variable = variable;
  return readVariable(variable, step, state).text;
}

function soleVariable(piece: Piece | undefined, { frame }: State): Variable | undefined {
  if (!piece || typeof piece === "string" || !piece.variable) return undefined;
  return frame.pastes.length > 0 && pasteOf(piece.name!, frame.pastes) !== undefined
    ? undefined
    : piece.variable;
}

function pasteOf(name: string, pastes: readonly Pastes[]): Text | undefined {
  for (const { values, open } of pastes) {
    const value = values.get(name);
    if (value !== undefined) return value;
    if (open && /^ARGV\d+$/.test(name)) return ANY_ARGUMENT;
  }
  return undefined;
}

/**
 * A macro's arguments are pasted into the text, which is then evaluated. An analysis pastes only
 * text that evaluation leaves as it is, and so it can wait until it meets the reference.
 */
function pasted(operand: Operand, { script, frame }: State): Operand {
  const { argument } = operand;
  if (argument.kind === "bracket" || !argument.text.includes(script ? "${" : "\\${"))
    return operand;
  if (!script) return { ...operand, pieces: [null], words: undefined };
  const written = toByteString(contentOf(argument));
  let text = written;
  for (const { values } of frame.pastes)
    for (const [name, value] of values) text = replaceAll(text, `\${${name}}`, value as string);
  if (text === written) return operand;
  const start = argument.start + Number(operand.quoted);
  return operandOf(argument, parseReferences(fromByteString(text), start), false);
}

/** The argument's line, plus the line ends before the reference that are no continuations. */
function lineOf(lookup: Lookup, { argument }: Operand, { source }: Step): string {
  const before = argument.text.slice(0, lookup.start - argument.start).replace(/\\\r?\n/g, "");
  return String(source.position(argument.start).line + before.split("\n").length - 1);
}

const COMPLAINTS: Readonly<Record<ExpansionError["kind"], string>> = {
  escape: "an invalid escape sequence",
  unclosed: "a variable reference that is not closed",
  character: "an invalid character in a variable's name",
  namespace: "a reference that is none of ${}, $ENV{} and $CACHE{}",
  nesting: "references that are nested too deeply",
};

function errorOf({ kind }: ExpansionError, { argument }: Operand): Error {
  const message = `the argument ${toByteString(argument.text)} has ${COMPLAINTS[kind]}`;
  return kind === "nesting" ? new Unsupported(message) : new CMakeError(message);
}
