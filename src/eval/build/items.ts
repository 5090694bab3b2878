// Follows a word back through variables, lists and calls to the arguments that spell its elements.

import { toByteString } from "../../parse/encoding.js";
import { directoryOf, relativePath } from "../../parse/paths.js";
import type { Argument } from "../../parse/tree.js";
import type { Project } from "../host.js";
import { splitList } from "../scripting/lists.js";
import type { Word } from "../state/arguments.js";
import { DEFINED, isOpen, NONE, SOURCE, unknown, withParts } from "../values/content.js";
import { concat, type Text } from "../values/text.js";
import {
  FORGOTTEN,
  FROM_CMAKE,
  FROM_ENVIRONMENT,
  FROM_OUTSIDE,
  type Value,
} from "../values/value.js";
import { type Access, BUILD_DIRECTORY, type Event, type Guard } from "./event.js";
import { isRecomputable, recompute } from "./recompute.js";

/** Says whether a condition holds, or `undefined` to keep both outcomes. */
export type Chooser = (when: Guard) => boolean | undefined;

/** One element that a word may have. */
export interface Item {
  readonly text: Text;
  /** The command in which it is written, and the argument there. */
  readonly event: Event;
  readonly argument: Argument | undefined;
  /** A `list` command may have taken it out again. */
  readonly removable: boolean;
  /** Set if it is what a variable holds where the project has not set it. */
  readonly initialOf?: string;
}

/** What a trace may draw on besides the history of values. */
export interface TraceOptions {
  /** Tells which side of a merge holds. Without an answer, both are followed. */
  readonly choose?: Chooser;
  /** With it, commands such as `file(GLOB)` and `string(REPLACE)` are run on what the trace finds. */
  readonly project?: Project;
  /** Whether nothing sets the variable, unless the user does. */
  readonly isUnset?: (name: string) => boolean;
  /** What CMake itself gives the variable in this build, if that is known. */
  readonly builtin?: (name: string) => string | undefined;
  /** Whether a forgotten variable still has the value that it had before. */
  readonly outlasts?: (name: string | undefined) => boolean;
}

/** How many values one question looks at, and how many texts one argument may spell. */
const MAX_VALUES = 2000;
const MAX_TEXTS = 512;
/** One folder before each element of a list multiplies nothing. */
const MAX_LIST = 4096;
const MAX_DEPTH = 100;
const TOO_MANY = unknown(SOURCE.parameter, DEFINED);

/** In no particular order. An element that is not known may stand for several. */
export function itemsOf(word: Word, event: Event, options: TraceOptions = {}): Item[] {
  return new Tracer(options).itemsOfWord(word, event, 0);
}

/** The one text that a word is, if the trace finds just one. */
export function soleTextOf(word: Word, event: Event, options: TraceOptions): string | undefined {
  const [text, other] = new Tracer(options).textsOfWord(word, event, 0);
  return typeof text === "string" && other === undefined ? text : undefined;
}

type Place = Pick<Item, "event" | "argument" | "removable">;

class Tracer {
  private budget = MAX_VALUES;
  /** Set while an outer word knows its elements: one look at each value then finds their places. */
  private located: Set<Value> | undefined = undefined;

  constructor(private readonly options: TraceOptions) {}

  itemsOfWord(word: Word, user: Event, depth: number, removable = false): Item[] {
    const { event, argument } = word.writtenIn ?? { event: user, argument: word.argument };
    const place = { event, argument, removable };
    const { text, parts } = word;
    const pieces = typeof text === "string" ? undefined : piecesOf(word);
    if (pieces)
      return pieces.flatMap((piece) => this.itemsOfWord(piece, user, depth + 1, removable));
    const [first] = parts ?? NONE;
    if (typeof first !== "object" || parts!.length > 1)
      return typeof text === "string"
        ? split(text, place)
        : this.textsOfWord(word, event, depth).flatMap((each) => split(each, place));
    if (typeof text !== "string" || this.located) return this.itemsOfValue(first, place, depth);
    // The text is known, so the history only tells where it is written.
    this.located = new Set();
    const traced = this.itemsOfValue(first, place, depth);
    this.located = undefined;
    const byText = new Map(traced.toReversed().map((item) => [item.text, item]));
    return split(text, place).map((item) => {
      const written = byText.get(item.text);
      return written ? { ...written, removable } : item;
    });
  }

