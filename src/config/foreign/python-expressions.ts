import { ConfigError } from "../error.js";
import { notData, type Token } from "./python-tokens.js";
import {
  callMethod,
  combine,
  createDictionary,
  isDictionary,
  itemOf,
  itemsOf,
  sizeOf,
  type Dictionary,
  type Value,
} from "./python-values.js";

/** Innermost first. */
export type Scopes = readonly Dictionary[];

export interface Expression {
  (scopes: Scopes): Value;
  /** Set for what can stand left of `=`: a name, or an item of a dictionary. */
  store?: (scopes: Scopes, value: Value) => void;
}

/** `for a, b in items`: calls `visit` after each assignment to the innermost scope. */
type Loop = (scopes: Scopes, visit: () => void) => void;

const CONSTANTS = new Map<string, Value>([
  ["True", true],
  ["False", false],
  ["None", null],
]);
const MAX_WORK = 2_000_000;

/** Reads the expressions that only build data. It has no way to reach anything outside the file. */
export class ExpressionReader {
  private at = 0;
  private work = 0;

  constructor(
    private readonly path: string,
    private readonly tokens: readonly Token[],
  ) {}

  get token(): Token {
    return this.tokens[this.at];
  }

  next(): Token {
    return this.token.kind === "end" ? this.token : this.tokens[this.at++];
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.refuse(this.token);
  }

  refuse(token: Token, what = `"${token.text}"`): never {
    const ended = token.kind === "newline" || token.kind === "end";
    throw new ConfigError(this.path, ended ? "this line ends too soon" : notData(what), token.line);
  }

  expression(): Expression {
    const first = this.postfix();
    const rest: [Token, Expression][] = [];
    while (this.sees("+") || this.sees("-") || this.sees("|")) {
      rest.push([this.next(), this.postfix()]);
    }
    if (rest.length === 0) return first;
    return (scopes) =>
      rest.reduce((left, [sign, right]) => this.apply(sign, left, right(scopes)), first(scopes));
  }

  /** `sign` is an operator, with or without `=` after it. */
  apply(sign: Token, left: Value, right: Value): Value {
    return this.checked(sign, combine(sign.text[0], left, right), `"${sign.text}" on these values`);
  }

  /** What follows the word `for`. */
  loop(): Loop {
    const start = this.token;
    const parenthesised = this.accept("(");
    const names = this.sequence(parenthesised ? ")" : "in", () => this.name().text);
    if (parenthesised) this.expect("in");
    const items = this.expression();
    return (scopes, visit) => {
      for (const item of this.checked(start, itemsOf(items(scopes)), "this loop")) {
        const parts = names.length === 1 ? [item] : (itemsOf(item) ?? []);
        if (parts.length !== names.length) this.refuse(start, "this loop");
        names.forEach((name, index) => (scopes[0][name] = parts[index]));
        visit();
      }
    };
  }

  private postfix(): Expression {
    const start = this.token;
    let target = this.atom();
    for (let length = 0; ; length++) {
      if (length > 100) this.refuse(start, "so long a chain");
      if (this.accept("[")) target = this.subscript(target);
      else if (this.accept(".")) target = this.method(target);
      else if (this.sees("(")) this.refuse(start, `the call of "${start.text}"`);
      else return target;
    }
  }

  private subscript(container: Expression): Expression {
    const start = this.token;
    const key = this.expression();
    this.expect("]");
    const read: Expression = (scopes) =>
      this.checked(start, itemOf(container(scopes), key(scopes)), `the item "${start.text}"`);
    read.store = (scopes, value) => {
      const dictionary = container(scopes);
      if (!isDictionary(dictionary)) this.refuse(start, "this assignment");
      dictionary[this.key(start, key(scopes))] = value;
    };
    return read;
  }

  private method(self: Expression): Expression {
    const name = this.name();
    const what = `".${name.text}"`;
    if (!this.accept("(")) this.refuse(name, what);
    const args = this.callArguments();
    return (scopes) => {
      const values = args.map((arg) => this.checked(name, arg(scopes), what));
      return this.checked(name, callMethod(self(scopes), name.text, values), what);
    };
  }

