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
  /** False for a template for another language. */
  readonly isCode: boolean;
  /** False for one that only lends its text to the others, such as a file that is excluded. */
  readonly isChecked: boolean;
}

export type ToWorker = ({ readonly kind: "analyse" } & Order) | { readonly kind: "check-disk" };

export interface Order {
  readonly edition: number;
  /** All the open ones, so that a new worker needs no history. The first is done first. */
  readonly files: readonly FileState[];
  /** The ids of the files whose fixed text a request is waiting for. */
  readonly toFix: readonly number[];
}

export type FromWorker =
  | ({ readonly kind: "report" } & Report)
  | { readonly kind: "fixed"; readonly id: number; readonly text: string }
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
