import { nearest } from "../common/spelling.js";
import { listOf, quote } from "../rules/shared/text.js";
import { errorAt, isTable, type Document, type KeyPath } from "./document.js";
import { ConfigError } from "./error.js";

/** A value from a configuration file or a flag. Each reader checks it, and says where it is wrong. */
export class Field {
  private constructor(
    readonly value: unknown,
    private readonly origin: Document | string,
    private readonly keys: KeyPath,
  ) {}

  static ofDocument(document: Document): Field {
    return new Field(document.data, document, []);
  }

  static ofFlag(flag: string, value: unknown): Field {
    return new Field(value, flag, []);
  }

  /** A key with nothing after it, as when all its entries are commented out, is as good as none. */
  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get(key: string | number): Field {
    const { value } = this;
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return new Field(has ? Reflect.get(value, key) : undefined, this.origin, [...this.keys, key]);
  }

  /** Another value that is reported in the same place. */
  with(value: unknown): Field {
    return new Field(value, this.origin, this.keys);
  }

  /** For a number that may be written as text, as a flag's is. */
  numeric(): Field {
    const { value } = this;
    return typeof value === "string" && /^\d+$/.test(value) ? this.with(Number(value)) : this;
  }

  optional<Result>(read: (field: Field) => Result): Result | undefined {
    return this.isSet ? read(this) : undefined;
  }

  /** With `known`, any other key is an error. */
  entries(known?: readonly string[], noun = "key"): [string, Field][] {
    if (!this.isSet) return [];
    if (!isTable(this.value)) this.expected("a table of keys and values");
    return Object.keys(this.value).map((key) => {
      if (known && !known.includes(key)) this.get(key).unknown(noun, key, known);
      return [key, this.get(key)];
    });
  }

  /** One value stands for a list of one. */
  items(): Field[] {
    if (!this.isSet) return [];
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : [this];
  }

  strings(): string[] {
    return this.items().map((item) => item.string());
  }

  string(): string {
    return typeof this.value === "string" ? this.value : this.expected("a string");
  }

  boolean(): boolean {
    return typeof this.value === "boolean" ? this.value : this.expected("true or false");
  }

  integer(minimum: number, maximum = Infinity): number {
    const { value } = this;
    const isInteger = typeof value === "number" && Number.isInteger(value);
    if (isInteger && value >= minimum && value <= maximum) return value;
    const range = maximum === Infinity ? `of ${minimum} or more` : `from ${minimum} to ${maximum}`;
    return this.expected(`a whole number ${range}`);
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice {
    const { value } = this;
    return (
      choices.find((choice) => choice === value) ??
      this.expected(listOf(choices, "or"), typeof value === "string" ? hint(value, choices) : "")
    );
  }

  pattern(): string {
    const source = this.string();
    try {
      new RegExp(source);
    } catch (error) {
      const reason = (error as Error).message.split(": ").at(-1)?.toLowerCase();
      this.expected("a regular expression", ` (${reason})`);
    }
    return source;
  }

  unknown(noun: string, name: string, known: readonly string[]): never {
    const all = known.length <= 10 ? `. Expected ${listOf(known, "or")}.` : "";
    this.fail(`unknown ${noun} ${quote(name)}${hint(name, known) || all}`);
  }

  expected(what: string, advice = ""): never {
    const key = this.keys.findLast((key) => typeof key === "string");
    const whole = typeof this.origin === "string" ? "its value" : "the configuration";
    const subject = key === undefined ? whole : quote(key);
    this.fail(`${subject} must be ${what}, not ${describe(this.value)}${advice}`);
  }

  fail(problem: string): never {
    if (typeof this.origin === "string") throw new ConfigError(this.origin, problem);
    throw errorAt(this.origin, this.keys, problem);
  }
}

function hint(word: string, known: readonly string[]): string {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const suggestion =
    known.find((name) => plain(name) === plain(word)) ??
    nearest(word, known, word.length < 6 ? 1 : word.length < 12 ? 2 : 3) ??
    known.find((name) => word.length > 2 && plain(name).includes(plain(word)));
  return suggestion === undefined ? "" : `. Did you mean ${quote(suggestion)}?`;
}

function describe(value: unknown): string {
  if (value === undefined || value === null || value === "") return "empty";
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return Array.isArray(value) ? "a list" : isTable(value) ? "a table" : `a ${typeof value}`;
}
