import type { ChoiceSupportOption, ParserOptions, SupportOptions } from "prettier";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.js";

type OwnOption = "commandCase" | "listWrap" | "closingParen" | "spaceBeforeParen";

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
  cmakeClosingParen: choice("closingParen", "Where an expanded call has its closing parenthesis.", {
    "own-line": "On a line of its own.",
    "same-line": "After the last argument.",
  }),
  cmakeSpaceBeforeParen: choice("spaceBeforeParen", "Which commands have a space before `(`.", {
    never: "None.",
    control: "Those that open, continue or close a block.",
    always: "All.",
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
