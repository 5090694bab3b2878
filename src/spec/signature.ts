/** What a command does with an argument. */
export type Role =
  /** A sub-command, a keyword, or one of a slot's `choices`. */
  | "keyword"
  | "value"
  /** The name of a variable that the command sets. */
  | "output"
  /** The name of a cache entry that the command sets unless it is set: `find_*`, `check_*`. */
  | "cached-output"
  /** The start of the names of several variables that the command sets. */
  | "output-prefix"
  /** The name of a variable that the command reads. */
  | "input"
  /** The name of a variable that the command reads and then sets: `list(APPEND)`. */
  | "update"
  | "regex"
  | "replacement"
  /** The name of a target that must exist when the command runs. */
  | "target"
  | "new-target"
  /** A file or directory that must exist when the command runs. */
  | "input-path"
  | "property"
  | "policy";

/** A place for `min` to `max` arguments in a row. */
export interface Slot {
  /** For messages, in lower case: "output variable". */
  readonly name: string;
  readonly role: Role;
  readonly min: number;
  readonly max: number;
  /** The only words that fit, each with the CMake version that brought it, if it is not ancient. */
  readonly choices?: ReadonlyMap<string, string | undefined>;
  /** Its words may stand after the section's keywords: the variable in `string(RANDOM LENGTH 8 v)`. */
  readonly trailing?: boolean;
}

/** A keyword with what may follow it: first its slots, then its own keywords in any order. */
export interface Section {
  /** Empty for a form. */
  readonly keyword: string;
  readonly slots: readonly Slot[];
  readonly keywords: ReadonlyMap<string, Section>;
  /**
   * How the values of the open-ended slot belong together. `libraries` is a list in which
   * `optimized`, `debug`, `general` and `-framework` go with the next item.
   */
  readonly layout: "list" | "pairs" | "command-line" | "libraries";
  readonly required: boolean;
  readonly repeatable: boolean;
  /** A keyword only where its section ends the call: `PARENT_SCOPE` in `set`. */
  readonly last?: boolean;
  readonly since?: string;
}

/** One way to call a command. */
export interface Form extends Section {
  /** The leading words that select it, such as `["REGEX", "MATCH"]`. The slots come after them. */
  readonly subcommand: readonly string[];
  /** What the first word must start with: `CACHE{` in one form of `set`. */
  readonly prefix?: string;
  /** How many slots, from the first, name the subject of the call and stay on its opening line. */
  readonly subject: number;
}

export interface Signature {
  /** In the case that its documentation or definition uses. */
  readonly name: string;
  readonly origin: "builtin" | "module" | "ecosystem" | "project" | "configuration";
  readonly forms: readonly Form[];
  /** The standard modules that define it. `FindX` ones are loaded by `find_package(X)`. */
  readonly modules: readonly string[];
  /** Whether `cmake -P` allows it. */
  readonly scriptable: boolean;
  readonly since?: string;
  /** The CMake version that deprecated it, and the one that removed it. */
  readonly deprecated?: string;
  readonly removed?: string;
  /** The lower-case name of the command that ends the block which this one opens, by a hint. */
  readonly closer?: string;
}

/** Finds a signature by a command's lower-case name. */
export type Signatures = (id: string) => Signature | undefined;

/** A command that a configuration file declares. */
export interface CommandDeclaration {
  readonly positional?: number;
  readonly options?: readonly string[];
  readonly oneValue?: readonly string[];
  readonly multiValue?: readonly string[];
}

/** Exactly one argument whose text is not known: `"${x}"`. */
export const UNKNOWN_ONE = 1;
/** Any number of arguments whose text is not known: `${x}`. */
export const UNKNOWN_MANY = 2;
export type Word = string | typeof UNKNOWN_ONE | typeof UNKNOWN_MANY;

/** The words `[start, end)` of a call that belong to one section, its keyword included. */
export interface Group {
  readonly section: Section;
  readonly start: number;
  readonly end: number;
  /** In source order: the index of each value, and the nested groups. Not its own keyword. */
  readonly items: readonly (number | Group)[];
}

/** The words of a call, matched against the form that fits them best. */
export interface Call {
  readonly signature: Signature;
  /** Missing when the sub-command is unknown. All words are then plain values of `root`. */
  readonly form: Form | undefined;
  /** Covers all the words. The words of the sub-command are its first values. */
  readonly root: Group;
  /** For each word. */
  readonly roles: readonly Role[];
  /** For each word, the slot that it fills: none for a keyword, or for a word that fits nowhere. */
  readonly slots: readonly (Slot | undefined)[];
  /** How many words, from the first, name the subject: `demo STATIC` in `add_library`. */
  readonly subject: number;
}
