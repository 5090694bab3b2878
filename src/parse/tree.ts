/** Offsets into the source text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A run of text with the blanks and line ends that stand before it. */
interface Token<Kind extends string> extends Span {
  readonly kind: Kind;
  readonly before: string;
  /** As written, with its quotes, brackets or `#`. */
  readonly text: string;
}

/**
 * `legacy` is an unquoted argument with embedded quotes or `$(NAME)`. Nested parentheses are
 * arguments of their own (`paren`), because that is how a command receives them.
 */
export type Argument = Token<"unquoted" | "legacy" | "quoted" | "bracket" | "paren">;

/** A line comment ends before its LF or CRLF. */
export type Comment = Token<"line-comment" | "bracket-comment">;

/** `@PACKAGE_INIT@` where a command belongs. Only templates have these. */
export type Placeholder = Token<"placeholder">;

/** Text that the parser skipped to recover. Only files with errors have these. */
export type Invalid = Token<"invalid">;

export interface Command extends Span {
  readonly kind: "command";
  readonly before: string;
  /** As written. */
  readonly name: string;
  /** The name in lower case, as CMake looks it up. */
  readonly id: string;
  readonly beforeOpen: string;
  /** Arguments and comments in source order. The same array as `args` if there is no comment. */
  readonly items: readonly (Argument | Comment)[];
  readonly args: readonly Argument[];
  readonly beforeClose: string;
}

export type BlockType = "if" | "foreach" | "while" | "function" | "macro" | "block";

/** An opening command, `elseif` or `else`, with the statements that it governs. */
export interface Clause {
  readonly head: Command;
  readonly body: readonly Statement[];
}

export interface Block extends Span {
  readonly kind: "block";
  readonly type: BlockType;
  /** Never empty. Only `if` has more than one. */
  readonly clauses: readonly Clause[];
  /** Missing only in a file with errors. */
  readonly closer: Command | undefined;
}

/** A comment that trails a command is the next statement, with no line end in its `before`. */
export type Statement = Command | Block | Comment | Placeholder | Invalid;

export interface ParseError extends Span {
  readonly message: string;
  readonly help?: string;
  /** Set when the text may be valid CMake, but is past one of our limits. */
  readonly limit?: true;
}

/** Holds every character of the text, valid or not: `print` gives the text back. */
export interface Tree {
  readonly kind: "file";
  readonly bom: boolean;
  readonly body: readonly Statement[];
  readonly after: string;
  readonly errors: readonly ParseError[];
}

export function isComment(node: Argument | Statement): node is Comment {
  return node.kind === "line-comment" || node.kind === "bracket-comment";
}

export function isDefinition({ type }: Block): boolean {
  return type === "function" || type === "macro";
}

export function isLoop({ type }: Block): boolean {
  return type === "foreach" || type === "while";
}

/** Whether a comment stands in this part of a call, which a fix must then not drop. */
export function hasCommentIn({ items }: Command, { start, end }: Span): boolean {
  return items.some((item) => isComment(item) && start <= item.start && item.end <= end);
}
