import {
  BACKSLASH,
  CLOSE_BRACE,
  CR,
  DOLLAR,
  isDigit,
  isIdentifierPart,
  isLetter,
  LF,
  SEMICOLON,
} from "./characters.js";
import { MAX_NESTING } from "./limits.js";
import type { Argument, Span } from "./tree.js";

/** Text with its escapes resolved (`\;` stays, for list splitting), or a variable reference. */
export type Part = string | Reference;

/** `${name}`, `$ENV{name}` or `$CACHE{name}`. The span covers all of it. */
export interface Reference extends Span {
  readonly namespace: "variable" | "env" | "cache";
  readonly parts: readonly Part[];
  /** The name, unless another reference computes it. */
  readonly name: string | undefined;
}

/** What makes CMake stop once it evaluates the argument. */
export interface ExpansionError extends Span {
  readonly kind: "escape" | "unclosed" | "character" | "namespace" | "nesting";
}

export interface Expansion {
  /** Up to the error, if there is one. */
  readonly parts: readonly Part[];
  readonly error: ExpansionError | undefined;
}

/** Spans are offsets into the argument's file. In a template, `@` may be part of a name. */
export function expansionOf(argument: Argument, template = false): Expansion {
  switch (argument.kind) {
    case "bracket":
      return { parts: [contentOf(argument)], error: undefined };
    case "quoted":
      return parseReferences(argument.text.slice(1, -1), argument.start + 1, template);
    default:
      return parseReferences(argument.text, argument.start, template);
  }
}

/** The text between the quotes or brackets, with escapes and references as written. */
export function contentOf({ kind, text }: Argument): string {
  if (kind === "quoted") return text.slice(1, -1);
  if (kind !== "bracket") return text;
  const delimiter = text.indexOf("[", 1) + 1;
  return text.slice(delimiter, -delimiter).replaceAll("\r\n", "\n").replace(/^\n/, "");
}

/** The argument's value (before list splitting), if no reference has a say in it. */
export function literalOf(argument: Argument): string | undefined {
  if (argument.kind === "bracket" || !/[$\\\r]/.test(argument.text)) return contentOf(argument);
  const { parts, error } = expansionOf(argument);
  const [first = ""] = parts;
  return !error && parts.length <= 1 && typeof first === "string" ? first : undefined;
}

/** The reference that makes up the whole argument, as in `${X}` and `"${X}"`. */
export function soleReferenceOf(argument: Argument): Reference | undefined {
  if (!argument.text.includes("$")) return undefined;
  const { parts, error } = expansionOf(argument);
  return !error && parts.length === 1 && typeof parts[0] !== "string" ? parts[0] : undefined;
}

/** Visits inner references before the one whose name they compute. */
export function forEachReference(
  parts: readonly Part[],
  visit: (reference: Reference) => void,
): void {
  for (const part of parts) {
    if (typeof part === "string") continue;
    forEachReference(part.parts, visit);
    visit(part);
  }
}

interface OpenReference {
  readonly namespace: Reference["namespace"];
  readonly start: number;
  readonly outer: Part[];
}

/** Nearly every argument is plain text with a few references of the form `${NAME}`. */
const SIMPLE = /^[^$\\\r]*(?:\$\{\w+\}[^$\\\r]*){0,8}$/;
const OPENER = /\$([\w/.+-]*)\{/y;
const NAMESPACES = new Map<string, Reference["namespace"]>([
  ["", "variable"],
  ["ENV", "env"],
  ["CACHE", "cache"],
]);
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r" };

/** Reads the inside of a quoted or unquoted argument. `offset` is added to every span. */
export function parseReferences(text: string, offset = 0, template = false): Expansion {
  if (!SIMPLE.test(text)) return parseInFull(text, offset, template);
  const parts: Part[] = [];
  let from = 0;
  for (let at = text.indexOf("$"); at >= 0; at = text.indexOf("$", from)) {
    if (at > from) parts.push(text.slice(from, at));
    from = text.indexOf("}", at) + 1;
    const name = text.slice(at + 2, from - 1);
    parts.push({
      namespace: "variable",
      parts: [name],
      name,
      start: offset + at,
      end: offset + from,
    });
  }
  if (from < text.length) parts.push(text.slice(from));
  return { parts, error: undefined };
}

function parseInFull(text: string, offset: number, template: boolean): Expansion {
  const open: OpenReference[] = [];
  let parts: Part[] = [];
  let literal = "";
  let from = 0;

  /** Takes the pending text up to `end`, and resumes at `next`. */
  const take = (end: number, next: number, replacement = ""): void => {
    literal += text.slice(from, end) + replacement;
    from = next;
  };
  const flush = (end: number, next: number): void => {
    take(end, next);
    if (literal !== "") parts.push(literal);
    literal = "";
  };
  const fail = (kind: ExpansionError["kind"], start: number, end: number): Expansion => ({
    parts: open[0]?.outer ?? parts,
    error: { kind, start: offset + start, end: offset + Math.min(end, text.length) },
  });

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOLLAR) {
      OPENER.lastIndex = at;
      const opener = OPENER.exec(text);
      if (!opener) continue;
      const namespace = NAMESPACES.get(opener[1]);
      if (!namespace) return fail("namespace", at, OPENER.lastIndex);
      if (open.length === MAX_NESTING) return fail("nesting", at, OPENER.lastIndex);
      flush(at, OPENER.lastIndex);
      open.push({ namespace, start: at, outer: parts });
      parts = [];
      at = from - 1;
    } else if (code === BACKSLASH) {
      const next = text.charCodeAt(at + 1);
      const control = CONTROL_ESCAPES[text[at + 1]];
      if (next === LF) take(at, at + 2);
      else if (next === CR && text.charCodeAt(at + 2) === LF) take(at, ++at + 2);
      else if (control) take(at, at + 2, control);
      else if (isLetter(next) || isDigit(next) || at + 1 === text.length)
        return fail("escape", at, at + 2);
      else if (next !== SEMICOLON || open.length > 0) take(at, at + 1);
      at++;
    } else if (code === CR && text.charCodeAt(at + 1) === LF) {
      take(at, at + 1);
    } else if (open.length === 0) {
      continue;
    } else if (code === CLOSE_BRACE) {
      flush(at, at + 1);
      const { namespace, start, outer } = open.pop()!;
      const [first = ""] = parts;
      const name = parts.length <= 1 && typeof first === "string" ? first : undefined;
      outer.push({ namespace, parts, name, start: offset + start, end: offset + at + 1 });
      parts = outer;
    } else if (
      !isIdentifierPart(code) &&
      !"/.+-\n".includes(text[at]) &&
      !(template && text[at] === "@")
    ) {
      return fail("character", open.at(-1)!.start, at + 1);
    }
  }
  if (open.length > 0) return fail("unclosed", open.at(-1)!.start, text.length);
  flush(text.length, text.length);
  return { parts, error: undefined };
}
