import { defineCommand, listOption } from "../command.js";

export const evalCommand = defineCommand({
  name: "eval",
  operands: "SCRIPT",
  summary: "Run a script as `cmake -P` does, without side effects",
  options: { D: listOption("NAME=VALUE: set a variable before the script runs") },
  run: async (flags, operands) => (await import("../run-eval.js")).runEval(operands, flags.D ?? []),
});
