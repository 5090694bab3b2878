import { defineCommand } from "../command.js";
import { checkOptions } from "../options.js";

export const checkCommand = defineCommand({
  name: "",
  operands: "[PATH...]",
  summary:
    "Lint CMake files and check their layout, which --fix corrects too. PATH defaults to the working directory.",
  options: {
    ...checkOptions,
    lsp: { type: "boolean", describe: "Run as a language server, on standard input and output" },
    // Editors add it to the command of any language server.
    stdio: { type: "boolean", hidden: true },
  },
  run: async (flags, paths) =>
    flags.lsp || flags.stdio
      ? (await import("../run-server.js")).runServer(process.argv.slice(2))
      : (await import("../run-check.js")).runCheck(paths, flags, { layout: true }),
});

export const lintCommand = defineCommand({
  name: "lint",
  operands: "[PATH...]",
  summary: "Run the rules, and leave the layout alone",
  options: checkOptions,
  run: async (flags, paths) =>
    (await import("../run-check.js")).runCheck(paths, flags, { layout: false }),
});
