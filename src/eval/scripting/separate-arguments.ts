import { CMakeError, type Machine } from "../machine.js";
import {
  findProgram,
  splitProgram,
  splitUnixCommand,
  splitWindowsCommand,
} from "./command-line.js";
import { dependsOnSystem } from "./disk.js";
import { keywordKinds, parseKeywords } from "./keywords.js";
import { escapeSemicolons } from "./lists.js";
import { checkCount, MANY } from "./subcommands.js";
import { join, replaceAll } from "./text.js";

const MODES = ["UNIX_COMMAND", "WINDOWS_COMMAND", "NATIVE_COMMAND"];

export function separateArguments(args: readonly string[], machine: Machine): void {
  checkCount("separate_arguments", args.length, 1, MANY);
  const [name, ...rest] = args;
  if (rest.length === 0) {
    const value = machine.get(name);
    if (value !== undefined) machine.set(name, replaceAll(value, " ", ";"));
    return;
  }

  const kinds = keywordKinds([...MODES, "PROGRAM", "SEPARATE_ARGS"]);
  const { values: given, unparsed } = parseKeywords(rest, kinds);
  if (MODES.filter((mode) => given.has(mode)).length !== 1)
    throw new CMakeError(`separate_arguments needs exactly one of ${MODES.join(", ")}`);
  if (given.has("SEPARATE_ARGS") && !given.has("PROGRAM"))
    throw new CMakeError("separate_arguments takes SEPARATE_ARGS only with PROGRAM");
  if (unparsed.length > 1)
    throw new CMakeError(
      `separate_arguments takes one command line, but "${unparsed[1]}" follows it`,
    );

  const [line = ""] = unparsed;
  if (given.has("PROGRAM") && !given.has("SEPARATE_ARGS"))
    return machine.set(name, splitProgram(line, machine)?.join(";") ?? "");
  dependsOnSystem(machine, given.has("NATIVE_COMMAND") && /['\\]/.test(line));
  let words = given.has("WINDOWS_COMMAND") ? splitWindowsCommand(line) : splitUnixCommand(line);
  if (given.has("PROGRAM") && words.length > 0) {
    const program = findProgram(words[0], machine);
    words = program ? words.with(0, program) : [];
  }
  machine.set(name, join(words.map(escapeSemicolons), ";"));
}
