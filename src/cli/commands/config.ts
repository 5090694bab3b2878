import { defineCommand, listOption } from "../command.js";
import { layoutOptions } from "../layout-flags.js";
import { configOptions, ruleOptions } from "../options.js";

export const configCommand = defineCommand({
  name: "config",
  operands: "[FILE]",
  summary: "Print the configuration that applies, and where it came from",
  options: { ...configOptions, ...ruleOptions, ...layoutOptions({ hidden: true }) },
  run: async (flags, operands) => (await import("../run-config.js")).runConfig(operands, flags),
});

export const initCommand = defineCommand({
  name: "init",
  operands: "",
  summary: "Write a .cmakelintrc that fits the project, or converts another tool's",
  options: { config: listOption("Convert this file, and search for none") },
  run: async (flags, operands) => (await import("../run-init.js")).runInit(operands, flags.config),
});
