import { defineCommand } from "../command.js";
import { formatOptions } from "../options.js";

export const formatCommand = defineCommand({
  name: "format",
  operands: "[PATH...]",
  summary: "Format files to standard output or in place, or check their layout",
  options: formatOptions,
  run: async (flags, paths) => (await import("../run-format.js")).runFormat(paths, flags),
});
