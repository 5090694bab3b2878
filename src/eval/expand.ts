import { fromByteString, toByteString } from "../parse/encoding.js";
import { contentOf, type ExpansionError, parseReferences } from "../parse/references.js";
import type { Argument } from "../parse/tree.js";
import type { Access } from "./build/event.js";
import { CMakeError, Unsupported, workFor } from "./machine.js";
import { splitList } from "./scripting/lists.js";
import { replaceAll } from "./scripting/text.js";
import {
  compileOperand,
  isWord,
  type Lookup,
  type Operand,
  operandOf,
  type Piece,
  type Word,
  wordOf,
} from "./state/arguments.js";
import type { Pastes } from "./state/definition.js";
import type { Step } from "./state/program.js";
import type { Variable } from "./state/scope.js";
import type { State } from "./state/state.js";
import { DEFINED, EMPTY, isOpen, mayBe, mayBeList, SOURCE, unknown } from "./values/content.js";
import { concat, type Text } from "./values/text.js";
import { FORGOTTEN, FROM_OUTSIDE, joinValues, passing, type Value } from "./values/value.js";

export const ANY_TEXT = unknown(SOURCE.computed, DEFINED);
export const ANY_ARGUMENT = unknown(SOURCE.parameter, DEFINED);

/** Evaluates the arguments of a command: escapes, references, and the splitting of lists. */
export function expandArguments(step: Step, state: State): readonly Word[] {
  const words = step.words ?? expand(step, state);
  const event = state.recorder?.current;
  if (event?.command === step.command) event.words = words;
  return words;
}

function expand(step: Step, state: State): readonly Word[] {
  const { script, frame } = state;
  const { args } = step.command;
  const operands = (step.operands ??= new Array(args.length));
  const words: Word[] = [];
  let plain = true;
  for (let index = 0; index < args.length; index++) {
    const compiled = (operands[index] ??= compileOperand(args[index], !script));
    if (isWord(compiled)) {
      words.push(compiled);
      continue;
    }
    plain = false;
    const operand = frame.pastes.length > 0 ? pasted(compiled, state) : compiled;
    if (operand.words) {
      for (const word of operand.words) words.push(word);
      continue;
    }
    if (operand.error && script) throw errorOf(operand.error, operand);
    const { pieces, quoted, argument } = operand;
    const parts = state.recorder && !operand.error ? [] : undefined;
    const text = operand.error ? ANY_TEXT : expandPieces(pieces, operand, step, state, parts);
    const variable = script || pieces.length > 1 ? undefined : soleVariable(pieces[0], state);
    // `set` only stores a quoted argument, and that is how many scripts append.
    if (script && (!quoted || step.command.id !== "set")) state.work += workFor(text as string);
    if (quoted || typeof text !== "string") {
      const spread = !quoted && (mayBe(text, EMPTY) || mayBeList(text));
      if (spread && parts && handOn(parts, argument, words)) continue;
      const spelling = argument.text;
      words.push({
        text,
        quoted,
        spread,
        variable,
        spelling,
        argument,
        parts,
        writtenIn: undefined,
      });
    } else if (!text.includes(";")) {
      if (text === "") continue;
      words.push({
        text,
        quoted,
        spread: false,
        variable,
        spelling: "",
        argument,
        parts,
        writtenIn: undefined,
      });
    } else
      for (const element of splitList(text, false))
        words.push(wordOf(element, false, argument, parts));
  }
  if (plain) step.words = words;
  state.work += words.length >> (script ? 1 : 3);
  return words;
}

const MAX_HANDED_ON = 256;

/**
 * Puts the words that a list was made of in the place of a reference to it, so that one unknown
 * word in `${ARGN}` does not hide the keywords around it.
 */
function handOn(
  [part, next]: readonly (string | Access)[],
  argument: Argument,
  words: Word[],
): boolean {
  if (next !== undefined || typeof part !== "object") return false;
  const { history, event, cached } = part.value.original;
  if (history?.kind !== "list" || !history.exact || history.base || cached || !event) return false;
  if (history.words.length < 2 || history.words.length > MAX_HANDED_ON) return false;
  for (const word of history.words) {
    const writtenIn = word.writtenIn ?? { event, argument: word.argument };
    for (const text of typeof word.text === "string" ? splitList(word.text, false) : [word.text]) {
      const spread = mayBe(text, EMPTY) || (typeof text !== "string" && mayBeList(text));
      const spelling = `${argument.text} ${words.length}`;
      words.push({
        text,
        quoted: false,
        spread,
        variable: undefined,
        spelling,
        argument,
        parts: word.parts,
        writtenIn,
      });
    }
  }
  return true;
}

