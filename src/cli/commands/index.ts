import type { Command } from "../command.js";
import { checkCommand, lintCommand } from "./check.js";
import { configCommand, initCommand } from "./config.js";
import { evalCommand } from "./eval.js";
import { formatCommand } from "./format.js";
import { rulesCommand } from "./rules.js";

export const defaultCommand = checkCommand;

/** In the order of `--help`. */
export const commands: readonly Command[] = [
  lintCommand,
  formatCommand,
  evalCommand,
  rulesCommand,
  configCommand,
  initCommand,
];
