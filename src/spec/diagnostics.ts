/** What CMake does when a diagnostic is triggered, from the mildest. */
export const DIAGNOSTIC_ACTIONS = ["IGNORE", "WARN", "SEND_ERROR", "FATAL_ERROR"] as const;

export type DiagnosticAction = (typeof DIAGNOSTIC_ACTIONS)[number];

export interface DiagnosticCategory {
  readonly initial: DiagnosticAction;
  readonly parent?: string;
}

/** The categories of `cmake_diagnostic` and `if(DIAGNOSTIC)`. */
export const DIAGNOSTIC_CATEGORIES: ReadonlyMap<string, DiagnosticCategory> = new Map([
  ["CMD_AUTHOR", { initial: "WARN" }],
  ["CMD_DEPRECATED", { initial: "WARN", parent: "CMD_AUTHOR" }],
  ["CMD_EXPERIMENTAL", { initial: "WARN", parent: "CMD_AUTHOR" }],
  ["CMD_INSTALL_ABSOLUTE_DESTINATION", { initial: "IGNORE", parent: "CMD_AUTHOR" }],
  ["CMD_POLICY", { initial: "WARN", parent: "CMD_AUTHOR" }],
  ["CMD_UNINITIALIZED", { initial: "IGNORE" }],
  // Its page says that it is ignored at first.
  ["CMD_UNUSED_CLI", { initial: "WARN" }],
]);