/** For a command that has no effect on an analysis: only notes what its references give. */
export function observeArguments(step: Step, state: State): void {
  const { args } = step.command;
  for (let index = 0; index < args.length; index++) {
    if (!args[index].text.includes("$")) continue;
    const operands = (step.operands ??= new Array(args.length));
    const operand = (operands[index] ??= compileOperand(args[index], true));
    if (isWord(operand)) continue;
    for (const piece of operand.pieces)
      if (piece && typeof piece !== "string") lookUp(piece, operand, step, state);
  }
}

/** Reads a variable that the step names without `${}`. */
export function readVariable(variable: Variable, step: Step, state: State): Value {
  const value = readComputed(variable, step, state);
  state.recorder?.read(variable.name, value);
  return value;
}

function readComputed(variable: Variable, step: Step, state: State): Value {
  const value = state.variables.read(variable);
  if (state.script && value.content) state.work += workFor(value.content as string);
  if (state.frame.recording) state.analysis!.notes.variable(step, variable, value);
  return value;
}

function expandPieces(
  pieces: readonly Piece[],
  operand: Operand,
  step: Step,
  state: State,
  parts?: (string | Access)[],
): Text {
  let text: Text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text = concat(text, piece);
      parts?.push(piece);
    } else if (piece) text = concat(text, lookUp(piece, operand, step, state, parts).text);
    else {
      text = concat(text, FROM_OUTSIDE.text);
      parts?.push({ name: undefined, value: FORGOTTEN, start: undefined });
    }
  }
  return text;
}

function lookUp(
  lookup: Lookup,
  operand: Operand,
  step: Step,
  state: State,
  parts?: (string | Access)[],
): Value {
  const name = lookup.name ?? expandPieces(lookup.pieces, operand, step, state);
  const value =
    typeof name === "string"
      ? valueOf(name, lookup, operand, step, state)
      : isOpen(name)
        ? FORGOTTEN
        : name.known
            .map((each) => valueOf(each!, lookup, operand, step, state))
            .reduce((a, b) => joinValues(a, b));
  if (state.frame.recording) lookup.seen = lookup.seen ? joinValues(lookup.seen, value) : value;
  if (state.recorder) {
    const known =
      typeof name !== "string" ? undefined : lookup.namespace === "env" ? `ENV{${name}}` : name;
    const access = state.recorder.read(known, value, lookup.start);
    parts?.push(access);
  }
  return value;
}

const ANY_ENTRY = passing(unknown(SOURCE.cache));

function valueOf(name: string, lookup: Lookup, operand: Operand, step: Step, state: State): Value {
  const { script, variables, frame } = state;
  const { namespace } = lookup;
  if (namespace === "cache") return script ? passing(variables.cache.get(name)?.value) : ANY_ENTRY;
  if (script) {
    if (namespace === "env") return passing(variables.environment.get(name));
    if (name === "CMAKE_CURRENT_LIST_LINE") return passing(lineOf(lookup, operand, step));
  } else if (frame.pastes.length > 0 && namespace === "variable") {
    // A computed name is pasted into only if other pastes spell it out: `${ARGV${index}}`.
    const paste = pasteOf(name, frame.pastes);
    if (paste !== undefined)
      return lookup.name === undefined ? FORGOTTEN : pastedValue(name, paste, frame.pastes);
  }
  const variable = lookup.variable ?? variables.named(namespace === "env" ? `ENV{${name}}` : name);
  state.reads?.push(variable);
  if (lookup.name === undefined) return readComputed(variable, step, state);
  lookup.variable = variable;
  return variables.read(variable);
}

function soleVariable(piece: Piece | undefined, { frame }: State): Variable | undefined {
  if (!piece || typeof piece === "string" || !piece.variable) return undefined;
  return frame.pastes.length > 0 && pasteOf(piece.name!, frame.pastes) !== undefined
    ? undefined
    : piece.variable;
}

function pastedValue(name: string, text: Text, pastes: readonly Pastes[]): Value {
  const value = passing(text);
  const { histories, event } = pastes.find(({ values }) => values.has(name)) ?? {};
  const history = histories?.get(name);
  if (history) [value.history, value.event] = [history, event];
  return value;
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
function pasted(operand: Operand, state: State): Operand {
  const { script, frame } = state;
  const { argument } = operand;
  if (argument.kind === "bracket" || !argument.text.includes(script ? "${" : "\\${"))
    return operand;
  if (!script) return { ...operand, pieces: [null], words: undefined };
  const written = toByteString(contentOf(argument));
  let text = written;
  for (const { values } of frame.pastes) {
    for (const [name, value] of values) {
      if (!text.includes("${")) break;
      text = replaceAll(text, `\${${name}}`, value as string);
    }
  }
  // Parsing the text again is slower than reading it.
  state.work += text.length >> 4;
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