  private itemsOfValue({ name, value }: Access, reader: Place, depth: number): Item[] {
    const items: Item[] = [];
    const seen = this.located ?? new Set<Value>();
    const pending = [{ value, removable: reader.removable }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const value = next.value.original;
      if (seen.size === seen.add(value).size) continue;
      if (--this.budget < 0 || depth > MAX_DEPTH) return [...items, { ...reader, text: TOO_MANY }];
      const { history, event = reader.event } = value;
      const removable = next.removable || (history?.kind === "list" && !history.exact);
      for (const earlier of this.earlierValues(name, value))
        pending.push({ value: earlier, removable });
      const builtin = this.builtinText(name, value);
      if (builtin !== undefined) items.push({ ...reader, text: builtin, removable });
      else if (history && "words" in history) {
        for (const word of history.words)
          for (const item of this.itemsOfWord(word, event, depth + 1, removable)) items.push(item);
      } else if (value === FROM_OUTSIDE || value === FROM_CMAKE || value === FROM_ENVIRONMENT) {
        items.push({ ...reader, text: value.text, removable, initialOf: name });
      } else if (history?.kind !== "merge" && history?.kind !== "stale") {
        for (const text of this.computedTexts(name, value, depth))
          for (const item of split(text, { ...reader, removable })) items.push(item);
      }
    }
    this.budget -= items.length >> 5;
    return items;
  }

  /** For a value with no history: the result of its command for each text that its words may be. */
  private computedTexts(name: string | undefined, value: Value, depth: number): readonly Text[] {
    const { event } = value;
    const { project } = this.options;
    if (
      !project ||
      !event ||
      name === undefined ||
      !isOpen(value.content) ||
      !isRecomputable(event)
    )
      return ownTexts(value);
    let calls: (readonly string[])[] = [[]];
    let isComplete = true;
    for (const word of event.words) {
      const texts = this.textsOfWord(word, event, depth + 1);
      const known = texts.filter((text) => typeof text === "string");
      if (calls.length * known.length > MAX_TEXTS) return ownTexts(value);
      isComplete &&= known.length === texts.length;
      calls = calls.flatMap((args) =>
        known.map((text) => args.concat(word.spread ? splitList(text, false) : text)),
      );
    }
    const read = (input: string): string | undefined => {
      const access = event.reads.find((each) => each.name === input);
      const [text, other] = access
        ? this.textsOfValue(input, access.value, event, depth + 1)
        : NONE;
      return typeof text === "string" && other === undefined ? text : undefined;
    };
    this.budget -= calls.length >> 2;
    const results = calls.map((args) => recompute(event, args, name, read, project));
    const texts = [...new Set(results.filter((text) => text !== undefined))];
    return isComplete && !results.includes(undefined) ? texts : [...texts, ...ownTexts(value)];
  }

  private builtinText(name: string | undefined, value: Value): string | undefined {
    const isInitial = value === FROM_CMAKE || value === FORGOTTEN;
    return isInitial && name !== undefined ? this.options.builtin?.(name) : undefined;
  }

  private earlierValues(name: string | undefined, { history }: Value): readonly Value[] {
    switch (history?.kind) {
      case "list":
        return history.base ? [history.base] : NONE;
      case "stale":
        return [!history.isLost || this.options.outlasts?.(name) ? history.value : FORGOTTEN];
      case "default":
        return history.before.original.history ? [history.before] : NONE;
      case "merge": {
        const isFirst = this.options.choose?.(history.when);
        return isFirst === undefined
          ? [history.second, history.first]
          : [isFirst ? history.first : history.second];
      }
      default:
        return NONE;
    }
  }

