import type { Source } from "../../parse/source.js";
import type { Block, Command, Span } from "../../parse/tree.js";

export type ReadKind =
  /** `${X}` */
  | "reference"
  /** `if(X)`, `if(DEFINED X)`, `if(X STREQUAL y)` */
  | "test"
  /** The `y` of `if(X STREQUAL y)`, which is mostly meant as text. */
  | "operand"
  /** `list(LENGTH X n)`, `foreach(x IN LISTS X)` */
  | "input";

export type WriteKind =
  /** `set(X 1)`, or the output of another command. */
  | "set"
  /** `list(APPEND X a)` */
  | "update"
  /** `set(X 1 PARENT_SCOPE)`, `return(PROPAGATE X)` */
  | "export"
  | "cache"
  | "unset"
  | "loop"
  | "parameter"
  /** A name that the command derives: `arg_FILES` of `cmake_parse_arguments`. */
  | "derived";

export type UseKind = ReadKind | WriteKind;

/** The span is that of the name, or of the argument that it is derived from. */
export interface Use extends Span {
  readonly name: string;
  readonly kind: UseKind;
  readonly command: Command;
  readonly scope: Scope;
}

/** A use whose name is computed: `${prefix}_FOUND` has the texts `""` and `"_FOUND"`. */
export interface ComputedUse extends Span {
  readonly texts: readonly string[];
  /** The variable between each two texts, if it has a plain name. */
  readonly holes: readonly (string | undefined)[];
  readonly kind: UseKind;
  readonly command: Command;
}

/** The body of a function or macro, or the rest of a file. */
export interface Scope {
  readonly source: Source;
  readonly kind: "file" | "function" | "macro";
  readonly definition: Block | undefined;
  /** The scope that the definition stands in. */
  readonly parent: Scope | undefined;
  /** The command that it defines, in lower case. */
  readonly id: string | undefined;
  readonly parameters: readonly string[];
  /** In source order, with the reads of a command before its writes. */
  readonly uses: Use[];
  readonly computed: ComputedUse[];
  /** Values that may be the names of variables, in upper case: `"HAVE_${header}"`. */
  readonly spellings: (readonly string[])[];
  /** Its calls of commands that are not built in, and of those that load or scan other files. */
  readonly calls: Command[];
  /** The targets that it creates, whose names may be those of variables too. */
  readonly targets: string[];
  readonly keywordSets: KeywordSet[];
}

/** What one `cmake_parse_arguments` declares. */
export interface KeywordSet {
  readonly command: Command;
  readonly prefix: string;
  readonly keywords: readonly Keyword[];
  /** Those that take no value: their variables are always `TRUE` or `FALSE`. */
  readonly options: readonly Keyword[];
  readonly multiValue: readonly Keyword[];
  /** False if a list of keywords is computed in a way that cannot be followed. */
  readonly complete: boolean;
}

export interface Keyword extends Span {
  readonly name: string;
  /** Added to its list inside a block, which may not run. */
  readonly conditional?: boolean;
}

export function isRead({ kind }: { readonly kind: UseKind }): boolean {
  return kind === "reference" || kind === "test" || kind === "operand" || kind === "input";
}

/** Whether only the scope itself, and what it calls, can see the value. */
export function isLocalWrite({ kind, scope }: Use): boolean {
  if (kind === "loop" || kind === "parameter") return true;
  return scope.kind === "function" && kind !== "export" && kind !== "cache";
}

/** Whether it is the top level of a `CMakeLists.txt`, and so a directory. */
export function isListFile({ kind, source }: Scope): boolean {
  return kind === "file" && /\/CMakeLists\.txt$/i.test(source.path);
}

/** `ARGN` and its kin, which every function and macro has. */
export function isArgumentName(name: string): boolean {
  return /^ARG(?:[CN]|V\d*)$/.test(name);
}

/** `if(DEFINED X)` is how a project asks whether it was given an input. */
export function isPresenceTest({ kind, command, name }: Use): boolean {
  const { args } = command;
  return (
    kind === "test" &&
    args.some(({ text }, at) => text === name && args[at - 1]?.text === "DEFINED")
  );
}
