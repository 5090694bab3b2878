// Works out what a recorded build does once the choices that it left open are made.

import { constantTruth } from "../conditions/operands.js";
import { CMakeError, Unsupported } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Formula, OpenTest } from "../state/undecided.js";
import { type Content, join, mayBe, UNSET } from "../values/content.js";
import { mayPass, narrow } from "../values/narrow.js";
import { dependsOnRoot } from "../values/root.js";
import { EQUAL, IS_DEFINED, negated, type Test, YES } from "../values/test.js";
import { appendList, concat, listOf, type Text, textOf } from "../values/text.js";
import { FORGOTTEN, FROM_CMAKE, FROM_ENVIRONMENT, FROM_OUTSIDE, Value } from "../values/value.js";
import { listOfWords } from "../words.js";
import type { Event, Guard, History } from "./event.js";

/** `undefined` is "not known". */
export type Truth = boolean | undefined;

/** The choices. Names and values are byte strings. */
export interface Choices {
  /** What a variable holds where the project has not set it. */
  initial(name: string): Content;
  /** What is known of a variable that the analysis has forgotten. */
  forgotten(name: string): Content;
  /** Whether a forgotten variable still has the value that it had before. */
  outlasts?(name: string | undefined): boolean;
  /** What shows of a variable after `unset()`. */
  cached(name: string): Content;
  hasTarget(name: string, at: Event): Truth;
}

export const NOT_KNOWN: Content = FORGOTTEN.content;

/** Past this, a value or a guard is not known. It keeps the stack shallow. */
const MAX_DEPTH = 300;
/** Each scenario builds its lists anew, so it follows only so many values, of so many characters. */
const MAX_VALUES = 2000;
const MAX_SIZE = 1000;
const CHARACTERS_OF_STEP = 50;

export class Replay {
  private readonly guards = new Map<Guard, Truth>();
  private readonly values = new Map<Value, Content>();
  private depth = 0;
  private work = 0;

  constructor(private readonly choices: Choices) {}

  /** How much it has worked out so far. */
  get size(): number {
    return this.guards.size + this.values.size + this.work;
  }

  holds(guard: Guard): Truth {
    if (guard.kind === "always") return true;
    if (this.guards.has(guard) || this.depth > MAX_DEPTH) return this.guards.get(guard);
    this.depth++;
    const truth =
      guard.kind === "either"
        ? or(this.holds(guard.first), () => this.holds(guard.second))
        : and(this.holds(guard.outer), () =>
            guard.kind === "unknown"
              ? guard.items && this.hasElements(guard.items)
              : equals(this.truthOf(guard.formula, guard.event), guard.holds),
          );
    this.depth--;
    this.guards.set(guard, truth);
    return truth;
  }

  contentOf(name: string | undefined, narrowed: Value): Content {
    const value = narrowed.original;
    if (typeof value.content === "string") return value.content;
    if (name !== undefined && !value.history && !value.event) {
      if (value === FORGOTTEN) return this.choices.forgotten(name);
      if (
        value === FROM_OUTSIDE ||
        value === FROM_CMAKE ||
        value === FROM_ENVIRONMENT ||
        name === "CMAKE_VERSION"
      )
        return this.choices.initial(name);
    }
    if (!value.history || this.depth > MAX_DEPTH) return value.content;
    if (!this.values.has(value)) {
      if (this.values.size > MAX_VALUES) return value.content;
      this.depth++;
      const content = this.follow(name, value, value.history);
      this.work += sizeOf(content) / CHARACTERS_OF_STEP;
      this.values.set(value, sizeOf(content) > MAX_SIZE ? shortened(value.content) : content);
      this.depth--;
    }
    return this.values.get(value);
  }

  /** The word with its references read anew. It may now be empty, or a list. */
  textOf({ text, parts }: Word): Text {
    if (typeof text === "string" || !parts) return text;
    return parts.reduce<Text>(
      (whole, part) =>
        concat(
          whole,
          typeof part === "string" ? part : textOf(this.contentOf(part.name, part.value)),
        ),
      "",
    );
  }

  private hasElements(words: readonly Word[]): Truth {
    const texts = words.map((word) => this.textOf(word));
    if (texts.some((text) => typeof text === "string" && /[^;]/.test(text))) return true;
    return texts.every((text, at) => text === "" && words[at].spread) ? false : undefined;
  }

