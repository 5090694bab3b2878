import type { ScriptingCommand } from "../machine.js";
import { list } from "./list.js";
import { math } from "./math.js";
import { cmakeParseArguments } from "./parse-arguments.js";

/** By lower-case name. */
export const SCRIPTING_COMMANDS: ReadonlyMap<string, ScriptingCommand> = new Map([
  ["cmake_parse_arguments", cmakeParseArguments],
  ["list", list],
  ["math", math],
]);
