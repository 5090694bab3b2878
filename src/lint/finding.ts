import type { Source } from "../parse/source.js";
import type { Command, Span } from "../parse/tree.js";
import type { Fix, Related, Severity } from "../rules/rule.js";

/** The texts hold pieces of the user's file as they are: each report escapes them in its own way. */
export interface Finding {
  readonly source: Source;
  readonly at: Span;
  /** The call in which it starts, if there is one. */
  readonly command: Command | undefined;
  readonly rule: string;
  /** Which of the rule's checks made it, where the rule has several. */
  readonly kind?: string;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string;
  readonly fix?: Fix;
  readonly related?: readonly Related[];
  readonly reproduce?: readonly string[];
}

export interface FileResult {
  /** As it was given. */
  readonly original: Source;
  /** With the fixes, and `original` itself if nothing changed. The findings point into this. */
  readonly source: Source;
  /** In source order. */
  readonly findings: readonly Finding[];
  /** How many findings were fixed, the layout counting as one. */
  readonly fixed: number;
  /** Why the job could not be done: a `LimitError`, or a bug. `source` is then `original`. */
  readonly failure?: Error;
}