  /** `name=value` and `**other` each give a dictionary. */
  private callArguments(): Expression[] {
    return this.sequence(")", () => {
      if (this.accept("**") || !this.sees("=", 1)) return this.expression();
      const { text } = this.name();
      this.expect("=");
      const value = this.expression();
      return (scopes) => createDictionary({ [text]: value(scopes) });
    });
  }

  private atom(): Expression {
    const token = this.next();
    let { text } = token;
    if (token.kind === "string") {
      while (this.token.kind === "string") text += this.next().text;
      return () => text;
    }
    if (token.kind === "name") return this.named(token);
    if (text === "-" && this.token.kind === "number") text += this.next().text;
    if (/^-?\d/.test(text)) {
      const number = Number(text.replaceAll("_", ""));
      return Number.isNaN(number) ? this.refuse(token) : () => number;
    }
    if (text === "[") return this.list("]");
    if (text === "(") return this.list(")");
    return text === "{" ? this.dictionary(token) : this.refuse(token);
  }

  private named(token: Token): Expression {
    const { text } = token;
    const constant = CONSTANTS.get(text);
    if (constant !== undefined) return () => constant;
    if (text === "dict" && this.accept("(")) return this.merged(token, this.callArguments());
    const read: Expression = (scopes) => {
      const scope = scopes.find((names) => text in names);
      return scope ? scope[text] : this.refuse(token, `"${text}", which this file does not set`);
    };
    read.store = (scopes, value) => void (scopes[0][text] = value);
    return read;
  }

  private list(closer: string): Expression {
    const items = this.sequence(closer, () => this.repeated(this.expression()));
    // Only a comma makes a tuple: `("a")` is a string.
    const grouping = closer === ")" && items.length === 1 && !this.sees(",", -2);
    return (scopes) => {
      const values = items.flatMap((item) => item(scopes));
      return grouping ? values[0] : this.checked(this.token, values, "this list");
    };
  }

  /** Or a set, when there are no colons. */
  private dictionary(start: Token): Expression {
    let isSet = false;
    const parts = this.sequence("}", () => {
      if (this.accept("**")) return this.repeated(this.expression());
      const place = this.token;
      const key = this.expression();
      isSet = !this.accept(":");
      if (isSet) return this.repeated(key);
      const value = this.expression();
      return this.repeated((scopes) => ({ [this.key(place, key(scopes))]: value(scopes) }));
    });
    return (scopes) => {
      const values = parts.flatMap((part) => part(scopes));
      return isSet ? values : this.merge(start, values);
    };
  }

  /** An item, or a comprehension if `for` follows it. */
  private repeated(item: Expression): (scopes: Scopes) => Value[] {
    if (!this.accept("for")) return (scopes) => [item(scopes)];
    const loop = this.loop();
    return (outer) => {
      const scopes = [createDictionary(), ...outer];
      const values: Value[] = [];
      loop(scopes, () => values.push(item(scopes)));
      return values;
    };
  }

  private merged(start: Token, parts: readonly Expression[]): Expression {
    return (scopes) =>
      this.merge(
        start,
        parts.map((part) => part(scopes)),
      );
  }

  private merge(start: Token, parts: readonly Value[]): Dictionary {
    const merged = createDictionary();
    for (const part of parts) {
      Object.assign(
        merged,
        this.checked(start, isDictionary(part) ? part : undefined, "this item"),
      );
    }
    return merged;
  }

  /** Items with commas between them, up to and including `closer`. */
  private sequence<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (!this.sees(closer)) this.expect(",");
    }
    return items;
  }

  private name(): Token {
    return this.token.kind === "name" ? this.next() : this.refuse(this.token);
  }

  private key(place: Token, value: Value): string {
    return typeof value === "object" ? this.refuse(place, "this key") : String(value);
  }

  private sees(text: string, ahead = 0): boolean {
    const token = this.tokens.at(this.at + ahead);
    return token?.text === text && token.kind !== "string";
  }

  /** Also counts the work, since a few lines of `a = a + a` would fill the memory. */
  private checked<Result extends Value>(
    token: Token,
    result: Result | undefined,
    what: string,
  ): Result {
    if (result === undefined) this.refuse(token, what);
    this.work += sizeOf(result) + 1;
    if (this.work <= MAX_WORK) return result;
    throw new ConfigError(this.path, `this builds more than ${MAX_WORK} values`, token.line);
  }
}
