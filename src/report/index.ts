import type { Reporter } from "./report.js";

/** The values of `--output-format`. A run loads only the one that it uses. */
export const reporters = {
  pretty: async () => (await import("./pretty.js")).pretty,
  compact: async () => (await import("./compact.js")).compact,
  json: async () => (await import("./json.js")).json,
  sarif: async () => (await import("./sarif.js")).sarif,
  github: async () => (await import("./github.js")).github,
  gitlab: async () => (await import("./gitlab.js")).gitlab,
  junit: async () => (await import("./junit.js")).junit,
  checkstyle: async () => (await import("./checkstyle.js")).checkstyle,
  "cmake-lint": async () => (await import("./cmake-lint.js")).cmakeLint,
} satisfies Record<string, () => Promise<Reporter>>;

export type OutputFormat = keyof typeof reporters;