  private follow(name: string | undefined, value: Value, history: History): Content {
    switch (history.kind) {
      case "stale": {
        const isKept = !history.isLost || this.choices.outlasts?.(name);
        return this.contentOf(name, isKept ? history.value : FORGOTTEN);
      }
      case "merge": {
        const isFirst = this.holds(history.when);
        if (isFirst !== undefined)
          return this.contentOf(name, isFirst ? history.first : history.second);
        return join(this.contentOf(name, history.first), this.contentOf(name, history.second));
      }
      case "default": {
        // Whatever unseen code did before, it hardly declared the project's own setting.
        const isFirst =
          !history.before.original.history &&
          history.before.original.cached &&
          !history.before.original.event;
        const before =
          isFirst && name !== undefined
            ? this.choices.initial(name)
            : this.contentOf(name, history.before);
        if (!mayBe(before, UNSET)) return before;
        const own = textOf(this.listOf(history.words));
        return before === undefined ? own : join(narrow(before, IS_DEFINED, ""), own);
      }
      case "list": {
        if (!history.exact) return value.content;
        const base = history.base && listOf(this.contentOf(name, history.base));
        const list = appendList(base, this.listOf(history.words));
        return list === undefined && value.cached && name !== undefined
          ? this.choices.cached(name)
          : list;
      }
      case "element":
        return history.words.length === 1 && !history.words[0].spread
          ? this.textOf(history.words[0])
          : value.content;
      case "build-directory":
        return value.content;
    }
  }

  private listOf(words: readonly Word[]): Content {
    const expanded: Word[] = [];
    let size = 0;
    for (const word of words) {
      const text = this.textOf(word);
      size += sizeOf(text);
      if (size > MAX_SIZE) return NOT_KNOWN;
      if (typeof word.text === "string") expanded.push(word);
      else if (!word.spread || typeof text !== "string") expanded.push({ ...word, text });
      else for (const each of splitList(text, false)) expanded.push(wordOf(each));
    }
    return listOfWords(expanded);
  }

  private truthOf(formula: Formula, event: Event): Truth {
    switch (formula.kind) {
      case "constant":
        return formula.holds;
      case "not":
        return equals(this.truthOf(formula.operand, event), false);
      case "and":
        return and(this.truthOf(formula.left, event), () => this.truthOf(formula.right, event));
      case "or":
        return or(this.truthOf(formula.left, event), () => this.truthOf(formula.right, event));
      case "atom": {
        const { subject, variable, test, unsetAs } = formula;
        if (subject instanceof Value)
          return passes(this.contentOf(variable.name, subject), test, unsetAs);
        return subject && this.truthOfOpen(subject, event);
      }
    }
  }

  private truthOfOpen({ operator, operands }: OpenTest, event: Event): Truth {
    const [left, right] = operands.map((word) => this.textOf(word));
    if (typeof left !== "string") return undefined;
    if (operator === "") return constantTruth(left);
    if (operator === "TARGET") return this.choices.hasTarget(left, event);
    if (typeof right !== "string" || (operator !== "STREQUAL" && operator !== "MATCHES"))
      return undefined;
    const [subject, other] = [left, right].map((text, at) =>
      this.operandOf(text, operands[at], event),
    );
    if (operator === "MATCHES")
      return passes(subject, { family: "matches", operand: right, outcomes: YES }, left);
    if (typeof other === "object") return undefined;
    return passes(subject, { family: "text", operand: other ?? right, outcomes: EQUAL }, left);
  }

  /** A bare word stands for the variable of that name, if there is one. */
  private operandOf(text: string, { parts, quoted }: Word, { reads }: Event): Content {
    const read = parts || quoted ? undefined : reads.find(({ name }) => name === text);
    return read ? this.contentOf(text, read.value) : text;
  }
}

function sizeOf(content: Content): number {
  if (typeof content !== "object") return content?.length ?? 0;
  return content.known.reduce(
    (sum, text) => sum + (text?.length ?? 0),
    content.prefix.length + content.suffix.length,
  );
}

function shortened(content: Content): Content {
  return sizeOf(content) > MAX_SIZE ? NOT_KNOWN : content;
}

function passes(content: Content, test: Test, unsetAs: string): Truth {
  // Here the project is at the top of the build, so two of its paths compare as they are written.
  if (
    test.family === "text" &&
    typeof content === "string" &&
    dependsOnRoot(content) &&
    dependsOnRoot(test.operand)
  )
    return content === test.operand ? (test.outcomes & EQUAL) !== 0 : test.outcomes !== EQUAL;
  try {
    const holds = mayPass(content, test, unsetAs);
    return holds === mayPass(content, negated(test), unsetAs) ? undefined : holds;
  } catch (error) {
    // A regular expression that does not compile.
    if (error instanceof CMakeError || error instanceof Unsupported) return undefined;
    throw error;
  }
}

function equals(truth: Truth, wanted: boolean): Truth {
  return truth === undefined ? undefined : truth === wanted;
}

function and(left: Truth, right: () => Truth): Truth {
  if (left === false) return false;
  const other = right();
  return other === false ? false : left && other;
}

function or(left: Truth, right: () => Truth): Truth {
  return equals(
    and(equals(left, false), () => equals(right(), false)),
    false,
  );
}
