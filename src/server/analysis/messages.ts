// What the server and its worker tell each other. All of it is plain data.

import type { Span } from "../../parse/tree.js";
import type { Fix, Severity } from "../../rules/rule.js";
import type { Possibilities } from "../../semantic/flow.js";
import type { Placement } from "../placement.js";
import type { FileRange } from "../positions.js";

/** One state of an open document. A new text or a new configuration gets a new `id`. */
export interface FileState extends Placement {
  readonly id: number;
  readonly text: string;
  readonly template: boolean;
  /** False for one that only lends its text to the others, such as a file that is excluded. */
  readonly isChecked: boolean;
}

/** `files` are all the open ones, so that a new worker needs no history. The first is done first. */
export type ToWorker =
  | { readonly kind: "analyse"; readonly edition: number; readonly files: readonly FileState[] }
  | {
      readonly kind: "fix";
      readonly edition: number;
      readonly files: readonly FileState[];
      readonly id: number;
    }
  | { readonly kind: "check-disk" };

export type FromWorker =
  | ({ readonly kind: "report" } & Report)
  /** `text` is missing if a newer edit came first. */
  | { readonly kind: "fixed"; readonly edition: number; readonly text?: string }
  | { readonly kind: "failure"; readonly description: string };

export interface Report {
  readonly id: number;
  readonly problems: readonly Problem[];
  readonly facts: FileFacts;
}

/** A finding, or with no `rule` the reason why a file was not checked. */
export interface Problem {
  readonly at: Span;
  readonly rule?: string;
  readonly severity: Severity;
  readonly message: string;
  /** The layout's has no edits: the server makes them when they are asked for. */
  readonly fix?: Fix;
  readonly related?: readonly (FileRange & { readonly message: string })[];
  readonly isDeprecated?: boolean;
  /** The code that never runs. */
  readonly dead?: Span;
}

/** What the analysis knows that the text of one file does not show. */
export interface FileFacts {
  /** By the offset at which a variable is read. */
  readonly values: ReadonlyMap<number, VariableValues>;
  /** Those of the whole project. */
  readonly targets: readonly TargetFacts[];
}

export interface VariableValues extends Pick<Possibilities, "known" | "uncertain"> {
  readonly name: string;
  readonly origins: readonly Excerpt[];
}

/** A command, with the start of its text. */
export interface Excerpt extends FileRange {
  readonly text: string;
}

export interface TargetFacts extends FileRange {
  readonly name: string;
  readonly kind: string;
  readonly conditions: readonly string[];
}
