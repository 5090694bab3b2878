import type { ScriptingCommand } from "../machine.js";
import { cmakePath } from "./cmake-path.js";
import { configureFile } from "./configure-file.js";
import { file } from "./file.js";
import { getFilenameComponent } from "./filename-component.js";
import { list } from "./list.js";
import { math } from "./math.js";
import { cmakeParseArguments } from "./parse-arguments.js";
import { separateArguments } from "./separate-arguments.js";
import { string } from "./string.js";
import { makeDirectory, remove, writeFile } from "./superseded.js";

/** By lower-case name. */
export const SCRIPTING_COMMANDS: ReadonlyMap<string, ScriptingCommand> = new Map([
  ["cmake_parse_arguments", cmakeParseArguments],
  ["cmake_path", cmakePath],
  ["configure_file", configureFile],
  ["file", file],
  ["get_filename_component", getFilenameComponent],
  ["list", list],
  ["make_directory", makeDirectory],
  ["math", math],
  ["remove", remove],
  ["separate_arguments", separateArguments],
  ["string", string],
  ["write_file", writeFile],
]);