  /** Each text that the whole word may be. */
  textsOfWord({ text, parts }: Word, event: Event, depth: number): readonly Text[] {
    if (typeof text === "string" || !parts || depth > MAX_DEPTH) return alternatives(text);
    let texts: readonly Text[] = [""];
    for (const part of parts) {
      const ends =
        typeof part === "string"
          ? [part]
          : this.textsOfValue(part.name, part.value, event, depth + 1);
      const limit = texts.length === 1 || ends.length === 1 ? MAX_LIST : MAX_TEXTS;
      if (texts.length * ends.length > limit) return [text];
      const longer: Text[] = [];
      for (const start of texts) for (const end of ends) longer.push(concat(start, end));
      texts = longer;
    }
    return texts;
  }

  private textsOfValue(
    name: string | undefined,
    narrowed: Value,
    reader: Event,
    depth: number,
  ): readonly Text[] {
    const value = narrowed.original;
    const { history, event = reader } = value;
    if (typeof narrowed.content === "string") return [narrowed.content];
    if (--this.budget < 0 || depth > MAX_DEPTH) return ownTexts(value);
    if (value === FROM_OUTSIDE && name !== undefined && this.options.isUnset?.(name))
      return ["", value.text];
    const builtin = this.builtinText(name, value);
    if (builtin !== undefined) return [builtin];
    if (!history) return this.computedTexts(name, value, depth);
    if (history.kind === "element")
      return history.words.flatMap((word) =>
        this.itemsOfWord(word, event, depth + 1).map(({ text }) => text),
      );
    if (history.kind === "build-directory") return ownTexts(value);
    if (history.kind === "list" && (history.base || history.words.length > 1))
      return ownTexts(value);
    const earlier = this.earlierValues(name, value).flatMap((each) =>
      this.textsOfValue(name, each, event, depth + 1),
    );
    if (!("words" in history)) return [...new Set(earlier)];
    const [word, more] = history.words;
    return [
      ...earlier,
      ...(more ? ownTexts(value) : word ? this.textsOfWord(word, event, depth + 1) : [""]),
    ];
  }
}

/** `"${a};${b};c"` as a word for each of its parts, so that each keeps its history. */
function piecesOf(word: Word): Word[] | undefined {
  const { parts = NONE } = word;
  const texts = parts.filter((part) => typeof part === "string").join("");
  if (!texts.includes(";") || /[[\\]/.test(texts)) return undefined;
  const groups: (string | Access)[][] = [[]];
  for (const part of parts)
    for (const [at, piece] of (typeof part === "string" ? part.split(";") : [part]).entries()) {
      if (at > 0) groups.push([]);
      if (piece !== "") groups.at(-1)!.push(piece);
    }
  return groups.flatMap((group) =>
    group.length > 0 ? { ...word, text: TOO_MANY as Text, parts: group } : [],
  );
}

function ownTexts({ history, text }: Value): readonly Text[] {
  if (history?.kind !== "build-directory") return alternatives(text);
  let top = history.of;
  while (top.parent) top = top.parent;
  const below = relativePath(directoryOf(top.source.path), directoryOf(history.of.source.path));
  return [below ? `${BUILD_DIRECTORY}/${toByteString(below)}` : BUILD_DIRECTORY];
}

function alternatives(text: Text): readonly Text[] {
  if (typeof text === "string") return [text];
  const known = text.known as readonly string[];
  return text.kinds === 0 ? known : [...known, withParts(text, NONE, text.kinds) as Text];
}

function split(text: Text, place: Place): Item[] {
  const texts = typeof text === "string" ? splitList(text, false) : [text];
  return texts.map((each) => ({
    text: each,
    event: place.event,
    argument: place.argument,
    removable: place.removable,
  }));
}
