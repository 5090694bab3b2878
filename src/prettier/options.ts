import type { ChoiceSupportOption, ParserOptions, SupportOptions } from "prettier";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.js";

type OwnOption =
  | "commandCase"
  | "listWrap"
  | "openingLine"
  | "continuation"
  | "closingParen"
  | "spaceBeforeParen"
  | "blankLines";

export const options: SupportOptions = {
  cmakeCommandCase: choice("commandCase", "The case of command names.", {
    canonical: "Lower case, unless the command is defined in mixed case.",
    lower: "Lower case.",
    upper: "Upper case.",
    unchanged: "As written.",
  }),
  cmakeListWrap: choice("listWrap", "What becomes of the line breaks inside a call.", {
    preserve: "What was written over several lines stays expanded.",
    auto: "Only the width decides.",
  }),
  cmakeOpeningLine: choice("openingLine", "What follows the `(` of an expanded call on its line.", {
    subject: "What the call is about, such as the target.",
    empty: "Nothing.",
    "prefer-empty": "Nothing, unless the call has the default layout.",
    preserve: "Nothing where it was written so.",
  }),
  cmakeContinuation: choice("continuation", "Where the other lines of a call start.", {
    indent: "One level deeper than the command.",
    align: "Under the first argument.",
    "prefer-align": "Under the first argument, unless the call has the default layout.",
    preserve: "As written.",
  }),
  cmakeClosingParen: choice("closingParen", "Where an expanded call has its closing parenthesis.", {
    "own-line": "On a line of its own.",
    "same-line": "After the last argument.",
    preserve: "As written.",
  }),
  cmakeSpaceBeforeParen: choice("spaceBeforeParen", "Which commands have a space before `(`.", {
    never: "None.",
    control: "Those that open, continue or close a block.",
    always: "All.",
    preserve: "Those that were written with one.",
  }),
  cmakeBlankLines: choice("blankLines", "Which blank lines are kept.", {
    compact: "One in a row, and none at the edges of a block.",
    one: "One in a row.",
    preserve: "All.",
  }),
};

/** Prettier has checked the values. It takes LF, and puts its own line endings in afterwards. */
export function formatOptionsOf(given: ParserOptions): FormatOptions {
  return {
    lineWidth: given.printWidth,
    indentWidth: given.tabWidth,
    useTabs: given.useTabs ?? false,
    lineEnding: "lf",
    commandCase: given.cmakeCommandCase as FormatOptions["commandCase"],
    commandCaseOverrides: DEFAULT_FORMAT_OPTIONS.commandCaseOverrides,
    listWrap: given.cmakeListWrap as FormatOptions["listWrap"],
    openingLine: given.cmakeOpeningLine as FormatOptions["openingLine"],
    continuation: given.cmakeContinuation as FormatOptions["continuation"],
    blankLines: given.cmakeBlankLines as FormatOptions["blankLines"],
    closingParen: given.cmakeClosingParen as FormatOptions["closingParen"],
    spaceBeforeParen: given.cmakeSpaceBeforeParen as FormatOptions["spaceBeforeParen"],
  };
}

function choice<Name extends OwnOption>(
  name: Name,
  description: string,
  values: Record<FormatOptions[Name], string>,
): ChoiceSupportOption {
  return {
    type: "choice",
    category: "CMake",
    description,
    default: DEFAULT_FORMAT_OPTIONS[name],
    choices: Object.entries<string>(values).map(([value, description]) => ({ value, description })),
  };
}
