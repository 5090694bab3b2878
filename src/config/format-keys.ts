import type { FormatOptions } from "../format/options.js";
import type { Field } from "./field.js";

export type FormatKey = { readonly description: string } & (
  | { readonly type: "boolean" }
  | { readonly type: "integer"; readonly minimum: number; readonly maximum?: number }
  | { readonly type: "choice"; readonly choices: readonly string[] }
  /** One of the choices for each command that it names. */
  | { readonly type: "table"; readonly choices: readonly string[] }
);

const COMMAND_CASES = ["canonical", "lower", "upper", "unchanged"];

export const FORMAT_KEYS: Readonly<Record<keyof FormatOptions, FormatKey>> = {
  lineWidth: { type: "integer", minimum: 1, description: "The column limit." },
  indentWidth: {
    type: "integer",
    minimum: 1,
    maximum: 32,
    description: "Columns for each level of indentation.",
  },
  useTabs: { type: "boolean", description: "Indent with tabs." },
  lineEnding: {
    type: "choice",
    choices: ["auto", "lf", "crlf"],
    description: "With auto, each file keeps the line ends that it has.",
  },
  commandCase: {
    type: "choice",
    choices: COMMAND_CASES,
    description: "Canonical is lower case, except for names such as FetchContent_Declare.",
  },
  commandCaseOverrides: {
    type: "table",
    choices: COMMAND_CASES,
    description: "Another commandCase for single commands, by their names.",
  },
  listWrap: {
    type: "choice",
    choices: ["preserve", "auto"],
    description: "With preserve, a list that is written over several lines stays expanded.",
  },
  openingLine: {
    type: "choice",
    choices: ["subject", "empty", "prefer-empty", "preserve"],
    description: "What follows the opening parenthesis of an expanded call on its line.",
  },
  continuation: {
    type: "choice",
    choices: ["indent", "align", "prefer-align", "preserve"],
    description:
      "Whether the other lines of a call are indented, or aligned under its first argument.",
  },
  closingParen: {
    type: "choice",
    choices: ["own-line", "same-line", "preserve"],
    description: "Where the closing parenthesis of an expanded call goes.",
  },
  spaceBeforeParen: {
    type: "choice",
    choices: ["never", "control", "always", "preserve"],
    description: "With control, a space follows if, foreach and the other block commands.",
  },
  blankLines: {
    type: "choice",
    choices: ["compact", "one", "preserve"],
    description:
      "With one, blank lines in a row become one. Compact also drops those at the edges of a block.",
  },
};

export function readFormatOptions(table: Field): Partial<FormatOptions> {
  const entries = table.entries(Object.keys(FORMAT_KEYS), "format option");
  return Object.fromEntries(
    entries
      .filter(([, field]) => field.isSet)
      .map(([key, field]) => [key, readFormatOption(key as keyof FormatOptions, field)]),
  );
}

export function readFormatOption<Key extends keyof FormatOptions>(
  key: Key,
  field: Field,
): FormatOptions[Key] {
  return read(FORMAT_KEYS[key], field) as FormatOptions[Key];
}

function read(key: FormatKey, field: Field): unknown {
  switch (key.type) {
    case "boolean":
      return field.boolean();
    case "integer":
      return field.integer(key.minimum, key.maximum);
    case "choice":
      return field.choice(key.choices);
    case "table":
      return Object.fromEntries(
        field.entries().map(([name, value]) => [name.toLowerCase(), value.choice(key.choices)]),
      );
  }
}
