import { CONTROL_ESCAPES, expansionOf } from "./references.js";
import type { Argument, Span } from "./tree.js";

/** Stands for a reference or a template's `@NAME@`. */
export const HOLE = "\ufffc";

/** The value of arguments as far as the source spells it out, for the languages inside them. */
export interface Sketch {
  readonly text: string;
  /** Where the characters of `text` in this span were written. */
  locate(span: Span): Span;
}

const PLACEHOLDER = /@[\w/.+-]+@/y;

/** Several arguments are joined with `;`. Undefined if CMake cannot evaluate one of them. */
export function sketchOf(args: readonly Argument[], template: boolean): Sketch | undefined {
  const characters: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  const add = (character: string, start: number, end: number): void => {
    characters.push(character);
    starts.push(start);
    ends.push(end);
  };
  for (const [index, argument] of args.entries()) {
    if (index > 0) add(";", args[index - 1].end, argument.start);
    if (!readArgument(argument, template, add)) return undefined;
  }
  return {
    text: characters.join(""),
    locate: ({ start, end }) => ({ start: starts[start], end: ends[end - 1] }),
  };
}

function readArgument(
  argument: Argument,
  template: boolean,
  add: (character: string, start: number, end: number) => void,
): boolean {
  const { parts, error } = expansionOf(argument, template);
  if (error) return false;
  const { kind, text, start } = argument;
  const references = parts.filter((part) => typeof part !== "string").reverse();
  const margin = kind === "bracket" ? text.indexOf("[", 1) + 1 : kind === "quoted" ? 1 : 0;
  let at = margin;
  const take = (length: number, character?: string): void => {
    if (character) add(character, start + at, start + at + length);
    at += length;
  };
  const lineEndAt = (offset: number): number =>
    text[offset] === "\n" ? 1 : text.startsWith("\r\n", offset) ? 2 : 0;

  if (kind === "bracket") take(lineEndAt(at));
  while (at < text.length - margin) {
    PLACEHOLDER.lastIndex = at;
    if (references.at(-1)?.start === start + at) take(references.pop()!.end - start - at, HOLE);
    else if (template && PLACEHOLDER.test(text)) take(PLACEHOLDER.lastIndex - at, HOLE);
    else if (lineEndAt(at) > 0) take(lineEndAt(at), "\n");
    else if (text[at] !== "\\" || kind === "bracket" || text[at + 1] === ";") take(1, text[at]);
    else if (lineEndAt(at + 1) > 0) take(1 + lineEndAt(at + 1));
    else take(2, CONTROL_ESCAPES[text[at + 1]] ?? text[at + 1]);
  }
  return true;
}
