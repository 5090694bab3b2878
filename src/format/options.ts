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
  readonly closingParen: "own-line" | "same-line";
  readonly spaceBeforeParen: "never" | "control" | "always";
}

export const DEFAULT_FORMAT_OPTIONS: FormatOptions = {
  lineWidth: 80,
  indentWidth: 2,
  useTabs: false,
  lineEnding: "auto",
  commandCase: "canonical",
  commandCaseOverrides: {},
  listWrap: "preserve",
  closingParen: "own-line",
  spaceBeforeParen: "never",
};
