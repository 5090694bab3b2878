import type { Event, ListHistory } from "../build/event.js";
import type { Text } from "../values/text.js";
import type { Word } from "./arguments.js";
import type { DiagnosticSet } from "./diagnostics.js";
import type { PolicySet } from "./policies.js";
import type { Step } from "./program.js";

/** The text that a macro call puts in the place of `${NAME}`, in the order of pasting. */
export interface Pastes {
  readonly values: ReadonlyMap<string, Text>;
  /** Whether the call may have had more arguments than `values` shows. */
  readonly open: boolean;
  /** The words that each value was made of, and the call, in a run that records events. */
  readonly histories: ReadonlyMap<string, ListHistory> | undefined;
  readonly event: Event | undefined;
}

export interface Definition {
  /** The `function` or `macro` command. */
  readonly step: Step;
  readonly name: Text;
  readonly parameters: readonly Word[];
  /** Of the macros that were running, which have pasted into its body too. */
  readonly pastes: readonly Pastes[];
  readonly policies: PolicySet;
  /** Only a script keeps them. */
  readonly diagnostics?: DiagnosticSet;
}
