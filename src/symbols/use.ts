import { soleReferenceOf } from "../parse/references.js";
import type { Command, Span } from "../parse/tree.js";
import type { Scope } from "./scope.js";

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

/** `ARGN` and similar, which every function and macro has. */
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

/** The `A` of `set(B "${A}")`. */
export function copiedBy({ kind, command: { id, args } }: Use): string | undefined {
  const reference =
    id === "set" && kind === "set" && args.length === 2 ? soleReferenceOf(args[1]) : undefined;
  return reference?.namespace === "variable" ? reference.name : undefined;
}
