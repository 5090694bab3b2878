type CommandCase = "canonical" | "lower" | "upper" | "unchanged";

export interface FormatOptions {
  readonly lineWidth: number;
  readonly indentWidth: number;
  readonly useTabs: boolean;
  readonly lineEnding: "auto" | "lf" | "crlf";
  readonly commandCase: CommandCase;
  /** By the lower-case name of a command. */
  readonly commandCaseOverrides: Readonly<Record<string, CommandCase>>;
  readonly listWrap: "preserve" | "auto";
  readonly openingLine: "subject" | "empty" | "prefer-empty" | "preserve";
  readonly continuation: "indent" | "align" | "prefer-align" | "preserve";
  readonly closingParen: "own-line" | "same-line" | "preserve";
  readonly spaceBeforeParen: "never" | "control" | "always" | "preserve";
  readonly blankLines: "compact" | "one" | "preserve";
}

export const DEFAULT_FORMAT_OPTIONS: FormatOptions = {
  lineWidth: 80,
  indentWidth: 2,
  useTabs: false,
  lineEnding: "auto",
  commandCase: "canonical",
  commandCaseOverrides: {},
  listWrap: "preserve",
  openingLine: "subject",
  continuation: "indent",
  closingParen: "own-line",
  spaceBeforeParen: "never",
  blankLines: "compact",
};

/** Whether commands that are not CMake's own are left to their author, as gersemi has it. */
export function leavesOtherCommands({ openingLine, continuation }: FormatOptions): boolean {
  return openingLine === "prefer-empty" && continuation === "indent";
}

/** Whether a call in the default layout stays so, though the options ask for another. */
export function acceptsDefaultLayout({ openingLine, continuation }: FormatOptions): boolean {
  return openingLine === "prefer-empty" || continuation === "prefer-align";
}
