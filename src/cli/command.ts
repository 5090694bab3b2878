import type { InferredOptionTypes, Options } from "yargs";
import type { Exit } from "./exit.js";

export type OptionTable = Readonly<Record<string, Options>>;

/** The values of a table's flags, under their names as typed: `flags["fail-on"]`. */
export type Flags<Table extends OptionTable> = Readonly<InferredOptionTypes<Table>>;

/** Every run loads every definition, so `run` should `import()` whatever does the work. */
export interface Command<Table extends OptionTable = OptionTable> {
  readonly name: string;
  /** For the usage line: `[PATH...]`. */
  readonly operands: string;
  readonly summary: string;
  readonly options: Table;
  run(flags: Flags<Table>, operands: readonly string[]): Promise<Exit>;
}

export function defineCommand<const Table extends OptionTable>(command: Command<Table>): Command {
  return command as Command;
}

/** A flag with one value. If it is given twice the last wins, so that a script can override it. */
export function valueOption(
  describe: string,
  group?: string,
): Options & { type: "string"; coerce: (value: string | string[]) => string } {
  return { type: "string", requiresArg: true, coerce: last, describe, group };
}

export function choiceOption<const Choice extends string>(
  describe: string,
  choices: readonly Choice[],
  group?: string,
): Options & { coerce: (value: Choice | Choice[]) => Choice } {
  return { type: "string", requiresArg: true, coerce: last, choices, describe, group };
}

/** A flag that may be repeated, with one value each time. */
export function listOption(
  describe: string,
  group?: string,
): Options & { type: "string"; array: true } {
  return { type: "string", array: true, requiresArg: true, describe, group };
}

function last<Value extends string>(value: Value | Value[]): Value {
  return Array.isArray(value) ? value[value.length - 1] : value;
}
